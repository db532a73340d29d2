package org.hoverplan.radio;

import java.util.Optional;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;

/**
 * Mean power gains, as ratios. On a map a link takes the clear or the blocked loss; the statistical
 * channel averages the two by the S-curve. It is immutable and may be shared between threads.
 */
public final class Channel {
  private final City city;
  private final @Nullable LineOfSight sight;
  private final PathLoss pathLoss;
  private final double relativeCost;
  private final Antenna antenna;
  private final SCurve curve;
  private final Averaging averaging;

  private Channel(Scenario scenario, City city, @Nullable LineOfSight sight, PathLossModel model) {
    this.city = city;
    this.sight = sight;
    pathLoss = PathLossModels.create(model, scenario);
    relativeCost = model.relativeCost();
    antenna = RadioKeys.antenna(scenario);
    curve = RadioKeys.curve(scenario);
    averaging = scenario.get(RadioKeys.AVERAGING);
  }

  /** The channel with true line of sight. */
  public static Channel onMap(Scenario scenario, LineOfSight sight) {
    return onMap(scenario, sight, PathLossModels.of(scenario));
  }

  /** The same with this model, which need not be registered, in place of the scenario's. */
  public static Channel onMap(Scenario scenario, LineOfSight sight, PathLossModel model) {
    return new Channel(scenario, sight.city(), sight, model);
  }

  /** The channel that knows the city's ground and none of its buildings. */
  public static Channel statistical(Scenario scenario, City city) {
    return statistical(scenario, city, PathLossModels.of(scenario));
  }

  /** The same with this model, which need not be registered, in place of the scenario's. */
  public static Channel statistical(Scenario scenario, City city, PathLossModel model) {
    return new Channel(scenario, city, null, model);
  }

  /** The {@linkplain PathLossModel#relativeCost cost} of a link on a map. */
  public double relativeCost() {
    return relativeCost;
  }

  /** The map's line of sight; empty on the statistical channel. */
  public Optional<LineOfSight> sight() {
    return Optional.ofNullable(sight);
  }

  /** 1 or 0 on a map, and the S-curve's value otherwise. */
  public double losProbability(Point3 transmitter, Point3 receiver) {
    if (sight == null) {
      return curve.losProbability(new Link(city, transmitter, receiver).elevationDeg());
    }
    return sight.isClear(receiver, transmitter) ? 1 : 0;
  }

  /** The gain from a drone to a user, the drone's antenna included. */
  public double gain(Point3 drone, Point3 user) {
    return antenna.gain(drone, user) * pathGain(drone, user);
  }

  /** The same, for a link already known to be clear or blocked, as from a sky map. */
  public double gain(Point3 drone, Point3 user, boolean clear) {
    return antenna.gain(drone, user) * pathGain(drone, user, clear);
  }

  /** The gain between isotropic antennas. */
  public double pathGain(Point3 transmitter, Point3 receiver) {
    if (sight != null) {
      return pathGain(transmitter, receiver, sight.isClear(receiver, transmitter));
    }
    Link link = new Link(city, transmitter, receiver);
    return averaging.meanGain(
        curve.losProbability(link.elevationDeg()),
        pathLoss.gain(link, true),
        pathLoss.gain(link, false));
  }

  /** The same, for a link already known to be clear or blocked. */
  public double pathGain(Point3 transmitter, Point3 receiver, boolean clear) {
    Link link = new Link(city, transmitter, receiver);
    return clear || sight == null ? pathLoss.gain(link, clear) : pathLoss.blockedGain(link, sight);
  }
}

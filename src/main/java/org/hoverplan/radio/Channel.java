package org.hoverplan.radio;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;

/**
 * Mean power gains, as ratios, between points of the city's local frame. On a map a link takes the
 * clear or the blocked loss; the statistical channel averages the two by the S-curve. A receiver
 * inside a building pays the scenario's {@code indoor_loss} as well. A channel never changes its
 * answers, and may be shared between threads.
 */
public final class Channel {
  private final City city;
  private final @Nullable LineOfSight sight;
  private final PathLoss pathLoss;
  private final double relativeCost;
  private final @Nullable BuildingEntryLoss entryLoss;
  private final Antenna antenna;
  private final SCurve curve;
  private final Averaging averaging;
  private final @Nullable GivenLosses given;

  private Channel(Scenario scenario, City city, @Nullable LineOfSight sight, PathLossModel model) {
    this.city = city;
    this.sight = sight;
    pathLoss = PathLossModels.create(model, scenario);
    relativeCost = model.relativeCost();
    entryLoss = BuildingEntryLoss.of(scenario, city, sight);
    antenna = RadioKeys.antenna(scenario);
    curve = RadioKeys.curve(scenario);
    averaging = scenario.get(RadioKeys.AVERAGING);
    given = null;
  }

  private Channel(
      Channel original,
      PathLoss pathLoss,
      double relativeCost,
      @Nullable BuildingEntryLoss entryLoss,
      @Nullable GivenLosses given) {
    this.given = given;
    city = original.city;
    sight = original.sight;
    this.pathLoss = pathLoss;
    this.relativeCost = relativeCost;
    this.entryLoss = entryLoss;
    antenna = original.antenna;
    curve = original.curve;
    averaging = original.averaging;
  }

  /**
   * The channel with true line of sight.
   *
   * @throws org.hoverplan.BadInputException if a key of the channel has a bad value
   */
  public static Channel onMap(Scenario scenario, LineOfSight sight) {
    return onMap(scenario, sight, PathLossModels.of(scenario));
  }

  /** The same with this model, which need not be registered, in place of the scenario's. */
  public static Channel onMap(Scenario scenario, LineOfSight sight, PathLossModel model) {
    return new Channel(scenario, sight.city(), sight, model);
  }

  /**
   * The channel that knows the city's ground and who is indoors, but not where the walls are. A
   * receiver indoors pays for a wall and for the mean depth of TR 38.901, 8.3 m.
   *
   * @throws org.hoverplan.BadInputException if a key of the channel has a bad value
   */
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

  /**
   * A fast approximation of a slow channel, for use in a search. It asks the map only whether a
   * link is clear, and then takes the model's {@linkplain PathLoss#lossDb plain law}. Its gains are
   * no bounds on the true ones. A channel that is cheap already returns itself.
   */
  public Channel standIn() {
    return sight == null || relativeCost <= 1
        ? this
        : new Channel(this, new PlainLaw(pathLoss), 1, entryLoss, given);
  }

  /** The same gains for receivers known to be outdoors, without the time that it takes to check. */
  @Door
  public Channel outdoors() {
    return new Channel(this, pathLoss, relativeCost, null, given);
  }

  /**
   * The same with these losses in place of the model's. A drone's {@link #gain} over any other link
   * is refused. Other links of masts and of the backhaul keep the model's loss.
   */
  @Door
  public Channel withLosses(GivenLosses losses) {
    return new Channel(this, pathLoss, relativeCost, entryLoss, losses);
  }

  /** The quickest channel that gives these receivers, and perhaps no others, this one's gains. */
  @Door
  public Channel forReceivers(List<Point3> receivers) {
    return entryLoss == null || receivers.stream().anyMatch(entryLoss::isIndoors)
        ? this
        : outdoors();
  }

  /** Not offered: whether some losses come from a file, and not from the model. */
  @Door
  public boolean hasGivenLosses() {
    return given != null;
  }

  /** The map's line of sight; empty on the statistical channel. */
  public Optional<LineOfSight> sight() {
    return Optional.ofNullable(sight);
  }

  /** The chance that the link is clear: 1 or 0 on a map, and the S-curve's value otherwise. */
  public double losProbability(Point3 transmitter, Point3 receiver) {
    Boolean clear =
        given == null
            ? null
            : given.of(transmitter, receiver).map(GivenLosses.Loss::clear).orElse(null);
    if (clear != null) {
      return clear ? 1 : 0;
    }
    if (sight == null) {
      return curve.losProbability(new Link(city, transmitter, receiver).elevationDeg());
    }
    return sight.isClear(receiver, transmitter) ? 1 : 0;
  }

  /** The gain from a drone to a user, with that of the drone's antenna along the straight line. */
  public double gain(Point3 drone, Point3 user) {
    if (given != null && given.of(drone, user).isEmpty()) {
      throw given.lacksLinksFor("A drone or a user in another place");
    }
    return antenna.gain(drone, user) * pathGain(drone, user);
  }

  /**
   * The same, for a link already known to be clear or blocked, as from a sky map. Told the truth,
   * it gives exactly what {@link #gain(Point3, Point3)} does. A link to a user indoors is blocked;
   * told that it is clear, this gives the best case, in which it is clear as far as the building.
   */
  public double gain(Point3 drone, Point3 user, boolean clear) {
    return given != null
        ? gain(drone, user)
        : antenna.gain(drone, user) * pathGain(drone, user, clear);
  }

  /** The gain between isotropic antennas. */
  public double pathGain(Point3 transmitter, Point3 receiver) {
    GivenLosses.Loss loss = given == null ? null : given.of(transmitter, receiver).orElse(null);
    if (loss != null) {
      return Decibels.toRatio(-loss.lossDb());
    }
    if (sight != null) {
      return sight.isClear(receiver, transmitter)
          ? outdoorGain(transmitter, receiver, true, sight)
          : pathGain(transmitter, receiver, false);
    }
    Link link = new Link(city, transmitter, receiver);
    return meanEntryGain(receiver)
        * averaging.meanGain(
            curve.losProbability(link.elevationDeg()),
            pathLoss.gain(link, true),
            pathLoss.gain(link, false));
  }

  /** The same, for a link already known to be clear or blocked. */
  public double pathGain(Point3 transmitter, Point3 receiver, boolean clear) {
    if (sight == null) {
      return meanEntryGain(receiver) * pathLoss.gain(new Link(city, transmitter, receiver), clear);
    }
    return entryLoss != null && entryLoss.isIndoors(receiver)
        ? indoorGain(transmitter, entryLoss.entry(receiver, transmitter), clear, sight)
        : outdoorGain(transmitter, receiver, clear, sight);
  }

  /**
   * The paths whose powers add up to {@link #pathGain(Point3, Point3)}, strongest first. It is
   * empty on the statistical channel and under a model that traces no paths: of ours, all but
   * {@code rays}.
   */
  public List<PropagationPath> paths(Point3 transmitter, Point3 receiver) {
    if (sight == null || given != null) {
      return List.of();
    }
    Stream<PropagationPath> paths;
    if (entryLoss != null && entryLoss.isIndoors(receiver)) {
      BuildingEntryLoss.Entry entry = entryLoss.entry(receiver, transmitter);
      paths =
          entry.reachesOpenAir()
              ? pathLoss.paths(new Link(city, transmitter, entry.outside()), sight).stream()
                  .map(path -> entry.extend(path, receiver))
              : Stream.empty();
    } else {
      paths = pathLoss.paths(new Link(city, transmitter, receiver), sight).stream();
    }
    return paths.sorted(Comparator.comparingDouble(PropagationPath::lossDb)).toList();
  }

  /**
   * The loss in dB between two isotropic antennas, either or both of which may be indoors. The
   * higher one is taken as the transmitter, so their order does not matter.
   */
  @Door
  public double lossBetweenDb(Point3 one, Point3 other) {
    boolean rising = Link.isLower(one, other);
    Point3 high = rising ? other : one;
    Point3 low = rising ? one : other;
    if (sight != null && entryLoss != null && entryLoss.isIndoors(high)) {
      BuildingEntryLoss.Entry exit = entryLoss.entry(high, low);
      if (exit.reachesOpenAir()) {
        return exit.lossDb() - Decibels.fromRatio(pathGain(exit.outside(), low));
      }
    }
    return -Decibels.fromRatio(pathGain(high, low));
  }

  private double outdoorGain(Point3 transmitter, Point3 receiver, boolean clear, LineOfSight map) {
    Link link = new Link(city, transmitter, receiver);
    return clear ? pathLoss.clearGain(link, map) : pathLoss.blockedGain(link, map);
  }

  private double indoorGain(
      Point3 transmitter, BuildingEntryLoss.Entry entry, boolean takenAsClear, LineOfSight map) {
    Point3 outside = entry.outside();
    return entry.gain()
        * (entry.reachesOpenAir()
            ? outdoorGain(
                transmitter, outside, takenAsClear || map.isClear(outside, transmitter), map)
            : pathLoss.gain(new Link(city, transmitter, outside), true));
  }

  private double meanEntryGain(Point3 receiver) {
    return entryLoss != null && entryLoss.isIndoors(receiver)
        ? Decibels.toRatio(-entryLoss.meanLossDb())
        : 1;
  }

  /** A model without its methods that look at the map. */
  private record PlainLaw(PathLoss model) implements PathLoss {
    @Override
    public double lossDb(Link link, boolean clear) {
      return model.lossDb(link, clear);
    }

    @Override
    public double gain(Link link, boolean clear) {
      return model.gain(link, clear);
    }
  }
}

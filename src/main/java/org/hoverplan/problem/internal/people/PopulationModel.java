package org.hoverplan.problem.internal.people;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.PopulationZone;
import org.jspecify.annotations.Nullable;

/**
 * Where the people of a scenario may be: the distributions that users are drawn from. Each is set
 * up on first use.
 */
final class PopulationModel {
  private static final int TRIES = 20_000;

  /** Each of these is many tries in one zone. */
  private static final int TRIES_OF_ZONES = 2000;

  private final City city;
  private final Rect area;
  private final List<PopulationZone> density;
  private final double heightM;
  private final boolean alongStreets;
  private final boolean landOnly;
  private final boolean mappedOnly;
  private @Nullable PlaceSampler outdoors;
  private @Nullable PlaceSampler indoors;

  /** With no zones, the density is the same everywhere. */
  PopulationModel(Scenario scenario, City city, Rect area, List<PopulationZone> density) {
    this.city = city;
    this.area = area;
    this.density = density;
    heightM = scenario.get(InstanceKeys.USER_HEIGHT);
    alongStreets = scenario.get(InstanceKeys.USER_LAYOUT) == InstanceKeys.Layout.STREETS;
    landOnly = scenario.get(InstanceKeys.DRAWN_ON) == InstanceKeys.DrawnOn.LAND;
    mappedOnly = landOnly && city.buildingCount() > 0 && scenario.find(InstanceKeys.AREA).isEmpty();
  }

  /**
   * People in the open, by the density: along the streets if the layout says so, or else anywhere
   * that they can stand.
   */
  synchronized PlaceSampler outdoors() {
    if (outdoors == null) {
      Function<Rect, PlaceSampler> layout =
          alongStreets
              ? new StreetSampler(city, heightM)::within
              : bounds -> PlaceSampler.evenlyOver(bounds, city, heightM);
      outdoors =
          byDensity(
                  bounds ->
                      layout.apply(bounds).where(point -> isLand(point) && isInTheOpen(point)))
              .where(this::isMapped);
    }
    return outdoors;
  }

  /** People in buildings, by the density and by floor area. */
  synchronized PlaceSampler indoors() {
    if (indoors == null) {
      indoors = byDensity(new FloorSampler(city, heightM)::within);
    }
    return indoors;
  }

  /** Whether the point is in the area and in no building. */
  boolean isInTheOpen(Point3 point) {
    return area.contains(point.x(), point.y()) && city.buildingAt(point).isEmpty();
  }

  /** Whether the scenario lets people and stations stand on the ground under the point. */
  boolean isHabitable(Point3 point) {
    return isLand(point) && isMapped(point);
  }

  /**
   * The sampler's first hit.
   *
   * @param sought what the sampler proposes, such as "outdoor ground", for the message if there is
   *     none
   */
  Point3 draw(PlaceSampler sampler, SplittableRandom random, String sought) {
    Point3 point = sampler.firstHit(random, density.isEmpty() ? TRIES : TRIES_OF_ZONES);
    if (point == null) {
      throw new BadInputException(
          "No %s was found in the area%s. Give a larger area, or a users file."
              .formatted(sought, density.isEmpty() ? "" : " where the density has people"));
    }
    return point;
  }

  private PlaceSampler byDensity(Function<Rect, PlaceSampler> placesWithin) {
    return density.isEmpty()
        ? placesWithin.apply(area)
        : new ZoneSampler(density, area, placesWithin);
  }

  private boolean isLand(Point3 point) {
    return !landOnly || city.ground().isLand(point.x(), point.y());
  }

  private boolean isMapped(Point3 point) {
    return !mappedOnly || city.isMapped(point.x(), point.y());
  }
}

package org.hoverplan.problem.internal.people;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.jspecify.annotations.Nullable;

/**
 * Places people evenly over the floor area of buildings. Floors are 3 m apart from the ground up,
 * as in 3GPP TR 38.901. A point that several parts hold counts for one of them only.
 */
final class FloorSampler {
  private static final double FLOOR_M = 3;

  /** A floor with less than this under the roof is not one. */
  private static final double HEADROOM_M = 2.4;

  /** Keeps a saved position, which is rounded, inside the wall. */
  private static final double WALL_M = 0.05;

  private final City city;
  private final double heightM;

  /** A building's floors, counted from 0, within a rectangle that may reach beyond its walls. */
  private record Floors(int building, Rect bounds, int lowest, int count) {}

  /** {@code heightM} is a user's height above the floor. */
  FloorSampler(City city, double heightM) {
    if (city.buildingCount() == 0) {
      throw new BadInputException(
          "indoor_share is above 0, and there are no buildings. Give a map.");
    }
    this.city = city;
    this.heightM = heightM;
  }

  /** Proposes points on the floors within the bounds. */
  PlaceSampler within(Rect bounds) {
    List<Floors> near = new ArrayList<>();
    city.footprints().forEachNear(bounds, building -> near.add(floorsOf(building, bounds)));
    WeightedChoice<Floors> choice =
        new WeightedChoice<>(
            near, floors -> floors.bounds().width() * floors.bounds().depth() * floors.count());
    return random -> choice.isEmpty() ? null : propose(choice.draw(random), random);
  }

  private @Nullable Point3 propose(Floors floors, SplittableRandom random) {
    int floor = floors.lowest() + (int) (random.nextDouble() * floors.count());
    return PlaceSampler.evenlyOver(floors.bounds(), city, FLOOR_M * floor + heightM)
        .where(
            point ->
                city.footprints().signedDistance(floors.building(), point.x(), point.y()) < -WALL_M
                    && city.buildingAt(point).orElse(-1) == floors.building())
        .propose(random);
  }

  private Floors floorsOf(int building, Rect within) {
    Rect own = city.footprints().bounds(building);
    double groundZ = city.terrain().elevationAt(own.centreX(), own.centreY());
    int lowest =
        city.isRaised(building)
            ? Math.max(0, (int) Math.ceil((city.baseZ(building) - groundZ - heightM) / FLOOR_M))
            : 0;
    int highest = (int) Math.floor((city.topZ(building) - groundZ - HEADROOM_M) / FLOOR_M);
    Rect bounds =
        new Rect(
            Math.max(own.minX(), within.minX()),
            Math.max(own.minY(), within.minY()),
            Math.min(own.maxX(), within.maxX()),
            Math.min(own.maxY(), within.maxY()));
    return new Floors(building, bounds, lowest, highest - lowest + 1);
  }
}

package org.hoverplan.radio;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;

/**
 * The loss into a building of 3GPP TR 38.901, 7.4.3, without its random part: that of the wall or
 * roof, and 0.5 dB for each metre indoors. Threads may share it.
 */
final class BuildingEntryLoss {
  private static final double DB_PER_INDOOR_M = 0.5;

  /** The standard draws the lesser of two depths that are uniform from 0 to 25 m. */
  private static final double MEAN_DEPTH_M = 25.0 / 3;

  /**
   * The indoor stretch of a link.
   *
   * @param outside where the rest of the link starts, which the path-loss model covers
   */
  record Entry(Point3 outside, double lossDb, boolean reachesOpenAir) {
    double gain() {
      return Decibels.toRatio(-lossDb);
    }

    /** A path that ends outside, carried on to the receiver. */
    PropagationPath extend(PropagationPath path, Point3 receiver) {
      List<Point3> points = new ArrayList<>(path.points());
      points.add(receiver);
      return new PropagationPath(path.kind(), points, path.lossDb() + lossDb);
    }
  }

  private final double wallDb;
  private final Map<Integer, Interior> interiors = new ConcurrentHashMap<>();
  private final PointCache<Optional<Interior>> interiorAt;

  private BuildingEntryLoss(double wallDb, City city, @Nullable LineOfSight sight) {
    this.wallDb = wallDb;
    // A link of no length is the quickest test that a point is in the open.
    interiorAt =
        new PointCache<>(
            point ->
                sight != null && sight.isClear(point, point)
                    ? Optional.empty()
                    : city.buildingAt(point).stream()
                        .mapToObj(building -> Interior.of(city, building, interiors))
                        .findFirst());
  }

  /**
   * Null if no user can have an entry loss: with no buildings, or with {@code indoor_loss:
   * as-blocked}.
   */
  static @Nullable BuildingEntryLoss of(Scenario scenario, City city, @Nullable LineOfSight sight) {
    RadioKeys.IndoorLoss kind = scenario.get(RadioKeys.INDOOR_LOSS);
    if (kind == RadioKeys.IndoorLoss.AS_BLOCKED || city.buildingCount() == 0) {
      return null;
    }
    double ghz = scenario.get(RadioKeys.FREQUENCY) / 1e9;
    double concrete = Decibels.toRatio(-(5 + 4 * ghz));
    double passed =
        kind == RadioKeys.IndoorLoss.LOW
            ? 0.3 * Decibels.toRatio(-(2 + 0.2 * ghz)) + 0.7 * concrete
            : 0.7 * Decibels.toRatio(-(23 + 0.3 * ghz)) + 0.3 * concrete;
    return new BuildingEntryLoss(5 - Decibels.fromRatio(passed), city, sight);
  }

  boolean isIndoors(Point3 point) {
    return interiorAt.at(point).isPresent();
  }

  /** The loss of a user indoors when the walls are not known. */
  double meanLossDb() {
    return wallDb + DB_PER_INDOOR_M * MEAN_DEPTH_M;
  }

  /** Follows the straight link from an end that {@link #isIndoors} towards its other end. */
  Entry entry(Point3 inside, Point3 far) {
    double fraction = interiorAt.at(inside).orElseThrow().exitFraction(inside, far);
    double indoorDb = DB_PER_INDOOR_M * fraction * inside.distanceTo(far);
    // With both ends in one building there is no outer wall, and the law spans the whole link.
    return fraction < 1
        ? new Entry(Interior.along(inside, far, fraction), wallDb + indoorDb, true)
        : new Entry(inside, indoorDb, false);
  }
}

package org.hoverplan.planner.internal.skysearch;

import java.util.List;
import java.util.SplittableRandom;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Seeds;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;

/** Positions to try. They lie in the area and the height limits, but may not be allowed. */
final class MoveProposals {
  private static final double SHORTEST_M = 0.3;

  private final City city;
  private final Airspace airspace;
  private final List<User> users;
  private final SplittableRandom random;

  private final double reachM;

  MoveProposals(Instance instance, SplittableRandom random) {
    this.random = random;
    city = instance.city();
    airspace = instance.airspace();
    users = instance.users();
    reachM = reachM(instance);
  }

  /** The side of one drone's share of the area. */
  static double reachM(Instance instance) {
    Rect area = instance.airspace().area();
    return Math.max(10, Math.sqrt(area.width() * area.depth() / instance.drones().size()));
  }

  /** A step of any length from a few decimetres up, the longest shrinking as the search ends. */
  Point3 nudge(Point3 from, double done) {
    double longestM = reachM * Math.pow(0.03, done * done) / 2;
    double shortestM = SHORTEST_M * Math.pow(reachM / 10, 1 - done);
    double scaleM = shortestM * Math.pow(longestM / shortestM, random.nextDouble());
    double heightM =
        city.heightOf(from) + (random.nextInt(3) == 0 ? scaleM * Seeds.gaussian(random) : 0);
    return at(
        from.x() + scaleM * Seeds.gaussian(random),
        from.y() + scaleM * Seeds.gaussian(random),
        heightM);
  }

  /** A position between a user and some of those near it: low, high or anywhere between. */
  Point3 towards(Point3 first) {
    double x = first.x();
    double y = first.y();
    int count = 1 + random.nextInt(4);
    for (int i = 1; i < count; i++) {
      Point3 other = neighbour(first);
      x += other.x();
      y += other.y();
    }
    double span = airspace.maxHeightM() - airspace.minHeightM();
    double heightM = airspace.minHeightM() + span * (1.8 * random.nextDouble() - 0.6);
    double scatterM = reachM * random.nextDouble() * random.nextDouble() / 6;
    return at(
        x / count + scatterM * Seeds.gaussian(random),
        y / count + scatterM * Seeds.gaussian(random),
        heightM);
  }

  /** The nearest of a random sample, so one of the nearer users without an index. */
  private Point3 neighbour(Point3 of) {
    Point3 nearest = of;
    double nearestM = Double.POSITIVE_INFINITY;
    for (int i = 0; i < Math.min(200, users.size() / 2); i++) {
      Point3 other = users.get(random.nextInt(users.size())).position();
      double distanceM = of.groundDistanceTo(other);
      if (distanceM > 0 && distanceM < nearestM) {
        nearestM = distanceM;
        nearest = other;
      }
    }
    return nearest;
  }

  private Point3 at(double x, double y, double heightM) {
    Point3 position = airspace.clamp(city.pointAt(x, y, heightM));
    return airspace
        .tethers()
        .map(tethers -> airspace.clamp(tethers.drawnIn(position)))
        .orElse(position);
  }
}

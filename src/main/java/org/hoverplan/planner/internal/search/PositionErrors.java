package org.hoverplan.planner.internal.search;

import java.util.SplittableRandom;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Seeds;
import org.hoverplan.problem.User;

/** Normal errors of position, as the error trials draw them and as a margin plans for them. */
public final class PositionErrors {
  private static final int TRIES = 30;

  private PositionErrors() {}

  /** The position moved on all three axes, with this standard deviation on each. */
  public static Point3 drifted(Point3 position, double errorM, SplittableRandom random) {
    return new Point3(
        position.x() + errorM * Seeds.gaussian(random),
        position.y() + errorM * Seeds.gaussian(random),
        position.z() + errorM * Seeds.gaussian(random));
  }

  /**
   * The user moved on the two ground axes. One indoors stays indoors, and one outdoors outdoors.
   */
  public static User misplaced(User user, City city, double errorM, SplittableRandom random) {
    Point3 given = user.position();
    boolean indoors = city.buildingAt(given).isPresent();
    for (int tries = 0; tries < TRIES && errorM > 0; tries++) {
      Point3 moved =
          city.pointAt(
              given.x() + errorM * Seeds.gaussian(random),
              given.y() + errorM * Seeds.gaussian(random),
              city.heightOf(given));
      if (city.buildingAt(moved).isPresent() == indoors) {
        return new User(user.id(), moved, user.demandBps());
      }
    }
    return user;
  }
}

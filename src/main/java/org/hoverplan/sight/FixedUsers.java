package org.hoverplan.sight;

import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;

/** Users who stay put while many drone positions are tried against them. Threads may share it. */
@Door
public final class FixedUsers {
  private final LineOfSight sight;
  private final double[] xyz;

  private FixedUsers(LineOfSight sight, List<Point3> users) {
    this.sight = sight;
    xyz = new double[3 * users.size()];
    int at = 0;
    for (Point3 user : users) {
      xyz[at++] = user.x();
      xyz[at++] = user.y();
      xyz[at++] = user.z();
    }
  }

  /** Keep the result for as long as the users stay. */
  public static FixedUsers of(LineOfSight sight, List<Point3> users) {
    return new FixedUsers(sight, users);
  }

  /** For each user, the answer of {@link LineOfSight#isClear}. Works on the calling thread. */
  public boolean[] inSightOf(Point3 drone) {
    return sight.areClear(xyz, new double[] {drone.x(), drone.y(), drone.z()});
  }
}

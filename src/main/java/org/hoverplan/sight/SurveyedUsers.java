package org.hoverplan.sight;

import java.util.Arrays;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.sight.internal.skyline.Skylines;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HilbertEncoder;

/**
 * Users with their {@link Skylines}. A link under its user's skyline is blocked, one over it is
 * traced only beyond it, and the few that are left are traced whole. Immutable.
 */
final class SurveyedUsers {
  private static final int HILBERT_LEVEL = 10;

  private final LineOfSight sight;

  /**
   * The users' numbers along a Hilbert curve, which is the order of all else here. Neighbours have
   * much the same links, which suits the processor's cache and its prediction of branches.
   */
  private final int[] order;

  private final double[] xyz;
  private final Skylines skylines;

  SurveyedUsers(LineOfSight sight, List<Point3> users) {
    this.sight = sight;
    order = hilbertOrder(users);
    List<Point3> sorted = Arrays.stream(order).mapToObj(users::get).toList();
    xyz = FixedUsers.coordinatesOf(sorted);
    skylines =
        new Skylines(
            sight.city().terrain(), sight.tree(), sorted, user -> sight.isClear(user, user));
  }

  private static int[] hilbertOrder(List<Point3> users) {
    Envelope extent = new Envelope();
    users.forEach(user -> extent.expandToInclude(user.x(), user.y()));
    HilbertEncoder curve = new HilbertEncoder(HILBERT_LEVEL, extent);
    long[] keys = new long[users.size()];
    for (int i = 0; i < keys.length; i++) {
      Point3 user = users.get(i);
      long place = curve.encode(new Envelope(user.x(), user.x(), user.y(), user.y()));
      keys[i] = place << Integer.SIZE | i;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  /** For each user, in the order given, the answer of {@link LineOfSight#isClear}. */
  boolean[] inSightOf(Point3 drone) {
    LineOfSight.requireFinite(drone.x() + drone.y() + drone.z());
    byte[] verdicts = verdicts(drone);
    boolean[] clear = new boolean[order.length];
    int[] chosen = new int[order.length];
    int count = choose(verdicts, Skylines.OVER, chosen);
    for (int i = 0; i < count; i++) {
      clear[order[chosen[i]]] = isClearBeyondSkyline(chosen[i], drone);
    }
    count = choose(verdicts, Skylines.UNSURE, chosen);
    double[] starts = new double[3 * count];
    for (int i = 0; i < count; i++) {
      System.arraycopy(xyz, 3 * chosen[i], starts, 3 * i, 3);
    }
    boolean[] traced = sight.areClear(starts, new double[] {drone.x(), drone.y(), drone.z()});
    for (int i = 0; i < count; i++) {
      clear[order[chosen[i]]] = traced[i];
    }
    return clear;
  }

  private byte[] verdicts(Point3 drone) {
    byte[] verdicts = new byte[order.length];
    for (int user = 0, at = 0; user < verdicts.length; user++, at += 3) {
      verdicts[user] =
          skylines.verdict(
              user, drone.x() - xyz[at], drone.y() - xyz[at + 1], drone.z() - xyz[at + 2]);
    }
    return verdicts;
  }

  /** Lists the users with one verdict, with no branch on it, and returns their number. */
  private static int choose(byte[] verdicts, byte wanted, int[] chosen) {
    int count = 0;
    for (int user = 0; user < verdicts.length; user++) {
      chosen[count] = user;
      count += Integer.bitCount(verdicts[user] & wanted);
    }
    return count;
  }

  private boolean isClearBeyondSkyline(int user, Point3 drone) {
    double x = xyz[3 * user];
    double y = xyz[3 * user + 1];
    double z = xyz[3 * user + 2];
    double dx = drone.x() - x;
    double dy = drone.y() - y;
    double dz = drone.z() - z;
    double known = Skylines.REACH_M / Math.max(Math.abs(dx), Math.abs(dy));
    if (known >= 1) {
      return true;
    }
    return dz >= 0
        ? sight.traceOverHills(x, y, z, dx, dy, dz, known, 1)
        : sight.traceOverHills(drone.x(), drone.y(), drone.z(), -dx, -dy, -dz, 0, 1 - known);
  }
}

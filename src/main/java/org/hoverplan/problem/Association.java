package org.hoverplan.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Which drone serves each user and, in the fair problem, on what. Both are named by index. */
public final class Association {
  /** The drone of a user that nobody serves. */
  public static final int UNSERVED = -1;

  /** One of a drone's subchannels: the user that it is given to, and its power. */
  public record Subchannel(int user, double powerW) {}

  private final int[] droneOfUser;
  private final List<List<Subchannel>> subchannels;

  private Association(int[] droneOfUser, List<List<Subchannel>> subchannels) {
    this.droneOfUser = droneOfUser;
    this.subchannels = subchannels;
  }

  /** Takes each user's drone, or {@link #UNSERVED}, and copies them. */
  public static Association of(int... droneOfUser) {
    return new Association(droneOfUser.clone(), List.of());
  }

  /** Nobody is served. */
  public static Association none(int users) {
    int[] droneOfUser = new int[users];
    Arrays.fill(droneOfUser, UNSERVED);
    return new Association(droneOfUser, List.of());
  }

  /**
   * Adds the fair problem's resources, indexed by drone and then subchannel. A drone with no users
   * has {@link #UNSERVED} and no power on each.
   */
  public Association withSubchannels(int[][] userOf, double[][] powerW) {
    return new Association(
        droneOfUser,
        IntStream.range(0, userOf.length)
            .mapToObj(
                drone ->
                    IntStream.range(0, userOf[drone].length)
                        .mapToObj(k -> new Subchannel(userOf[drone][k], powerW[drone][k]))
                        .toList())
            .toList());
  }

  /** How many users it speaks for, served or not. */
  public int userCount() {
    return droneOfUser.length;
  }

  /** A drone's index, or {@link #UNSERVED}. */
  public int droneOf(int user) {
    return droneOfUser[user];
  }

  /** The indices of the drone's users, ascending. */
  public int[] usersOf(int drone) {
    return IntStream.range(0, droneOfUser.length).filter(u -> droneOfUser[u] == drone).toArray();
  }

  /** The drone's subchannels in order; empty outside the fair problem. */
  public List<Subchannel> subchannelsOf(int drone) {
    return drone < subchannels.size() ? subchannels.get(drone) : List.of();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Association that
        && Arrays.equals(droneOfUser, that.droneOfUser)
        && subchannels.equals(that.subchannels);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(droneOfUser) + subchannels.hashCode();
  }

  @Override
  public String toString() {
    return Arrays.toString(droneOfUser);
  }
}

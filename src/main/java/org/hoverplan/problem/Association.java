package org.hoverplan.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Which drone or tower serves each user and, in the fair problem, on what. All are named by index.
 */
public final class Association {
  /** The drone of a user that no drone serves, and the tower of one that no tower does. */
  public static final int UNSERVED = -1;

  /** One of a drone's subchannels: the user that it is given to, and its power. */
  public record Subchannel(int user, double powerW) {}

  private final int[] droneOfUser;

  /** Empty if no tower serves. */
  private final int[] towerOfUser;

  private final List<List<Subchannel>> subchannels;

  private Association(int[] droneOfUser, int[] towerOfUser, List<List<Subchannel>> subchannels) {
    this.droneOfUser = droneOfUser;
    this.towerOfUser = towerOfUser;
    this.subchannels = subchannels;
  }

  /** Takes each user's drone, or {@link #UNSERVED}, and copies them. */
  public static Association of(int... droneOfUser) {
    return new Association(droneOfUser.clone(), new int[0], List.of());
  }

  /** Nobody is served. */
  public static Association none(int users) {
    int[] droneOfUser = new int[users];
    Arrays.fill(droneOfUser, UNSERVED);
    return new Association(droneOfUser, new int[0], List.of());
  }

  /**
   * Adds the fair problem's resources, indexed by drone and then subchannel. A drone with no users
   * has {@link #UNSERVED} and no power on each.
   */
  public Association withSubchannels(int[][] userOf, double[][] powerW) {
    return new Association(
        droneOfUser,
        towerOfUser,
        IntStream.range(0, userOf.length)
            .mapToObj(
                drone ->
                    IntStream.range(0, userOf[drone].length)
                        .mapToObj(k -> new Subchannel(userOf[drone][k], powerW[drone][k]))
                        .toList())
            .toList());
  }

  /**
   * Adds each user's tower, or {@link #UNSERVED}.
   *
   * @throws IllegalPlanException unless there is one for each user
   */
  public Association withTowers(int... towerOfUser) {
    if (towerOfUser.length != droneOfUser.length) {
      throw new IllegalPlanException(
          "There are %d towers for %d users.".formatted(towerOfUser.length, droneOfUser.length));
    }
    boolean any = Arrays.stream(towerOfUser).anyMatch(tower -> tower != UNSERVED);
    return new Association(droneOfUser, any ? towerOfUser.clone() : new int[0], subchannels);
  }

  /** How many users it speaks for, served or not. */
  public int userCount() {
    return droneOfUser.length;
  }

  /** A drone's index, or {@link #UNSERVED}. */
  public int droneOf(int user) {
    return droneOfUser[user];
  }

  /** A tower's index, or {@link #UNSERVED}. */
  public int towerOf(int user) {
    return towerOfUser.length == 0 ? UNSERVED : towerOfUser[user];
  }

  /** Whether the user has a drone or a tower. */
  public boolean isServed(int user) {
    return droneOf(user) != UNSERVED || towerOf(user) != UNSERVED;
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
        && Arrays.equals(towerOfUser, that.towerOfUser)
        && subchannels.equals(that.subchannels);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(droneOfUser), Arrays.hashCode(towerOfUser), subchannels);
  }

  @Override
  public String toString() {
    return Arrays.toString(droneOfUser)
        + (towerOfUser.length == 0 ? "" : " and towers " + Arrays.toString(towerOfUser));
  }
}

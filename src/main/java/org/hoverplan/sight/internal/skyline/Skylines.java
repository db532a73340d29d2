package org.hoverplan.sight.internal.skyline;

import java.util.List;
import java.util.function.Predicate;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.sight.internal.solid.PrismTree;

/**
 * Bounds on the skyline near each of some users, by direction. A link that is under the lower bound
 * is blocked. One that is over the upper bound is clear as far as {@link #REACH_M}. Immutable.
 */
public final class Skylines {
  /** How far, along either axis, a link that is over a skyline is known to be clear. */
  public static final double REACH_M = SkylineSurvey.REACH_M;

  /** Verdicts, each a bit of its own. A link that is blocked has neither. */
  public static final byte UNSURE = 1;

  public static final byte OVER = 2;

  private static final int SECTORS = SkylineSurvey.SECTORS;

  /** The bounds are cut off at this many steps, to fit a short. A steeper link gets no verdict. */
  private static final int STEEPEST = 32_000;

  /** The steps by which a bound is widened. One allows for rounding towards 0, one for error. */
  private static final int SLACK = 2;

  /** The bounds of so many consecutive users in one sector fill a cache line. */
  private static final int BLOCK = 16;

  /** By block, sector and user: the upper bound, and then the lower. */
  private final short[] bounds;

  /** A user who is not {@code outdoors}, and above the ground, gets bounds that prove nothing. */
  public Skylines(Terrain terrain, PrismTree tree, List<Point3> users, Predicate<Point3> outdoors) {
    bounds = new short[2 * SECTORS * (users.size() + BLOCK)];
    SkylineSurvey survey = new SkylineSurvey(terrain, tree);
    for (int user = 0; user < users.size(); user++) {
      boolean known = outdoors.test(users.get(user)) && survey.survey(users.get(user));
      for (int sector = 0; sector < SECTORS; sector++) {
        int at = indexOf(user, sector);
        bounds[at] = known ? (short) (limited(survey.upper[sector]) + SLACK) : Short.MAX_VALUE;
        bounds[at + 1] = known ? (short) (limited(survey.lower[sector]) - SLACK) : Short.MIN_VALUE;
      }
    }
  }

  private static int indexOf(int user, int sector) {
    return 2 * ((user & -BLOCK) * SECTORS + sector * BLOCK + (user & (BLOCK - 1)));
  }

  private static int limited(int slope) {
    return Math.max(-STEEPEST, Math.min(STEEPEST, slope));
  }

  /** How many samples of the terrain are read for each user. */
  public static double samplesPerUser(Terrain terrain) {
    return Math.pow(SkylineSurvey.samplesAcross(terrain), 2);
  }

  /**
   * Takes the step from a user to the far end of a link.
   *
   * @return {@link #OVER}, {@link #UNSURE}, or 0 if the link is blocked
   */
  public byte verdict(int user, double dx, double dy, double dz) {
    double distanceM = Math.abs(dx) + Math.abs(dy);
    if (distanceM * (STEEPEST / SkylineSurvey.STEPS_PER_SLOPE) <= Math.abs(dz) + 1) {
      return UNSURE;
    }
    double nearness = 1 / distanceM;
    int slope = (int) (dz * SkylineSurvey.STEPS_PER_SLOPE * nearness);
    int at = indexOf(user, SkylineSurvey.sectorOf(dx, dy, nearness));
    // Sign bits stand in for comparisons, because a branch on these would be mispredicted.
    int isLong =
        (int) (Double.doubleToRawLongBits(SkylineSurvey.BLOCKING_REACH_M - distanceM) >>> 63);
    int isOver = (bounds[at] - slope) >>> 31;
    int isUnder = (slope - bounds[at + 1]) >>> 31;
    return (byte) (UNSURE + isOver - (isUnder & isLong));
  }
}

package org.hoverplan.sight;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.internal.Door;
import org.hoverplan.sight.internal.skyline.Skylines;
import org.jspecify.annotations.Nullable;

/**
 * Users who stay put while many drone positions are tried against them. Threads may share it.
 *
 * <p>Over hills, once so many positions have been tried that more are likely, each user's skyline
 * is surveyed. That settles most links without tracing them, and changes no answer.
 */
@Door
public final class FixedUsers {
  /**
   * A crowd that is only scored sees a position for each drone, and should not pay for a survey.
   */
  private static final int CALLS_BEFORE_SURVEY = 12;

  /** A finer terrain takes longer to survey, so it waits one more call for so many samples. */
  private static final int SAMPLES_PER_CALL = 20;

  private final LineOfSight sight;
  private final List<Point3> users;
  private final double[] xyz;

  /** The survey is made on this call, counted from 1. It is 0, for never, on level ground. */
  private final long surveyCall;

  private final AtomicLong calls = new AtomicLong();
  private volatile @Nullable SurveyedUsers surveyed;

  private FixedUsers(LineOfSight sight, List<Point3> users) {
    this.sight = sight;
    this.users = List.copyOf(users);
    xyz = coordinatesOf(users);
    Terrain terrain = sight.city().terrain();
    surveyCall =
        sight.isLevel()
            ? 0
            : CALLS_BEFORE_SURVEY + (long) (Skylines.samplesPerUser(terrain) / SAMPLES_PER_CALL);
  }

  /** The x, y and z of each point, end to end. */
  static double[] coordinatesOf(List<Point3> points) {
    double[] xyz = new double[3 * points.size()];
    int at = 0;
    for (Point3 point : points) {
      xyz[at++] = point.x();
      xyz[at++] = point.y();
      xyz[at++] = point.z();
    }
    return xyz;
  }

  /** Keep the result for as long as the users stay. */
  public static FixedUsers of(LineOfSight sight, List<Point3> users) {
    return new FixedUsers(sight, users);
  }

  /** For each user, the answer of {@link LineOfSight#isClear}. Works on the calling thread. */
  public boolean[] inSightOf(Point3 drone) {
    // One thread makes the survey, and the others go on without it until it is done.
    if (surveyCall > 0 && surveyed == null && calls.incrementAndGet() == surveyCall) {
      surveyed = new SurveyedUsers(sight, users);
    }
    SurveyedUsers quicker = surveyed;
    return quicker == null
        ? sight.areClear(xyz, new double[] {drone.x(), drone.y(), drone.z()})
        : quicker.inSightOf(drone);
  }
}

package org.hoverplan.sight;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.internal.Door;
import org.hoverplan.sight.internal.skyline.Skylines;

/**
 * Users who stay put while many drone positions are tried against them. Threads may share it.
 *
 * <p>Over hills, once so many plans have been tried that more are likely, each user's skyline is
 * surveyed. That settles most links without tracing them, and changes no answer.
 */
@Door
public final class FixedUsers {
  /** Users against whom only a few plans are scored should not pay for a survey. */
  private static final int PLANS_BEFORE_SURVEY = 12;

  /** A finer terrain takes longer to survey, so it waits one more call for so many samples. */
  private static final int SAMPLES_PER_CALL = 20;

  private final LineOfSight sight;
  private final List<Point3> users;
  private final double[] xyz;

  /** The survey is made on this call, counted from 1. It is 0, for never, on level ground. */
  private final long surveyCall;

  private final AtomicLong calls = new AtomicLong();

  /** The survey only saves time, so Java may take its memory back when the heap is short. */
  private volatile SoftReference<SurveyedUsers> surveyed = new SoftReference<>(null);

  private FixedUsers(LineOfSight sight, List<Point3> users, int drones) {
    this.sight = sight;
    this.users = List.copyOf(users);
    xyz = coordinatesOf(users);
    Terrain terrain = sight.city().terrain();
    surveyCall =
        sight.isLevel()
            ? 0
            : (long) PLANS_BEFORE_SURVEY * drones
                + (long) (Skylines.samplesPerUser(terrain) / SAMPLES_PER_CALL);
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
    return of(sight, users, 1);
  }

  /** The same, where each plan that is tried has so many drones. */
  public static FixedUsers of(LineOfSight sight, List<Point3> users, int drones) {
    return new FixedUsers(sight, users, drones);
  }

  boolean isSurveyed() {
    return surveyed.get() != null;
  }

  /** For each user, the answer of {@link LineOfSight#isClear}. Works on the calling thread. */
  public boolean[] inSightOf(Point3 drone) {
    // One thread makes the survey, and the others go on without it until it is done.
    if (surveyCall > 0 && !isSurveyed() && calls.incrementAndGet() == surveyCall) {
      surveyed = new SoftReference<>(new SurveyedUsers(sight, users));
    }
    SurveyedUsers quicker = surveyed.get();
    return quicker == null
        ? sight.areClear(xyz, new double[] {drone.x(), drone.y(), drone.z()})
        : quicker.inSightOf(drone);
  }
}

package org.hoverplan.simulation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Track;
import org.hoverplan.flight.internal.FlightLimits;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.simulation.Move;

/**
 * Flies drones at given velocities. They advance together, in strides of a metre at most. A drone
 * stops before a stride that ends outside the airspace, passes through a wall or a no-fly zone, or
 * takes it towards another drone and within the separation. So drones that are too close already
 * may still part.
 */
public final class Steering {
  private static final double MAX_STRIDE_M = 1;

  /** Covers the rounding of the distance between drones that fly side by side. */
  private static final double SLACK_M = 1e-9;

  private static final Point3 STILL = new Point3(0, 0, 0);

  /** Each drone's track over one step, and how its move ended. */
  public record Outcome(List<Track> tracks, List<Move> moves) {}

  private final Airspace airspace;
  private final LineOfSight sight;
  private final FlightLimits limits;
  private final double separationM;

  public Steering(Instance instance) {
    airspace = instance.airspace();
    sight = instance.inputs().sight();
    limits = FlightKeys.limits(instance.scenario());
    separationM = limits.separationM();
  }

  /** Takes x, y and z of each drone's velocity, end to end. */
  public Outcome fly(List<Point3> from, double[] velocitiesMps, double fromS, double toS) {
    List<Point3> velocities = limited(velocitiesMps, from.size());
    double fastestMps = velocities.stream().mapToDouble(STILL::distanceTo).max().orElse(0);
    int strides = (int) Math.ceil(fastestMps * (toS - fromS) / MAX_STRIDE_M);
    double strideS = (toS - fromS) / Math.max(1, strides);
    List<Mover> drones = new ArrayList<>();
    for (Point3 position : from) {
      drones.add(new Mover(position, plus(STILL, velocities.get(drones.size()), strideS), strides));
    }
    for (int stride = 0; stride < strides; stride++) {
      drones.forEach(Mover::keepToAirspace);
      keepApart(drones);
      drones.forEach(Mover::advance);
    }
    List<Track> tracks = new ArrayList<>();
    for (Mover drone : drones) {
      Track.Fix start = new Track.Fix(fromS, drone.start);
      double endS = drone.stridesTaken == strides ? toS : fromS + drone.stridesTaken * strideS;
      tracks.add(
          new Track(
              drone.stridesTaken == 0
                  ? List.of(start)
                  : List.of(start, new Track.Fix(endS, drone.position))));
    }
    return new Outcome(tracks, drones.stream().map(drone -> drone.move).toList());
  }

  private List<Point3> limited(double[] velocitiesMps, int drones) {
    if (velocitiesMps.length != 3 * drones
        || !Arrays.stream(velocitiesMps).allMatch(Double::isFinite)) {
      throw new BadInputException(
          "The velocities are %s. Give %d finite numbers: east, north and up for each drone, in m/s."
              .formatted(Arrays.toString(velocitiesMps), 3 * drones));
    }
    List<Point3> velocities = new ArrayList<>();
    for (int i = 0; i < velocitiesMps.length; i += 3) {
      Point3 asked = new Point3(velocitiesMps[i], velocitiesMps[i + 1], velocitiesMps[i + 2]);
      double askedMps = Math.hypot(Math.hypot(asked.x(), asked.y()), asked.z());
      double verticalMps = asked.z() > 0 ? limits.climbMps() : limits.descentMps();
      velocities.add(
          plus(
              STILL,
              asked,
              Math.min(
                  Math.min(1, limits.speedMps() / askedMps), verticalMps / Math.abs(asked.z()))));
    }
    return velocities;
  }

  /** Repeats until nobody stops, since a drone that stops may be in the way of one behind it. */
  private void keepApart(List<Mover> drones) {
    for (boolean anyStopped = true; anyStopped; ) {
      anyStopped = false;
      for (Mover drone : drones) {
        for (Mover other : drones) {
          if (drone.wouldCrowd(other)) {
            drone.stop(Move.CUT_BY_SEPARATION);
            anyStopped = true;
          }
        }
      }
    }
  }

  /** One drone during one step. */
  private final class Mover {
    final Point3 start;
    Point3 position;
    int stridesTaken;
    Move move = Move.COMPLETED;
    private Point3 stride;
    private final boolean wallAhead;
    private final boolean zoneAhead;

    Mover(Point3 start, Point3 stride, int strides) {
      this.start = start;
      this.stride = stride;
      position = start;
      Point3 end = plus(start, stride, strides);
      wallAhead = !sight.isClear(start, end);
      zoneAhead = airspace.mayTouchZone(start, end);
    }

    void keepToAirspace() {
      Point3 next = plus(position, stride, 1);
      if (isMoving()
          && (!airspace.allows(next)
              || (wallAhead && !sight.isClear(position, next))
              || (zoneAhead && airspace.mayTouchZone(position, next)))) {
        stop(Move.CUT_BY_AIRSPACE);
      }
    }

    /** Whether it heads towards the other, and their next strides bring them too close. */
    boolean wouldCrowd(Mover other) {
      Point3 offset = plus(other.position, position, -1);
      double gapM = offset.distanceTo(STILL);
      if (gapM > separationM + 2 * MAX_STRIDE_M || dot(stride, offset) <= 0) {
        return false;
      }
      Point3 closing = plus(stride, other.stride, -1);
      double approach = dot(closing, offset);
      return approach > 0
          && offset.distanceTo(plus(STILL, closing, Math.min(1, approach / dot(closing, closing))))
              < Math.min(separationM, gapM) - SLACK_M;
    }

    void stop(Move reason) {
      stride = STILL;
      move = reason;
    }

    void advance() {
      if (isMoving()) {
        position = plus(position, stride, 1);
        stridesTaken++;
      }
    }

    private boolean isMoving() {
      return dot(stride, stride) > 0;
    }
  }

  private static Point3 plus(Point3 point, Point3 vector, double times) {
    return new Point3(
        point.x() + times * vector.x(),
        point.y() + times * vector.y(),
        point.z() + times * vector.z());
  }

  private static double dot(Point3 one, Point3 other) {
    return one.x() * other.x() + one.y() * other.y() + one.z() * other.z();
  }
}

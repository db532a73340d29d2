package org.hoverplan.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.Coordinate;

/**
 * A multicopter at one autopilot's default parameters. It flies each leg straight, from rest to
 * rest, in small steps of time. It shares no code with the timetable that it checks.
 */
enum AutopilotModel {
  ARDUCOPTER(Double.POSITIVE_INFINITY, 2.5, 2.5, 0, 2.5, 1) {
    @Override
    double landingMps(double heightM) {
      return heightM > 10 ? DESCENT_MPS : 0.5;
    }
  },
  PX4(12, 3, 1.5, 3, 3, 3) {
    @Override
    double landingMps(double heightM) {
      return 0.7 + (DESCENT_MPS - 0.7) * Math.max(0, Math.min(1, (heightM - 5) / 5));
    }
  };

  static final double TICK_S = 0.05;
  private static final double DESCENT_MPS = 1.5;
  private static final double REACHED_M = 2;

  private final double fastestMps;
  private final double climbMps;
  private final double takeOffMps;
  private final double rampS;
  private final double levelMps2;
  private final double verticalMps2;

  AutopilotModel(
      double fastestMps,
      double climbMps,
      double takeOffMps,
      double rampS,
      double levelMps2,
      double verticalMps2) {
    this.fastestMps = fastestMps;
    this.climbMps = climbMps;
    this.takeOffMps = takeOffMps;
    this.rampS = rampS;
    this.levelMps2 = levelMps2;
    this.verticalMps2 = verticalMps2;
  }

  abstract double landingMps(double heightM);

  /**
   * Where it is at each tick, from the mission's start to its touchdown.
   *
   * @param eager whether a hold counts from when the waypoint is 2 m away, and not from the stop
   */
  List<Coordinate> fly(PlanFile mission, boolean eager) {
    Coordinate home = mission.home();
    List<Coordinate> track = new ArrayList<>(List.of(home));
    double cruiseMps = 5;
    for (PlanFile.Item item : mission.items()) {
      Coordinate here = track.get(track.size() - 1);
      Coordinate to = new Coordinate(item.place().x, item.place().y, home.z + item.place().z);
      switch (item.command()) {
        case PlanFile.CHANGE_SPEED -> cruiseMps = Math.min(fastestMps, item.params().get(1));
        case PlanFile.TAKEOFF -> {
          stay(track, rampS);
          move(track, new Coordinate(here.x, here.y, to.z), cruiseMps, z -> takeOffMps);
        }
        case PlanFile.WAYPOINT, PlanFile.LOITER_TIME -> {
          double verticalMps = to.z > here.z ? climbMps : DESCENT_MPS;
          double nearS = move(track, to, cruiseMps, z -> verticalMps);
          stay(track, item.params().get(0).intValue() - (eager ? nearS : 0));
        }
        case PlanFile.LAND -> {
          move(track, new Coordinate(to.x, to.y, here.z), cruiseMps, z -> DESCENT_MPS);
          move(track, new Coordinate(to.x, to.y, home.z), cruiseMps, z -> landingMps(z - home.z));
        }
        default -> throw new AssertionError("An unknown command: " + item.command());
      }
    }
    return track;
  }

  /** Returns the time that it spent within reach of the end. */
  private double move(
      List<Coordinate> track, Coordinate to, double cruiseMps, DoubleUnaryOperator verticalMpsAtZ) {
    Coordinate from = track.get(track.size() - 1);
    double lengthM = from.distance3D(to);
    double level = from.distance(to) / lengthM;
    double vertical = Math.abs(to.z - from.z) / lengthM;
    double mps2 = Math.min(levelMps2 / level, verticalMps2 / vertical);
    double mps = 0;
    double nearS = 0;
    for (double leftM = lengthM; leftM > 1e-6; ) {
      double z = track.get(track.size() - 1).z;
      double limitMps = Math.min(cruiseMps / level, verticalMpsAtZ.applyAsDouble(z) / vertical);
      mps = Math.min(Math.min(limitMps, mps + mps2 * TICK_S), Math.sqrt(2 * mps2 * leftM));
      leftM = Math.max(0, leftM - mps * TICK_S);
      nearS += leftM < REACHED_M ? TICK_S : 0;
      double back = leftM / lengthM;
      track.add(
          new Coordinate(
              to.x + back * (from.x - to.x),
              to.y + back * (from.y - to.y),
              to.z + back * (from.z - to.z)));
    }
    return nearS;
  }

  private static void stay(List<Coordinate> track, double seconds) {
    int ticks = (int) Math.max(0, Math.round(seconds / TICK_S));
    track.addAll(Collections.nCopies(ticks, track.get(track.size() - 1)));
  }
}

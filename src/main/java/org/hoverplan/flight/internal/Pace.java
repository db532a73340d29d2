package org.hoverplan.flight.internal;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Route;
import org.hoverplan.flight.Track;

/**
 * A bound on an autopilot's progress along a route that starts with a vertical take-off. At every
 * point, ArduCopter and PX4 are no later than {@link #SLOWEST} and no earlier than {@link
 * #FASTEST}.
 */
public enum Pace {
  /** It stops at each waypoint, and waits there for all the time that the next leg's ends cost. */
  SLOWEST {
    @Override
    double takeoffS(Leg climb, FlightLimits limits) {
      return climb.lengthM() / Math.min(limits.takeoffMps(), limits.climbMps());
    }

    @Override
    double legS(Leg leg, FlightLimits limits) {
      return Math.max(limits.steadyS(leg.from(), leg.to()), levelM(leg) / PX4_TOP_SPEED_MPS);
    }

    @Override
    double waitS(Leg leg, double legS) {
      // Speeding up to v and stopping again takes v / a longer than flying steadily.
      double levelS = levelM(leg) / LEVEL_ACCELERATION_MPS2;
      double verticalS = Math.abs(riseM(leg)) / VERTICAL_ACCELERATION_MPS2;
      return HOLD_S + JERK_S + (legS > 0 ? (levelS + verticalS) / legS : 0);
    }
  },

  /** It never stops, and changes speed at once. */
  FASTEST {
    @Override
    double takeoffS(Leg climb, FlightLimits limits) {
      return climb.lengthM() / Math.max(limits.takeoffMps(), FASTER_CLIMB * limits.climbMps());
    }

    @Override
    double legS(Leg leg, FlightLimits limits) {
      return Math.max(
          levelM(leg) / limits.speedMps(),
          Math.max(
              riseM(leg) / (FASTER_CLIMB * limits.climbMps()), -riseM(leg) / limits.descentMps()));
    }

    @Override
    double waitS(Leg leg, double legS) {
      return 0;
    }
  };

  /** PX4's MPC_XY_VEL_MAX, which a mission cannot raise. */
  private static final double PX4_TOP_SPEED_MPS = 12;

  /** PX4 climbs at 3 m/s, and ArduCopter at 2.5. */
  private static final double FASTER_CLIMB = 1.2;

  /** PX4 lands at 0.7 m/s, and ArduCopter at 0.5. */
  private static final double FASTER_LANDING = 1.4;

  private static final double ARDUCOPTER_LANDS_FROM_M = 10;
  private static final double PX4_LANDS_FROM_M = 5;
  private static final double PX4_TAKEOFF_RAMP_S = 3;
  private static final double LEVEL_ACCELERATION_MPS2 = 2.5;
  private static final double VERTICAL_ACCELERATION_MPS2 = 1;

  /** A mission's hold at a waypoint. */
  private static final double HOLD_S = 1;

  /** An allowance on each leg, since acceleration builds up gradually. */
  private static final double JERK_S = 1;

  /** From the start of the mission, at time 0, to the end of the route. */
  public Track out(Route route, FlightLimits limits) {
    List<Track.Fix> fixes = new ArrayList<>(List.of(new Track.Fix(0, route.start())));
    List<Leg> legs = Leg.along(route).toList();
    add(fixes, route.start(), this == SLOWEST ? PX4_TAKEOFF_RAMP_S : 0);
    fly(fixes, legs.get(0), takeoffS(legs.get(0), limits));
    legs.subList(1, legs.size()).forEach(leg -> fly(fixes, leg, legS(leg, limits)));
    return new Track(fixes);
  }

  /** From the end of the route, at time 0, to the ground at its start. */
  public Track back(Route route, FlightLimits limits) {
    List<Track.Fix> fixes = new ArrayList<>(List.of(new Track.Fix(0, route.end())));
    List<Leg> legs = Leg.along(route.reversed()).toList();
    legs.subList(0, legs.size() - 1).forEach(leg -> fly(fixes, leg, legS(leg, limits)));

    Point3 top = legs.get(legs.size() - 1).from();
    Point3 pad = route.start();
    double slowFromM = this == SLOWEST ? ARDUCOPTER_LANDS_FROM_M : PX4_LANDS_FROM_M;
    double landingMps =
        this == SLOWEST
            ? Math.min(limits.landingMps(), limits.descentMps())
            : FASTER_LANDING * limits.landingMps();
    Leg descent = new Leg(top, Leg.atZ(pad, Math.min(top.z(), pad.z() + slowFromM)));
    fly(fixes, descent, legS(descent, limits));
    add(fixes, pad, descent.to().distanceTo(pad) / landingMps);
    return new Track(fixes);
  }

  /** Out and back, with no hover. */
  double roundTripS(Route route, FlightLimits limits) {
    return out(route, limits).last().timeS() + back(route, limits).last().timeS();
  }

  abstract double takeoffS(Leg climb, FlightLimits limits);

  /** The time of a leg at a steady speed. */
  abstract double legS(Leg leg, FlightLimits limits);

  /** The time that a leg takes beyond that. */
  abstract double waitS(Leg leg, double legS);

  private void fly(List<Track.Fix> fixes, Leg leg, double legS) {
    add(fixes, leg.from(), waitS(leg, legS));
    add(fixes, leg.to(), legS);
  }

  private static void add(List<Track.Fix> fixes, Point3 position, double afterS) {
    fixes.add(new Track.Fix(fixes.get(fixes.size() - 1).timeS() + afterS, position));
  }

  private static double levelM(Leg leg) {
    return leg.from().groundDistanceTo(leg.to());
  }

  private static double riseM(Leg leg) {
    return leg.to().z() - leg.from().z();
  }
}

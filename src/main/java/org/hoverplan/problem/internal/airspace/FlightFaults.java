package org.hoverplan.problem.internal.airspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoverplan.Scenario;
import org.hoverplan.flight.Flight;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.flight.internal.Cable;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;

/** Why a plan's flights must not be flown: a summary tells them, and an export refuses them. */
@Door
public final class FlightFaults {
  private FlightFaults() {}

  /** Each fault with its remedy, ready to print; empty if there is none. */
  public static List<String> of(Instance instance, FlightSchedule schedule) {
    FleetRules rules = instance.airspace().fleetRules();
    Scenario scenario = instance.scenario();
    List<String> faults = new ArrayList<>();
    rules.whyNoPadsFor(schedule.flights().size()).ifPresent(faults::add);
    for (FlightSchedule.Conflict conflict : schedule.conflicts()) {
      faults.add(
          "Drones %s and %s come within %s m of each other, which is less than separation_m. Move one of them."
              .formatted(
                  instance.drones().get(conflict.drone()).id(),
                  instance.drones().get(conflict.other()).id(),
                  Decimals.places(conflict.distanceM(), 1)));
    }
    Optional<Tethers> tethers = instance.airspace().tethers();
    if (tethers.isPresent()) {
      faults.addAll(tangles(instance, tethers.get(), schedule));
      return faults;
    }
    for (int drone = 0; drone < schedule.flights().size(); drone++) {
      Flight flight = schedule.flights().get(drone);
      String id = instance.drones().get(drone).id();
      double roundTripS = flight.travelS() + flight.returnS();
      if (roundTripS > 60 * scenario.get(FlightKeys.ENDURANCE)) {
        faults.add(
            "Drone %s needs %s s to fly out and back, which is more than endurance_min. Move it nearer or lower%s."
                .formatted(
                    id,
                    Decimals.places(Math.ceil(roundTripS), 0),
                    scenario.get(FlightKeys.RULES) == 1
                        ? ", or plan again with flight_rules=2"
                        : ""));
      }
      if (scenario.get(FlightKeys.PILOT_SIGHT) && !rules.isInPilotsSight(flight)) {
        faults.add(
            "Drone %s cannot be seen from its pad, as require_pilot_sight asks. Move it."
                .formatted(id));
      }
    }
    return faults;
  }

  private static List<String> tangles(Instance instance, Tethers tethers, FlightSchedule schedule) {
    List<Cable> cables =
        schedule.flights().stream()
            .map(flight -> new Cable("", flight.pad(), flight.route().end()))
            .toList();
    List<String> faults = new ArrayList<>();
    for (int drone = 0; drone < cables.size(); drone++) {
      for (int other = drone + 1; other < cables.size(); other++) {
        if (!tethers.keepApart(cables.get(drone), cables.get(other))) {
          faults.add(
              "Drones %s and %s have no anchors of their own with cables separation_m apart. Move one of them."
                  .formatted(instance.drones().get(drone).id(), instance.drones().get(other).id()));
        }
      }
    }
    return faults;
  }
}

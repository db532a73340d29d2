package org.hoverplan.io.internal.plan;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.hoverplan.city.City;
import org.hoverplan.flight.Flight;
import org.hoverplan.flight.FlightSchedule;

/** The flights of plan.json: "launch", and a "flight" in each drone. They are never read back. */
final class FlightsJson {
  private FlightsJson() {}

  /** Takes the tree of a plan whose drones are already listed. */
  static void addTo(ObjectNode plan, City city, FlightSchedule schedule) {
    ObjectNode launch = PlanJsonValues.place(plan.putObject("launch"), city, schedule.launch());
    launch.set("together_s", PlanJsonValues.figure(schedule.togetherS()));
    ArrayNode drones = plan.withArray("drones");
    ArrayNode conflicts = launch.putArray("too_close");
    for (FlightSchedule.Conflict conflict : schedule.conflicts()) {
      ObjectNode node = conflicts.addObject();
      node.putArray("drones")
          .add(drones.get(conflict.drone()).get("id"))
          .add(drones.get(conflict.other()).get("id"));
      node.set("distance_m", PlanJsonValues.figure(conflict.distanceM()));
    }
    for (int drone = 0; drone < drones.size(); drone++) {
      Flight flight = schedule.flights().get(drone);
      ObjectNode node = ((ObjectNode) drones.get(drone)).putObject("flight");
      node.set("length_m", PlanJsonValues.figure(flight.route().lengthM()));
      node.set("launch_s", PlanJsonValues.figure(flight.launchS()));
      node.set("travel_s", PlanJsonValues.figure(flight.travelS()));
      node.set("station_s", PlanJsonValues.figure(flight.stationS()));
      node.set("return_s", PlanJsonValues.figure(flight.returnS()));
      PlanJsonValues.place(node.putObject("pad"), city, flight.pad());
      ArrayNode route = node.putArray("route");
      flight
          .route()
          .waypoints()
          .forEach(point -> PlanJsonValues.place(route.addObject(), city, point));
    }
  }
}

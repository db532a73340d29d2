package org.hoverplan.io.internal.plan;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Flight;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.flight.Rotation;
import org.hoverplan.flight.internal.Cable;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.ListedNodes.ListedAnchor;

/**
 * The flights of plan.json: "launch" or the listed "anchors", and each drone's "anchor" and
 * "flight", with any "rotation". Only the list is read back.
 */
final class FlightsJson {
  private FlightsJson() {}

  /** Takes the tree of a plan whose drones are already listed. */
  static void addTo(ObjectNode plan, Instance instance, List<Point3> positions) {
    City city = instance.city();
    for (ListedAnchor anchor : instance.inputs().given().anchors()) {
      ObjectNode node = plan.withArray("anchors").addObject().put("id", anchor.id());
      PlanJsonValues.place(node, city, anchor.place().point());
      if (!anchor.place().hasHeight()) {
        node.remove("height_m");
      }
    }
    List<Cable> cables = instance.airspace().cables(positions);
    for (int drone = 0; drone < cables.size(); drone++) {
      addCable((ObjectNode) plan.path("drones").get(drone), city, cables.get(drone));
    }
    Optional<FlightSchedule> flights = instance.airspace().flights(positions);
    flights
        .filter(unused -> cables.isEmpty())
        .ifPresent(schedule -> addLaunch(plan, city, schedule));
    flights.ifPresent(schedule -> addFlights(plan.withArray("drones"), city, schedule));
    flights
        .flatMap(schedule -> FlightKeys.rotation(instance.scenario(), schedule))
        .ifPresent(rotation -> addRotation(plan, rotation));
  }

  private static void addCable(ObjectNode drone, City city, Cable cable) {
    PlanJsonValues.place(drone.putObject("anchor"), city, cable.anchor());
    ObjectNode node = drone.putObject("cable");
    if (!cable.anchorId().isEmpty()) {
      node.put("anchor_id", cable.anchorId());
    }
    node.set("length_m", PlanJsonValues.figure(cable.lengthM()));
    node.set("angle_deg", PlanJsonValues.figure(cable.angleDeg()));
  }

  private static void addLaunch(ObjectNode plan, City city, FlightSchedule schedule) {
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
  }

  private static void addFlights(ArrayNode drones, City city, FlightSchedule schedule) {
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

  private static void addRotation(ObjectNode plan, Rotation rotation) {
    ObjectNode total = plan.putObject("rotation");
    total.set("hours", PlanJsonValues.exact(rotation.hours()));
    put(total, rotation.total());
    for (int drone = 0; drone < rotation.positions().size(); drone++) {
      ObjectNode node = (ObjectNode) plan.withArray("drones").get(drone);
      put(node.putObject("rotation"), rotation.positions().get(drone));
    }
  }

  private static void put(ObjectNode node, Rotation.Needs needs) {
    node.put("sorties", needs.sorties())
        .put("aircraft", needs.aircraft())
        .put("batteries", needs.batteries())
        .set("share_with_no_spare", PlanJsonValues.figure(needs.shareWithNoSpare()));
  }
}

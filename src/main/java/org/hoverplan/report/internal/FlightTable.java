package org.hoverplan.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.flight.Flight;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.internal.Decimals;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;

/**
 * A plan's flights in words, once for the terminal and the report.
 *
 * @param rows the header, and then a row for each drone
 * @param notes where they start, and how long they last. {@link PlanNotes} has any reason not to
 *     fly them.
 */
record FlightTable(List<List<String>> rows, List<String> notes) {
  /** Latitude first, as phones take it. Empty for a plan with no flights. */
  static Optional<FlightTable> forPage(Result result) {
    return of(result, true);
  }

  /** Longitude first, as the flags and the terminal's other tables have it. */
  static Optional<FlightTable> forTerminal(Result result) {
    return of(result, false);
  }

  private static Optional<FlightTable> of(Result result, boolean latitudeFirst) {
    Instance instance = result.instance();
    return instance
        .airspace()
        .flights(result.plan().positions())
        .filter(schedule -> !schedule.flights().isEmpty())
        .map(
            schedule ->
                new FlightTable(
                    rows(instance, schedule, latitudeFirst), notes(instance, schedule)));
  }

  /** For a terminal. */
  List<String> lines() {
    return Stream.concat(
            rows.stream()
                .map(row -> "%-8s %13s %10s %10s %8s %17s %9s  %s".formatted(row.toArray())),
            notes.stream())
        .toList();
  }

  private static List<List<String>> rows(
      Instance instance, FlightSchedule schedule, boolean latitudeFirst) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Drone",
            "Takes off (s)",
            "Route (m)",
            "Waypoints",
            "Out (s)",
            "On station (min)",
            "Back (s)",
            (instance.airspace().isTethered() ? "Anchor" : "Pad")
                + (latitudeFirst ? " (latitude, longitude)" : " (lon,lat)")));
    for (int drone = 0; drone < schedule.flights().size(); drone++) {
      Flight flight = schedule.flights().get(drone);
      double[] pad = instance.city().frame().toLonLat(flight.pad().x(), flight.pad().y());
      String lon = Decimals.places(pad[0], 6);
      String lat = Decimals.places(pad[1], 6);
      rows.add(
          List.of(
              instance.drones().get(drone).id(),
              Decimals.places(flight.launchS(), 0),
              Decimals.places(flight.route().lengthM(), 0),
              String.valueOf(flight.route().waypoints().size() - 1),
              Decimals.places(flight.travelS(), 0),
              Decimals.places(flight.stationS() / 60, 1),
              Decimals.places(flight.returnS(), 0),
              latitudeFirst ? lat + ", " + lon : lon + "," + lat));
    }
    return rows;
  }

  private static List<String> notes(Instance instance, FlightSchedule schedule) {
    if (instance.airspace().isTethered()) {
      return List.of(
          "Each drone takes off from its anchor, and rises along its cable. No battery limits it: the missions hover together for at least %s hours."
              .formatted(
                  Decimals.digits(FlightKeys.tetheredHoverS(instance.scenario()) / 3600, 4)));
    }
    double roofM = instance.city().heightOf(schedule.launch());
    List<String> notes = new ArrayList<>();
    notes.add(
        "Drones take off from %s, fly at up to %s m/s, and are all on station together for %s min."
            .formatted(
                roofM > 0 ? "a roof " + Decimals.places(roofM, 0) + " m up" : "the ground",
                Decimals.exact(instance.scenario().get(FlightKeys.SPEED)),
                Decimals.places(schedule.togetherS() / 60, 1)));
    if (schedule.togetherS() == 0 && schedule.flights().size() > 1) {
      notes.add(
          "To keep apart, some drones leave before others arrive, so the plan's figures are never reached. Raise endurance_min, or take fewer drones.");
    }
    return notes;
  }
}

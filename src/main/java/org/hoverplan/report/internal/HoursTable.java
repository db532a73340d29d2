package org.hoverplan.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.flight.Rotation;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;

/**
 * What the key {@code hours} takes, in words, once for the terminal, the report and the briefing.
 *
 * @param answer the needs in a sentence, or why there are none to give
 * @param rows the header, a row for each position, and their sum; none if no rotation applies
 * @param notes what the table assumes
 */
@Door
public record HoursTable(String answer, List<List<String>> rows, List<String> notes) {
  public static final String RELIEF_CAUTION =
      "Only the first sorties are timed apart. A relief arrives as the drone before it leaves, so the pilots must keep those two apart.";

  /** Empty if no hours were asked for, or there is no drone. */
  public static Optional<HoursTable> of(Instance instance, List<Point3> positions) {
    return instance
        .scenario()
        .find(FlightKeys.HOURS)
        .filter(unused -> !positions.isEmpty())
        .map(hours -> of(instance, positions, span(hours)));
  }

  private static HoursTable of(Instance instance, List<Point3> positions, String span) {
    Scenario scenario = instance.scenario();
    if (instance.airspace().isTethered()) {
      return only(
          "Tethered drones need no swaps: service for %s takes one flight of each, on power from the ground."
              .formatted(span));
    }
    Optional<FlightSchedule> schedule = instance.airspace().flights(positions);
    if (schedule.isEmpty()) {
      return only(
          "The sorties for %s cannot be counted, because the plan has no launch point. Give --launch LON,LAT, or --set tether_m=100 for drones that need no swaps."
              .formatted(span));
    }
    return FlightKeys.rotation(scenario, schedule.get())
        .map(
            rotation ->
                new HoursTable(answer(rotation, span), rows(instance, rotation), notes(scenario)))
        .orElseGet(
            () ->
                only(
                    "No number of sorties gives %s of service, because a drone has no time on station. Raise endurance_min, or launch nearer."
                        .formatted(span)));
  }

  /** What a pilot must know of the hours at one position, if it takes more than one sortie. */
  public static Optional<String> ofPosition(Rotation rotation, int drone) {
    return Optional.of(rotation.positions().get(drone))
        .filter(needs -> needs.sorties() > 1)
        .map(
            needs ->
                "Holding this position for %s takes %s."
                    .formatted(span(rotation.hours()), counts(needs)));
  }

  /** The table for a terminal, after an empty line; nothing if there are no rows. */
  List<String> lines() {
    return Stream.of(
            Stream.of("").filter(gap -> !rows.isEmpty()),
            rows.stream().map(row -> "%-8s %8s %9s %10s %25s".formatted(row.toArray())),
            notes.stream())
        .flatMap(lines -> lines)
        .toList();
  }

  private static HoursTable only(String answer) {
    return new HoursTable(answer, List.of(), List.of());
  }

  private static String span(double hours) {
    return Decimals.exact(hours) + (hours == 1 ? " hour" : " hours");
  }

  private static String answer(Rotation rotation, String span) {
    return "Unbroken service for %s takes %s. With no spare aircraft, a drone is on station for %s of that time."
        .formatted(span, counts(rotation.total()), share(rotation.total()));
  }

  private static String counts(Rotation.Needs needs) {
    return "%d %s, %d aircraft and %d %s"
        .formatted(
            needs.sorties(),
            needs.sorties() == 1 ? "sortie" : "sorties",
            needs.aircraft(),
            needs.batteries(),
            needs.batteries() == 1 ? "battery" : "batteries");
  }

  private static List<List<String>> rows(Instance instance, Rotation rotation) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Position", "Sorties", "Aircraft", "Batteries", "On station with no spare"));
    for (int drone = 0; drone < rotation.positions().size(); drone++) {
      rows.add(row(instance.drones().get(drone).id(), rotation.positions().get(drone)));
    }
    rows.add(row("In all", rotation.total()));
    return rows;
  }

  private static List<String> row(String name, Rotation.Needs needs) {
    return List.of(
        name,
        String.valueOf(needs.sorties()),
        String.valueOf(needs.aircraft()),
        String.valueOf(needs.batteries()),
        share(needs));
  }

  private static String share(Rotation.Needs needs) {
    return Decimals.percent(needs.shareWithNoSpare());
  }

  private static List<String> notes(Scenario scenario) {
    return List.of(
        "A battery lasts %s min (endurance_min), takes %s min to swap (swap_min) and %s min to charge (charge_min), and never waits for a charger."
            .formatted(
                Decimals.exact(scenario.get(FlightKeys.ENDURANCE)),
                Decimals.exact(scenario.get(FlightKeys.SWAP)),
                Decimals.exact(scenario.get(FlightKeys.CHARGE))),
        RELIEF_CAUTION);
  }
}

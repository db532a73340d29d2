package org.hoverplan.export.internal.mission;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.flight.Flight;
import org.hoverplan.problem.FlightKeys;

/**
 * One drone's mission, and all that its pilot must know of it.
 *
 * @param inSight whether a pilot at the pad can see the drone at its hover
 * @param parameters what to set on each autopilot before the flight
 * @param cautions whole sentences that name the drone, the gravest first
 */
public record Mission(
    String droneId,
    String fileName,
    Flight flight,
    Geofence fence,
    WayHome wayHome,
    boolean inSight,
    List<Parameter> parameters,
    List<String> cautions) {

  /** A parameter of an autopilot, with its value in that autopilot's own unit, and why. */
  public record Parameter(Autopilot autopilot, String name, String value, String purpose) {}

  /** What a pilot calls the place where the drone takes off. */
  static String padName(Scenario scenario) {
    return FlightKeys.isTethered(scenario) ? "anchor" : "pad";
  }

  /** The cautions and then a line of parameters for each autopilot, for a terminal. */
  List<String> lines() {
    return Stream.concat(cautions.stream(), Stream.of(Autopilot.values()).map(this::parametersOn))
        .toList();
  }

  private String parametersOn(Autopilot autopilot) {
    return parameters.stream()
        .filter(parameter -> parameter.autopilot == autopilot)
        .map(parameter -> parameter.name + " " + parameter.value)
        .collect(
            Collectors.joining(
                ", ", "For drone %s on %s, set ".formatted(droneId, autopilot.label()), "."));
  }
}

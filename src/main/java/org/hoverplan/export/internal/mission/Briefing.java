package org.hoverplan.export.internal.mission;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Flight;
import org.hoverplan.flight.Rotation;
import org.hoverplan.flight.Route;
import org.hoverplan.flight.internal.Cable;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;
import org.hoverplan.report.internal.HoursTable;
import org.hoverplan.report.internal.Reports;
import org.hoverplan.report.internal.map.BaseMap;
import org.hoverplan.report.internal.map.RouteMap;
import org.hoverplan.report.internal.page.Page;

/** A sheet for each drone's pilot. Each is whole in itself, since they are handed out. */
final class Briefing {
  static final String FILE_NAME = "briefing.html";

  private final Instance instance;
  private final City city;
  private final FleetMissions fleet;
  private final List<String> sharedCautions;
  private final List<Flight> flights;
  private final List<Cable> cables;
  private final BaseMap base;
  private final boolean tethered;
  private final String padName;
  private final Optional<Rotation> rotation;
  private final Page page;

  private Briefing(Instance instance, FleetMissions fleet, List<String> moreCautions) {
    this.instance = instance;
    this.fleet = fleet;
    city = instance.city();
    flights = fleet.schedule().flights();
    List<Point3> positions = flights.stream().map(flight -> flight.route().end()).toList();
    cables = instance.airspace().cables(positions);
    base = new BaseMap(city);
    tethered = instance.airspace().isTethered();
    padName = Mission.padName(instance.scenario());
    sharedCautions = new ArrayList<>(Reports.siteCautions(instance, positions));
    sharedCautions.addAll(fleet.cautions());
    rotation = FlightKeys.rotation(instance.scenario(), fleet.schedule());
    if (rotation.filter(needs -> needs.total().sorties() > flights.size()).isPresent()) {
      sharedCautions.add(HoursTable.RELIEF_CAUTION);
    }
    sharedCautions.addAll(moreCautions);
    page =
        new Page(
            "Pilots' briefing",
            "%d %s %s. Each prints on a sheet of its own."
                .formatted(
                    flights.size(),
                    tethered ? "tethered" : "free-flying",
                    flights.size() == 1 ? "drone" : "drones"));
  }

  /** {@code moreCautions} go on every sheet, after those of the missions. */
  static String html(Instance instance, FleetMissions fleet, List<String> moreCautions) {
    Briefing briefing = new Briefing(instance, fleet, moreCautions);
    for (int drone = 0; drone < fleet.missions().size(); drone++) {
      briefing.addSheet(drone);
    }
    return briefing.page.html();
  }

  private void addSheet(int drone) {
    Mission mission = fleet.missions().get(drone);
    page.sheet(
        "Drone %s (%d of %d)".formatted(mission.droneId(), drone + 1, flights.size()),
        () -> {
          page.paragraph(
              "Stand it at its %s, load %s in QGroundControl, and set the parameters below."
                  .formatted(padName, mission.fileName()));
          page.figure(
              "route-" + drone,
              tethered ? "Anchor and cable" : "Route, out and back",
              new RouteMap(instance, base, flights, drone),
              "");
          page.table("Where", places(drone), true, "");
          page.table("Heights and distances", lengths(drone), true, "");
          page.table("When", times(mission.flight()), true, timesNote(drone));
          List<String> cautions = new ArrayList<>(mission.cautions());
          cautions.addAll(sharedCautions);
          page.cautions(cautions);
          for (Autopilot autopilot : Autopilot.values()) {
            page.table(
                "On " + autopilot.label() + ", set", parameters(mission, autopilot), true, "");
          }
        });
  }

  private List<List<String>> places(int drone) {
    Route route = flights.get(drone).route();
    double roofM = city.heightOf(route.start());
    String pad =
        (tethered ? ("Anchor " + cables.get(drone).anchorId()).strip() : "Pad")
            + (roofM > 0.5 ? ", on a roof " + metres(roofM) + " up" : ", on the ground");
    return List.of(
        List.of("Place", "Latitude, longitude"),
        List.of(pad, latLon(route.start())),
        List.of("Hover", latLon(route.end())));
  }

  private List<List<String>> lengths(int drone) {
    Route route = flights.get(drone).route();
    Point3 pad = route.start();
    Point3 hover = route.end();
    double topZ = route.waypoints().stream().mapToDouble(Point3::z).max().orElseThrow();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of());
    rows.add(List.of("Hover, above the ground", metres(city.heightOf(hover))));
    rows.add(List.of("Hover, above the " + padName, metres(hover.z() - pad.z())));
    rows.add(List.of("Hover, from the " + padName, offset(pad, hover)));
    if (tethered) {
      Cable cable = cables.get(drone);
      rows.add(
          List.of(
              "Cable",
              "%s, %s° steep"
                  .formatted(metres(cable.lengthM()), Decimals.places(cable.angleDeg(), 0))));
    } else {
      rows.add(List.of("Highest point, above the pad", metres(topZ - pad.z())));
      rows.add(
          List.of(
              "Route, each way",
              "%s, at up to %s m/s"
                  .formatted(
                      metres(route.lengthM()),
                      Decimals.exact(instance.scenario().get(FlightKeys.SPEED)))));
    }
    return rows;
  }

  private static List<List<String>> times(Flight flight) {
    double arrivingS = flight.launchS() + flight.travelS();
    return List.of(
        List.of("After the fleet's first take-off", "h:min:s"),
        List.of("Takes off", clock(flight.launchS())),
        List.of("Reaches its hover", clock(arrivingS)),
        List.of("Starts home", clock(arrivingS + flight.stationS())),
        List.of("Has landed", clock(flight.landingS())));
  }

  private String timesNote(int drone) {
    String start = "The file holds no start time: start it within 10 s of its time of take-off.";
    return rotation
        .flatMap(fleetNeeds -> HoursTable.ofPosition(fleetNeeds, drone))
        .map(
            hours ->
                "%s %s A relief takes off every %s."
                    .formatted(start, hours, clock(flights.get(drone).stationS())))
        .orElse(start);
  }

  private static List<List<String>> parameters(Mission mission, Autopilot autopilot) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Parameter", "To", "Why")));
    mission.parameters().stream()
        .filter(parameter -> parameter.autopilot() == autopilot)
        .forEach(
            parameter ->
                rows.add(List.of(parameter.name(), parameter.value(), parameter.purpose())));
    return rows;
  }

  /** As a phone's map takes it. */
  private String latLon(Point3 at) {
    double[] lonLat = city.frame().toLonLat(at.x(), at.y());
    return String.format(Locale.ROOT, "%.6f, %.6f", lonLat[1], lonLat[0]);
  }

  private static String offset(Point3 from, Point3 to) {
    double distanceM = from.groundDistanceTo(to);
    long bearingDeg = Math.round(Math.toDegrees(Math.atan2(to.x() - from.x(), to.y() - from.y())));
    return distanceM < 1
        ? "straight up"
        : String.format(
            Locale.ROOT,
            "%s, bearing %03d° true",
            metres(distanceM),
            Math.floorMod(bearingDeg, 360));
  }

  private static String metres(double lengthM) {
    return Decimals.places(lengthM, 0) + " m";
  }

  private static String clock(double timeS) {
    long seconds = Math.round(timeS);
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}

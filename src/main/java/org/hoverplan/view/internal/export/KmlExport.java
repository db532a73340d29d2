package org.hoverplan.view.internal.export;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hoverplan.city.GeoBox;
import org.hoverplan.city.Grid;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.flight.Route;
import org.hoverplan.internal.Png;
import org.hoverplan.io.internal.presentation.KmlDocument;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Service;
import org.hoverplan.problem.User;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.Headline;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.content.SceneColours;
import org.hoverplan.view.internal.content.ZoneSolid;
import org.hoverplan.view.internal.layer.Layers;
import org.hoverplan.view.internal.layer.Raster;
import org.hoverplan.view.internal.plan.EditablePlan;

/**
 * A plan for Google Earth: drones, users, links, routes, stations, no-fly zones and the SINR on the
 * ground.
 */
final class KmlExport {
  private final Result result;
  private final Instance instance;
  private final EditablePlan plan;
  private final KmlDocument kml;
  private final Raster sinr;
  private final GeoBox box;

  KmlExport(Result result) {
    this.result = result;
    instance = result.instance();
    plan = EditablePlan.of(result);
    List<String> description = new ArrayList<>(List.of(Headline.describe(result)));
    Headline.of(result).forEach(figure -> description.add(figure.label() + ": " + figure.text()));
    description.add(instance.city().credit());
    kml = new KmlDocument(instance.city(), "Hoverplan", description);
    sinr =
        new Layers().of(plan, DisplayOptions.DEFAULT.with(DisplayOptions.Layer.SINR)).orElseThrow();
    box = instance.city().frame().toGeoBox(sinr.grid().bounds());
  }

  /** The document, which finds its {@link #overlayPng} under this name. Call it once. */
  String document(String overlayName) {
    addStyles();
    kml.addFolder("Drones", this::addDrones);
    kml.addFolder("Users", this::addUsers);
    kml.addFolder("Links", this::addLinks);
    kml.addFolder(
        "Routes", () -> instance.airspace().flights(plan.positions()).ifPresent(this::addRoutes));
    kml.addFolder("Stations", this::addStations);
    kml.addFolder("No-fly zones", () -> ZoneSolid.allOf(instance).forEach(this::addZone));
    List<String> ticks = sinr.key().labels();
    kml.addOverlay(
        "Coverage: " + sinr.key().title(),
        "From %s dB, dark purple, to %s dB, yellow."
            .formatted(ticks.get(0), ticks.get(ticks.size() - 1)),
        overlayName,
        box);
    return kml.text();
  }

  /** The layer, resampled from the city's frame to even steps of longitude and latitude. */
  byte[] overlayPng() {
    Grid grid = sinr.grid();
    BufferedImage image =
        new BufferedImage(grid.columns(), grid.rows(), BufferedImage.TYPE_INT_ARGB);
    double widthDeg = (box.east() - box.west() + 360) % 360;
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        double[] at =
            instance
                .city()
                .frame()
                .toLocal(
                    box.west() + widthDeg * (x + 0.5) / image.getWidth(),
                    box.north() - (box.north() - box.south()) * (y + 0.5) / image.getHeight());
        int column = (int) Math.floor((at[0] - grid.minX()) / grid.cellM());
        int row = (int) Math.floor((at[1] - grid.minY()) / grid.cellM());
        if (column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows()) {
          image.setRGB(x, y, sinr.argb(row * grid.columns() + column));
        }
      }
    }
    return Png.of(image);
  }

  private void addStyles() {
    for (int drone = 0; drone < instance.drones().size(); drone++) {
      Color colour = SceneColours.drone(drone);
      kml.addStyle("drone-" + drone, colour, 1.5, 2);
      kml.addStyle("clear-" + drone, colour, 0.6, 1.6);
      kml.addStyle("blocked-" + drone, Colours.faded(colour, 0.45), 0.6, 1);
    }
    kml.addStyle("unserved", SceneColours.UNSERVED, 0.7, 1);
    kml.addStyle("backhaul", SceneColours.BACKHAUL, 1, 3);
    kml.addStyle("station", SceneColours.STATION, 0.9, 1);
    kml.addStyle("route", Color.WHITE, 1, 3);
    kml.addStyle("no-fly", Colours.faded(SceneColours.NO_FLY, 0.35), 1, 1.5);
  }

  private void addDrones() {
    for (int drone = 0; drone < instance.drones().size(); drone++) {
      kml.addPoint(
          instance.drones().get(drone).id(),
          "drone-" + drone,
          plan.positions().get(drone),
          PlanProperties.ofDrone(result, drone));
    }
  }

  private void addUsers() {
    for (int index = 0; index < plan.users().size(); index++) {
      User user = plan.users().get(index);
      kml.addPoint(
          user.id(),
          plan.service(index).map(KmlExport::styleOf).orElse("unserved"),
          user.position(),
          PlanProperties.ofUser(result, index));
    }
  }

  private void addLinks() {
    for (int index = 0; index < plan.users().size(); index++) {
      User user = plan.users().get(index);
      plan.service(index)
          .ifPresent(
              service ->
                  kml.addLine(
                      instance.drones().get(service.drone()).id() + " to " + user.id(),
                      styleOf(service),
                      List.of(plan.positions().get(service.drone()), user.position()),
                      Map.of()));
    }
    instance
        .baseStation()
        .ifPresent(
            station ->
                plan.positions()
                    .forEach(
                        drone ->
                            kml.addLine(
                                "Backhaul", "backhaul", List.of(station, drone), Map.of())));
  }

  private void addRoutes(FlightSchedule schedule) {
    kml.addPoint("Launch", "route", schedule.launch(), Map.of());
    for (int drone = 0; drone < schedule.flights().size(); drone++) {
      Route route = schedule.flights().get(drone).route();
      kml.addLine(
          "Route of " + instance.drones().get(drone).id(),
          "route",
          route.waypoints(),
          Map.of("length_m", Math.round(route.lengthM())));
    }
  }

  private void addStations() {
    instance
        .baseStation()
        .ifPresent(station -> kml.addPoint("Base station", "backhaul", station, Map.of()));
    instance
        .groundStations()
        .forEach(
            station ->
                kml.addPoint(
                    station.id(),
                    "station",
                    station.position(),
                    Map.of("power_dbm", station.powerDbm())));
  }

  /**
   * KML's walls always reach the ground, so a zone that starts in the air is shown by its floor and
   * its top.
   */
  private void addZone(ZoneSolid solid) {
    String name = solid.zone().id().isEmpty() ? "No-fly zone" : solid.zone().id();
    kml.addArea(name, "no-fly", solid.rings(solid::top), !solid.isAloft());
    if (solid.isAloft()) {
      kml.addArea(name + ": floor", "no-fly", solid.rings(solid::bottom), false);
    }
  }

  private static String styleOf(Service service) {
    return (service.los() ? "clear-" : "blocked-") + service.drone();
  }
}

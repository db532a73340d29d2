package org.hoverplan.view.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.network.Tower;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Service;
import org.hoverplan.problem.User;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.PropagationPath;
import org.hoverplan.report.internal.Headline;
import org.hoverplan.view.internal.plan.Blockage;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;
import org.hoverplan.view.internal.plan.TowerEdits;

/** The figures of the selected drone, user, tower or building. */
public final class SelectionFigures {
  private final EditablePlan plan;
  private final City city;
  private final List<List<String>> rows = new ArrayList<>();

  private SelectionFigures(EditablePlan plan) {
    this.plan = plan;
    city = plan.city();
  }

  public static FigureTable of(EditablePlan plan, Selection selection) {
    SelectionFigures inspection = new SelectionFigures(plan);
    return switch (selection.kind()) {
      case NOTHING -> FigureTable.NONE;
      case DRONE -> inspection.drone(selection.index());
      case USER -> inspection.user(selection.index());
      case TOWER -> inspection.tower(selection.index());
      case BUILDING -> inspection.building(selection.index());
    };
  }

  private FigureTable drone(int index) {
    Drone drone = plan.instance().drones().get(index);
    Point3 position = plan.positions().get(index);
    row("Height", city.heightOf(position), "m");
    row("Power", drone.powerDbm(), "dBm");
    plan.result()
        .ifPresent(
            result -> {
              loadRows(result.evaluation().load(index), drone.bandwidthHz());
              Headline.limits(result).stream()
                  .skip(index)
                  .limit(1)
                  .forEach(limit -> row("Limited by", limit));
            });
    if (plan.instance().hasBackhaulLimit()) {
      double mostBps = plan.instance().backhaulBps(index, position);
      row(
          "Backhaul carries",
          Double.isFinite(mostBps)
              ? "up to " + Decimals.bitRate(mostBps)
              : "what the gateway does");
    }
    plan.instance().baseStation().ifPresent(station -> sightRow("Backhaul", position, station));
    return FigureTable.of("Drone " + drone.id(), place(position.x(), position.y()), rows);
  }

  private FigureTable tower(int index) {
    List<Tower> towers = plan.instance().towers();
    Tower tower = towers.get(index);
    row("Status", tower.isUp() ? "up" : "down");
    row("Height", city.heightOf(tower.position()), "m");
    row("Power", tower.powerDbm(), "dBm");
    row(
        "Antenna",
        tower
            .sector()
            .map(
                sector ->
                    "azimuth %s°, tilt %s°"
                        .formatted(
                            Decimals.places(sector.azimuthDeg(), 0),
                            Decimals.places(sector.tiltDeg(), 0)))
            .orElse("isotropic"));
    plan.result()
        .filter(unused -> tower.isUp())
        .ifPresent(result -> loadRows(result.evaluation().towerLoad(index), tower.bandwidthHz()));
    List<Integer> onMast = TowerEdits.onMastOf(plan, index);
    if (onMast.size() > 1) {
      row(
          "Up on this mast",
          onMast.stream().filter(each -> towers.get(each).isUp()).count() + " of " + onMast.size());
    }
    return FigureTable.of(
        "Tower " + tower.id(), place(tower.position().x(), tower.position().y()), rows);
  }

  private void loadRows(Evaluation.Load load, double bandwidthHz) {
    row("Users", String.valueOf(load.users()));
    row("Rate", Decimals.bitRate(load.rateBps()));
    row(
        "Band in use",
        megahertz(load.usedBandwidthHz()) + " of " + megahertz(bandwidthHz) + " MHz");
  }

  private FigureTable user(int index) {
    User user = plan.users().get(index);
    Point3 position = user.position();
    Optional<Service> served = plan.service(index);
    row("Height", city.heightOf(position), "m");
    city.buildingAt(position).ifPresent(building -> row("Indoors, in", city.id(building)));
    plan.cellFor(index)
        .ifPresent(
            cell -> {
              row(
                  served.isPresent() ? "Served by" : "Unserved; best channel",
                  cell.isTower()
                      ? "tower " + plan.instance().towers().get(cell.index()).id()
                      : plan.instance().drones().get(cell.index()).id());
              if (served.isEmpty()) {
                row("SINR", sinrDb(cell, position), "dB");
              }
              Point3 from = cell.positionIn(plan).orElseThrow();
              row("Distance", from.distanceTo(position), "m");
              sightRow("Link", from, position);
            });
    served.ifPresent(
        service -> {
          row("Path loss", service.pathLossDb(), "dB");
          row("SINR", service.sinrDb(), "dB");
          row("Efficiency", Decimals.digits(service.spectralEfficiency(), 3) + " bit/s/Hz");
          row("Rate", Decimals.bitRate(service.rateBps()));
        });
    if (plan.instance().problem().definition().servesDemands()) {
      row("Demand", Decimals.bitRate(user.demandBps()));
    }
    List<PropagationPath> paths = PathMarks.strongest(plan, index);
    for (int rank = 0; rank < paths.size(); rank++) {
      row(
          "Path " + (rank + 1) + ": " + PathMarks.nameOf(paths.get(rank)),
          paths.get(rank).lossDb(),
          "dB");
    }
    return FigureTable.of("User " + user.id(), place(position.x(), position.y()), rows);
  }

  private FigureTable building(int index) {
    Building building = city.building(index);
    row("Height", building.topHeightM(), "m");
    if (city.isRaised(index)) {
      row("Underside", building.baseHeightM(), "m");
    }
    row(
        "Height is",
        switch (building.heightOrigin()) {
          case STATED -> "stated in the map";
          case GEOMETRY -> "from its 3D shape";
          case LEVELS -> "guessed from its levels";
          case DEFAULT -> "a guess: the default";
          case ESTIMATED -> "estimated from others";
          case RASTER -> "from a raster";
        });
    row("Footprint", building.footprint().getArea(), "m²");
    Rect bounds = city.footprints().bounds(index);
    return FigureTable.of(
        "Building " + building.id(), place(bounds.centreX(), bounds.centreY()), rows);
  }

  private double sinrDb(Selection server, Point3 user) {
    int cell = server.index() + (server.isTower() ? plan.positions().size() : 0);
    Downlink downlink = plan.instance().downlink();
    double[] gains =
        plan.positions().stream()
            .mapToDouble(at -> plan.instance().channel().gain(at, user))
            .toArray();
    return Decibels.fromRatio(downlink.sinr(cell, gains, downlink.stationPowersW(user)));
  }

  private void sightRow(String label, Point3 from, Point3 to) {
    if (!plan.instance().hasMap()) {
      row(
          label,
          Decimals.percent(plan.instance().channel().losProbability(from, to)) + " likely clear");
      return;
    }
    row(
        label,
        Blockage.between(plan, from, to)
            .map(blockage -> "blocked by " + blockage.name(city))
            .orElse("clear"));
  }

  private String place(double x, double y) {
    double[] lonLat = city.frame().toLonLat(x, y);
    return "lon " + Decimals.places(lonLat[0], 6) + ", lat " + Decimals.places(lonLat[1], 6);
  }

  private static String megahertz(double hertz) {
    return Decimals.digits(hertz / 1e6, 3);
  }

  private void row(String label, double value, String unit) {
    row(label, Decimals.places(value, 1) + " " + unit);
  }

  private void row(String label, String value) {
    rows.add(List.of(label, value));
  }
}

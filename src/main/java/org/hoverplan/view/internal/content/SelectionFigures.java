package org.hoverplan.view.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Service;
import org.hoverplan.problem.User;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.PropagationPath;
import org.hoverplan.view.internal.plan.Blockage;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;

/** The figures of the selected drone, user or building. */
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
      case BUILDING -> inspection.building(selection.index());
    };
  }

  private FigureTable drone(int index) {
    Drone drone = plan.instance().drones().get(index);
    Point3 position = plan.positions().get(index);
    row("Height", city.heightOf(position), "m");
    row("Power", drone.powerDbm(), "dBm");
    plan.result()
        .map(result -> result.evaluation().load(index))
        .ifPresent(
            load -> {
              row("Users", String.valueOf(load.users()));
              row("Rate", Decimals.bitRate(load.rateBps()));
              row(
                  "Band in use",
                  megahertz(load.usedBandwidthHz())
                      + " of "
                      + megahertz(drone.bandwidthHz())
                      + " MHz");
            });
    plan.instance().baseStation().ifPresent(station -> sightRow("Backhaul", position, station));
    return FigureTable.of("Drone " + drone.id(), place(position.x(), position.y()), rows);
  }

  private FigureTable user(int index) {
    User user = plan.users().get(index);
    Point3 position = user.position();
    Optional<Service> served = plan.service(index);
    row("Height", city.heightOf(position), "m");
    city.buildingAt(position).ifPresent(building -> row("Indoors, in", city.id(building)));
    plan.droneFor(index)
        .ifPresent(
            drone -> {
              row(
                  served.isPresent() ? "Served by" : "Unserved; best channel",
                  plan.instance().drones().get(drone).id());
              if (served.isEmpty()) {
                row("SINR", sinrDb(drone, position), "dB");
              }
              row("Distance", plan.positions().get(drone).distanceTo(position), "m");
              sightRow("Link", plan.positions().get(drone), position);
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

  private double sinrDb(int drone, Point3 user) {
    Downlink downlink = plan.instance().downlink();
    double[] gains =
        plan.positions().stream()
            .mapToDouble(at -> plan.instance().channel().gain(at, user))
            .toArray();
    return Decibels.fromRatio(downlink.sinr(drone, gains, downlink.stationPowersW(user)));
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

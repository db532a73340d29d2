package org.hoverplan.view.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.Service;
import org.hoverplan.problem.User;

/** The figures of the selected drone, user or building. */
public final class Inspection {
  private final Setup setup;
  private final City city;
  private final List<List<String>> rows = new ArrayList<>();

  private Inspection(Setup setup) {
    this.setup = setup;
    city = setup.city();
  }

  public static Figures of(Setup setup, Selection selection) {
    Inspection inspection = new Inspection(setup);
    return switch (selection.kind()) {
      case NOTHING -> Figures.NONE;
      case DRONE -> inspection.drone(selection.index());
      case USER -> inspection.user(selection.index());
      case BUILDING -> inspection.building(selection.index());
    };
  }

  private Figures drone(int index) {
    Drone drone = setup.instance().drones().get(index);
    Point3 position = setup.positions().get(index);
    row("Height", city.heightOf(position), "m");
    row("Power", drone.powerDbm(), "dBm");
    setup
        .result()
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
    setup.instance().baseStation().ifPresent(station -> sightRow("Backhaul", position, station));
    return Figures.of("Drone " + drone.id(), place(position.x(), position.y()), rows);
  }

  private Figures user(int index) {
    User user = setup.users().get(index);
    Point3 position = user.position();
    Optional<Service> served = setup.service(index);
    row("Height", city.heightOf(position), "m");
    setup
        .droneFor(index)
        .ifPresent(
            drone -> {
              row(
                  served.isPresent() ? "Served by" : "Unserved; best channel",
                  setup.instance().drones().get(drone).id());
              row("Distance", setup.positions().get(drone).distanceTo(position), "m");
              sightRow("Link", setup.positions().get(drone), position);
            });
    served.ifPresent(
        service -> {
          row("Path loss", service.pathLossDb(), "dB");
          row("SINR", service.sinrDb(), "dB");
          row("Efficiency", Decimals.digits(service.spectralEfficiency(), 3) + " bit/s/Hz");
          row("Rate", Decimals.bitRate(service.rateBps()));
        });
    if (setup.instance().problem() == Problem.DEMAND) {
      row("Demand", Decimals.bitRate(user.demandBps()));
    }
    return Figures.of("User " + user.id(), place(position.x(), position.y()), rows);
  }

  private Figures building(int index) {
    Building building = city.building(index);
    row("Height", building.topHeightM(), "m");
    if (city.isRaised(index)) {
      row("Underside", building.baseHeightM(), "m");
    }
    row(
        "Height is",
        switch (building.heightSource()) {
          case STATED -> "stated in the map";
          case GEOMETRY -> "from its 3D shape";
          case LEVELS -> "guessed from its levels";
          case DEFAULT -> "a guess: the default";
        });
    row("Footprint", building.footprint().getArea(), "m²");
    Rect bounds = city.footprints().bounds(index);
    return Figures.of("Building " + building.id(), place(bounds.centreX(), bounds.centreY()), rows);
  }

  private void sightRow(String label, Point3 from, Point3 to) {
    if (!setup.instance().hasMap()) {
      row(
          label,
          Decimals.percent(setup.instance().channel().losProbability(from, to)) + " likely clear");
      return;
    }
    row(
        label,
        Blockage.between(setup, from, to)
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

package org.hoverplan.problem;

import java.util.OptionalInt;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;

/** Where a scenario puts the base station. */
final class BaseStationSite {
  private static final double ROOF_MAST_M = 3;
  private static final double FURTHEST_M = 100_000;

  private BaseStationSite() {}

  /** One inside a building stands on its roof instead. */
  static Point3 of(Scenario scenario, City city, Rect area) {
    String place = scenario.find(InstanceKeys.BASE_STATION).orElse("centre");
    double[] xy =
        switch (place) {
          case "centre", "center" -> new double[] {area.centreX(), area.centreY()};
          case "south-west" -> new double[] {area.minX(), area.minY()};
          default -> parse(place, city, area);
        };
    Point3 position = city.pointAt(xy[0], xy[1], scenario.get(InstanceKeys.BASE_STATION_HEIGHT));
    for (OptionalInt in = city.buildingAt(position);
        in.isPresent();
        in = city.buildingAt(position)) {
      position = new Point3(xy[0], xy[1], city.topZ(in.getAsInt()) + ROOF_MAST_M);
    }
    return position;
  }

  private static double[] parse(String place, City city, Rect area) {
    String[] parts = place.replaceAll("[\\[\\]\\s]", "").split(",", -1);
    String number = "-?\\d+\\.?\\d*";
    if (parts.length != 2 || !parts[0].matches(number) || !parts[1].matches(number)) {
      throw new BadInputException(
          "base_station: '" + place + "' is not LON,LAT in degrees, centre or south-west.");
    }
    double[] xy = city.frame().toLocal(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
    if (!area.grownBy(FURTHEST_M).contains(xy[0], xy[1])) {
      throw new BadInputException(
          "base_station: " + place + " is over 100 km from the area. Give the longitude first.");
    }
    return xy;
  }
}

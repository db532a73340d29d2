package org.hoverplan.problem.internal.airspace;

import java.util.OptionalInt;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.problem.InstanceKeys;

/** Where a scenario puts the base station. */
public final class BaseStationSite {
  private static final double ROOF_MAST_M = 3;
  private static final double FURTHEST_M = 100_000;

  private BaseStationSite() {}

  /** One inside a building stands on its roof instead. */
  public static Point3 of(Scenario scenario, City city, Rect area) {
    String place = scenario.find(InstanceKeys.BASE_STATION).orElse("centre");
    double[] xy =
        switch (place) {
          case "centre", "center" -> new double[] {area.centreX(), area.centreY()};
          case "auto" -> {
            Point3 site = VanSites.nearestFirst(scenario, city, area).get(0);
            yield new double[] {site.x(), site.y()};
          }
          case "south-west" -> new double[] {area.minX(), area.minY()};
          default -> {
            Point3 at =
                TypedPlace.of(InstanceKeys.BASE_STATION, scenario, city, area, FURTHEST_M)
                    .orElseThrow();
            yield new double[] {at.x(), at.y()};
          }
        };
    return outOfBuildings(
        city, city.pointAt(xy[0], xy[1], scenario.get(InstanceKeys.BASE_STATION_HEIGHT)));
  }

  /** The antenna's position, or one on a short mast on the roof if it is inside a building. */
  public static Point3 outOfBuildings(City city, Point3 antenna) {
    Point3 position = antenna;
    for (OptionalInt in = city.buildingAt(position);
        in.isPresent();
        in = city.buildingAt(position)) {
      position = new Point3(antenna.x(), antenna.y(), city.topZ(in.getAsInt()) + ROOF_MAST_M);
    }
    return position;
  }
}

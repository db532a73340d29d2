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
          case "south-west" -> new double[] {area.minX(), area.minY()};
          default -> {
            Point3 at =
                TypedPlace.of(InstanceKeys.BASE_STATION, scenario, city, area, FURTHEST_M)
                    .orElseThrow();
            yield new double[] {at.x(), at.y()};
          }
        };
    Point3 position = city.pointAt(xy[0], xy[1], scenario.get(InstanceKeys.BASE_STATION_HEIGHT));
    for (OptionalInt in = city.buildingAt(position);
        in.isPresent();
        in = city.buildingAt(position)) {
      position = new Point3(xy[0], xy[1], city.topZ(in.getAsInt()) + ROOF_MAST_M);
    }
    return position;
  }
}

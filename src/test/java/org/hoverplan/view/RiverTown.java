package org.hoverplan.view;

import java.util.List;
import java.util.Map;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Ground;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Street;
import org.hoverplan.city.Surface;
import org.hoverplan.city.Terrain;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.testing.Cities;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * A hillside town with a river along its north, a bridge over that, and a park in the south-west.
 */
public final class RiverTown {
  public static final Point3 RIVER = at(-100, 130);
  public static final Point3 BRIDGE = at(60, 130);
  public static final Point3 PARK = at(-120, -120);

  private RiverTown() {}

  /** A plan with one drone in the middle, and one user under it. */
  public static Result plan() {
    Terrain slope = Terrain.of(new Grid(-1000, -1000, 1000, 2, 2), new float[] {0, 100, 0, 100});
    LineString road =
        new GeometryFactory()
            .createLineString(new Coordinate[] {new Coordinate(60, -200), new Coordinate(60, 200)});
    Ground ground =
        Ground.of(
            Map.of(
                Surface.WATER,
                List.of(area(-600, 100, 600, 160)),
                Surface.PARK,
                List.of(area(-170, -170, -70, -70))),
            List.of(new Street(road, Street.Kind.ROAD, 24, true)));
    City city =
        City.of(
                Cities.FRAME,
                List.of(
                    Cities.box("south", -200, -200, -190, -190, 0, 5),
                    Cities.box("north", 190, 190, 200, 200, 0, 5)),
                slope,
                "")
            .withGround(ground);
    Instance instance =
        Instance.builder()
            .city(city)
            .set("drones", 1)
            .users(List.of(new User("u", city.pointAt(0, 0, 1.5), 1e6)))
            .build();
    return Result.ofPositions(instance, List.of(city.pointAt(0, -10, 100)));
  }

  private static Point3 at(double x, double y) {
    return new Point3(x, y, 50 + x / 10);
  }

  private static Polygon area(double minX, double minY, double maxX, double maxY) {
    return Cities.box("", minX, minY, maxX, maxY, 0, 1).footprint();
  }
}

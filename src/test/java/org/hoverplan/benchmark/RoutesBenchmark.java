package org.hoverplan.benchmark;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.Route;
import org.hoverplan.flight.internal.HeightBand;
import org.hoverplan.flight.internal.PlainRouting;
import org.hoverplan.io.Scenarios;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.Instance;

/**
 * Routes between random positions of real cities where the straight line is blocked, each checked
 * point by point with JTS, and its length set beside the shortest path over a 4 m lattice.
 */
public final class RoutesBenchmark {
  private static final Path MAPS = Path.of("..", "shared", "maps");
  private static final int ROUTES = 25;
  private static final int STEP_M = 4;

  private RoutesBenchmark() {}

  public static void main(String[] args) {
    System.out.println(
        "Map: routes, unsafe, missed; length over the lattice's (mean, worst); waypoints between the ends (mean, most)");
    measure("manhattan.osm.pbf", "none");
    measure("shinjuku.geojson", "none");
    measure("monaco.osm.pbf", MAPS.resolve("N43E007.hgt.zip").toString());
  }

  private static void measure(String map, String terrain) {
    Instance instance =
        Scenarios.load(
            Scenario.defaults()
                .with("map", MAPS.resolve(map))
                .with("terrain", terrain)
                .with("users", 0));
    City city = instance.city();
    Airspace airspace = instance.airspace();
    PlainRouting plain =
        new PlainRouting(city, List.of(), new HeightBand(city.terrain(), 30, 120), 5);
    SplittableRandom random = new SplittableRandom(7);
    DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
    IntSummaryStatistics waypoints = new IntSummaryStatistics();
    int unsafe = 0;
    int missed = 0;
    while (ratios.getCount() < ROUTES) {
      Point3 from = onLattice(airspace.randomPosition(random));
      Point3 to = onLattice(airspace.randomPosition(random));
      if (from.distanceTo(to) > 400
          || !plain.isSafe(from)
          || !plain.isSafe(to)
          || plain.isSafe(new Route(List.of(from, to)))) {
        continue;
      }
      Optional<Route> route = airspace.route(from, to);
      double latticeM =
          plain.latticeLengthM(from, to, Rect.centred(from.x(), from.y(), 1200, 1200), STEP_M);
      if (route.isPresent()) {
        unsafe += plain.isSafe(route.get()) ? 0 : 1;
        ratios.accept(route.get().lengthM() / latticeM);
        waypoints.accept(route.get().waypoints().size() - 2);
      } else if (Double.isFinite(latticeM)) {
        missed++;
      }
    }
    System.out.printf(
        "%s: %d, %d, %d; %.3f, %.3f; %.1f, %d%n",
        map,
        ROUTES,
        unsafe,
        missed,
        ratios.getAverage(),
        ratios.getMax(),
        waypoints.getAverage(),
        waypoints.getMax());
  }

  private static Point3 onLattice(Point3 point) {
    return new Point3(onLattice(point.x()), onLattice(point.y()), onLattice(point.z()));
  }

  /** Adding 0 turns a negative zero into the one that the lattice has. */
  private static double onLattice(double coordinate) {
    return STEP_M * Math.rint(coordinate / STEP_M) + 0.0;
  }
}

package org.hoverplan.flight.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.Route;
import org.hoverplan.flight.internal.ColumnSearch.Entry;
import org.hoverplan.internal.Door;
import org.locationtech.jts.geom.Polygon;

/**
 * Finds short, safe routes between points in the air. It (1) tries the straight line, (2) searches
 * a grid of columns at a few cruising heights, since over a building may be shorter than round it
 * or longer, and (3) pulls each path taut and keeps the shortest. A gap that leaves less than about
 * two cells between the clearances is taken as closed. It may be shared between threads.
 */
@Door
public final class Router {
  private static final int CRUISING_HEIGHTS = 4;

  /** How many cells away a point that is close to a wall looks for an open column. */
  private static final int ENTRY_CELLS = 4;

  /** Eight neighbours make a path up to 8% longer than it is when taut. */
  private static final double GRID_EXCESS = 1.1;

  /** The offsets of those cells, east and north, the nearest first. */
  private static final List<int[]> ENTRY_OFFSETS =
      IntStream.rangeClosed(-ENTRY_CELLS, ENTRY_CELLS)
          .boxed()
          .flatMap(
              east ->
                  IntStream.rangeClosed(-ENTRY_CELLS, ENTRY_CELLS)
                      .mapToObj(north -> new int[] {east, north}))
          .filter(offset -> Math.hypot(offset[0], offset[1]) <= ENTRY_CELLS)
          .sorted(Comparator.comparingDouble(offset -> Math.hypot(offset[0], offset[1])))
          .toList();

  final FreeSpace space;
  private final AirColumns columns;

  /** A no-fly zone. Its floor and its ceiling each give their z over ground of a given z. */
  public record Zone(Polygon outline, DoubleUnaryOperator floorZ, DoubleUnaryOperator ceilingZ) {}

  /**
   * A router that stays in the region, between two heights above the ground, out of the zones and
   * clear of the buildings.
   */
  public Router(
      City city, Rect region, double floorM, double ceilingM, double clearanceM, List<Zone> zones) {
    HeightBand band = new HeightBand(city.terrain(), floorM, ceilingM);
    List<Obstacle> obstacles = new ArrayList<>();
    zones.forEach(zone -> obstacles.add(Obstacle.zone(zone, city.terrain())));
    city.footprints()
        .forEachNear(
            region.grownBy(2 * clearanceM + 50),
            building -> obstacles.add(Obstacle.building(city, building, clearanceM)));
    space = new FreeSpace(band, obstacles);
    columns = new AirColumns(region, band, obstacles);
  }

  private Router(Router other, List<Obstacle> added) {
    space = other.space.avoiding(added);
    columns = other.columns.avoiding(added);
  }

  /** A router whose routes keep this far from the zones, except near their ends. */
  public Router keepingFrom(List<Zone> zones, double marginM) {
    return new Router(
        this,
        zones.stream().map(zone -> Obstacle.zone(zone, space.band.terrain(), marginM)).toList());
  }

  /** A route between two points that keep the clearance themselves; empty if none is found. */
  public Optional<Route> between(Point3 from, Point3 to) {
    RouteShortener shortener = new RouteShortener(space, from, to);
    if (shortener.isSafe(from, to)) {
      return Optional.of(new Route(List.of(from, to)));
    }
    List<Entry> starts = entries(from, cell -> true).toList();
    List<Entry> ends = entries(to, cell -> true).toList();
    HeightBand band = space.band;
    double lowestM = Math.max(band.floorM(), Math.min(band.heightOf(from), band.heightOf(to)));
    double stepM = (band.ceilingM() - lowestM) / (CRUISING_HEIGHTS - 1);
    Route best = null;
    for (int level = 0; level < (stepM < 1 ? 1 : CRUISING_HEIGHTS); level++) {
      double cruiseM = band.ceilingM() - level * stepM;
      double climbsM =
          Math.abs(cruiseM - band.heightOf(from)) + Math.abs(cruiseM - band.heightOf(to));
      double reliefM = band.terrain().highestM() - band.terrain().lowestM();
      double limitM =
          best == null
              ? Double.POSITIVE_INFINITY
              : GRID_EXCESS * best.lengthM() + climbsM + reliefM;
      Optional<Route> found =
          new ColumnSearch(columns, band, cruiseM)
              .path(starts, ends, limitM)
              .map(shortener::shorten);
      if (found.isEmpty()) {
        break;
      }
      best = best == null || found.get().lengthM() < best.lengthM() ? found.get() : best;
    }
    return Optional.ofNullable(best);
  }

  /**
   * A route that also passes each hovering drone at the separation or more. A drone that is nearer
   * than that to an end is passed no nearer than it is to that end.
   */
  public Optional<Route> between(Point3 from, Point3 to, List<Point3> drones, double separationM) {
    ToDoubleFunction<Point3> passingDistanceM =
        drone -> Math.min(separationM, Math.min(drone.distanceTo(from), drone.distanceTo(to)));
    Optional<Route> free = between(from, to);
    if (free.isEmpty()
        || drones.stream()
            .allMatch(
                drone ->
                    free.get().distanceTo(drone)
                        >= passingDistanceM.applyAsDouble(drone) - Obstacle.SLACK_M)) {
      return free;
    }
    List<Obstacle> obstacles =
        drones.stream()
            .map(drone -> Obstacle.drone(drone, passingDistanceM.applyAsDouble(drone)))
            .toList();
    return new Router(this, obstacles).between(from, to);
  }

  /** The lengths of safe, though not taut, paths from a point to every column. */
  ColumnSearch flood(Point3 from) {
    return new ColumnSearch(columns, space.band, space.band.ceilingM())
        .flood(entries(from, cell -> true).toList());
  }

  /** The safe ways from a point into those nearby columns that pass the test, the nearest first. */
  Stream<Entry> entries(Point3 point, IntPredicate wanted) {
    return ENTRY_OFFSETS.stream()
        .map(offset -> columns.cellNear(point, offset[0], offset[1]))
        .filter(cell -> columns.isOpen(cell) && wanted.test(cell))
        .flatMap(cell -> wayInto(cell, point).map(route -> new Entry(cell, route)).stream());
  }

  /** Climbs or sinks to the column's range and then flies level, or else the other way round. */
  private Optional<Route> wayInto(int cell, Point3 point) {
    Point3 inside = columns.centre(cell, columns.nearestZ(cell, point.z()));
    if (inside.z() == point.z() && cell == columns.cellNear(point, 0, 0)) {
      return Optional.of(new Route(List.of(point, inside)));
    }
    return Stream.of(Leg.atZ(point, inside.z()), Leg.atZ(inside, point.z()))
        .map(corner -> new Route(List.of(point, corner, inside)))
        .filter(route -> Leg.along(route).allMatch(space::keepsClearance))
        .findFirst();
  }
}

package org.hoverplan.city;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * The part of an area where a map has data, as a raster: (1) mark the cells with a building, an
 * open space or a junction, (2) bridge the gaps between them by a morphological closing, less a
 * margin, (3) fill what that encloses.
 *
 * <p>A street counts only at its junctions, because an extract keeps whole a street that leaves it.
 */
final class MappedRegion {
  private static final int FEWEST_BUILDINGS = 10;
  private static final double FINEST_CELL_M = 10;
  private static final int MOST_CELLS_PER_SIDE = 600;

  /** Half the widest gap that is bridged in a town. It grows where buildings are far apart. */
  private static final double CLOSING_RADIUS_M = 40;

  // A map of buildings alone shows no parks, nor the street beyond its last building.
  private static final double BARE_CLOSING_RADIUS_M = 120;
  private static final double BARE_MARGIN_M = 15;

  /** The side of the squares by which the built-up area is measured. */
  private static final double DISTRICT_M = 200;

  /**
   * A building up to so many cells across marks its bounds, since it might hold no cell's centre.
   */
  private static final int SMALL_CELLS = 3;

  private final Rect area;
  private final Grid grid;
  private final boolean[] mapped;

  MappedRegion(Footprints footprints, int buildingCount, Ground ground, Rect area) {
    this.area = area;
    if (buildingCount < FEWEST_BUILDINGS) {
      // Too few to show where the map ends.
      grid = new Grid(area.minX(), area.minY(), 1 + Math.max(area.width(), area.depth()), 1, 1);
      mapped = new boolean[] {true};
      return;
    }
    boolean bare = ground.streets().isEmpty();
    double radiusM =
        Math.max(bare ? BARE_CLOSING_RADIUS_M : CLOSING_RADIUS_M, spacingM(footprints, area));
    double cellM =
        Math.max(
            FINEST_CELL_M,
            (Math.max(area.width(), area.depth()) + 2 * radiusM) / MOST_CELLS_PER_SIDE);
    grid = Grid.covering(area.grownBy(radiusM + 3 * cellM), cellM);
    mapped = new boolean[grid.size()];
    footprints.forEachNear(area, building -> markBuilding(footprints, building));
    markGround(ground);
    close(radiusM / cellM, bare ? Math.max(1, BARE_MARGIN_M / cellM) : 0);
    fillHoles();
  }

  boolean contains(double x, double y) {
    return area.contains(x, y) && mapped[row(y) * grid.columns() + column(x)];
  }

  private interface PointTest {
    boolean holds(double x, double y);
  }

  /** The usual distance from one building to the next, in the districts that have any. */
  private static double spacingM(Footprints footprints, Rect area) {
    Map<Long, Integer> buildingsInDistrict = new HashMap<>();
    footprints.forEachNear(
        area,
        building -> {
          int vertex = footprints.firstVertex(footprints.firstRing(building));
          long column = (long) Math.floor(footprints.x(vertex) / DISTRICT_M);
          long row = (long) Math.floor(footprints.y(vertex) / DISTRICT_M);
          buildingsInDistrict.merge(row * 1_000_003 + column, 1, Integer::sum);
        });
    return DISTRICT_M
        / Math.sqrt(
            buildingsInDistrict.values().stream().mapToInt(Integer::intValue).average().orElse(1));
  }

  private void markBuilding(Footprints footprints, int building) {
    Rect bounds = footprints.bounds(building);
    boolean small = Math.max(bounds.width(), bounds.depth()) <= SMALL_CELLS * grid.cellM();
    mark(bounds, (x, y) -> small || footprints.signedDistance(building, x, y) <= 0);
  }

  private void markGround(Ground ground) {
    for (Surface surface : List.of(Surface.PARK, Surface.SQUARE, Surface.PIER)) {
      for (Polygon polygon : ground.areas(surface)) {
        Envelope box = polygon.getEnvelopeInternal();
        var locator = new IndexedPointInAreaLocator(polygon);
        mark(
            new Rect(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()),
            (x, y) -> locator.locate(new Coordinate(x, y)) != Location.EXTERIOR);
      }
    }
    StreetNetwork network = ground.walkingNetwork();
    for (int node = 0; node < network.nodeCount(); node++) {
      if (network.degree(node) > 2) {
        mark(Rect.centred(network.x(node), network.y(node), 0, 0), (x, y) -> true);
      }
    }
  }

  /** Marks the cells that the bounds meet within the area, if their centres pass the test. */
  private void mark(Rect bounds, PointTest test) {
    if (!bounds.intersects(area)) {
      return;
    }
    int lastRow = row(Math.min(bounds.maxY(), area.maxY()));
    int lastColumn = column(Math.min(bounds.maxX(), area.maxX()));
    for (int row = row(Math.max(bounds.minY(), area.minY())); row <= lastRow; row++) {
      for (int column = column(Math.max(bounds.minX(), area.minX()));
          column <= lastColumn;
          column++) {
        int cell = row * grid.columns() + column;
        mapped[cell] = mapped[cell] || test.holds(grid.x(column), grid.y(row));
      }
    }
  }

  /**
   * Grows the marks by the radius, and shrinks them by the radius less the margin, both in cells.
   */
  private void close(double radius, double margin) {
    float[] toMarked = distancesTo(cell -> mapped[cell]);
    float[] toOpen = distancesTo(cell -> toMarked[cell] > radius);
    for (int cell = 0; cell < mapped.length; cell++) {
      mapped[cell] |= toOpen[cell] > radius - margin && toMarked[cell] <= radius;
    }
  }

  /** Each cell's distance in cells to the nearest target, by Rosenfeld and Pfaltz's two passes. */
  private float[] distancesTo(IntPredicate isTarget) {
    int columns = grid.columns();
    float diagonal = (float) Math.sqrt(2);
    float[] distance = new float[mapped.length];
    for (int cell = 0; cell < distance.length; cell++) {
      distance[cell] = isTarget.test(cell) ? 0 : Float.POSITIVE_INFINITY;
    }
    // A step that wraps round a row joins two cells of the rim, which is open all the way round.
    for (int step : new int[] {1, -1}) {
      int first = step > 0 ? columns + 1 : distance.length - columns - 2;
      for (int cell = first; cell >= 0 && cell < distance.length; cell += step) {
        int behind = cell - step * columns;
        float straight = Math.min(distance[cell - step], distance[behind]) + 1;
        float slanted = Math.min(distance[behind - 1], distance[behind + 1]) + diagonal;
        distance[cell] = Math.min(distance[cell], Math.min(straight, slanted));
      }
    }
    return distance;
  }

  /** Floods the unmarked cells from a corner of the rim, and marks all that stays dry. */
  private void fillHoles() {
    boolean[] outside = new boolean[mapped.length];
    int[] pending = new int[mapped.length];
    int[] steps = {1, -1, grid.columns(), -grid.columns()};
    outside[0] = true;
    for (int count = 1; count > 0; ) {
      int cell = pending[--count];
      for (int step : steps) {
        int next = cell + step;
        if (next >= 0 && next < mapped.length && !mapped[next] && !outside[next]) {
          outside[next] = true;
          pending[count++] = next;
        }
      }
    }
    for (int cell = 0; cell < mapped.length; cell++) {
      mapped[cell] = !outside[cell];
    }
  }

  private int column(double x) {
    return (int) ((x - grid.minX()) / grid.cellM());
  }

  private int row(double y) {
    return (int) ((y - grid.minY()) / grid.cellM());
  }
}

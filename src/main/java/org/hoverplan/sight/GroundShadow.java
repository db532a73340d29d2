package org.hoverplan.sight;

import java.util.BitSet;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Parallel;

/**
 * Which cells of a grid see a drone, for users at one height above the ground. A cell's answer is
 * that of {@link LineOfSight#isClear} at its centre. Immutable.
 *
 * <p>On level ground each building's outline is projected from the drone and filled, as in Blinn's
 * planar projected shadows. Over terrain each cell is a link of its own, and the rows are shared
 * among the cores.
 */
public final class GroundShadow {
  /** Stands for the endless shadow of what is as high as the drone. */
  private static final double ENDLESS = 1e9;

  private final Grid grid;
  private final CellBits blocked;

  private GroundShadow(Grid grid, CellBits blocked) {
    this.grid = grid;
    this.blocked = blocked;
  }

  /**
   * The shadow of a drone, which may be outside the grid. A drone inside a building sees no cell.
   *
   * @param userHeightM the users' height above the ground at each cell's centre
   */
  public static GroundShadow of(LineOfSight sight, Point3 drone, Grid grid, double userHeightM) {
    var terrain = sight.city().terrain();
    double userZ = terrain.lowestM() + userHeightM;
    boolean projects =
        terrain.lowestM() == terrain.highestM() && userHeightM >= 0 && drone.z() > userZ;
    return new GroundShadow(
        grid,
        projects ? projected(sight, drone, grid, userZ) : traced(sight, drone, grid, userHeightM));
  }

  /** The cells, by index, where a user at this height above the ground is inside a building. */
  public static BitSet indoorCells(LineOfSight sight, Grid grid, double userHeightM) {
    City city = sight.city();
    BitSet indoors = new BitSet(grid.size());
    ScanlineFill scanlines = new ScanlineFill(grid);
    Rect bounds = grid.bounds();
    for (Prism prism : sight.solids()) {
      if (prism.bounds.intersects(bounds)) {
        scanlines.addFootprint(prism);
        scanlines.fill(
            (from, to) -> {
              double y = grid.y(from / grid.columns());
              for (int cell = from; cell < to; cell++) {
                double z = city.pointAt(grid.x(cell % grid.columns()), y, userHeightM).z();
                if (z > prism.baseZ && z < prism.topZ) {
                  indoors.set(cell);
                }
              }
            });
      }
    }
    return indoors;
  }

  /** The grid that the shadow was cast on. */
  public Grid grid() {
    return grid;
  }

  /** Whether a cell of the grid sees the drone. Column 0 is the western one, row 0 the southern. */
  public boolean isClear(int column, int row) {
    return isClear(row * grid.columns() + column);
  }

  /** Whether the cell with this index in the grid sees the drone. An indoor cell does not. */
  public boolean isClear(int cell) {
    return !blocked.get(cell);
  }

  /** The number of cells that see the drone. */
  public int clearCount() {
    return grid.size() - blocked.count();
  }

  private static CellBits projected(LineOfSight sight, Point3 drone, Grid grid, double userZ) {
    CellBits blocked = new CellBits(grid.size());
    ScanlineFill scanlines = new ScanlineFill(grid);
    ScanlineFill.Runs shade = blocked::set;
    Rect reach = grid.bounds().union(Rect.centred(drone.x(), drone.y(), 0, 0));
    sight
        .blocks()
        .outwardsFrom(
            drone.x(),
            drone.y(),
            reach,
            prism -> {
              double baseScale = scale(drone, Math.max(prism.baseZ, userZ), userZ);
              double topScale = scale(drone, prism.topZ, userZ);
              if (prism.topZ > userZ
                  && prism.baseZ < drone.z()
                  && !isAllBlocked(
                      cast(prism.bounds, drone, baseScale)
                          .union(cast(prism.bounds, drone, topScale)),
                      grid,
                      blocked)) {
                for (double[] ring : prism.rings) {
                  addOutline(ring, drone, baseScale, topScale, scanlines);
                }
                scanlines.fill(shade);
              }
            });
    return blocked;
  }

  private static Rect cast(Rect rect, Point3 drone, double scale) {
    return new Rect(
        drone.x() + scale * (rect.minX() - drone.x()),
        drone.y() + scale * (rect.minY() - drone.y()),
        drone.x() + scale * (rect.maxX() - drone.x()),
        drone.y() + scale * (rect.maxY() - drone.y()));
  }

  /** Buildings come from near to far, so many stand wholly in an earlier shadow. */
  private static boolean isAllBlocked(Rect rect, Grid grid, CellBits blocked) {
    int west = CellOverlap.column(grid, rect.minX());
    int east = CellOverlap.column(grid, rect.maxX());
    int north = CellOverlap.row(grid, rect.maxY());
    for (int row = CellOverlap.row(grid, rect.minY()); row <= north; row++) {
      if (!blocked.hasAll(row * grid.columns() + west, row * grid.columns() + east + 1)) {
        return false;
      }
    }
    return true;
  }

  /** How much a shape at some z grows when the drone casts it on the users' plane. */
  private static double scale(Point3 drone, double z, double userZ) {
    return z < drone.z() ? Math.min(ENDLESS, (drone.z() - userZ) / (drone.z() - z)) : ENDLESS;
  }

  /**
   * A shadow's outline follows the foot of each wall that faces the drone and the top of each that
   * faces away, with a step between the two at the corners where they meet.
   */
  private static void addOutline(
      double[] ring, Point3 drone, double baseScale, double topScale, ScanlineFill scanlines) {
    double x = drone.x();
    double y = drone.y();
    double previous = facesAway(ring, ring.length - 4, x, y) ? topScale : baseScale;
    for (int i = 0; i + 2 < ring.length; i += 2) {
      double scale = facesAway(ring, i, x, y) ? topScale : baseScale;
      double ax = ring[i] - x;
      double ay = ring[i + 1] - y;
      if (scale != previous) {
        scanlines.addEdge(x + previous * ax, y + previous * ay, x + scale * ax, y + scale * ay);
      }
      scanlines.addEdge(
          x + scale * ax,
          y + scale * ay,
          x + scale * (ring[i + 2] - x),
          y + scale * (ring[i + 3] - y));
      previous = scale;
    }
  }

  private static boolean facesAway(double[] ring, int i, double x, double y) {
    return (ring[i] - x) * (ring[i + 3] - y) > (ring[i + 1] - y) * (ring[i + 2] - x);
  }

  private static CellBits traced(LineOfSight sight, Point3 drone, Grid grid, double userHeightM) {
    CellBits blocked = new CellBits(grid.size());
    Parallel.forEach(
        (grid.size() + Long.SIZE - 1) / Long.SIZE,
        word -> {
          int end = Math.min(grid.size(), (word + 1) * Long.SIZE);
          for (int cell = word * Long.SIZE; cell < end; cell++) {
            double x = grid.x(cell % grid.columns());
            double y = grid.y(cell / grid.columns());
            if (!sight.isClear(sight.city().pointAt(x, y, userHeightM), drone)) {
              blocked.set(cell, cell + 1);
            }
          }
        });
    return blocked;
  }
}

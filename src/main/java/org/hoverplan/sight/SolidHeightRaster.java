package org.hoverplan.sight;

import java.util.Comparator;
import java.util.List;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Rect;

/**
 * A raster of the height to which each cell is solid throughout. A few points of a link, looked up
 * here, prove most blocked links to be blocked. It never shows that a link is clear.
 */
final class SolidHeightRaster {
  private static final double CELL_M = 2;
  private static final double MOST_CELLS = 16e6;
  private static final int LEVELS = 255;

  /** Fractions of a link, closest together at its low end, where low buildings can block it. */
  private static final double[] PROBES = {
    0.012, 0.025, 0.04, 0.06, 0.085, 0.115, 0.15, 0.19, 0.24, 0.3, 0.37, 0.45, 0.55, 0.67, 0.8, 0.95
  };

  private final Grid grid;
  private final double cellsPerM;
  private final double lowestZ;
  private final double levelsPerM;

  /** By cell, unsigned: the whole levels above {@code lowestZ} that are solid. */
  private final byte[] levels;

  SolidHeightRaster(List<Prism> solids, Rect area, double lowestZ) {
    this.lowestZ = lowestZ;
    grid = CellOverlap.around(area, CELL_M, Math.min(MOST_CELLS, 4096 + 1024.0 * solids.size()));
    cellsPerM = 1 / grid.cellM();
    double highestZ = solids.stream().mapToDouble(prism -> prism.topZ).max().orElse(lowestZ);
    levelsPerM = LEVELS / Math.max(1, highestZ - lowestZ);
    levels = new byte[grid.size()];
    ScanlineFill scanlines = new ScanlineFill(grid);
    boolean[] onWall = new boolean[grid.size()];
    solids.stream()
        .filter(prism -> !prism.isRaised() && prism.topZ > lowestZ)
        .sorted(Comparator.comparingDouble(prism -> prism.topZ))
        .forEachOrdered(prism -> paint(prism, scanlines, onWall));
  }

  /** A cell is solid throughout if its centre is inside and no wall meets it. */
  private void paint(Prism prism, ScanlineFill scanlines, boolean[] onWall) {
    byte level = (byte) ((prism.topZ - lowestZ) * levelsPerM);
    markWalls(prism, onWall, true);
    scanlines.addFootprint(prism);
    scanlines.fill(
        (row, from, to) -> {
          int start = row * grid.columns();
          for (int cell = start + from; cell < start + to; cell++) {
            levels[cell] = onWall[cell] ? levels[cell] : level;
          }
        });
    markWalls(prism, onWall, false);
  }

  private void markWalls(Prism prism, boolean[] onWall, boolean mark) {
    for (double[] ring : prism.rings) {
      for (int i = 0; i + 2 < ring.length; i += 2) {
        CellOverlap.onSegment(
            grid, ring[i], ring[i + 1], ring[i + 2], ring[i + 3], cell -> onWall[cell] = mark);
      }
    }
  }

  /** Takes the link's low end and the step to its high end. */
  boolean surelyBlock(double x, double y, double z, double dx, double dy, double dz) {
    double u = (x - grid.minX()) * cellsPerM;
    double v = (y - grid.minY()) * cellsPerM;
    double level = Math.max(0, (z - lowestZ) * levelsPerM);
    double du = dx * cellsPerM;
    double dv = dy * cellsPerM;
    double climb = dz * levelsPerM;
    int columns = grid.columns();
    int rows = grid.rows();
    // Eight look-ups at a time with no branch on their results, so that they overlap.
    for (int first = 0; first < PROBES.length; first += 8) {
      int under = 0;
      for (int i = first; i < first + 8; i++) {
        double t = PROBES[i];
        double column = u + t * du;
        double row = v + t * dv;
        if (column >= 0 && column < columns && row >= 0 && row < rows) {
          under |=
              (int) (level + t * climb) - (levels[((int) row) * columns + (int) column] & 0xff);
        }
      }
      if (under < 0) {
        return true;
      }
    }
    return false;
  }
}

package org.hoverplan.flight.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;

/**
 * The free air as a grid of columns, each with one range of z that is safe anywhere in its cell. So
 * a move between neighbours whose ranges overlap needs no further test. Where an obstacle cuts a
 * column in two, the taller piece is kept.
 */
final class AirColumns {
  private static final double MIN_CELL_M = 2.5;
  private static final double MAX_CELLS = 600_000;

  final Grid grid;
  private final double[] lowZ;
  private final double[] highZ;

  AirColumns(Rect region, HeightBand band, List<Obstacle> obstacles) {
    double cellM = Math.sqrt(region.width() * region.depth() / MAX_CELLS);
    grid = Grid.covering(region, Math.max(MIN_CELL_M, cellM));
    lowZ = new double[grid.size()];
    highZ = new double[grid.size()];
    Arrays.fill(lowZ, band.floorM());
    Arrays.fill(highZ, band.ceilingM());
    for (int cell = 0; cell < grid.size() && !band.terrain().isFlat(); cell++) {
      DoubleSummaryStatistics ground =
          HeightBand.groundUnder(
              band.terrain(), Rect.centred(x(cell), y(cell), grid.cellM(), grid.cellM()));
      lowZ[cell] += ground.getMax();
      highZ[cell] += ground.getMin();
    }
    // From the ground up, so that the air under a raised part is known to be free or not.
    obstacles.stream()
        .filter(each -> each.highZ + each.reachM() > band.terrain().lowestM() + band.floorM())
        .sorted(Comparator.comparingDouble(each -> each.lowZ))
        .forEachOrdered(this::cutOut);
  }

  private AirColumns(AirColumns other) {
    grid = other.grid;
    lowZ = other.lowZ.clone();
    highZ = other.highZ.clone();
  }

  /** A copy with a few more obstacles. */
  AirColumns avoiding(List<Obstacle> obstacles) {
    AirColumns copy = new AirColumns(this);
    obstacles.forEach(copy::cutOut);
    return copy;
  }

  double x(int cell) {
    return grid.x(cell % grid.columns());
  }

  double y(int cell) {
    return grid.y(cell / grid.columns());
  }

  /**
   * The cell so many columns east and rows north of a point's own, or -1 if that is off the grid.
   */
  int cellNear(Point3 point, int east, int north) {
    return cell(column(point.x()) + east, row(point.y()) + north);
  }

  /** The cell so many columns east and rows north of another, or -1 if that is off the grid. */
  int neighbour(int cell, int east, int north) {
    return cell(cell % grid.columns() + east, cell / grid.columns() + north);
  }

  boolean isOpen(int cell) {
    return cell >= 0 && lowZ[cell] <= highZ[cell];
  }

  /** Whether a drone can pass from one open cell to its neighbour at some z. */
  boolean overlap(int cell, int other) {
    return lowZ[cell] <= highZ[other] && lowZ[other] <= highZ[cell];
  }

  /** The safe z of an open cell that is nearest to this one. */
  double nearestZ(int cell, double z) {
    return Math.max(lowZ[cell], Math.min(highZ[cell], z));
  }

  Point3 centre(int cell, double z) {
    return new Point3(x(cell), y(cell), z);
  }

  /**
   * Scans the obstacle row by row: its inside by even-odd crossings, then a strip along each side.
   */
  private void cutOut(Obstacle obstacle) {
    double halfDiagonalM = grid.cellM() * Math.sqrt(0.5);
    double stripM = obstacle.reachM() + halfDiagonalM;
    int lastRow = Math.min(grid.rows() - 1, row(obstacle.bounds.getMaxY() + halfDiagonalM));
    double[] crossings = new double[obstacle.sides.size()];
    for (int row = Math.max(0, row(obstacle.bounds.getMinY() - halfDiagonalM));
        row <= lastRow;
        row++) {
      double y = grid.y(row);
      int count = 0;
      for (Leg side : obstacle.sides) {
        double crossingX = Obstacle.crossingX(side, y);
        if (!Double.isNaN(crossingX)) {
          crossings[count++] = crossingX;
        }
        Point3 from = side.from();
        Point3 to = side.to();
        if (y > Math.min(from.y(), to.y()) - stripM && y < Math.max(from.y(), to.y()) + stripM) {
          cutRow(
              obstacle,
              row,
              Math.min(from.x(), to.x()) - stripM,
              Math.max(from.x(), to.x()) + stripM,
              x -> side.distanceTo(new Point3(x, y, 0)) < stripM);
        }
      }
      Arrays.sort(crossings, 0, count);
      for (int i = 1; i < count; i += 2) {
        cutRow(obstacle, row, crossings[i - 1], crossings[i], x -> true);
      }
    }
  }

  private void cutRow(
      Obstacle obstacle, int row, double minX, double maxX, DoublePredicate covers) {
    double underZ = obstacle.lowZ - obstacle.reachM();
    double overZ = obstacle.highZ + obstacle.reachM();
    int last = Math.min(grid.columns() - 1, column(maxX));
    for (int column = Math.max(0, column(minX)); column <= last; column++) {
      int cell = cell(column, row);
      if (isOpen(cell)
          && overZ > lowZ[cell]
          && underZ < highZ[cell]
          && covers.test(grid.x(column))) {
        if (highZ[cell] - overZ >= underZ - lowZ[cell]) {
          lowZ[cell] = overZ;
        } else {
          highZ[cell] = underZ;
        }
      }
    }
  }

  private int column(double x) {
    return (int) Math.floor((x - grid.minX()) / grid.cellM());
  }

  private int row(double y) {
    return (int) Math.floor((y - grid.minY()) / grid.cellM());
  }

  private int cell(int column, int row) {
    return column < 0 || row < 0 || column >= grid.columns() || row >= grid.rows()
        ? -1
        : row * grid.columns() + column;
  }
}

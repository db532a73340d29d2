package org.hoverplan.sight.internal.shadow;

import java.util.Arrays;
import java.util.function.DoubleToIntFunction;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;

/**
 * The terrain under the links of a {@link GridView}, in its coordinates: squares between lines that
 * run north and lines that run east, each cut from its south-west to its north-east corner. Where
 * the links leave the terrain's grid, one more line carries its edge out past them. Level ground is
 * one square.
 */
final class TerrainPatch {
  /** The x of each line that runs north, from the west; and the y of each that runs east. */
  final double[] xs;

  final double[] ys;

  /**
   * The square that each column and each row of the view lies in, and how far across it, from 0 to
   * 1.
   */
  final int[] squareOfColumn;

  final int[] squareOfRow;
  final double[] eastInSquare;
  final double[] northInSquare;

  private final Terrain terrain;
  private final GridView view;
  private final int firstColumn;
  private final int firstRow;

  /** The least and the greatest rise of some ground. */
  record Relief(double lowestM, double highestM) {}

  TerrainPatch(Terrain terrain, GridView view) {
    this.terrain = terrain;
    this.view = view;
    Grid samples = terrain.grid();
    Rect reach = view.reach.grownBy(1);
    double west = samples.x(0) - view.eye.x();
    double south = samples.y(0) - view.eye.y();
    firstColumn = lineBefore(reach.minX() - west, samples.columns());
    firstRow = lineBefore(reach.minY() - south, samples.rows());
    xs = lines(west, firstColumn, samples.columns(), reach.minX(), reach.maxX());
    ys = lines(south, firstRow, samples.rows(), reach.minY(), reach.maxY());
    squareOfColumn = squares(xs, view::columnFrom, view.grid.columns());
    squareOfRow = squares(ys, view::rowFrom, view.grid.rows());
    eastInSquare = shares(xs, view.centres.minX(), squareOfColumn);
    northInSquare = shares(ys, view.centres.minY(), squareOfRow);
  }

  private static int[] squares(double[] lines, DoubleToIntFunction cellFrom, int cells) {
    int[] squares = new int[cells];
    for (int i = 0; i + 1 < lines.length; i++) {
      Arrays.fill(squares, cellFrom.applyAsInt(lines[i]), cellFrom.applyAsInt(lines[i + 1]), i);
    }
    return squares;
  }

  private double[] shares(double[] lines, double firstM, int[] squares) {
    double[] shares = new double[squares.length];
    for (int cell = 0; cell < shares.length; cell++) {
      double lineM = lines[squares[cell]];
      shares[cell] =
          (firstM + cell * view.grid.cellM() - lineM) / (lines[squares[cell] + 1] - lineM);
    }
    return shares;
  }

  boolean isLevel() {
    return terrain.isLevel();
  }

  private int lineBefore(double distanceM, int count) {
    return (int) Math.max(-1, Math.min(count - 1, Math.floor(distanceM / terrain.grid().cellM())));
  }

  private double[] lines(double originM, int first, int count, double fromM, double toM) {
    double[] lines = new double[isLevel() ? 2 : lineBefore(toM - originM, count) + 2 - first];
    Arrays.setAll(lines, i -> originM + (first + i) * terrain.grid().cellM());
    lines[0] = Math.min(lines[0], fromM);
    lines[lines.length - 1] = Math.max(lines[lines.length - 1], toM);
    return lines;
  }

  /** The rise of the ground where two lines cross. */
  double riseM(int i, int j) {
    Grid samples = terrain.grid();
    int column = Math.max(0, Math.min(samples.columns() - 1, firstColumn + i));
    int row = Math.max(0, Math.min(samples.rows() - 1, firstRow + j));
    return terrain.sample(column, row) - view.eye.z();
  }

  /** The rise of the ground at a cell's centre. */
  double riseAtCell(int column, int row) {
    return terrain.elevationAt(view.grid.x(column), view.grid.y(row)) - view.eye.z();
  }

  /** Turns rises into heights above the ground, for the cells of a row. */
  void subtractFrom(int row, double[] risesM) {
    int j = squareOfRow[row];
    double north = northInSquare[row];
    for (int column = 0; column < risesM.length; ) {
      int i = squareOfColumn[column];
      double diagonalM = riseM(i, j) + north * (riseM(i + 1, j + 1) - riseM(i, j));
      double upperSlope = riseM(i + 1, j + 1) - riseM(i, j + 1);
      double lowerSlope = riseM(i + 1, j) - riseM(i, j);
      do {
        double past = eastInSquare[column] - north;
        risesM[column] -= diagonalM + past * (past < 0 ? upperSlope : lowerSlope);
        column++;
      } while (column < risesM.length && squareOfColumn[column] == i);
    }
  }

  /** Bounds the ground in a rectangle. */
  Relief reliefIn(Rect rect) {
    double lowestM = Double.POSITIVE_INFINITY;
    double highestM = Double.NEGATIVE_INFINITY;
    int west = squareAt(xs, rect.minX());
    int east = squareAt(xs, rect.maxX()) + 1;
    for (int j = squareAt(ys, rect.minY()), north = squareAt(ys, rect.maxY()) + 1;
        j <= north;
        j++) {
      for (int i = west; i <= east; i++) {
        lowestM = Math.min(lowestM, riseM(i, j));
        highestM = Math.max(highestM, riseM(i, j));
      }
    }
    return new Relief(lowestM, highestM);
  }

  /** No link to a cell, at this height above the ground, has a lower rise over |x| + |y|. */
  double leastSlope(double heightM) {
    Rect cells = view.centres;
    double least = Double.POSITIVE_INFINITY;
    int west = squareAt(xs, cells.minX());
    int east = squareAt(xs, cells.maxX());
    for (int j = squareAt(ys, cells.minY()), north = squareAt(ys, cells.maxY()); j <= north; j++) {
      for (int i = west; i <= east; i++) {
        double riseM =
            heightM
                + Math.min(
                    Math.min(riseM(i, j), riseM(i + 1, j)),
                    Math.min(riseM(i, j + 1), riseM(i + 1, j + 1)));
        double x = extent(xs[i], xs[i + 1], riseM >= 0);
        double y = extent(ys[j], ys[j + 1], riseM >= 0);
        least = Math.min(least, riseM / (x + y));
      }
    }
    return least;
  }

  /** How far the farthest or the nearest point between two lines is from the eye. */
  private static double extent(double low, double high, boolean farthest) {
    return farthest ? Math.max(-low, high) : Math.max(0, Math.max(low, -high));
  }

  private static int squareAt(double[] lines, double place) {
    int found = Arrays.binarySearch(lines, place);
    return Math.max(0, Math.min(lines.length - 2, found < 0 ? -found - 2 : found));
  }
}

package org.hoverplan.sight.internal.shadow;

import org.hoverplan.sight.internal.solid.ScanlineFill;

/**
 * What one edge hides from the eye: the space beyond it, between the rays through its ends, and
 * under the plane through it and the eye. This is Crow's shadow volume, with the eye as the light.
 * Coordinates are those of a {@link GridView}. One object serves for edge after edge.
 */
final class ShadowWedge {
  /** Stands for zero where only a divisor's sign matters. */
  private static final double TINY = 1e-30;

  private static final double UNBOUNDED_SCALE = 1e9;
  private static final double MARGIN_M = 1e-6;

  private final GridView view;
  private final double leastRiseM;
  private final double eyeColumn;

  /** In the row at y, each of the three sides is at a column that is linear in y. */
  private double aColumnsPerM;

  private double bColumnsPerM;
  private double edgeColumnsPerM;
  private double edgeColumn;

  /** For each side, all ones if the wedge lies east of it, and 0 if west. */
  private int eastOfA;

  private int eastOfB;
  private int eastOfEdge;

  private int westLimit;
  private int eastLimit;

  /** Over x, y the plane rises {@code risePerX * x + risePerY * y}. */
  double risePerX;

  double risePerY;

  /** The rows of the wedge, up to and not including the second. */
  int firstRow;

  int endRow;

  /** The columns that {@link #cut} found, up to and not including the second. */
  int from;

  int to;

  /** A wedge may be cut short where its plane rises less than {@code leastRiseM}. */
  ShadowWedge(GridView view, double leastRiseM) {
    this.view = view;
    this.leastRiseM = leastRiseM;
    eyeColumn = -view.centres.minX() * view.cellsPerM;
  }

  /**
   * Takes an edge that runs clockwise round the eye, and says whether its wedge may meet the grid.
   * The wedge may be cut short where |x| + |y| passes the reach.
   */
  boolean set(
      double ax, double ay, double aRiseM, double bx, double by, double bRiseM, double reachM) {
    double riseM = Math.max(aRiseM, bRiseM);
    double nearScale = riseM > 0 ? Math.max(1, leastRiseM / riseM) : 1;
    double farScale = riseM < 0 ? Math.min(UNBOUNDED_SCALE, leastRiseM / riseM) : UNBOUNDED_SCALE;
    double south = Math.min(ay, by);
    double north = Math.max(ay, by);
    double lowestY = south > 0 ? south * nearScale : Math.max(-reachM, south * farScale);
    double highestY = north < 0 ? north * nearScale : Math.min(reachM, north * farScale);
    if (ax * bx > 0) {
      double exitX = ax > 0 ? view.centres.maxX() : view.centres.minX();
      double aExitY = ay * Math.min(exitX / ax, reachM / (Math.abs(ax) + Math.abs(ay)));
      double bExitY = by * Math.min(exitX / bx, reachM / (Math.abs(bx) + Math.abs(by)));
      lowestY = south > 0 ? lowestY : Math.max(lowestY, Math.min(aExitY, bExitY));
      highestY = north < 0 ? highestY : Math.min(highestY, Math.max(aExitY, bExitY));
    }
    firstRow = view.rowFrom(lowestY - MARGIN_M);
    endRow = view.rowFrom(highestY + MARGIN_M);
    if (firstRow >= endRow) {
      return false;
    }
    westLimit = view.columnFrom(-reachM - MARGIN_M);
    eastLimit = view.columnFrom(reachM + MARGIN_M);
    double perCross = 1 / (ax * by - ay * bx);
    risePerX = (aRiseM * by - bRiseM * ay) * perCross;
    risePerY = (bRiseM * ax - aRiseM * bx) * perCross;
    // A point is scalePerX * x + scalePerY * y times as far as the edge.
    double scalePerX = ay == by ? TINY : (by - ay) * perCross;
    double scalePerY = (ax - bx) * perCross;
    edgeColumn = eyeColumn + nearScale * view.cellsPerM / scalePerX;
    edgeColumnsPerM = -scalePerY * view.cellsPerM / scalePerX;
    // Edges that share an end get the same number for its ray, so no cell slips between them.
    aColumnsPerM = ax / (ay == 0 ? TINY : ay) * view.cellsPerM;
    bColumnsPerM = bx / (by == 0 ? TINY : by) * view.cellsPerM;
    eastOfA = ay >= 0 ? -1 : 0;
    eastOfB = by < 0 ? -1 : 0;
    eastOfEdge = scalePerX > 0 ? -1 : 0;
    return true;
  }

  /** Finds the columns of the wedge in the row at y. */
  void cut(double y) {
    keepBetween(
        column(eyeColumn + y * aColumnsPerM),
        column(eyeColumn + y * bColumnsPerM),
        column(edgeColumn + y * edgeColumnsPerM));
  }

  /** Finds columns that hold all of the wedge between the rows at these two y. */
  void cut(double southY, double northY) {
    keepBetween(
        outermost(eyeColumn, aColumnsPerM, eastOfA, southY, northY),
        outermost(eyeColumn, bColumnsPerM, eastOfB, southY, northY),
        outermost(edgeColumn, edgeColumnsPerM, eastOfEdge, southY, northY));
  }

  private int outermost(double start, double perM, int eastOf, double southY, double northY) {
    return column(start + ((perM > 0) == (eastOf != 0) ? southY : northY) * perM);
  }

  private int column(double place) {
    return ScanlineFill.ceilingWithin(place, view.grid.columns());
  }

  private void keepBetween(int atA, int atB, int atEdge) {
    from =
        Math.max(Math.max(westLimit, atEdge & eastOfEdge), Math.max(atA & eastOfA, atB & eastOfB));
    to =
        Math.min(
            Math.min(eastLimit, atEdge | eastOfEdge >>> 1),
            Math.min(atA | eastOfA >>> 1, atB | eastOfB >>> 1));
  }
}

package org.hoverplan.sight.internal.shadow;

import org.hoverplan.city.Rect;

/**
 * Bounds the cells whose links may pass through a box. A point of the box is on the link to a cell
 * some scale times as far from the eye, and the box's heights limit that scale. One object serves
 * for box after box.
 */
final class ShadowBounds {
  /** Stands for infinity: a box as high as the eye casts a shadow with no end. */
  private static final double UNBOUNDED_SCALE = 1e9;

  /** Keeps rounding from dropping a cell, and a side of the box from being exactly at the eye. */
  private static final double MARGIN_M = 1e-6 / Math.PI;

  private final GridView view;
  private double west;
  private double east;
  private double south;
  private double north;
  private double perSouth;
  private double perNorth;

  double nearScale;
  double farScale;

  /** The rows of the shadow, up to and not including the second. */
  int firstRow;

  int endRow;

  /** The columns that {@link #cut} found, up to and not including the second. */
  int from;

  int to;

  ShadowBounds(GridView view) {
    this.view = view;
  }

  /**
   * Starts on a box with this base and top, for links that rise from {@code leastRiseM} to {@code
   * mostRiseM}.
   *
   * @return whether any such link comes between those heights
   */
  boolean setHeights(double baseZ, double topZ, double leastRiseM, double mostRiseM) {
    nearScale = 1;
    farScale = UNBOUNDED_SCALE;
    keepScales(topZ - view.eye.z(), leastRiseM);
    keepScales(view.eye.z() - baseZ, -mostRiseM);
    return nearScale < farScale;
  }

  /** Keeps the scales at which {@code scale * heightM > limitM}. */
  private void keepScales(double heightM, double limitM) {
    if (heightM > 0) {
      nearScale = Math.max(nearScale, limitM / heightM);
    } else if (limitM >= 0) {
      farScale = 0;
    } else {
      farScale = Math.min(farScale, Math.abs(limitM / heightM));
    }
  }

  /** Takes the box's sides in the local frame, and says whether its shadow may meet the grid. */
  boolean setSides(double minX, double minY, double maxX, double maxY) {
    west = minX - view.eye.x() - MARGIN_M;
    east = maxX - view.eye.x() + MARGIN_M;
    south = minY - view.eye.y() - MARGIN_M;
    north = maxY - view.eye.y() + MARGIN_M;
    perSouth = 1 / south;
    perNorth = 1 / north;
    // Beyond this scale the shadow has left the grid to one side.
    double far =
        west > 0
            ? Math.min(farScale, view.centres.maxX() / west)
            : east < 0 ? Math.min(farScale, view.centres.minX() / east) : farScale;
    firstRow = view.rowFrom(south * (south > 0 ? nearScale : far));
    endRow = view.rowFrom(north * (north > 0 ? far : nearScale));
    return far >= nearScale && firstRow < endRow;
  }

  boolean setSides(Rect box) {
    return setSides(box.minX(), box.minY(), box.maxX(), box.maxY());
  }

  /** A rectangle round the shadow, in the coordinates of the view. */
  Rect rect() {
    return new Rect(
        west * (west > 0 ? nearScale : farScale),
        view.y(firstRow),
        east * (east > 0 ? farScale : nearScale),
        view.y(endRow - 1));
  }

  /** Finds the columns of the shadow in the rows from one to another, both included. */
  void cut(int southRow, int northRow) {
    double byNorth = view.y(southRow) * perNorth;
    double bySouth = view.y(northRow) * perSouth;
    double near = north > 0 && byNorth > nearScale ? byNorth : nearScale;
    near = south < 0 && bySouth > near ? bySouth : near;
    double far = north < 0 && byNorth < farScale ? byNorth : farScale;
    far = south > 0 && bySouth < far ? bySouth : far;
    from = view.columnFrom(west * (west > 0 ? near : far));
    to = view.columnFrom(east * (east > 0 ? far : near));
  }
}

package org.hoverplan.sight.internal.shadow;

import org.hoverplan.city.Point3;
import org.hoverplan.sight.internal.solid.Prism;
import org.hoverplan.sight.internal.solid.PrismTree;
import org.hoverplan.sight.internal.solid.ScanlineFill;

/**
 * The blocked cells of a level plane, above or below the eye. Each prism's outline is projected on
 * the plane and filled, as in Blinn's planar projected shadows. Prisms come from front to back, and
 * those whose shadow would fall wholly in earlier ones are skipped in groups.
 */
final class PlanarShadow implements PrismTree.Visitor {
  private final Point3 eye;
  private final int rows;
  private final double riseM;
  private final CellBits blocked;
  private final FullBands bands;
  private final ShadowBounds bounds;
  private final ScanlineFill outline;
  private final ScanlineFill.Runs block;

  private PlanarShadow(GridView view, double planeZ) {
    eye = view.eye;
    rows = view.grid.rows();
    riseM = planeZ - eye.z();
    blocked = new CellBits(view.grid);
    bands = new FullBands(blocked, rows);
    bounds = new ShadowBounds(view);
    outline = new ScanlineFill(view.grid);
    block = blocked::set;
  }

  static CellBits cast(PrismTree solids, GridView view, double planeZ) {
    PlanarShadow shadow = new PlanarShadow(view, planeZ);
    solids.frontToBack(view.eye, shadow);
    return shadow.blocked;
  }

  @Override
  public boolean mayMatter(double minX, double minY, double maxX, double maxY, double topZ) {
    return bounds.setHeights(Double.NEGATIVE_INFINITY, topZ, riseM, riseM)
        && bounds.setSides(minX, minY, maxX, maxY)
        && firstOpenRow() < bounds.endRow;
  }

  @Override
  public void visit(Prism prism) {
    if (!bounds.setHeights(prism.baseZ, prism.topZ, riseM, riseM)
        || !bounds.setSides(prism.bounds)) {
      return;
    }
    int first = firstOpenRow();
    if (first >= bounds.endRow) {
      return;
    }
    int band = (bounds.endRow - 1) / FullBands.ROWS;
    while (band > first / FullBands.ROWS && isBlocked(band)) {
      band--;
    }
    outline.keepToRows(first, Math.min(rows, (band + 1) * FullBands.ROWS));
    for (double[] ring : prism.rings) {
      addOutline(ring, bounds.nearScale, bounds.farScale);
    }
    outline.fill(block);
  }

  /**
   * Where the first band starts that may have a clear cell within the bounds; past them if none
   * has.
   */
  private int firstOpenRow() {
    int band = bounds.firstRow / FullBands.ROWS;
    while (band * FullBands.ROWS < bounds.endRow && isBlocked(band)) {
      band++;
    }
    return band * FullBands.ROWS;
  }

  private boolean isBlocked(int band) {
    bounds.cut(band * FullBands.ROWS, (band + 1) * FullBands.ROWS - 1);
    return bands.isFull(band, bounds.from, bounds.to);
  }

  /**
   * A shadow's outline follows each wall that faces the eye at the near scale, and each that faces
   * away at the far one, with a step between the two at the corners where they meet.
   */
  private void addOutline(double[] ring, double nearScale, double farScale) {
    double x = eye.x();
    double y = eye.y();
    double previous = facesAway(ring, ring.length - 4, x, y) ? farScale : nearScale;
    for (int i = 0; i + 2 < ring.length; i += 2) {
      double scale = facesAway(ring, i, x, y) ? farScale : nearScale;
      double ax = ring[i] - x;
      double ay = ring[i + 1] - y;
      if (scale != previous) {
        outline.addEdge(x + previous * ax, y + previous * ay, x + scale * ax, y + scale * ay);
      }
      outline.addEdge(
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
}

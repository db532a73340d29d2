package org.hoverplan.sight.internal.shadow;

import org.hoverplan.city.Point3;
import org.hoverplan.sight.internal.solid.Prism;

/**
 * Adds the shadows of prisms that a link can pass under, such as bridges and eaves. Each cell that
 * is still clear, within the bounds of such a shadow, is tested against that prism alone.
 */
final class OverhangShadows {
  private final GridView view;
  private final TerrainPatch ground;
  private final TerrainPatch.Relief relief;
  private final ShadowBounds bounds;

  OverhangShadows(GridView view, TerrainPatch ground) {
    this.view = view;
    this.ground = ground;
    relief = ground.reliefIn(view.centres);
    bounds = new ShadowBounds(view);
  }

  /** Takes the cells that are blocked so far at some height above the ground. */
  void add(Prism prism, double heightM, CellBits blocked) {
    if (!bound(prism, heightM, relief)) {
      return;
    }
    // The ground where the shadow may fall bounds it more tightly than the whole map's does.
    for (int round = 0; round < 2 && !ground.isLevel(); round++) {
      if (!bound(prism, heightM, ground.reliefIn(bounds.rect()))) {
        return;
      }
    }
    Point3 eye = view.eye;
    for (int row = bounds.firstRow; row < bounds.endRow; row++) {
      bounds.cut(row, row);
      double dy = view.grid.y(row) - eye.y();
      for (int column = blocked.nextUnset(row, bounds.from, bounds.to);
          column < bounds.to;
          column = blocked.nextUnset(row, column + 1, bounds.to)) {
        if (prism.blocks(
            eye, view.grid.x(column) - eye.x(), dy, ground.riseAtCell(column, row) + heightM)) {
          blocked.set(row, column, column + 1);
        }
      }
    }
  }

  private boolean bound(Prism prism, double heightM, TerrainPatch.Relief under) {
    return bounds.setHeights(
            prism.baseZ, prism.topZ, under.lowestM() + heightM, under.highestM() + heightM)
        && bounds.setSides(prism.bounds);
  }
}

package org.hoverplan.sight.internal.shadow;

import java.util.Arrays;
import java.util.List;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.sight.internal.solid.Prism;
import org.hoverplan.sight.internal.solid.PrismTree;
import org.hoverplan.sight.internal.solid.Solids;

/** Finds the cells of a grid that an eye does not see, by the quickest method that fits. */
public final class Viewshed {
  /**
   * With at least this many columns for each height, it is faster to cast each height on its own,
   * in runs of bits, than to find every cell's shadow height once.
   */
  private static final int COLUMNS_PER_HEIGHT = 100;

  private Viewshed() {}

  /** The blocked cells at each height above the ground. The heights may come in any order. */
  public static CellBits[] blockedCells(
      LineOfSight sight, PrismTree tree, Point3 eye, Grid grid, double... heightsM) {
    boolean seesOut = sight.isClear(eye, eye);
    double[] openM =
        Arrays.stream(heightsM)
            .filter(heightM -> seesOut && heightM >= -Solids.LEVEL_SKIN_M)
            .sorted()
            .toArray();
    CellBits[] open =
        openM.length == 0
            ? new CellBits[0]
            : cast(tree, sight.city().terrain(), new GridView(eye, grid), openM);
    CellBits[] blocked = new CellBits[heightsM.length];
    for (int height = 0; height < blocked.length; height++) {
      int found = Arrays.binarySearch(openM, heightsM[height]);
      blocked[height] = found < 0 ? CellBits.allSet(grid) : open[found];
    }
    return blocked;
  }

  /** Takes an eye in the open, and heights from the lowest up. */
  private static CellBits[] cast(
      PrismTree tree, Terrain terrain, GridView view, double[] heightsM) {
    TerrainPatch ground = new TerrainPatch(terrain, view);
    boolean inRuns = view.grid.columns() >= COLUMNS_PER_HEIGHT * heightsM.length;
    if (inRuns && ground.isLevel()) {
      return Arrays.stream(heightsM)
          .mapToObj(heightM -> PlanarShadow.cast(tree, view, terrain.lowestM() + heightM))
          .toArray(CellBits[]::new);
    }
    CellBits[] blocked;
    List<Prism> overhangs;
    if (inRuns && heightsM.length == 1 && view.grid.cellM() < terrain.grid().cellM()) {
      DrapedShadow shadow = new DrapedShadow(view, ground, heightsM[0]);
      overhangs = ShadowCasters.cast(tree, view, ground, heightsM[0], heightsM[0], shadow);
      blocked = new CellBits[] {shadow.blocked};
    } else {
      ShadowHeights shadows = new ShadowHeights(view);
      overhangs =
          ShadowCasters.cast(
              tree, view, ground, heightsM[0], heightsM[heightsM.length - 1], shadows);
      blocked = shadows.blockedAt(heightsM, ground);
    }
    OverhangShadows shadows = new OverhangShadows(view, ground);
    for (Prism overhang : overhangs) {
      for (int height = 0; height < heightsM.length; height++) {
        shadows.add(overhang, heightsM[height], blocked[height]);
      }
    }
    return blocked;
  }
}

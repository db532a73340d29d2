package org.hoverplan.sight.internal.shadow;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.sight.internal.solid.Prism;
import org.hoverplan.sight.internal.solid.PrismTree;

/**
 * Finds what hides a grid's cells from an eye, and casts it on a screen.
 *
 * <p>A prism that is higher than the eye hides what is under the tops of the walls that face it. A
 * lower one hides what is under the tops of the other walls, and under its roof. The terrain hides
 * what is under its ridges. All are taken from front to back, and those behind the {@link
 * OcclusionHorizon} so far are skipped. Prisms that a link can pass under are set aside.
 */
final class ShadowCasters implements PrismTree.Visitor {
  /** Where shadows fall. */
  interface Screen {
    void castWedge(ShadowWedge wedge);

    /** Blocks what is under the roof of a prism that is lower than the eye. */
    void castRoof(Prism prism);
  }

  private final Point3 eye;
  private final Rect reach;
  private final Screen screen;
  private final double lowestZ;

  /**
   * A height above the eye that no link reaches. Taller prisms can be cut off there without
   * changing a shadow.
   */
  private final double ceilingRiseM;

  private final ShadowWedge wedge;
  private final OcclusionHorizon horizon;
  private final List<Prism> overhangs = new ArrayList<>();

  private ShadowCasters(
      GridView view, TerrainPatch ground, double leastHeightM, double mostHeightM, Screen screen) {
    TerrainPatch.Relief relief = ground.reliefIn(view.centres);
    double leastRiseM = relief.lowestM() + leastHeightM;
    ceilingRiseM = Math.max(0, relief.highestM() + mostHeightM) + 1;
    this.screen = screen;
    eye = view.eye;
    reach = view.reach;
    lowestZ = eye.z() + Math.min(0, leastRiseM);
    wedge = new ShadowWedge(view, leastRiseM);
    horizon = new OcclusionHorizon(ground.leastSlope(leastHeightM), leastRiseM, ceilingRiseM);
  }

  /**
   * Casts the shadows that fall on cells between two heights above the ground.
   *
   * @return the prisms that were set aside, and may block further links
   */
  static List<Prism> cast(
      PrismTree solids,
      GridView view,
      TerrainPatch ground,
      double leastHeightM,
      double mostHeightM,
      Screen screen) {
    ShadowCasters casters = new ShadowCasters(view, ground, leastHeightM, mostHeightM, screen);
    solids.frontToBack(view.eye, casters);
    for (Ridge ridge : Ridge.of(ground)) {
      casters.addEdge(
          ridge.ax(), ridge.ay(), ridge.aRiseM(), ridge.bx(), ridge.by(), ridge.bRiseM());
    }
    casters.overhangs.removeIf(prism -> !casters.mayMatter(prism));
    return casters.overhangs;
  }

  @Override
  public boolean mayMatter(double minX, double minY, double maxX, double maxY, double topZ) {
    double west = minX - eye.x();
    double east = maxX - eye.x();
    double south = minY - eye.y();
    double north = maxY - eye.y();
    return topZ > lowestZ
        && west <= reach.maxX()
        && east >= reach.minX()
        && south <= reach.maxY()
        && north >= reach.minY()
        && !horizon.hidesBox(west, south, east, north, riseTo(topZ));
  }

  private double riseTo(double topZ) {
    return Math.min(ceilingRiseM, topZ - eye.z());
  }

  private boolean mayMatter(Prism prism) {
    Rect box = prism.bounds;
    return mayMatter(box.minX(), box.minY(), box.maxX(), box.maxY(), prism.topZ);
  }

  @Override
  public void visit(Prism prism) {
    if (!mayMatter(prism)) {
      return;
    }
    if (prism.baseZ >= lowestZ) {
      overhangs.add(prism);
      return;
    }
    double riseM = riseTo(prism.topZ);
    if (riseM <= 0) {
      screen.castRoof(prism);
    }
    for (double[] ring : prism.rings) {
      // Walls that face the eye run clockwise round it, and so do the others when taken backwards.
      int step = riseM > 0 ? 2 : -2;
      int at = riseM > 0 ? 0 : ring.length - 2;
      for (int walls = ring.length / 2 - 1; walls > 0; walls--, at += step) {
        double ax = ring[at] - eye.x();
        double ay = ring[at + 1] - eye.y();
        double bx = ring[at + step] - eye.x();
        double by = ring[at + step + 1] - eye.y();
        if (ax * by < ay * bx) {
          addEdge(ax, ay, riseM, bx, by, riseM);
        }
      }
    }
  }

  private void addEdge(double ax, double ay, double aRiseM, double bx, double by, double bRiseM) {
    double reachM = horizon.add(ax, ay, aRiseM, bx, by, bRiseM);
    if (reachM > 0 && wedge.set(ax, ay, aRiseM, bx, by, bRiseM, reachM)) {
      screen.castWedge(wedge);
    }
  }
}

package org.hoverplan.sight.internal.shadow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hoverplan.sight.internal.solid.Solids;

/**
 * An edge of the terrain's silhouette, as Appel defined it: the triangle on its near side faces the
 * eye, and the one beyond faces away. A link between points above the ground is blocked by the
 * terrain just when it passes under such an edge. It runs clockwise round the eye, in the
 * coordinates of a {@link GridView}.
 */
record Ridge(double ax, double ay, double aRiseM, double bx, double by, double bRiseM) {
  /** All ridges of the ground, nearest first. */
  static List<Ridge> of(TerrainPatch ground) {
    List<Ridge> ridges = new ArrayList<>();
    double[] xs = ground.xs;
    double[] ys = ground.ys;
    // Whether the eye is above the plane of each north-west triangle in the row before.
    boolean[] southFaces = new boolean[xs.length];
    for (int j = 0; j + 1 < ys.length; j++) {
      double north = -ys[j] / (ys[j + 1] - ys[j]);
      double southWest = riseM(ground, 0, j);
      double northWest = riseM(ground, 0, j + 1);
      boolean westFaces = false;
      for (int i = 0; i + 1 < xs.length; i++) {
        double east = -xs[i] / (xs[i + 1] - xs[i]);
        double southEast = riseM(ground, i + 1, j);
        double northEast = riseM(ground, i + 1, j + 1);
        boolean lowerFaces =
            southWest + east * (southEast - southWest) + north * (northEast - southEast) < 0;
        boolean upperFaces =
            southWest + east * (northEast - northWest) + north * (northWest - southWest) < 0;
        if (i > 0 && westFaces != upperFaces) {
          add(ridges, new Ridge(xs[i], ys[j], southWest, xs[i], ys[j + 1], northWest), upperFaces);
        }
        if (j > 0 && lowerFaces != southFaces[i]) {
          add(
              ridges,
              new Ridge(xs[i], ys[j], southWest, xs[i + 1], ys[j], southEast),
              southFaces[i]);
        }
        if (upperFaces != lowerFaces) {
          add(
              ridges,
              new Ridge(xs[i], ys[j], southWest, xs[i + 1], ys[j + 1], northEast),
              lowerFaces);
        }
        westFaces = lowerFaces;
        southFaces[i] = upperFaces;
        southWest = southEast;
        northWest = northEast;
      }
    }
    ridges.sort(Comparator.comparingDouble(ridge -> ridge.ax * ridge.ax + ridge.ay * ridge.ay));
    return ridges;
  }

  private static double riseM(TerrainPatch ground, int i, int j) {
    return ground.riseM(i, j) - Solids.LEVEL_SKIN_M;
  }

  /** Adds an edge with one triangle that faces the eye, if the eye is on that triangle's side. */
  private static void add(List<Ridge> ridges, Ridge edge, boolean rightFaces) {
    double cross = edge.ax * edge.by - edge.ay * edge.bx;
    if (rightFaces && cross < 0) {
      ridges.add(edge);
    } else if (!rightFaces && cross > 0) {
      ridges.add(new Ridge(edge.bx, edge.by, edge.bRiseM, edge.ax, edge.ay, edge.aRiseM));
    }
  }
}

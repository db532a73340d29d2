package org.hoverplan.export.internal.mesh;

import com.jme3.scene.Mesh;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;

/** The ground, or a sheet at a height above it, cut into the terrain's own triangles. */
final class GroundMesh {
  /** A finer terrain is drawn from every second, third or later sample. */
  private static final int MOST_SAMPLES_ACROSS = 700;

  private static final double HORIZON_M = 2e6;

  private GroundMesh() {}

  /** All the ground, out to the horizon. */
  static Mesh of(Terrain terrain, Rect area) {
    Rect known = terrain.isFlat() ? area : terrain.grid().bounds();
    return over(terrain, toHorizon(xs(terrain, known)), toHorizon(ys(terrain, known)), 0);
  }

  static Mesh sheet(Terrain terrain, Rect bounds, double heightM) {
    return over(terrain, xs(terrain, bounds), ys(terrain, bounds), heightM);
  }

  private static double[] xs(Terrain terrain, Rect bounds) {
    return cuts(bounds.minX(), bounds.maxX(), terrain.grid().columns(), terrain.grid()::x);
  }

  private static double[] ys(Terrain terrain, Rect bounds) {
    return cuts(bounds.minY(), bounds.maxY(), terrain.grid().rows(), terrain.grid()::y);
  }

  private static double[] cuts(double min, double max, int samples, IntToDoubleFunction sample) {
    int stride = 1 + samples / MOST_SAMPLES_ACROSS;
    DoubleStream inner =
        IntStream.iterate(0, i -> i < samples, i -> i + stride)
            .mapToDouble(sample)
            .filter(at -> at > min && at < max);
    return DoubleStream.concat(inner, DoubleStream.of(min, max)).sorted().toArray();
  }

  /** Adds ever wider strips on both sides: one huge triangle would lose precision near the eye. */
  private static double[] toHorizon(double[] cuts) {
    DoubleStream outer =
        DoubleStream.iterate(500, reach -> reach < HORIZON_M, reach -> 3 * reach)
            .flatMap(reach -> DoubleStream.of(cuts[0] - reach, cuts[cuts.length - 1] + reach));
    return DoubleStream.concat(Arrays.stream(cuts), outer).sorted().toArray();
  }

  private static Mesh over(Terrain terrain, double[] xs, double[] ys, double heightM) {
    MeshBuilder mesh = new MeshBuilder();
    double stepM = terrain.grid().cellM();
    for (int row = 0; row < ys.length; row++) {
      for (int column = 0; column < xs.length; column++) {
        double x = xs[column];
        double y = ys[row];
        int vertex = mesh.vertex(x, y, terrain.elevationAt(x, y) + heightM);
        mesh.normal(
            terrain.elevationAt(x - stepM, y) - terrain.elevationAt(x + stepM, y),
            terrain.elevationAt(x, y - stepM) - terrain.elevationAt(x, y + stepM),
            2 * stepM);
        if (row > 0 && column > 0) {
          mesh.quad(vertex - xs.length - 1, vertex - xs.length, vertex, vertex - 1);
        }
      }
    }
    return mesh.build();
  }
}

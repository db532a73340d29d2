package org.hoverplan.city.internal;

import static org.hoverplan.city.internal.Shapes.box;
import static org.hoverplan.city.internal.Shapes.common;
import static org.hoverplan.city.internal.Shapes.grown;
import static org.hoverplan.city.internal.Shapes.placed;
import static org.hoverplan.city.internal.Shapes.polygons;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * Rectangular blocks between streets, two of which cross at the origin. The blocks' length lies
 * along the bearing.
 */
record BlockGrid(
    Coordinate origin, double bearingRad, double lengthM, double depthM, double streetM) {
  /** What the streets leave of the land, in a city of this size. */
  List<Polygon> blocks(Polygon land, double sizeM) {
    List<Polygon> blocks = new ArrayList<>();
    int reach = reach(sizeM);
    for (int row = -reach; row < reach; row++) {
      for (int column = -reach; column < reach; column++) {
        double x = (column + 0.5) * (lengthM + streetM);
        double y = (row + 0.5) * (depthM + streetM);
        Geometry cell = placed(box(x, y, lengthM, depthM), bearingRad, origin);
        if (cell.getEnvelopeInternal().intersects(land.getEnvelopeInternal())) {
          // Shrinking and growing again drops the slivers that nobody could build on.
          blocks.addAll(polygons(common(grown(grown(common(cell, land), -6), 6), land)));
        }
      }
    }
    return blocks;
  }

  /** The streets' centre lines, with or without the two through the origin. */
  Geometry centreLines(double sizeM, boolean throughOrigin) {
    List<LineString> lines = new ArrayList<>();
    double farM = 2 * sizeM;
    for (int i = -reach(sizeM); i <= reach(sizeM); i++) {
      if (i != 0 || throughOrigin) {
        double x = i * (lengthM + streetM);
        double y = i * (depthM + streetM);
        lines.add(Shapes.line(new Coordinate(x, -farM), new Coordinate(x, farM)));
        lines.add(Shapes.line(new Coordinate(-farM, y), new Coordinate(farM, y)));
      }
    }
    return placed(Shapes.together(lines), bearingRad, origin);
  }

  private int reach(double sizeM) {
    return (int) (1.5 * sizeM / (depthM + streetM));
  }
}

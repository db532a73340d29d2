package org.hoverplan.io.internal.footprint;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The 3D faces of a building, and the prism that they make. */
public final class ModelFaces {
  private static final double LEAST_WALL = 0.5;

  /** A face this small beside the largest, seen from above, is a wall. */
  private static final double WALL_AREA_SHARE = 1e-4;

  private ModelFaces() {}

  /** Whether one of several faces has an upright edge, which no footprint has. */
  public static boolean haveWalls(Geometry shape) {
    if (!(shape instanceof GeometryCollection) || shape.getNumGeometries() < 3) {
      return false;
    }
    for (Polygon face : FootprintRings.polygonsOf(shape)) {
      Coordinate[] points = face.getExteriorRing().getCoordinates();
      for (int i = 1; i < points.length; i++) {
        if (points[i].equals2D(points[i - 1])
            && Math.abs(points[i].getZ() - points[i - 1].getZ()) > LEAST_WALL) {
          return true;
        }
      }
    }
    return false;
  }

  /** The range of z; its count is 0 for a flat drawing. */
  public static DoubleSummaryStatistics elevations(Geometry faces) {
    return Arrays.stream(faces.getCoordinates())
        .mapToDouble(Coordinate::getZ)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  /** All that the faces cover, seen from above. */
  public static Geometry footprint(Geometry faces) {
    List<Geometry> flat =
        FootprintRings.polygonsOf(faces).stream().map(GeometryFixer::fix).toList();
    double largest = flat.stream().mapToDouble(Geometry::getArea).max().orElse(0);
    return OverlayNGRobust.union(
        flat.stream().filter(face -> face.getArea() > WALL_AREA_SHARE * largest).toList(),
        faces.getFactory());
  }
}

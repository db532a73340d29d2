package org.hoverplan.io.internal.footprint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.io.internal.crs.Crs;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.geom.util.GeometryFixer;

/** A feature's polygons as bare rings of x and y, which are projected in place. */
public final class FootprintRings {
  private static final GeometryFactory GEOMETRY =
      new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);
  private static final double SLIVER_M2 = 0.01;

  /** By polygon, then by ring, the shell first. */
  private final double[][][] polygons;

  /** Valid polygons, and whether they had to be mended. */
  public record Footprint(List<Polygon> polygons, boolean repaired) {}

  /** Keeps the shape's polygons, and passes over its points and lines. */
  public FootprintRings(Geometry shape) {
    List<Polygon> found = polygonsOf(shape);
    polygons = new double[found.size()][][];
    Arrays.setAll(polygons, polygon -> rings(found.get(polygon)));
  }

  public static List<Polygon> polygonsOf(Geometry shape) {
    List<Polygon> found = new ArrayList<>(1);
    if (shape instanceof Polygon polygon && !polygon.isEmpty()) {
      found.add(polygon);
    } else if (shape instanceof GeometryCollection) {
      for (int i = 0; i < shape.getNumGeometries(); i++) {
        found.addAll(polygonsOf(shape.getGeometryN(i)));
      }
    }
    return found;
  }

  public boolean isEmpty() {
    return polygons.length == 0;
  }

  /** The bounds in the coordinates that it now has. */
  public Envelope bounds() {
    Envelope bounds = new Envelope();
    forEachRing(
        ring -> {
          for (int i = 0; i < ring.length; i += 2) {
            bounds.expandToInclude(ring[i], ring[i + 1]);
          }
        });
    return bounds;
  }

  /** Moves it from one CRS to another. */
  public void reproject(Crs from, Crs to) {
    forEachRing(
        ring -> {
          from.toLonLat(ring);
          to.fromLonLat(ring);
        });
  }

  double firstX() {
    return polygons[0][0][0];
  }

  double firstY() {
    return polygons[0][0][1];
  }

  void forEachRing(Consumer<double[]> action) {
    for (double[][] polygon : polygons) {
      for (double[] ring : polygon) {
        action.accept(ring);
      }
    }
  }

  /** The bounds in degrees, with longitudes counted from a meridian; null if any are no degrees. */
  public @Nullable Envelope boundsFrom(double lon) {
    Envelope bounds = new Envelope();
    for (double[][] polygon : polygons) {
      for (double[] ring : polygon) {
        for (int i = 0; i < ring.length; i += 2) {
          if (!Crs.isDegrees(ring[i], ring[i + 1])) {
            return null;
          }
          bounds.expandToInclude(Math.IEEEremainder(ring[i] - lon, 360), ring[i + 1]);
        }
      }
    }
    return bounds;
  }

  /** Projects from degrees, and repairs. Slivers are left out. Call it once. */
  public Footprint toLocal(LocalFrame frame) {
    forEachRing(
        ring -> {
          for (int i = 0; i < ring.length; i += 2) {
            System.arraycopy(frame.toLocal(ring[i], ring[i + 1]), 0, ring, i, 2);
          }
        });
    List<Polygon> valid = new ArrayList<>(1);
    boolean repaired = false;
    for (double[][] rings : polygons) {
      Polygon polygon = polygon(rings);
      if (polygon.isValid()) {
        valid.add(polygon);
      } else {
        repaired = true;
        valid.addAll(polygonsOf(GeometryFixer.fix(polygon)));
      }
    }
    valid.removeIf(polygon -> polygon.getArea() < SLIVER_M2);
    return new Footprint(valid, repaired);
  }

  private static Polygon polygon(double[][] rings) {
    if (rings.length == 1) {
      return GEOMETRY.createPolygon(ring(rings[0]));
    }
    return GEOMETRY.createPolygon(
        ring(rings[0]),
        Arrays.stream(rings, 1, rings.length)
            .map(FootprintRings::ring)
            .filter(
                hole -> !hole.isValid() || Area.ofRing(hole.getCoordinateSequence()) >= SLIVER_M2)
            .toArray(LinearRing[]::new));
  }

  private static LinearRing ring(double[] xy) {
    return GEOMETRY.createLinearRing(new PackedCoordinateSequence.Double(xy, 2, 0));
  }

  private static double[][] rings(Polygon polygon) {
    List<double[]> rings = new ArrayList<>(1);
    for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
      CoordinateSequence points =
          (i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i)).getCoordinateSequence();
      double[] xy = new double[2 * points.size()];
      Arrays.setAll(xy, at -> points.getOrdinate(at / 2, at % 2));
      if (xy.length > 0) {
        rings.add(xy);
      }
    }
    return rings.toArray(double[][]::new);
  }
}

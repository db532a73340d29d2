package org.hoverplan.sight.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Joins raised parts to the parts that they rest on. One with solid all the way down is extended to
 * the ground, which the bulk algorithms handle fastest. One that overhangs gets a thin filler where
 * it meets each roof.
 */
public final class StackedParts {
  /** An underside this close above a roof rests on it. */
  public static final double GAP_M = 1e-3;

  /** Overlays of equal outlines leave slivers smaller than this. */
  private static final double SLIVER_M2 = 1e-8;

  /** Outlines this close are the same but for rounding. */
  private static final double ROUNDING_M = 1e-7;

  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private StackedParts() {}

  static List<Prism> joined(List<Prism> prisms) {
    List<Integer> lowestFirst =
        IntStream.range(0, prisms.size())
            .filter(i -> prisms.get(i).isRaised())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> prisms.get(i).baseZ))
            .toList();
    if (lowestFirst.isEmpty()) {
      return prisms;
    }
    List<Prism> joined = new ArrayList<>(prisms);
    PrismTree tree = new PrismTree(prisms);
    IdentityHashMap<Prism, Prism> grounded = new IdentityHashMap<>();
    for (int index : lowestFirst) {
      Prism part = joined.get(index);
      List<Prism> below =
          tree.near(part.bounds).stream()
              .map(other -> grounded.getOrDefault(other, other))
              .filter(other -> other.baseZ < part.baseZ && other.topZ >= part.baseZ - GAP_M)
              .toList();
      if (isCarried(part, below)) {
        joined.set(index, part.grounded());
        grounded.put(part, joined.get(index));
      } else {
        below.stream()
            .filter(other -> other.topZ <= part.baseZ + GAP_M)
            .forEach(other -> addFillers(part, other, joined));
      }
    }
    return joined;
  }

  private static boolean isCarried(Prism part, List<Prism> below) {
    // Most parts stand on a single other, or have a corner in the air, and need no overlay.
    Prism inner = part.shrunk(ROUNDING_M, 0);
    List<Prism> carriers = below.stream().filter(other -> !other.isRaised()).toList();
    if (carriers.stream().anyMatch(carrier -> carrier.surrounds(inner))) {
      return true;
    }
    double[] shell = inner.rings[0];
    for (int i = 0; i < shell.length; i += 2) {
      double x = shell[i];
      double y = shell[i + 1];
      if (carriers.stream().noneMatch(carrier -> carrier.covers(x, y))) {
        return false;
      }
    }
    Geometry overhang = footprint(part);
    for (Prism other : carriers) {

      overhang = OverlayNGRobust.overlay(overhang, footprint(other), OverlayNG.DIFFERENCE);
      if (overhang.getArea() < SLIVER_M2) {
        return true;
      }
      // Slivers may have collapsed to lines, which the next overlay would refuse.
      overhang = overhang.getFactory().buildGeometry(PolygonExtracter.getPolygons(overhang));
    }
    return false;
  }

  private static void addFillers(Prism part, Prism under, List<Prism> prisms) {

    Geometry contact =
        OverlayNGRobust.overlay(footprint(part), footprint(under), OverlayNG.INTERSECTION);
    for (int i = 0; i < contact.getNumGeometries(); i++) {
      // A patch that is thinner than the skin would turn inside out on losing it.
      if (contact.getGeometryN(i) instanceof Polygon patch
          && patch.getArea() > patch.getLength() * Solids.WALL_SKIN_M) {
        prisms.add(new Prism(part.building, rings(patch), under.topZ - GAP_M, part.baseZ + GAP_M));
      }
    }
  }

  private static Polygon footprint(Prism prism) {
    LinearRing[] rings = new LinearRing[prism.rings.length];
    for (int ring = 0; ring < rings.length; ring++) {
      double[] xy = prism.rings[ring];
      Coordinate[] points = new Coordinate[xy.length / 2];
      Arrays.setAll(points, i -> new Coordinate(xy[2 * i], xy[2 * i + 1]));
      rings[ring] = GEOMETRY.createLinearRing(points);
    }
    return GEOMETRY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
  }

  private static double[][] rings(Polygon polygon) {
    double[][] rings = new double[1 + polygon.getNumInteriorRing()][];
    for (int ring = 0; ring < rings.length; ring++) {
      LinearRing source =
          ring == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring - 1);
      boolean solidOnLeft = Orientation.isCCW(source.getCoordinates()) == (ring == 0);
      Coordinate[] points =
          CoordinateArrays.removeRepeatedPoints(
              (solidOnLeft ? source : source.reverse()).getCoordinates());
      rings[ring] = new double[2 * points.length];
      Arrays.setAll(rings[ring], i -> points[i / 2].getOrdinate(i % 2));
    }
    return rings;
  }
}

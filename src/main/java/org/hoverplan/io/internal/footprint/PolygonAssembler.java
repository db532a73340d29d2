package org.hoverplan.io.internal.footprint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hoverplan.io.internal.source.InputLimits;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.InteriorPoint;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.index.strtree.STRtree;

/** Builds polygons from rings as files have them: unclosed, too short, or with no nesting given. */
public final class PolygonAssembler {
  public static final GeometryFactory GEOMETRY =
      new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);
  public static final Geometry NOTHING = GEOMETRY.createGeometryCollection();

  /** An arc's chords then lie within a thousandth of its radius. */
  private static final double ARC_STEP_RAD = Math.toRadians(5);

  private double[] xyz = new double[48];
  private int size;

  /** Adds a point to the ring in hand. z may be NaN. */
  public void add(double x, double y, double z) {
    InputLimits.requireVertices(size / 3);
    if (size == xyz.length) {
      xyz = Arrays.copyOf(xyz, 2 * size);
    }
    // Unlike NaN, infinity equals itself, so the ring can close. The feature is dropped later.
    xyz[size++] = Double.isNaN(x) ? Double.POSITIVE_INFINITY : x;
    xyz[size++] = Double.isNaN(y) ? Double.POSITIVE_INFINITY : y;
    xyz[size++] = z;
  }

  /** The number of points in the ring in hand. */
  public int pointCount() {
    return size / 3;
  }

  /**
   * Adds a run of points, as triples of x, y and z, that are joined by lines or, in threes, by
   * circular arcs.
   */
  public void addRun(double[] points, boolean circular) {
    for (int i = 0; i + 2 < points.length; i += 3) {
      if (circular && i % 6 == 3 && i + 5 < points.length) {
        addArc(points, i - 3);
      } else {
        add(points[i], points[i + 1], points[i + 2]);
      }
    }
  }

  /** Adds the points inside the arc from one point through the next to a third. */
  private void addArc(double[] points, int first) {
    double x = points[first];
    double y = points[first + 1];
    Coordinate middle = new Coordinate(points[first + 3] - x, points[first + 4] - y);
    Coordinate end = new Coordinate(points[first + 6] - x, points[first + 7] - y);
    boolean circle = end.x == 0 && end.y == 0;
    double turn = middle.x * end.y - middle.y * end.x;
    if (!circle && !(Math.abs(turn) > 1e-6 * (end.x * end.x + end.y * end.y))) {
      add(points[first + 3], points[first + 4], points[first + 5]);
      return;
    }
    Coordinate centre =
        circle
            ? new Coordinate(middle.x / 2, middle.y / 2)
            : Triangle.circumcentre(new Coordinate(0, 0), middle, end);
    double startRad = Math.atan2(-centre.y, -centre.x);
    double anticlockwiseRad = Angle.normalizePositive(Angle.angle(centre, end) - startRad);
    double sweepRad =
        circle ? 2 * Math.PI : turn > 0 ? anticlockwiseRad : anticlockwiseRad - 2 * Math.PI;
    double radius = Math.hypot(centre.x, centre.y);
    int steps = Math.max(2, (int) Math.ceil(Math.abs(sweepRad) / ARC_STEP_RAD));
    for (int step = 1; step < steps; step++) {
      double angle = startRad + sweepRad * step / steps;
      add(
          x + centre.x + radius * Math.cos(angle),
          y + centre.y + radius * Math.sin(angle),
          points[first + 5]);
    }
  }

  /** Ends the points in hand as an open line, which is empty if there are under two. */
  public LineString endLine() {
    double[] line = Arrays.copyOf(xyz, size < 6 ? 0 : size);
    size = 0;
    return GEOMETRY.createLineString(new PackedCoordinateSequence.Double(line, 3, 0));
  }

  /** Closes the ring in hand, and starts the next. */
  public LinearRing close() {
    while (size > 0 && (size < 12 || xyz[0] != xyz[size - 3] || xyz[1] != xyz[size - 2])) {
      add(xyz[0], xyz[1], xyz[2]);
    }
    double[] ring = Arrays.copyOf(xyz, size);
    size = 0;
    return GEOMETRY.createLinearRing(new PackedCoordinateSequence.Double(ring, 3, 0));
  }

  /** Ends the points in hand as separate points. */
  public Geometry endPoints() {
    List<Geometry> points = new ArrayList<>(1);
    for (int i = 0; i < size; i += 3) {
      points.add(point(xyz[i], xyz[i + 1], xyz[i + 2]));
    }
    size = 0;
    return collection(points);
  }

  public static Geometry point(double x, double y, double z) {
    return GEOMETRY.createPoint(new Coordinate(x, y, z));
  }

  /** The first ring is the shell. */
  public static Polygon polygon(List<LinearRing> rings) {
    if (rings.isEmpty() || rings.get(0).isEmpty()) {
      return GEOMETRY.createPolygon();
    }
    return GEOMETRY.createPolygon(
        rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
  }

  public static Geometry collection(List<? extends Geometry> shapes) {
    return shapes.size() == 1
        ? shapes.get(0)
        : GEOMETRY.createGeometryCollection(shapes.toArray(Geometry[]::new));
  }

  /** A ring inside a shell is its hole, and one inside a hole is a shell, however they wind. */
  public static Geometry nested(List<LinearRing> rings) {
    if (rings.size() == 1) {
      return polygon(rings);
    }
    List<Polygon> filled = new ArrayList<>(rings.stream().map(GEOMETRY::createPolygon).toList());
    filled.removeIf(Polygon::isEmpty);
    filled.sort(Comparator.comparingDouble(Polygon::getArea).reversed());
    STRtree index = new STRtree();
    for (int i = 0; i < filled.size(); i++) {
      index.insert(filled.get(i).getEnvelopeInternal(), i);
    }
    Map<Integer, List<LinearRing>> ringsOfShell = new LinkedHashMap<>();
    for (int i = 0; i < filled.size(); i++) {
      int parent = smallestAround(i, filled, index);
      ringsOfShell
          .computeIfAbsent(
              ringsOfShell.containsKey(parent) ? parent : i, shell -> new ArrayList<>())
          .add(filled.get(i).getExteriorRing());
    }
    return collection(ringsOfShell.values().stream().map(PolygonAssembler::polygon).toList());
  }

  private static int smallestAround(int ring, List<Polygon> largestFirst, STRtree index) {
    Envelope bounds = largestFirst.get(ring).getEnvelopeInternal();
    Coordinate inside = InteriorPoint.getInteriorPoint(largestFirst.get(ring));
    int smallest = -1;
    for (Object near : index.query(bounds)) {
      int other = (Integer) near;
      Polygon around = largestFirst.get(other);
      if (other < ring
          && other > smallest
          && around.getEnvelopeInternal().covers(bounds)
          && RayCrossingCounter.locatePointInRing(
                  inside, around.getExteriorRing().getCoordinateSequence())
              == Location.INTERIOR) {
        smallest = other;
      }
    }
    return smallest;
  }
}

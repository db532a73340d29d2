package org.hoverplan.io.internal.format;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hoverplan.io.internal.footprint.ModelFaces;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.source.InputLimits;
import org.locationtech.jts.geom.Dimension;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** The geometry of one record of a .shp file. */
final class ShapeRecord {

  /** Each of these kinds is 10 more with z, and 20 more with a measure. */
  private static final int POINT = 1;

  private static final int LINE = 3;
  private static final int POLYGON = 5;
  private static final int MULTIPOINT = 8;
  private static final int MULTIPATCH = 31;

  private static final int TRIANGLE_STRIP = 0;
  private static final int TRIANGLE_FAN = 1;
  private static final Set<Integer> HOLES = Set.of(3, 5);
  private static final int PARTS_AT = 44;

  private final ByteBuffer bytes;
  private final int type;
  private final int parts;
  private final int points;
  private final int pointsAt;
  private final PolygonAssembler ring = new PolygonAssembler();

  private ShapeRecord(ByteBuffer bytes) {
    this.bytes = bytes;
    type = bytes.getInt(0);
    boolean hasParts = type % 10 != MULTIPOINT;
    parts = hasParts ? bytes.getInt(36) : 0;
    points = bytes.getInt(hasParts ? 40 : 36);
    pointsAt = hasParts ? PARTS_AT + (type == MULTIPATCH ? 8 : 4) * parts : 40;
    InputLimits.requireVertices(Math.max(parts, points));
  }

  /** The JTS {@link Dimension} of a type of shape. */
  static int dimension(int type) {
    return switch (type == MULTIPATCH ? POLYGON : type % 10) {
      case POINT, MULTIPOINT -> Dimension.P;
      case LINE -> Dimension.L;
      case POLYGON -> Dimension.A;
      default -> Dimension.DONTCARE;
    };
  }

  static Geometry geometry(ByteBuffer bytes) {
    int type = bytes.getInt(0);
    if (type == MULTIPATCH) {
      return new ShapeRecord(bytes).patches();
    }
    return switch (type % 10) {
      case POINT ->
          PolygonAssembler.point(
              bytes.getDouble(4),
              bytes.getDouble(12),
              hasZ(type) ? bytes.getDouble(20) : Double.NaN);
      case MULTIPOINT -> new ShapeRecord(bytes).points();
      case LINE -> new ShapeRecord(bytes).lines();
      case POLYGON -> new ShapeRecord(bytes).polygons();
      default -> PolygonAssembler.NOTHING;
    };
  }

  private static boolean hasZ(int type) {
    return type / 10 == 1 || type == MULTIPATCH;
  }

  private Geometry points() {
    IntStream.range(0, points).forEach(this::add);
    return ring.endPoints();
  }

  private Geometry lines() {
    List<Geometry> lines = new ArrayList<>(1);
    for (int part = 0; part < parts; part++) {
      IntStream.range(start(part), start(part + 1)).forEach(this::add);
      lines.add(ring.endLine());
    }
    return PolygonAssembler.collection(lines);
  }

  private Geometry polygons() {
    List<LinearRing> rings = IntStream.range(0, parts).mapToObj(this::ring).toList();
    Geometry faces =
        PolygonAssembler.collection(
            rings.stream().map(PolygonAssembler.GEOMETRY::createPolygon).toList());
    return ModelFaces.haveWalls(faces) ? faces : PolygonAssembler.nested(rings);
  }

  private Geometry patches() {
    List<List<LinearRing>> faces = new ArrayList<>();
    boolean open = false;
    for (int part = 0; part < parts; part++) {
      int kind = bytes.getInt(PARTS_AT + 4 * (parts + part));
      boolean triangles = kind == TRIANGLE_STRIP || kind == TRIANGLE_FAN;
      if (triangles) {
        for (int last = start(part) + 2; last < start(part + 1); last++) {
          IntStream.of(kind == TRIANGLE_FAN ? start(part) : last - 2, last - 1, last)
              .forEach(this::add);
          faces.add(List.of(ring.close()));
        }
      } else if (open && HOLES.contains(kind)) {
        faces.get(faces.size() - 1).add(ring(part));
      } else {
        faces.add(new ArrayList<>(List.of(ring(part))));
      }
      open = !triangles && (open || !HOLES.contains(kind));
    }
    return PolygonAssembler.collection(faces.stream().map(PolygonAssembler::polygon).toList());
  }

  private LinearRing ring(int part) {
    IntStream.range(start(part), start(part + 1)).forEach(this::add);
    return ring.close();
  }

  private int start(int part) {
    return part == parts ? points : bytes.getInt(PARTS_AT + 4 * part);
  }

  private void add(int point) {

    ring.add(
        bytes.getDouble(pointsAt + 16 * point),
        bytes.getDouble(pointsAt + 16 * point + 8),
        hasZ(type) ? bytes.getDouble(pointsAt + 16 * points + 16 + 8 * point) : Double.NaN);
  }
}

package org.hoverplan.io.internal.format;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hoverplan.io.internal.footprint.ModelFaces;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.source.InputLimits;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** The geometry of one record of a .shp file. */
final class ShapeRecord {
  private static final int NULL_SHAPE = 0;
  private static final int POLYGON_Z = 15;
  private static final int MULTIPATCH = 31;
  private static final Set<Integer> AREAS = Set.of(5, POLYGON_Z, 25, MULTIPATCH);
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
    parts = bytes.getInt(36);
    points = bytes.getInt(40);
    pointsAt = PARTS_AT + (type == MULTIPATCH ? 8 : 4) * parts;
    InputLimits.requireVertices(Math.max(parts, points));
  }

  static Geometry geometry(ByteBuffer bytes) {
    int type = bytes.getInt(0);
    if (!AREAS.contains(type)) {
      return type == NULL_SHAPE
          ? PolygonAssembler.NOTHING
          : PolygonAssembler.GEOMETRY.createPoint(new Coordinate());
    }
    ShapeRecord shape = new ShapeRecord(bytes);
    return type == MULTIPATCH ? shape.patches() : shape.polygons();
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
    boolean hasZ = type == POLYGON_Z || type == MULTIPATCH;
    ring.add(
        bytes.getDouble(pointsAt + 16 * point),
        bytes.getDouble(pointsAt + 16 * point + 8),
        hasZ ? bytes.getDouble(pointsAt + 16 * points + 16 + 8 * point) : Double.NaN);
  }
}

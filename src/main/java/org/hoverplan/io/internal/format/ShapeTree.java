package org.hoverplan.io.internal.format;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.source.InputLimits;
import org.hoverplan.io.internal.text.TextFiles;
import org.locationtech.jts.geom.Geometry;

/**
 * A geometry of ISO SQL/MM, as WKB, WKT and FlatGeobuf all lay it out: a type with points or with
 * parts. JTS has no curves or polyhedra, so they are turned into polygons here.
 *
 * @param xyz triples, in which z may be NaN
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ShapeTree(ShapeTree.Type type, double[] xyz, List<ShapeTree> parts) {
  /** In the order of their codes, which WKB and FlatGeobuf share. */
  enum Type {
    GEOMETRY,
    POINT,
    LINESTRING,
    POLYGON,
    MULTIPOINT,
    MULTILINESTRING,
    MULTIPOLYGON,
    GEOMETRYCOLLECTION,
    CIRCULARSTRING,
    COMPOUNDCURVE,
    CURVEPOLYGON,
    MULTICURVE,
    MULTISURFACE,
    CURVE,
    SURFACE,
    POLYHEDRALSURFACE,
    TIN,
    TRIANGLE;

    /** Throws {@link IllegalArgumentException} for an unknown code. */
    static Type of(int code) {
      if (code < 0 || code >= values().length) {
        throw new IllegalArgumentException("a geometry has the unknown type " + code);
      }
      return values()[code];
    }

    boolean hasPoints() {
      return this == POINT || this == LINESTRING || this == CIRCULARSTRING;
    }

    /** The type of a part that does not name its own. */
    Type ofParts() {
      return switch (this) {
        case MULTIPOINT -> POINT;
        case MULTIPOLYGON, MULTISURFACE, POLYHEDRALSURFACE, TIN, GEOMETRYCOLLECTION -> POLYGON;
        default -> LINESTRING;
      };
    }
  }

  static ShapeTree ofPoints(Type type, double[] xyz) {
    return new ShapeTree(type, xyz, List.of());
  }

  static ShapeTree ofParts(Type type, List<ShapeTree> parts) {
    return new ShapeTree(type, new double[0], parts);
  }

  /** Refuses a part that lies deeper than the limit. */
  static void requireDepth(int depth) {
    if (depth > TextFiles.NESTING) {
      throw InputLimits.nestedTooDeeply();
    }
  }

  Geometry toGeometry() {
    PolygonAssembler points = new PolygonAssembler();
    return switch (type) {
      // WKB writes an empty point as NaN.
      case POINT, MULTIPOINT ->
          xyz.length == 3 && Double.isNaN(xyz[0])
              ? PolygonAssembler.NOTHING
              : trace(points).endPoints();
      case LINESTRING, CIRCULARSTRING, COMPOUNDCURVE -> trace(points).endLine();
      case POLYGON, CURVEPOLYGON, TRIANGLE ->
          PolygonAssembler.polygon(parts.stream().map(ring -> ring.trace(points).close()).toList());
      default -> PolygonAssembler.collection(parts.stream().map(ShapeTree::toGeometry).toList());
    };
  }

  @CanIgnoreReturnValue
  private PolygonAssembler trace(PolygonAssembler points) {
    points.addRun(xyz, type == Type.CIRCULARSTRING);
    parts.forEach(part -> part.trace(points));
    return points;
  }
}

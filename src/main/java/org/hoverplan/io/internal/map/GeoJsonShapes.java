package org.hoverplan.io.internal.map;

import java.util.StringJoiner;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.internal.Decimals;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Shapes of the local frame as RFC 7946 geometry objects. */
final class GeoJsonShapes {
  /** A tenth of a millimetre. */
  private static final int DEGREE_PLACES = 9;

  private GeoJsonShapes() {}

  static String polygon(Polygon polygon, LocalFrame frame) {
    // The standard wants outlines anticlockwise, which is the reverse of JTS's normal form.
    Polygon wound = (Polygon) polygon.norm().reverse();
    StringJoiner rings = new StringJoiner(",").add(points(wound.getExteriorRing(), frame));
    for (int hole = 0; hole < wound.getNumInteriorRing(); hole++) {
      rings.add(points(wound.getInteriorRingN(hole), frame));
    }
    return "{\"type\":\"Polygon\",\"coordinates\":[" + rings + "]}";
  }

  static String line(LineString line, LocalFrame frame) {
    return "{\"type\":\"LineString\",\"coordinates\":" + points(line, frame) + "}";
  }

  private static String points(LineString line, LocalFrame frame) {
    StringJoiner points = new StringJoiner("],[", "[[", "]]");
    for (Coordinate point : line.getCoordinates()) {
      double[] lonLat = frame.toLonLat(point.x, point.y);
      points.add(
          Decimals.places(lonLat[0], DEGREE_PLACES)
              + ","
              + Decimals.places(lonLat[1], DEGREE_PLACES));
    }
    return points.toString();
  }
}

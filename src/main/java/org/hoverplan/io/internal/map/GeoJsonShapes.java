package org.hoverplan.io.internal.map;

import java.util.StringJoiner;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.internal.Decimals;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Shapes of the local frame as RFC 7946 geometry objects. */
record GeoJsonShapes(LocalFrame frame, int degreePlaces) {

  String polygon(Polygon polygon) {
    // The standard wants outlines anticlockwise, which is the reverse of JTS's normal form.
    Polygon wound = (Polygon) polygon.norm().reverse();
    StringJoiner rings = new StringJoiner(",").add(points(wound.getExteriorRing()));
    for (int hole = 0; hole < wound.getNumInteriorRing(); hole++) {
      rings.add(points(wound.getInteriorRingN(hole)));
    }
    return "{\"type\":\"Polygon\",\"coordinates\":[" + rings + "]}";
  }

  String line(LineString line) {
    return "{\"type\":\"LineString\",\"coordinates\":" + points(line) + "}";
  }

  private String points(LineString line) {
    StringJoiner points = new StringJoiner("],[", "[[", "]]");
    for (Coordinate point : line.getCoordinates()) {
      double[] lonLat = frame.toLonLat(point.x, point.y);
      points.add(
          Decimals.places(lonLat[0], degreePlaces)
              + ","
              + Decimals.places(lonLat[1], degreePlaces));
    }
    return points.toString();
  }
}

package org.hoverplan.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.internal.Decimals;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Writes a generated city as RFC 7946 GeoJSON, one building a line, marked as generated. */
public final class GeneratedMap {
  /** A tenth of a millimetre. */
  private static final int DEGREE_PLACES = 9;

  private GeneratedMap() {}

  public static void write(City city, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
      out.write("{\"type\":\"FeatureCollection\",\"generated\":true,\"attribution\":");
      out.write(TextNode.valueOf(city.credit()) + ",\"features\":[");
      for (int building = 0; building < city.buildingCount(); building++) {
        out.write(building == 0 ? "\n" : ",\n");
        out.write(feature(city.building(building), city.frame()));
      }
      out.write("\n]}\n");
    }
  }

  private static String feature(Building building, LocalFrame frame) {
    // The standard wants outlines anticlockwise, which is the reverse of JTS's normal form.
    Polygon footprint = (Polygon) building.footprint().norm().reverse();
    StringJoiner rings = new StringJoiner(",").add(ring(footprint.getExteriorRing(), frame));
    for (int hole = 0; hole < footprint.getNumInteriorRing(); hole++) {
      rings.add(ring(footprint.getInteriorRingN(hole), frame));
    }
    double baseM = building.baseHeightM();
    return "{\"type\":\"Feature\",\"id\":"
        + TextNode.valueOf(building.id())
        + ",\"properties\":{\"height\":"
        + Decimals.places(building.topHeightM(), 2)
        + (baseM > 0 ? ",\"min_height\":" + Decimals.places(baseM, 2) : "")
        + "},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":["
        + rings
        + "]}}";
  }

  private static String ring(LineString ring, LocalFrame frame) {
    StringJoiner points = new StringJoiner("],[", "[[", "]]");
    for (Coordinate point : ring.getCoordinates()) {
      double[] lonLat = frame.toLonLat(point.x, point.y);
      points.add(
          Decimals.places(lonLat[0], DEGREE_PLACES)
              + ","
              + Decimals.places(lonLat[1], DEGREE_PLACES));
    }
    return points.toString();
  }
}

package org.hoverplan.io.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hoverplan.BadInputException;
import org.hoverplan.city.LocalFrame;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Reads the polygons of plain GeoJSON into a local frame. */
public final class Zones {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private Zones() {}

  public static List<Polygon> read(Path file, LocalFrame frame) {
    try {
      return polygons(new ObjectMapper().readTree(file.toFile()), frame);
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + " as GeoJSON: " + e.getMessage(), e);
    }
  }

  public static List<Polygon> polygons(JsonNode node, LocalFrame frame) {
    List<Polygon> polygons = new ArrayList<>();
    for (JsonNode coordinates : node.findValues("coordinates")) {
      Iterable<JsonNode> parts =
          coordinates.at("/0/0/0").isArray() ? coordinates : List.of(coordinates);
      for (JsonNode part : parts) {
        List<LinearRing> rings = new ArrayList<>();
        for (JsonNode ring : part) {
          List<Coordinate> points = new ArrayList<>();
          for (JsonNode point : ring) {
            double[] xy = frame.toLocal(point.path(0).asDouble(), point.path(1).asDouble());
            points.add(new Coordinate(xy[0], xy[1]));
          }
          rings.add(GEOMETRY.createLinearRing(points.toArray(Coordinate[]::new)));
        }
        polygons.add(
            GEOMETRY.createPolygon(
                rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new)));
      }
    }
    return polygons;
  }
}

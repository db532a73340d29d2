package org.hoverplan.io.internal.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hoverplan.city.GeoBox;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.BuiltInReader;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.ground.GroundKind;
import org.hoverplan.io.internal.ground.GroundSink;
import org.hoverplan.io.internal.ground.GroundTags;
import org.hoverplan.io.internal.ground.SavedFrame;
import org.hoverplan.io.internal.source.InputLimits;
import org.hoverplan.io.internal.text.JsonText;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** GeoJSON and GeoJSONSeq: collections, features or bare geometries, one or many. */
public final class GeoJsonReader extends BuiltInReader {
  private static final Pattern SIGN =
      Pattern.compile("\"(Feature|FeatureCollection|features|coordinates)\"");
  private static final Pattern OTHER =
      Pattern.compile("\"(CityJSON|CityObjects|Topology|esriGeometry\\w+|osm3s)\"");

  public GeoJsonReader() {
    super("geojson", "GeoJSON and GeoJSONSeq, with OSM tags or Overture's fields.");
  }

  @Override
  public boolean accepts(MapFile file) {
    String head = file.head();
    return (head.startsWith("{") || head.startsWith("[") || head.startsWith("/"))
        && !OTHER.matcher(head).find()
        && (SIGN.matcher(head).find() || file.extension().startsWith("geojson"));
  }

  @Override
  public void read(MapFile file, MapSink sink) throws IOException {
    try (JsonParser json = JsonText.parser(file.text())) {
      Parse parse = new Parse(json, sink);
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.START_ARRAY) {
          JsonText.elements(json, () -> parse.feature(true));
        } else {
          parse.feature(false);
        }
      }
    }
  }

  /** The members of one object, which may come in any order. */
  private static final class Members {
    final Map<String, String> attributes = new LinkedHashMap<>();
    final List<Geometry> shapes = new ArrayList<>(1);
    final List<Polygon> polygons = new ArrayList<>(1);

    /**
     * The arrays of points that are in no polygon, and how many points each array had before it was
     * closed.
     */
    final List<LinearRing> loose = new ArrayList<>(1);

    final List<Integer> pointCounts = new ArrayList<>(1);

    String id = "";
    String type = "";
    boolean isFeature;
  }

  private static final class Parse {
    private final JsonParser json;
    private final MapSink sink;
    private final PolygonAssembler rings = new PolygonAssembler();
    private long vertices;

    Parse(JsonParser json, MapSink sink) {
      this.json = json;
      this.sink = sink;
    }

    /** In a list of points, an entry that is no feature is a fault, and is not skipped. */
    void feature(boolean isListed) throws IOException {
      vertices = 0;
      Members object = object();
      if (object.isFeature || object.type.equals("Feature")) {
        sink.add(object.id, shape(object), object.attributes);
      } else if (!object.type.equals("FeatureCollection")
          && isListed
          && ReadingScope.of(sink).wantsPoints()) {
        sink.drop(object.id, "with no geometry");
      }
    }

    /** A feature of the member "ground", where a converted or generated city keeps its layers. */
    private void groundFeature() throws IOException {
      vertices = 0;
      Members object = object();
      Geometry shape = shape(object);
      GroundKind kind =
          GroundTags.ofNamed(
              key -> object.attributes.getOrDefault(key, ""),
              shape.getDimension() == 1 ? GroundTags.Form.LINE : GroundTags.Form.POLYGON);
      if (kind != null && sink instanceof GroundSink layers) {
        layers.addGround(object.id, shape, kind);
      }
    }

    private void defaultArea() throws IOException {
      if (sink instanceof GroundSink layers) {
        layers.defaultArea(GeoBox.parse(JsonText.text(json)));
      }
    }

    private void savedFrame() throws IOException {
      if (sink instanceof GroundSink layers) {
        layers.savedFrame(SavedFrame.read(json));
      }
    }

    private Members object() throws IOException {
      Members object = new Members();
      JsonText.members(
          json,
          name -> {
            switch (name) {
              case "type" -> object.type = JsonText.text(json);
              case "id" -> object.id = JsonText.text(json);
              case "properties" -> JsonText.attributes(json, object.attributes);
              case "features" -> JsonText.elements(json, () -> feature(true));
              case "geometry" -> object.shapes.add(shape(object()));
              case "geometries" ->
                  JsonText.elements(json, () -> object.shapes.add(shape(object())));
              case "coordinates" -> position(object, coordinates(object));
              case "ground" -> JsonText.elements(json, this::groundFeature);
              case "default_area" -> defaultArea();
              case SavedFrame.MEMBER -> savedFrame();
              case "attribution", "copyright" -> sink.credit(JsonText.text(json));
              case "crs" -> crs();
              default -> {}
            }
            object.isFeature |= name.startsWith("geometr") || name.equals("coordinates");
          });
      return object;
    }

    private static Geometry shape(Members object) {
      if (object.type.endsWith("LineString")) {
        return lines(object);
      }
      if (object.type.endsWith("Point")) {
        object.loose.forEach(
            ring ->
                Arrays.stream(ring.getCoordinates())
                    .limit(object.pointCounts.get(0))
                    .map(PolygonAssembler.GEOMETRY::createPoint)
                    .forEach(object.shapes::add));
        return PolygonAssembler.collection(object.shapes);
      }
      return PolygonAssembler.collection(
          object.polygons.isEmpty() ? object.shapes : object.polygons);
    }

    /**
     * The type may follow the coordinates, so lines were read as rings and are opened again here.
     */
    private static Geometry lines(Members object) {
      List<LineString> rings = new ArrayList<>(object.loose);
      object.polygons.forEach(polygon -> LinearComponentExtracter.getLines(polygon, rings));
      List<LineString> lines = new ArrayList<>(1);
      for (int i = 0; i < rings.size(); i++) {
        Coordinate[] points = rings.get(i).getCoordinates();
        int count = Math.min(object.pointCounts.get(i), points.length);
        if (count > 1) {
          lines.add(PolygonAssembler.GEOMETRY.createLineString(Arrays.copyOf(points, count)));
        }
      }
      return PolygonAssembler.collection(lines);
    }

    /** Coordinates that are one position leave it in hand, as the start of a ring. */
    private void position(Members object, int depth) {
      if (depth == 1) {
        object.shapes.add(
            ReadingScope.of(sink).rules().joinsPointToNextRing()
                ? PolygonAssembler.point(0, 0, 0)
                : rings.endPoints());
      }
    }

    /** Reads nested arrays, and returns their depth: 1 for a point, 2 a ring, 3 a polygon. */
    private int coordinates(Members object) throws IOException {
      if (json.currentToken() != JsonToken.START_ARRAY) {
        json.skipChildren();
        return 0;
      }
      double[] point = {Double.NaN, Double.NaN, Double.NaN};
      int depth = 0;
      for (int i = 0; json.nextToken() != JsonToken.END_ARRAY; i++) {
        if (json.currentToken().isStructStart()) {
          int inner = coordinates(object);
          depth = inner == 0 ? depth : inner + 1;
        } else if (i < 3) {
          point[i] = JsonText.number(json);
          depth = 1;
        }
      }
      switch (depth) {
        case 1 -> {
          InputLimits.requireVertices(++vertices);
          rings.add(point[0], point[1], point[2]);
        }
        case 2 -> {
          object.pointCounts.add(rings.pointCount());
          object.loose.add(rings.close());
        }
        case 3 -> {
          object.polygons.add(PolygonAssembler.polygon(object.loose));
          object.loose.clear();
        }
        default -> {}
      }
      return depth;
    }

    /** The member of the 2008 specification, by name or by code. */
    private void crs() throws IOException {
      Map<String, String> properties = new HashMap<>();
      properties.put("name", JsonText.text(json));
      JsonText.members(json, name -> JsonText.attributes(json, properties));
      sink.crs(
          properties.getOrDefault(
              "code", properties.getOrDefault("href", properties.getOrDefault("name", ""))));
    }
  }
}

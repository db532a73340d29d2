package org.hoverplan.io.internal.format;

import com.fasterxml.jackson.core.JsonParseException;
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
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.BuiltInReader;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.text.JsonText;
import org.hoverplan.io.internal.text.TextFiles;
import org.locationtech.jts.geom.LinearRing;

/**
 * CityJSON and CityJSONSeq. Vertices may follow the objects that use them, so a document's rings
 * are held as indices until its end.
 */
public final class CityJsonReader extends BuiltInReader {
  private static final Pattern SIGN = Pattern.compile("\"(CityJSON|CityJSONFeature|CityObjects)\"");

  public CityJsonReader() {
    super("cityjson", "CityJSON and CityJSONSeq.");
  }

  @Override
  public boolean accepts(MapFile file) {
    return JsonText.beginsAnObject(file.head())
        && (SIGN.matcher(file.head()).find() || file.name().contains(".city.json"));
  }

  @Override
  public void read(MapFile file, MapSink sink) throws IOException {
    try (JsonParser json = JsonText.parser(file.text())) {
      Parse parse = new Parse(json, sink);
      while (json.nextToken() != null) {
        parse.document();
      }
    }
  }

  /** One geometry: its faces, each a list of rings of vertex indices. */
  private static final class Surface {
    final List<List<int[]>> faces = new ArrayList<>();
    String type = "";
    double level = 1;

    /** Of an instance: its template, the vertex at which it stands, and a 4 x 4 matrix by rows. */
    int template = -1;

    int anchor;
    double[] matrix = {};
  }

  private static final class Entry {
    final CityObject object;
    final List<Surface> surfaces = new ArrayList<>();
    String type = "";
    String parent = "";

    Entry(String id) {
      object = new CityObject(id);
    }
  }

  private static final class Parse {
    private final JsonParser json;
    private final MapSink sink;
    private final PolygonAssembler ring = new PolygonAssembler();
    private final List<Surface> templates = new ArrayList<>();
    private double[] templateVertices = {};
    private double[] scale = {1, 1, 1};
    private double[] translate = {0, 0, 0};

    Parse(JsonParser json, MapSink sink) {
      this.json = json;
      this.sink = sink;
    }

    /** The transform of a sequence's first line holds for those after it. */
    void document() throws IOException {
      Map<String, Entry> entries = new LinkedHashMap<>();
      DoubleStream.Builder vertices = DoubleStream.builder();
      JsonText.members(
          json,
          name -> {
            switch (name) {
              case "CityObjects" -> JsonText.members(json, id -> entry(id, entries));
              case "vertices" ->
                  JsonText.elements(json, () -> Arrays.stream(triple()).forEach(vertices));
              case "transform" -> JsonText.members(json, this::transform);
              case "geometry-templates" -> JsonText.members(json, this::templates);
              case "metadata" -> JsonText.members(json, this::metadata);
              default -> {}
            }
          });
      double[] xyz = vertices.build().toArray();
      List<Entry> buildings = new ArrayList<>();
      Map<Entry, List<Entry>> partsOf = new HashMap<>();
      for (Entry entry : entries.values()) {
        Entry building = buildingOf(entry, entries);
        partsOf.computeIfAbsent(building, unused -> new ArrayList<>()).add(entry);
        if (building.equals(entry)) {
          buildings.add(entry);
        }
      }
      for (Entry building : buildings) {
        emit(building, partsOf.getOrDefault(building, List.of()), xyz);
      }
    }

    private static Entry buildingOf(Entry entry, Map<String, Entry> entries) throws IOException {
      Entry top = entry;
      for (int depth = 0; depth < TextFiles.NESTING; depth++) {
        Entry parent = entries.get(top.parent);
        if (parent == null) {
          return top;
        }
        top = parent;
      }
      throw new IOException(entry.object.id + " is its own ancestor");
    }

    private void emit(Entry building, List<Entry> family, double[] xyz) throws IOException {
      for (Entry entry : family) {
        for (Surface surface : entry.surfaces) {
          boolean isInstance = surface.template >= 0;
          if (isInstance && (surface.template >= templates.size() || surface.matrix.length != 16)) {
            throw new IOException(
                entry.object.id + " uses a template that is missing, or has no matrix");
          }
          Surface shape = isInstance ? templates.get(surface.template) : surface;
          for (List<int[]> face : shape.faces) {
            List<LinearRing> rings = new ArrayList<>();
            for (int[] indices : face) {
              for (int index : indices) {
                double[] point = isInstance ? placed(surface, index, xyz) : vertex(index, xyz);
                ring.add(point[0], point[1], point[2]);
              }
              rings.add(ring.close());
            }
            entry.object.addFace(shape.level, PolygonAssembler.polygon(rings));
          }
        }
        if (!entry.equals(building)) {
          building.object.parts.add(entry.object);
        }
      }
      building.object.emit(sink);
      // Only one building's faces are held at a time.
      family.forEach(entry -> entry.object.forgetFaces());
    }

    private double[] vertex(int index, double[] xyz) throws IOException {
      double[] point = stored(index, xyz);
      Arrays.setAll(point, axis -> point[axis] * scale[axis] + translate[axis]);
      return point;
    }

    /** A template's vertex, where an instance puts it. */
    private double[] placed(Surface instance, int index, double[] xyz) throws IOException {
      double[] own = stored(index, templateVertices);
      double[] point = vertex(instance.anchor, xyz);
      double[] m = instance.matrix;
      for (int axis = 0; axis < 3; axis++) {
        point[axis] +=
            m[4 * axis] * own[0]
                + m[4 * axis + 1] * own[1]
                + m[4 * axis + 2] * own[2]
                + m[4 * axis + 3];
      }
      return point;
    }

    private static double[] stored(int index, double[] xyz) throws IOException {
      if (index < 0 || index >= xyz.length / 3) {
        throw new IOException("a face uses vertex " + index + ", which is missing");
      }
      return Arrays.copyOfRange(xyz, 3 * index, 3 * index + 3);
    }

    private void templates(String name) throws IOException {
      if (name.equals("templates")) {
        JsonText.elements(json, () -> templates.add(surface()));
      } else if (name.equals("vertices-templates")) {
        DoubleStream.Builder vertices = DoubleStream.builder();
        JsonText.elements(json, () -> Arrays.stream(triple()).forEach(vertices));
        templateVertices = vertices.build().toArray();
      }
    }

    private void entry(String id, Map<String, Entry> entries) throws IOException {
      Entry entry = new Entry(id);
      JsonText.members(
          json,
          name -> {
            switch (name) {
              case "type" -> entry.type = JsonText.text(json);
              case "attributes" -> JsonText.attributes(json, entry.object.attributes);
              case "parents" -> JsonText.elements(json, () -> entry.parent = JsonText.text(json));
              case "geometry" -> JsonText.elements(json, () -> entry.surfaces.add(surface()));
              default -> {}
            }
          });
      entry.surfaces.removeIf(surface -> !surface.type.matches(".*(Solid|Surface|Instance)"));
      if (entry.type.equals("Building") || entry.type.equals("BuildingPart")) {
        entries.put(id, entry);
      } else if (entry.parent.isEmpty() && !entry.surfaces.isEmpty()) {
        sink.leaveOut(id, CityObject.otherKind(entry.type));
      }
    }

    private Surface surface() throws IOException {
      Surface surface = new Surface();
      JsonText.members(
          json,
          name -> {
            switch (name) {
              case "type" -> surface.type = JsonText.text(json);
              case "lod" -> surface.level = JsonText.number(json);
              case "template" -> surface.template = json.getValueAsInt(-1);
              case "transformationMatrix" -> surface.matrix = numbers();
              case "boundaries" -> {
                List<int[]> loose = new ArrayList<>();
                if (boundaries(loose, surface.faces) == 1) {
                  surface.anchor = loose.get(0)[0];
                }
              }
              default -> {}
            }
          });
      return surface;
    }

    /** Returns the depth of the array at hand: 1 for a ring and 2 for a face. */
    private int boundaries(List<int[]> face, List<List<int[]>> faces) throws IOException {
      IntStream.Builder indices = IntStream.builder();
      int[] depth = {0};
      JsonText.elements(
          json,
          () -> {
            if (json.currentToken() == JsonToken.START_ARRAY) {
              depth[0] = 1 + boundaries(face, faces);
            } else {
              indices.add(json.getValueAsInt(-1));
              depth[0] = 1;
            }
          });
      if (depth[0] == 1) {
        face.add(indices.build().toArray());
      } else if (depth[0] == 2) {
        faces.add(List.copyOf(face));
        face.clear();
      }
      return depth[0];
    }

    private void transform(String name) throws IOException {
      if (name.equals("scale")) {
        scale = triple();
      } else if (name.equals("translate")) {
        translate = triple();
      }
    }

    private void metadata(String name) throws IOException {
      if (name.equals("referenceSystem")) {
        sink.crs(JsonText.text(json));
      }
    }

    private double[] numbers() throws IOException {
      DoubleStream.Builder values = DoubleStream.builder();
      JsonText.elements(json, () -> values.add(JsonText.number(json)));
      return values.build().toArray();
    }

    private double[] triple() throws IOException {
      double[] triple = numbers();
      if (triple.length != 3) {
        throw new JsonParseException(json, "three numbers are needed here");
      }
      return triple;
    }
  }
}

package org.hoverplan.io.internal.osm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.feature.SourceMapFile;
import org.hoverplan.io.internal.feature.VectorFile;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.source.ReadFailures;
import org.hoverplan.io.internal.source.SourceFile;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The nodes and ways of an OSM extract that have certain tags, each as one point. Nothing else is
 * held, so a file with such ways is read a second time for their nodes.
 */
public final class OsmPoints implements OsmSink {
  /** An element, with an id such as "node/42". A way stands at the middle of its bounds. */
  public record Element(String id, double lon, double lat, Map<String, String> tags) {}

  private record Way(List<Long> nodes, Map<String, String> tags) {}

  private final Predicate<Map<String, String>> isWanted;
  private final Map<String, Element> found = new LinkedHashMap<>();
  private final Map<String, Way> unplacedWays = new LinkedHashMap<>();
  private final Set<Long> neededNodes = new HashSet<>();
  private final Map<Long, Coordinate> nodes = new HashMap<>();

  private OsmPoints(Predicate<Map<String, String>> isWanted) {
    this.isWanted = isWanted;
  }

  /** Empty if the file is not OSM's XML, PBF or Overpass JSON. */
  public static Optional<List<Element>> read(Path path, Predicate<Map<String, String>> isWanted) {
    if (!Files.isRegularFile(path) && !Files.isDirectory(path)) {
      return Optional.empty();
    }
    return VectorFile.withFiles(
        path,
        any -> true,
        files -> {
          List<SourceFile> maps =
              files.stream().filter(file -> VectorFile.formatOf(file).isPresent()).toList();
          try {
            return maps.size() == 1
                ? new OsmPoints(isWanted).readFrom(SourceMapFile.of(maps.get(0)))
                : Optional.empty();
          } catch (IOException | IndexOutOfBoundsException e) {
            throw ReadFailures.damaged(path.toString(), e);
          }
        });
  }

  /** Hands every tagged node and way over as a point. */
  static void feed(MapFile file, MapSink sink) throws IOException {
    for (Element element : new OsmPoints(tags -> !tags.isEmpty()).readFrom(file).orElseThrow()) {
      sink.add(
          element.id(),
          PolygonAssembler.point(element.lon(), element.lat(), Double.NaN),
          element.tags());
    }
  }

  private Optional<List<Element>> readFrom(MapFile file) throws IOException {
    if (!readOnce(file)) {
      return Optional.empty();
    }
    if (!unplacedWays.isEmpty()) {
      readOnce(file);
    }
    unplacedWays.forEach(
        (id, way) ->
            add(
                id,
                way.nodes().stream().flatMap(node -> Stream.ofNullable(nodes.get(node))).toList(),
                way.tags()));
    return Optional.of(List.copyOf(found.values()));
  }

  private boolean readOnce(MapFile file) throws IOException {
    if (new OsmPbfReader().accepts(file)) {
      OsmPbfReader.read(file, this);
    } else if (new OsmXmlReader().accepts(file)) {
      OsmXmlReader.read(file, this);
    } else if (new OverpassReader().accepts(file)) {
      OverpassReader.read(file, this);
    } else {
      return false;
    }
    return true;
  }

  @Override
  public boolean wantsTaggedPoints() {
    return true;
  }

  @Override
  public void taggedPoint(String type, long id, double lon, double lat, Map<String, String> tags) {
    if (isWanted.test(tags)) {
      add(type + "/" + id, List.of(new Coordinate(lon, lat)), tags);
    }
  }

  @Override
  public void node(long id, double lon, double lat) {
    if (neededNodes.contains(id)) {
      nodes.put(id, new Coordinate(lon, lat));
    }
  }

  @Override
  public void way(long id, long[] references, List<Coordinate> points, Map<String, String> tags) {
    if (!isWanted.test(tags)) {
      return;
    }
    add("way/" + id, points, tags);
    if (!found.containsKey("way/" + id)) {
      Way way = new Way(Arrays.stream(references).boxed().toList(), tags);
      unplacedWays.put("way/" + id, way);
      neededNodes.addAll(way.nodes());
    }
  }

  private void add(String id, List<Coordinate> points, Map<String, String> tags) {
    Envelope bounds = new Envelope();
    points.stream()
        .filter(point -> Double.isFinite(point.x + point.y))
        .forEach(bounds::expandToInclude);
    if (!bounds.isNull()) {
      found.putIfAbsent(id, new Element(id, bounds.centre().x, bounds.centre().y, tags));
    }
  }
}

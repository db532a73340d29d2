package org.hoverplan.io.internal.osm;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.city.GeoBox;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.format.ReadingScope;
import org.hoverplan.io.internal.ground.GroundSink;
import org.hoverplan.io.internal.source.InputLimits;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Gathers the elements of an OSM file in any order and any encoding, and hands over its buildings
 * and its ground.
 */
final class OsmExtract implements OsmSink {
  /** So many nodes take the memory of one feature of another format. */
  private static final int NODES_PER_FEATURE = 8;

  private final OsmWays shapes = new OsmWays();
  private final OsmBuildings buildings;
  private final OsmGround ground = new OsmGround(shapes);
  private @Nullable GeoBox defaultArea;

  private final ReadingScope scope;
  private final @Nullable OsmWindow window;
  private long nodes;

  /** One reading of a file, from its start. */
  interface Pass {
    void into(OsmExtract extract) throws IOException;
  }

  private OsmExtract(ReadingScope scope) {
    this.scope = scope;
    buildings = new OsmBuildings(shapes, scope.wantsEveryArea());
    window = scope.window().map(OsmWindow::new).orElse(null);
  }

  /**
   * Reads a file once, or, for a window on one that is out of order, up to once for each kind of
   * element.
   */
  static void read(MapFile file, MapSink sink, Pass pass) throws IOException {
    sink.crs("EPSG:4326");
    if (ReadingScope.of(sink).wantsPoints()) {
      OsmPoints.feed(file, sink);
      return;
    }
    OsmExtract extract = new OsmExtract(ReadingScope.of(sink));
    int passes = 0;
    do {
      pass.into(extract);
    } while (++passes < 3 && extract.window != null && extract.window.needsAnotherPass());
    extract.emit(sink);
  }

  @Override
  public void node(long id, double lon, double lat) {
    scope.expect(++nodes / NODES_PER_FEATURE);
    if (window == null || window.keepsNode(id, lon, lat, shapes)) {
      shapes.putNode(id, lon, lat);
    }
  }

  @Override
  public void deleted(String type, long id, Map<String, String> tags) {
    buildings.deleted(type, id, tags);
  }

  @Override
  public void way(long id, long[] references, List<Coordinate> points, Map<String, String> tags) {
    nodes += points.size();
    scope.expect(nodes / NODES_PER_FEATURE);
    if (window != null && !window.keepsWay(id, references, points, shapes)) {
      return;
    }
    shapes.put(id, references, points);

    boolean closed =
        points.isEmpty()
            ? references.length > 3 && references[0] == references[references.length - 1]
            : points.size() > 3 && points.get(0).equals2D(points.get(points.size() - 1));
    if (window == null || window.isInner(id)) {
      buildings.way(id, closed, tags);
    }
    ground.way(id, closed, tags);
    InputLimits.requireHeap(shapes.estimatedBytes() + buildings.estimatedBytes());
  }

  private static boolean isMultipolygon(Map<String, String> tags) {
    return "multipolygon".equals(tags.get("type"));
  }

  /** Whether a relation has ways of use here. Routes and boundaries have thousands that are not. */
  static boolean isWanted(Map<String, String> tags) {
    return isMultipolygon(tags) || "building".equals(tags.get("type"));
  }

  /** Whether a way in this role is of use in such a relation. */
  static boolean isWanted(Map<String, String> tags, String role) {
    return isMultipolygon(tags) || (isWanted(tags) && role.equals("outline"));
  }

  @Override
  public void relation(long id, List<Long> ways, Map<String, String> tags) {
    if (!isWanted(tags) || (window != null && !window.keepsRelation(ways, shapes))) {
      return;
    }
    boolean near = window == null || ways.stream().anyMatch(window::isInner);
    if (isMultipolygon(tags)) {
      ground.multipolygon(id, ways, tags);
      if (near) {
        buildings.multipolygon(id, ways, tags);
      }
    } else if (near && scope.rules().readsBuildingRelations()) {
      buildings.outlines(ways, tags);
    }
  }

  /** Only the box that a download of ours was asked for counts. */
  @Override
  public void bounds(UnaryOperator<String> attributes) {
    if (attributes.apply("origin").equals(OverpassReader.OWN_BOUNDS)) {
      defaultArea =
          GeoBox.parse(
              Stream.of("minlon", "minlat", "maxlon", "maxlat")
                  .map(attributes)
                  .collect(Collectors.joining(",")));
    }
  }

  private void emit(MapSink sink) {
    sink.credit("© OpenStreetMap contributors");
    buildings.emit(sink);
    if (sink instanceof GroundSink layers) {
      ground.emit(layers);
      if (defaultArea != null) {
        layers.defaultArea(defaultArea);
      }
    }
  }
}

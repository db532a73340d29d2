package org.hoverplan.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.feature.Feature;
import org.hoverplan.io.internal.feature.Layer;
import org.hoverplan.io.internal.feature.VectorFile;
import org.hoverplan.io.internal.text.JsonText;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * The points of a vector file, with their attributes as columns. A third coordinate is an
 * elevation, not a height above the ground, and is passed over.
 */
final class FeaturePoints {
  private final PointCollector points;
  private final PointRules rules;
  private final @Nullable String crs;
  private final List<LocatedRow> unprojected = new ArrayList<>();
  private PointRules.@Nullable Layout layout;
  private @Nullable Layer layer;
  private @Nullable PointCrs system;

  /** With no {@code layout}, the names of the first feature's fields tell it, as a header would. */
  FeaturePoints(
      PointCollector points,
      PointRules rules,
      @Nullable String crs,
      PointRules.@Nullable Layout layout) {
    this.points = points;
    this.rules = rules;
    this.crs = crs;
    this.layout = layout;
  }

  /** Reads the layer that suits the role. Messages call the file by {@code name}. */
  void read(Path file, String name) {
    VectorFile.read(
        file,
        rules.role(),
        feature -> add(feature, name + feature.layer().place().substring(file.toString().length())),
        points::warn);
    project();
  }

  private void add(Feature feature, String place) {
    if (layout == null) {
      layout = rules.layoutOf(String.join(",", feature.attributes().keySet()));
    }
    layer = feature.layer();
    Map<String, String> cells = new LinkedHashMap<>();
    feature.attributes().forEach((field, text) -> cells.put(field, text.strip()));
    if (!feature.id().isEmpty() && cells.getOrDefault("id", "").isEmpty()) {
      cells.put("id", feature.id());
    }
    Row row = points.row(cells, place + ", feature", feature.number());
    if (!feature.fault().isEmpty()) {
      throw new BadInputException(
          "%s is one %s. Mend or remove it.".formatted(row.place(), feature.fault()));
    }
    if (rules.readsTracks() && feature.shape().getDimension() == 1) {
      addLine(feature.shape(), row, cells);
    } else if (rules.wants(row)) {
      addPoint(row, position(feature.shape(), row, layout.takesShapes()));
    }
    // GeoJSON may name its CRS after its features, so none of those is projected before the end.
    if (!isGeoJson()) {
      project();
    }
  }

  /** A line is one person's track, with a list of times among its attributes. */
  private void addLine(Geometry line, Row row, Map<String, String> cells) {
    String[] times = cells.getOrDefault(JsonText.VERTEX_TIMES, "").split("\n", -1);
    Coordinate[] vertices = line.getCoordinates();
    if (times.length != vertices.length) {
      throw new BadInputException(
          row.place()
              + " is a line without a time for each vertex. List them in a GeoJSON property called times, or give the tracks as points.");
    }
    cells.remove(JsonText.VERTEX_TIMES);
    if (!row.header().has("id", "name")) {
      cells.put("name", String.valueOf(row.position()));
    }
    for (int i = 0; i < times.length; i++) {
      cells.put("time", times[i]);
      addPoint(points.row(cells, row.source(), row.position()), vertices[i]);
    }
  }

  private void addPoint(Row row, Coordinate at) {
    if (!Double.isFinite(at.x + at.y)) {
      throw new BadInputException(row.place() + ": the point needs two numbers as coordinates.");
    }
    unprojected.add(new LocatedRow(row, at.x, at.y, '.'));
  }

  private Coordinate position(Geometry shape, Row row, boolean takesShapes) {
    if (shape.getNumPoints() == 1) {
      return shape.getCoordinate();
    }
    if (takesShapes && !shape.isEmpty()) {
      return shape.getEnvelopeInternal().centre();
    }
    throw new BadInputException(
        "%s is no point (%s). Give the %s as one point to a feature."
            .formatted(
                row.place(),
                shape.isEmpty() ? "empty geometry" : shape.getGeometryType(),
                rules.role().noun()));
  }

  private void project() {
    for (LocatedRow point : unprojected) {
      if (system == null) {
        // One key serves all of a scenario's files, so a file's own CRS comes first. GeoJSON's is
        // often a stale default.
        String declared = layer == null ? "" : layer.crs();
        String given = layout != null && layout.isWgs84() ? null : crs;
        system =
            new PointCrs(declared.isEmpty() || (given != null && isGeoJson()) ? given : declared);
      }
      points.add(
          new LocatedRow(point.row(), system.toLonLat(point.lon(), point.lat(), point.row()), '.'));
    }
    unprojected.clear();
  }

  private boolean isGeoJson() {
    return layer != null && layer.format().equals("geojson");
  }
}

package org.hoverplan.io.internal.format;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.number.NumberColumn;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.BuiltInReader;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Dimension;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.SQLiteConfig;

/** One layer of a GeoPackage, opened read-only. */
public final class GeoPackageReader extends BuiltInReader {

  private static final String LAYERS =
      """
      SELECT *
      FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)
      ORDER BY table_name""";

  private static final String WKT2_COLUMN = "definition_12_063";

  /** The size of a geometry's envelope, by the code in its flags. */
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

  private record Source(String column, String crs, int dimension) {}

  public GeoPackageReader() {
    super("geopackage", "GeoPackage, with one layer or several.");
  }

  @Override
  public boolean accepts(MapFile file) {
    return file.startsWith("SQLite format 3") && !file.extension().equals("mbtiles");
  }

  @Override
  public void read(MapFile file, MapSink sink) throws IOException {
    Path path = file.path();
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    // Unless an editor has left changes in a log, "immutable" keeps SQLite from making side files.
    boolean logged = path.resolveSibling(path.getFileName() + "-wal").toFile().length() > 0;
    try (Connection database =
            config.createConnection(
                "jdbc:sqlite:" + sqliteUri(path.toUri()) + (logged ? "" : "?immutable=1"));
        Statement statement = database.createStatement()) {
      Map<String, Source> layers = layers(statement);
      Map<String, Integer> dimensions = new LinkedHashMap<>();
      layers.forEach((name, source) -> dimensions.put(name, source.dimension()));
      List<String> usable = ReadingScope.of(sink).usableLayers(dimensions);
      if (usable.isEmpty()) {
        return;
      }
      String layer = file.chooseLayer(usable);
      Source source = Objects.requireNonNull(layers.get(layer));
      sink.crs(source.crs());
      try (ResultSet rows =
          statement.executeQuery(query(statement, layer, source.column(), ReadingScope.of(sink)))) {
        features(rows, source.column(), sink);
      }
    } catch (SQLException e) {
      if (String.valueOf(e.getMessage()).contains("no such table: gpkg_")) {
        throw new BadInputException(
            "%s is a database with no GeoPackage features. Convert it with: ogr2ogr converted.gpkg \"%1$s\""
                .formatted(file.name()),
            e);
      }
      throw new IOException(e.getMessage(), e);
    }
  }

  /** SQLite allows no host in a URI, so that of a network share goes in the path. */
  static String sqliteUri(URI file) {
    return "file://"
        + (file.getRawAuthority() == null ? "" : "//" + file.getRawAuthority())
        + file.getRawPath();
  }

  /** All rows, or those that the layer's spatial index has in the window, either way round. */
  private static String query(Statement statement, String layer, String column, ReadingScope scope)
      throws SQLException {
    String all = "SELECT * FROM " + quoted(layer);
    String index = "rtree_" + layer + "_" + column;
    try (ResultSet found =
        statement.executeQuery(
            "SELECT 1 FROM sqlite_master WHERE name = '" + index.replace("'", "''") + "'")) {
      if (!found.next()) {
        return all;
      }
    }
    try (ResultSet count =
        statement.executeQuery(
            "SELECT COUNT(*) FROM (SELECT 1 FROM " + quoted(index) + " LIMIT 1000000)")) {
      scope.expect(count.next() ? count.getLong(1) : 0);
    }
    return scope
        .window()
        .map(
            box -> {
              String near =
                  "SELECT id FROM "
                      + quoted(index).replace("%", "%%")
                      + " WHERE maxx >= %s AND minx <= %s AND maxy >= %s AND miny <= %s";
              return all
                  + " WHERE rowid IN ("
                  + near.formatted(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY())
                  + " UNION "
                  + near.formatted(box.getMinY(), box.getMaxY(), box.getMinX(), box.getMaxX())
                  + ") ORDER BY rowid";
            })
        .orElse(all);
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private static List<String> columnNames(ResultSet rows) throws SQLException {
    List<String> names = new ArrayList<>();
    for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
      names.add(rows.getMetaData().getColumnName(column));
    }
    return names;
  }

  private static Map<String, Source> layers(Statement statement) throws SQLException {
    Map<String, Source> layers = new LinkedHashMap<>();
    try (ResultSet rows = statement.executeQuery(LAYERS)) {
      while (rows.next()) {
        String definition = Objects.toString(rows.getString("definition"), "");
        if (!definition.contains("[") && columnNames(rows).contains(WKT2_COLUMN)) {
          definition = Objects.toString(rows.getString(WKT2_COLUMN), "");
        }
        String crs =
            Crs.choose(
                Objects.toString(rows.getString("organization"), ""),
                rows.getInt("organization_coordsys_id"),
                definition);
        layers.put(
            String.valueOf(rows.getString("table_name")),
            new Source(
                String.valueOf(rows.getString("column_name")),
                crs,
                dimension(String.valueOf(rows.getString("geometry_type_name")))));
      }
    }
    return layers;
  }

  private static int dimension(String type) {
    return type.matches("(?i).*POINT")
        ? Dimension.P
        : type.matches("(?i).*(STRING|CURVE)")
            ? Dimension.L
            : type.matches("(?i)GEOM.*") ? Dimension.DONTCARE : Dimension.A;
  }

  private static void features(ResultSet rows, String geometryColumn, MapSink sink)
      throws SQLException {
    int geometry = rows.findColumn(geometryColumn);
    List<String> names = columnNames(rows);
    BitSet numeric = new BitSet();
    for (int column = 1; column <= names.size(); column++) {
      numeric.set(
          column,
          String.valueOf(rows.getMetaData().getColumnTypeName(column))
              .matches("(?i)REAL|DOUBLE|FLOAT|NUMERIC|DECIMAL"));
    }
    while (rows.next()) {
      Map<String, String> attributes = new LinkedHashMap<>();
      for (int column = 1; column <= names.size(); column++) {
        if (column != geometry) {
          String text = Objects.toString(rows.getString(column), "");
          attributes.put(
              names.get(column - 1), numeric.get(column) ? NumberColumn.typed(text) : text);
        }
      }
      shape(rows.getBytes(geometry))
          .ifPresentOrElse(
              shape -> sink.add("", shape, attributes),
              () ->
                  sink.drop(
                      attributes.getOrDefault("id", ""), "with geometry that cannot be read"));
    }
  }

  /** A header of 8 bytes, an envelope, then WKB. */
  private static Optional<Geometry> shape(byte @Nullable [] blob) {
    if (blob == null) {
      return Optional.of(PolygonAssembler.NOTHING);
    }
    int envelope = blob.length < 8 ? ENVELOPE_BYTES.length : (blob[3] >> 1) & 7;
    return envelope < ENVELOPE_BYTES.length && 8 + ENVELOPE_BYTES[envelope] < blob.length
        ? WellKnownBinary.read(ByteBuffer.wrap(blob).position(8 + ENVELOPE_BYTES[envelope]))
        : Optional.empty();
  }
}

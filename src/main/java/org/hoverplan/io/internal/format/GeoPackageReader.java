package org.hoverplan.io.internal.format;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hoverplan.BadInputException;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapReader;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.SQLiteConfig;

/** One layer of a GeoPackage, opened read-only. */
public final class GeoPackageReader implements MapReader {
  static final String CURVED =
      "with curved or unreadable geometry, which ogr2ogr -nlt MULTIPOLYGON can mend";

  private static final String LAYERS =
      """
      SELECT table_name, column_name, organization, organization_coordsys_id, definition
      FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)
      WHERE geometry_type_name NOT LIKE '%POINT' AND geometry_type_name NOT LIKE '%STRING'
      ORDER BY table_name""";

  /** The size of a geometry's envelope, by the code in its flags. */
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

  private record Source(String column, String crs) {}

  @Override
  public String name() {
    return "geopackage";
  }

  @Override
  public String description() {
    return "GeoPackage, with one layer or several.";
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
                "jdbc:sqlite:" + path.toUri() + (logged ? "" : "?immutable=1"));
        Statement statement = database.createStatement()) {
      Map<String, Source> layers = layers(statement);
      if (layers.isEmpty()) {
        return;
      }
      String layer = file.chooseLayer(List.copyOf(layers.keySet()));
      Source source = Objects.requireNonNull(layers.get(layer));
      sink.crs(source.crs());
      try (ResultSet rows =
          statement.executeQuery("SELECT * FROM \"" + layer.replace("\"", "\"\"") + "\"")) {
        features(rows, source.column(), sink);
      }
    } catch (SQLException e) {
      if (String.valueOf(e.getMessage()).contains("no such table: gpkg_")) {
        throw new BadInputException(
            "%s is a database with no GeoPackage features. Convert it with: ogr2ogr city.gpkg \"%1$s\""
                .formatted(file.name()),
            e);
      }
      throw new IOException(e.getMessage(), e);
    }
  }

  private static Map<String, Source> layers(Statement statement) throws SQLException {
    Map<String, Source> layers = new LinkedHashMap<>();
    try (ResultSet rows = statement.executeQuery(LAYERS)) {
      while (rows.next()) {
        String definition = Objects.toString(rows.getString(5), "");
        String crs =
            definition.contains("[") && !definition.contains("Undefined") ? definition : "";
        boolean coded = "EPSG".equalsIgnoreCase(rows.getString(3));
        layers.put(
            rows.getString(1),
            new Source(rows.getString(2), coded ? "EPSG:" + rows.getInt(4) : crs));
      }
    }
    return layers;
  }

  private static void features(ResultSet rows, String geometryColumn, MapSink sink)
      throws SQLException {
    int geometry = rows.findColumn(geometryColumn);
    List<String> names = new ArrayList<>();
    for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
      names.add(rows.getMetaData().getColumnName(column));
    }
    WKBReader wkb = new WKBReader(PolygonAssembler.GEOMETRY);
    while (rows.next()) {
      Map<String, String> attributes = new LinkedHashMap<>();
      for (int column = 1; column <= names.size(); column++) {
        if (column != geometry) {
          attributes.put(names.get(column - 1), Objects.toString(rows.getString(column), ""));
        }
      }
      try {
        sink.add("", shape(rows.getBytes(geometry), wkb), attributes);
      } catch (ParseException e) {
        sink.drop(attributes.getOrDefault("id", ""), CURVED);
      }
    }
  }

  /** A header of 8 bytes, an envelope, then WKB. */
  private static Geometry shape(byte @Nullable [] blob, WKBReader wkb) throws ParseException {
    if (blob == null) {
      return PolygonAssembler.NOTHING;
    }
    return wkb.read(Arrays.copyOfRange(blob, 8 + ENVELOPE_BYTES[(blob[3] >> 1) & 7], blob.length));
  }
}

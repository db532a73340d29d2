package org.hoverplan.io.internal.format;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.BuiltInReader;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.table.Table;
import org.locationtech.jts.geom.Geometry;

/** A table with a column of WKT polygons. Its CRS is in a .prj beside it or an SRID prefix. */
public final class WktTableReader extends BuiltInReader {
  private static final String[] COLUMNS = {
    "wkt",
    "wkt_geom",
    "geometry_wkt",
    "geom_wkt",
    "geometry",
    "the_geom",
    "wkb_geometry",
    "geom",
    "shape",
    "footprint",
    "polygon"
  };
  private static final Pattern SIGN =
      Pattern.compile(
          "(?i)(POLYGON|SURFACE|GEOMETRYCOLLECTION|\\bTIN)\\s*Z?M?\\s*\\(\\s*(\\(|[A-Z]{7})|\\b010[36]0000[28A0]0[0-9A-F]{80}");
  private static final Pattern HEX = Pattern.compile("(?i)(?:\\\\x)?(0[01][0-9A-F]{16,})");
  private static final Pattern SRID = Pattern.compile("(?i)^SRID=(\\d+);");

  private final Pattern sign;

  public WktTableReader() {
    this(SIGN);
  }

  private WktTableReader(Pattern sign) {
    super("csv", "CSV with a column of WKT polygons.");
    this.sign = sign;
  }

  /** A reader that also takes a table of points or lines. */
  public static WktTableReader ofAnyShape() {
    return new WktTableReader(
        Pattern.compile(
            "(?i)(POINT|LINESTRING)\\s*Z?M?\\s*\\([\\s(]*-?\\d|\\b010[1245]0000[028A]0[0-9A-F]{32}"));
  }

  @Override
  public boolean accepts(MapFile file) {
    String head = file.head();
    return !head.startsWith("{")
        && !head.startsWith("<")
        && sign.matcher(head.replace('\u00a0', ' ')).find();
  }

  @Override
  public void read(MapFile file, MapSink sink) throws IOException {
    sink.crs(ShapefileReader.sidecar(file, "prj"));

    try (Reader text = file.text()) {
      Table table =
          Table.open(
              text, file.name(), header -> header.has(COLUMNS), "a column called WKT or geometry");
      int geometry = table.header().find(COLUMNS);
      table.forEach(
          row -> {
            Map<String, String> attributes = new LinkedHashMap<>();
            for (int column = 0; column < row.header().names().size(); column++) {
              if (column != geometry) {
                attributes.putIfAbsent(row.header().names().get(column), row.text(column));
              }
            }
            Matcher srid = SRID.matcher(row.text(geometry));
            if (srid.find()) {
              sink.crs(srid.group(1));
            }
            shape(srid.replaceFirst(""), sink)
                .ifPresentOrElse(
                    shape -> sink.add("", shape, attributes),
                    () -> sink.drop("line " + row.position(), "with WKT that cannot be read"));
          });
    }
  }

  /** PostGIS exports its geometry as EWKB in hexadecimal. */
  private static Optional<Geometry> shape(String text, MapSink sink) {
    Matcher hex = HEX.matcher(text);
    if (hex.matches() && hex.group(1).length() % 2 == 0) {
      byte[] bytes = HexFormat.of().parseHex(hex.group(1));
      WellKnownBinary.srid(bytes).ifPresent(code -> sink.crs("EPSG:" + code));
      return WellKnownBinary.read(ByteBuffer.wrap(bytes));
    }
    return text.isEmpty() ? Optional.of(PolygonAssembler.NOTHING) : WellKnownText.read(text);
  }
}

package org.hoverplan.io.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.parquet.format.BoundingBox;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Statistics;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * The geometry column of a GeoParquet file: its CRS, its bounds in each row group, and its shapes.
 */
final class ParquetGeometry {
  private static final List<String> USUAL_NAMES =
      List.of("geometry", "geom", "wkb_geometry", "wkb", "the_geom", "shape");
  private static final List<String> BOX_SIDES = List.of("xmin", "xmax", "ymin", "ymax");

  private final ParquetFile file;
  private final String name;
  private final JsonNode description;

  /** One column of WKB or WKT, or GeoArrow's columns x, y and perhaps z. */
  private final List<ParquetFile.Leaf> leaves;

  ParquetGeometry(ParquetFile file, String fileName) throws IOException {
    this.file = file;
    JsonNode geo = new ObjectMapper().readTree(file.metadata("geo").orElse("{}"));
    name =
        geo.path("primary_column")
            .asText(
                file.leaves().stream()
                    .filter(
                        leaf ->
                            isNative(leaf)
                                || USUAL_NAMES.contains(
                                    leaf.path().get(0).toLowerCase(Locale.ROOT)))
                    .map(leaf -> leaf.path().get(0))
                    .findFirst()
                    .orElse(""));
    description = geo.path("columns").path(name);
    leaves = file.leaves().stream().filter(leaf -> leaf.path().get(0).equals(name)).toList();
    if (leaves.isEmpty()) {
      throw new BadInputException(
          fileName + " is a Parquet table with no geometry. Save it as GeoParquet.");
    }
  }

  List<ParquetFile.Leaf> leaves() {
    return leaves;
  }

  /** Whether a column holds only the bounds of this one, or another geometry. */
  boolean isOfNoUse(ParquetFile.Leaf leaf) {
    return leaves.contains(leaf)
        || isNative(leaf)
        || BOX_SIDES.stream().anyMatch(side -> boxColumn(side).filter(leaf::equals).isPresent());
  }

  /** Empty for longitude and latitude, which is the default. */
  String crs() {
    JsonNode crs = description.path("crs");
    if (crs.isObject() || crs.isTextual()) {
      return crs.isObject() ? crs.toString() : crs.asText();
    }
    LogicalType type = leaves.get(0).element().getLogicalType();
    String own =
        isNative(leaves.get(0)) && type.isSetGEOMETRY()
            ? Objects.toString(type.getGEOMETRY().getCrs(), "")
            : "";
    return own.startsWith("projjson:")
        ? file.metadata(own.substring("projjson:".length())).orElse(own)
        : own.replaceFirst("^srid:", "EPSG:");
  }

  /** The bounds of a row group's shapes, if its statistics give them. */
  Optional<Envelope> bounds(RowGroup group) {
    ColumnMetaData chunk = ParquetFile.chunk(group, leaves.get(0));
    if (isNative(leaves.get(0))
        && chunk.isSetGeospatial_statistics()
        && chunk.getGeospatial_statistics().isSetBbox()) {
      BoundingBox box = chunk.getGeospatial_statistics().getBbox();
      return box(box.getXmin(), box.getXmax(), box.getYmin(), box.getYmax());
    }
    double[] sides = new double[BOX_SIDES.size()];
    Arrays.setAll(
        sides,
        side ->
            (leaves.size() > 1 ? Optional.of(leaves.get(side / 2)) : boxColumn(BOX_SIDES.get(side)))
                .map(leaf -> extreme(ParquetFile.chunk(group, leaf), side % 2 == 1))
                .orElse(Double.NaN));
    return box(sides[0], sides[1], sides[2], sides[3]);
  }

  /** A box that crosses the 180th meridian has its sides reversed, and rules nothing out. */
  private static Optional<Envelope> box(double minX, double maxX, double minY, double maxY) {
    return minX <= maxX && minY <= maxY
        ? Optional.of(new Envelope(minX, maxX, minY, maxY))
        : Optional.empty();
  }

  /** The column that the metadata names as the covering, or else Overture's, in either spelling. */
  private Optional<ParquetFile.Leaf> boxColumn(String side) {
    JsonNode covering = description.path("covering").path("bbox").path(side);
    Set<List<String>> paths =
        covering.isArray()
            ? Set.of(List.of(covering.path(0).asText(), covering.path(1).asText()))
            : Set.of(List.of("bbox", side), List.of("bbox", side.substring(1) + side.charAt(0)));
    return file.leaves().stream().filter(leaf -> paths.contains(leaf.path())).findFirst();
  }

  private static double extreme(ColumnMetaData chunk, boolean largest) {
    Statistics all = chunk.isSetStatistics() ? chunk.getStatistics() : new Statistics();
    byte[] value =
        largest
            ? (all.isSetMax_value() ? all.getMax_value() : all.getMax())
            : (all.isSetMin_value() ? all.getMin_value() : all.getMin());
    if (value == null) {
      return Double.NaN;
    }
    ByteBuffer bytes = ByteBuffer.wrap(value).order(ByteOrder.LITTLE_ENDIAN);
    return switch (chunk.getType()) {
      case FLOAT -> bytes.getFloat();
      case DOUBLE -> bytes.getDouble();
      default -> Double.NaN;
    };
  }

  /** Whether it has Parquet's own type for shapes, which older libraries, such as Spark's, lack. */
  private static boolean isNative(ParquetFile.Leaf leaf) {
    LogicalType type = leaf.element().getLogicalType();
    return type != null && type.isSet() && type.getSetField().name().matches("GEOMETRY|GEOGRAPHY");
  }

  /** The next row's shape, from the columns of {@link #leaves}; empty if it cannot be read. */
  Optional<Geometry> next(List<ParquetColumn> columns) throws IOException {
    List<List<ParquetColumn.Value>> axes = new ArrayList<>();
    for (ParquetColumn column : columns) {
      axes.add(column.nextRow());
    }
    Object first = axes.get(0).get(0).content();
    if (first instanceof byte[] bytes && bytes.length > 0) {
      return bytes[0] > 1
          ? WellKnownText.read(new String(bytes, UTF_8))
          : WellKnownBinary.read(ByteBuffer.wrap(bytes));
    }
    if (first == null || axes.size() < 2) {
      return Optional.of(PolygonAssembler.NOTHING);
    }
    String encoding = description.path("encoding").asText();
    return Optional.of(
        encoding.endsWith("polygon")
            ? polygons(axes)
            : runs(axes, encoding.endsWith("linestring")));
  }

  /** GeoArrow's points or lines. */
  private Geometry runs(List<List<ParquetColumn.Value>> axes, boolean areLines) {
    PolygonAssembler run = new PolygonAssembler();
    List<Geometry> lines = new ArrayList<>();
    int count = axes.get(0).size();
    for (int i = 0; i < count; i++) {
      run.add(number(axes, 0, i), number(axes, 1, i), number(axes, 2, i));
      if (areLines
          && (i + 1 == count
              || axes.get(0).get(i + 1).repetition() < leaves.get(0).repetitions())) {
        lines.add(run.endLine());
      }
    }
    return areLines ? PolygonAssembler.collection(lines) : run.endPoints();
  }

  /** GeoArrow nests lists of points in rings, and rings in polygons. */
  private Geometry polygons(List<List<ParquetColumn.Value>> axes) {
    int ofPoints = leaves.get(0).repetitions();
    PolygonAssembler ring = new PolygonAssembler();
    List<LinearRing> rings = new ArrayList<>();
    List<Polygon> polygons = new ArrayList<>();
    int count = axes.get(0).size();
    for (int i = 0; i < count; i++) {
      ring.add(number(axes, 0, i), number(axes, 1, i), number(axes, 2, i));
      int next = i + 1 < count ? axes.get(0).get(i + 1).repetition() : -1;
      if (next < ofPoints) {
        rings.add(ring.close());
      }
      if (next < ofPoints - 1) {
        polygons.add(PolygonAssembler.polygon(rings));
        rings.clear();
      }
    }
    return PolygonAssembler.collection(polygons);
  }

  private static double number(List<List<ParquetColumn.Value>> axes, int axis, int point) {
    return axis < axes.size() && axes.get(axis).get(point).content() instanceof Number number
        ? number.doubleValue()
        : Double.NaN;
  }
}

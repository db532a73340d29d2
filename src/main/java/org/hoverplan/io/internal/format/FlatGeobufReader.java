package org.hoverplan.io.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hoverplan.internal.number.NumberColumn;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.BuiltInReader;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.source.BinaryRecords;
import org.hoverplan.io.internal.source.InputLimits;
import org.locationtech.jts.geom.Geometry;
import org.wololo.flatgeobuf.generated.Column;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.GeometryType;
import org.wololo.flatgeobuf.generated.Header;

/** FlatGeobuf, read in order, past its index. */
public final class FlatGeobufReader extends BuiltInReader {
  /** Parts are offsets that may lead in a circle, so each counts as this much nesting. */
  private static final int PART_DEPTH = 20;

  private static final int INDEX_NODE_BYTES = 40;

  private record Field(String name, int type) {}

  public FlatGeobufReader() {
    super("flatgeobuf", "FlatGeobuf.");
  }

  @Override
  public boolean accepts(MapFile file) {
    return file.startsWith("fgb\3fgb");
  }

  @Override
  public void read(MapFile file, MapSink sink) throws IOException {
    try (InputStream in = file.open()) {
      Header header =
          Header.getRootAsHeader(BinaryRecords.record(in, BinaryRecords.record(in, 12).getInt(8)));
      var crs = header.crs();
      if (crs != null) {
        int code =
            crs.code() == 0 && String.valueOf(crs.codeString()).matches("\\d{1,6}")
                ? Integer.parseInt(crs.codeString())
                : crs.code();
        sink.crs(
            Crs.choose(Objects.toString(crs.org(), "EPSG"), code, Objects.toString(crs.wkt(), "")));
      }
      long count = header.featuresCount();
      ReadingScope.of(sink).expect(count);
      if (header.indexNodeSize() > 0 && count > 0) {
        in.skipNBytes(indexBytes(count, header.indexNodeSize()));
      }
      List<Field> shared = fields(header.columnsLength(), header::columns);
      for (byte[] size = in.readNBytes(4); size.length > 0; size = in.readNBytes(4), count--) {
        Feature feature =
            Feature.getRootAsFeature(
                BinaryRecords.record(in, Integer.reverseBytes(ByteBuffer.wrap(size).getInt())));
        List<Field> fields =
            feature.columnsLength() > 0
                ? fields(feature.columnsLength(), feature::columns)
                : shared;
        Geometry shape =
            feature.geometry() == null
                ? PolygonAssembler.NOTHING
                : shape(feature.geometry(), ShapeTree.Type.of(header.geometryType()), 0)
                    .toGeometry();
        sink.add("", shape, attributes(feature, fields));
      }
      if (count > 0) {
        throw new EOFException();
      }
    }
  }

  /** The size of a packed R-tree, whose every level has a node for so many of the level below. */
  private static long indexBytes(long features, int nodeSize) {
    long nodes = features;
    long level = features;
    do {
      level = (level - 1) / Math.max(2, nodeSize) + 1;
      nodes += level;
    } while (level > 1);
    return nodes * INDEX_NODE_BYTES;
  }

  private static List<Field> fields(int count, IntFunction<Column> columns) {
    return IntStream.range(0, count)
        .mapToObj(columns)
        .map(c -> new Field(Objects.toString(c.name(), ""), c.type()))
        .toList();
  }

  private static ShapeTree shape(
      org.wololo.flatgeobuf.generated.Geometry shape, ShapeTree.Type implied, int depth) {
    ShapeTree.requireDepth(depth * PART_DEPTH);
    ShapeTree.Type type =
        shape.type() == GeometryType.Unknown ? implied : ShapeTree.Type.of(shape.type());
    int points = shape.xyLength() / 2;
    InputLimits.requireVertices(
        Math.max(points, Math.max(shape.partsLength(), shape.endsLength())));
    if (type.hasPoints()) {
      return run(type, shape, 0, points);
    }
    List<ShapeTree> parts = new ArrayList<>(1);
    for (int part = 0; part < shape.partsLength(); part++) {
      parts.add(shape(shape.parts(part), type.ofParts(), depth + 1));
    }
    // Rings, lines and triangles share one array of points, with the end of each.
    int start = 0;
    for (int run = 0; start < points; run++) {
      int end =
          run < shape.endsLength()
              ? (int) Math.min(points, Math.max(start, shape.ends(run)))
              : points;
      ShapeTree line = run(ShapeTree.Type.LINESTRING, shape, start, end);
      parts.add(
          type == ShapeTree.Type.TIN
              ? ShapeTree.ofParts(ShapeTree.Type.TRIANGLE, List.of(line))
              : line);
      start = end;
    }
    return ShapeTree.ofParts(type, parts);
  }

  private static ShapeTree run(
      ShapeTree.Type type, org.wololo.flatgeobuf.generated.Geometry shape, int start, int end) {
    double[] xyz = new double[3 * (end - start)];
    boolean hasZ = shape.zLength() > 0;
    for (int point = start; point < end; point++) {
      xyz[3 * (point - start)] = shape.xy(2 * point);
      xyz[3 * (point - start) + 1] = shape.xy(2 * point + 1);
      xyz[3 * (point - start) + 2] = hasZ ? shape.z(point) : Double.NaN;
    }
    return ShapeTree.ofPoints(type, xyz);
  }

  /** Pairs of a column's number and its value; null values are left out. */
  private static Map<String, String> attributes(Feature feature, List<Field> fields)
      throws IOException {
    Map<String, String> attributes = new LinkedHashMap<>();
    if (feature.propertiesLength() > 0) {
      ByteBuffer bytes = feature.propertiesAsByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
      while (bytes.remaining() > 2) {
        Field field = fields.get(Short.toUnsignedInt(bytes.getShort()));
        attributes.put(field.name(), value(bytes, field.type()));
      }
    }
    return attributes;
  }

  private static String value(ByteBuffer bytes, int type) throws IOException {
    return switch (type) {
      case ColumnType.Byte, ColumnType.Bool -> String.valueOf(bytes.get());
      case ColumnType.UByte -> String.valueOf(Byte.toUnsignedInt(bytes.get()));
      case ColumnType.Short -> String.valueOf(bytes.getShort());
      case ColumnType.UShort -> String.valueOf(Short.toUnsignedInt(bytes.getShort()));
      case ColumnType.Int -> String.valueOf(bytes.getInt());
      case ColumnType.UInt -> Integer.toUnsignedString(bytes.getInt());
      case ColumnType.Long, ColumnType.ULong -> String.valueOf(bytes.getLong());
      case ColumnType.Float -> NumberColumn.typed(String.valueOf(bytes.getFloat()));
      case ColumnType.Double -> NumberColumn.typed(String.valueOf(bytes.getDouble()));
      default -> {
        byte[] text = new byte[InputLimits.recordBytes(bytes.getInt())];
        bytes.get(text);
        yield new String(text, UTF_8);
      }
    };
  }
}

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
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapReader;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.source.BinaryRecords;
import org.hoverplan.io.internal.source.InputLimits;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.io.ParseException;
import org.wololo.flatgeobuf.PackedRTree;
import org.wololo.flatgeobuf.generated.Column;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.GeometryType;
import org.wololo.flatgeobuf.generated.Header;

/** FlatGeobuf, read in order, past its index. */
public final class FlatGeobufReader implements MapReader {
  private record Field(String name, int type) {}

  @Override
  public String name() {
    return "flatgeobuf";
  }

  @Override
  public String description() {
    return "FlatGeobuf.";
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
        boolean coded = crs.code() > 0 && (crs.org() == null || crs.org().equalsIgnoreCase("EPSG"));
        sink.crs(coded ? "EPSG:" + crs.code() : Objects.toString(crs.wkt(), ""));
      }
      long count = header.featuresCount();
      if (header.indexNodeSize() > 0 && count > 0) {
        in.skipNBytes(PackedRTree.calcSize((int) count, header.indexNodeSize()));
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
        try {
          sink.add(
              "", shape(feature.geometry(), header.geometryType()), attributes(feature, fields));
        } catch (ParseException e) {
          sink.drop("", GeoPackageReader.CURVED);
        }
      }
      if (count > 0) {
        throw new EOFException();
      }
    }
  }

  private static List<Field> fields(int count, IntFunction<Column> columns) {
    return IntStream.range(0, count)
        .mapToObj(columns)
        .map(c -> new Field(c.name(), c.type()))
        .toList();
  }

  private static Geometry shape(
      org.wololo.flatgeobuf.generated.@Nullable Geometry shape, int sharedType)
      throws ParseException {
    if (shape == null) {
      return PolygonAssembler.NOTHING;
    }
    List<Geometry> parts = new ArrayList<>();
    switch (sharedType == GeometryType.Unknown ? shape.type() : sharedType) {
      case GeometryType.Polygon, GeometryType.Triangle ->
          parts.add(PolygonAssembler.polygon(rings(shape)));
      case GeometryType.TIN ->
          rings(shape).forEach(ring -> parts.add(PolygonAssembler.polygon(List.of(ring))));
      case GeometryType.MultiPolygon,
          GeometryType.PolyhedralSurface,
          GeometryType.GeometryCollection -> {
        for (int i = 0; i < shape.partsLength(); i++) {
          var part = shape.parts(i);
          if (part.partsLength() == 0) {
            parts.add(
                shape(
                    part,
                    part.type() == GeometryType.Unknown ? GeometryType.Polygon : part.type()));
          } else {
            throw new ParseException("nested collections");
          }
        }
      }
      case GeometryType.CurvePolygon, GeometryType.MultiSurface ->
          throw new ParseException("curves");
      default -> parts.add(PolygonAssembler.GEOMETRY.createPoint(new Coordinate()));
    }
    return PolygonAssembler.collection(parts);
  }

  private static List<LinearRing> rings(org.wololo.flatgeobuf.generated.Geometry shape) {
    List<LinearRing> rings = new ArrayList<>();
    PolygonAssembler ring = new PolygonAssembler();
    for (int point = 0; point < shape.xyLength() / 2; point++) {
      ring.add(
          shape.xy(2 * point),
          shape.xy(2 * point + 1),
          shape.zLength() > 0 ? shape.z(point) : Double.NaN);
      long end = shape.endsLength() > 0 ? shape.ends(rings.size()) : shape.xyLength() / 2;
      if (point + 1 == end) {
        rings.add(ring.close());
      }
    }
    return rings;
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
      case ColumnType.Float -> String.valueOf(bytes.getFloat());
      case ColumnType.Double -> String.valueOf(bytes.getDouble());
      default -> {
        byte[] text = new byte[InputLimits.recordBytes(bytes.getInt())];
        bytes.get(text);
        yield new String(text, UTF_8);
      }
    };
  }
}

package org.hoverplan.io.internal.format;

import com.linuxense.javadbf.DBFException;
import com.linuxense.javadbf.DBFReader;
import com.linuxense.javadbf.DBFRow;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hoverplan.internal.number.NumberColumn;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.BuiltInReader;
import org.hoverplan.io.internal.source.BinaryRecords;
import org.hoverplan.io.internal.source.ReadFailures;
import org.locationtech.jts.geom.Dimension;

/** A Shapefile with its .dbf, .prj and .cpg, after the "ESRI Shapefile Technical Description". */
public final class ShapefileReader extends BuiltInReader {
  static final String MAGIC = "\0\0'\n";

  public ShapefileReader() {
    super("shapefile", "Shapefile: Polygon, PolygonZ or MultiPatch.");
  }

  @Override
  public boolean accepts(MapFile file) {
    return file.startsWith(MAGIC) && !file.extension().matches("shx|sbn|sbx");
  }

  @Override
  public void read(MapFile file, MapSink sink) throws IOException {
    sink.crs(sidecar(file, "prj"));
    Optional<MapFile> table = file.sibling("dbf");
    if (table.isEmpty()) {
      sink.warn(file.name() + " has no .dbf beside it, so its features have no fields.");
    }
    try (ShapeRecords shapes = new ShapeRecords(file);
        InputStream dbf = table.isEmpty() ? null : table.get().open()) {
      ReadingScope.of(sink).expect(shapes.start());
      DBFReader rows =
          dbf == null ? null : new DBFReader(dbf, DbfEncoding.of(file, table.get(), sink), true);
      while (shapes.hasNext()) {
        ByteBuffer shape = shapes.next();
        Optional<Map<String, String>> attributes =
            rows == null ? Optional.of(Map.of()) : nextRow(rows);
        attributes.ifPresent(row -> sink.add("", ShapeRecord.geometry(shape), row));
      }
    } catch (DBFException e) {
      throw new IOException("its .dbf cannot be read (" + e.getMessage() + ")", e);
    }
  }

  /** The JTS {@link Dimension} that a Shapefile's header declares; "don't care" for other files. */
  public static int dimension(MapFile file) {
    if (!file.startsWith(MAGIC)) {
      return Dimension.DONTCARE;
    }
    try (InputStream in = file.open()) {
      return ShapeRecord.dimension(BinaryRecords.record(in, 36).getInt(32));
    } catch (IOException e) {
      throw ReadFailures.damaged(file.name(), e);
    }
  }

  /** The text of a small file beside the map, or an empty string. */
  static String sidecar(MapFile file, String extension) {
    return file.sibling(extension).map(MapFile::head).orElse("");
  }

  /** Empty for a deleted row. */
  private static Optional<Map<String, String>> nextRow(DBFReader rows) throws IOException {
    DBFRow row = rows.nextRow();
    if (row == null) {
      throw new IOException("its .dbf has fewer rows than it has shapes");
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    // Field 0 is the mark of deletion.
    for (int field = 1; field < rows.getFieldCount(); field++) {
      Object value = row.getObject(field);
      attributes.put(
          rows.getField(field).getName(),
          value instanceof BigDecimal number
              ? NumberColumn.typed(number.stripTrailingZeros().toPlainString())
              : Objects.toString(value, ""));
    }
    return row.isDeleted() ? Optional.empty() : Optional.of(attributes);
  }
}

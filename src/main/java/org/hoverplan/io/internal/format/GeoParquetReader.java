package org.hoverplan.io.internal.format;

import io.airlift.compress.MalformedInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.apache.parquet.ParquetRuntimeException;
import org.apache.parquet.format.InvalidParquetMetadataException;
import org.apache.parquet.format.RowGroup;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.BuiltInReader;
import org.locationtech.jts.geom.Envelope;

/** GeoParquet, as Overture publishes it. Row groups outside the window are never read. */
public final class GeoParquetReader extends BuiltInReader {
  private static final String OVERTURE_CREDIT =
      "© OpenStreetMap contributors, Overture Maps Foundation";

  public GeoParquetReader() {
    super("geoparquet", "GeoParquet, such as Overture's.");
  }

  @Override
  public boolean accepts(MapFile file) {
    return file.startsWith("PAR1");
  }

  @Override
  public void read(MapFile file, MapSink sink) throws IOException {

    try (ParquetFile parquet = new ParquetFile(file)) {
      Rows.read(parquet, file.name(), sink);
    }
  }

  /** A class of its own, so that Parquet's library loads only for a Parquet file. */
  private static final class Rows {
    private final ParquetFile file;
    private final ParquetGeometry geometry;
    private final List<ParquetFile.Leaf> fields;

    /** The keys and the values of a map of OSM tags, or nothing. */
    private final List<ParquetFile.Leaf> tags;

    private Rows(ParquetFile file, String name) throws IOException {
      this.file = file;
      file.readFooter();
      geometry = new ParquetGeometry(file, name);
      fields =
          file.leaves().stream()
              .filter(leaf -> leaf.repetitions() == 0 && !geometry.isOfNoUse(leaf))
              .toList();
      List<ParquetFile.Leaf> pairs =
          file.leaves().stream()
              .filter(leaf -> leaf.repetitions() == 1 && leaf.path().get(0).equals("tags"))
              .toList();
      tags = pairs.size() == 2 ? pairs : List.of();
    }

    static void read(ParquetFile file, String name, MapSink sink) throws IOException {
      try {
        new Rows(file, name).emit(sink);
      } catch (UncheckedIOException e) {
        throw new IOException(e.getCause() == null ? null : e.getCause().getMessage(), e);
      } catch (ParquetRuntimeException
          | InvalidParquetMetadataException
          | MalformedInputException
          | NoSuchElementException
          | NullPointerException
          | UnsupportedOperationException
          | IllegalStateException
          | ArithmeticException e) {
        // The library trusts the footer and the pages, so their damage shows in many ways.
        throw new IOException("its pages cannot be decoded", e);
      }
    }

    private void emit(MapSink sink) throws IOException {
      sink.crs(geometry.crs());
      if (file.leaves().stream()
          .anyMatch(
              leaf -> leaf.path().get(0).equals("sources") && leaf.path().contains("dataset"))) {
        sink.credit(OVERTURE_CREDIT);
      }
      // Skipping row groups is free, so cut to the area even if the file is small.
      ReadingScope.of(sink).expect(file.rowGroups().size() > 1 ? Long.MAX_VALUE : 0);
      Optional<Envelope> window = ReadingScope.of(sink).window();
      for (RowGroup group : file.rowGroups()) {
        boolean outside =
            window.flatMap(wanted -> geometry.bounds(group).map(wanted::disjoint)).orElse(false);
        if (group.getNum_rows() > 0 && !outside) {
          emit(group, sink);
        }
      }
    }

    private void emit(RowGroup group, MapSink sink) throws IOException {
      List<ParquetColumn> shapes = columns(group, geometry.leaves());
      List<ParquetColumn> values = columns(group, fields);
      List<ParquetColumn> pairs = columns(group, tags);
      List<String> names =
          fields.stream()
              .map(leaf -> String.join(".", leaf.path()).replaceFirst("^(tags|properties)\\.", ""))
              .toList();
      for (long row = 0; row < group.getNum_rows(); row++) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int field = 0; field < names.size(); field++) {
          attributes.put(
              names.get(field), values.get(field).text(values.get(field).nextRow().get(0)));
        }
        if (!pairs.isEmpty()) {
          Iterator<ParquetColumn.Value> texts = pairs.get(1).nextRow().iterator();
          pairs
              .get(0)
              .nextRow()
              .forEach(
                  key -> attributes.put(pairs.get(0).text(key), pairs.get(1).text(texts.next())));
        }
        geometry
            .next(shapes)
            .ifPresentOrElse(
                shape -> sink.add("", shape, attributes),
                () ->
                    sink.drop(
                        attributes.getOrDefault("id", ""), "with geometry that cannot be read"));
      }
    }

    private List<ParquetColumn> columns(RowGroup group, List<ParquetFile.Leaf> leaves)
        throws IOException {
      List<ParquetColumn> columns = new ArrayList<>();
      for (ParquetFile.Leaf leaf : leaves) {
        columns.add(file.column(group, leaf));
      }
      return columns;
    }
  }
}

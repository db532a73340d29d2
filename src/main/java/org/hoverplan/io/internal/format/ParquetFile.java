package org.hoverplan.io.internal.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.internal.source.BinaryRecords;

/**
 * The footer of a Parquet file, and the way to its columns. Parquet's own file reader needs Hadoop,
 * whose stand-ins would clash with Spark's, so only its decoders are used.
 */
final class ParquetFile implements Closeable {
  private static final int TAIL_BYTES = 8;
  private static final int MOST_FOOTER_BYTES = 256 << 20;

  /**
   * A column that holds values. Its path has the names of the groups round it, and then its own.
   */
  record Leaf(
      int index, List<String> path, SchemaElement element, int repetitions, int definitions) {}

  private final String name;
  private final FileChannel channel;
  private final List<Leaf> leaves = new ArrayList<>();
  private FileMetaData footer = new FileMetaData();

  ParquetFile(MapFile file) throws IOException {
    name = file.name();
    channel = FileChannel.open(file.path());
  }

  /** Call it first. */
  void readFooter() throws IOException {
    ByteBuffer tail = BinaryRecords.record(from(channel.size() - TAIL_BYTES), TAIL_BYTES);
    int length = tail.getInt();
    if (!US_ASCII.decode(tail).toString().equals("PAR1")
        || length < 0
        || length > MOST_FOOTER_BYTES) {
      throw new EOFException();
    }
    footer = Util.readFileMetaData(from(channel.size() - TAIL_BYTES - length));
    Iterator<SchemaElement> elements = footer.getSchema().iterator();
    addChildren(elements.next(), elements, List.of(), 0, 0);
  }

  /** The schema is a tree, written depth first. */
  private void addChildren(
      SchemaElement group,
      Iterator<SchemaElement> rest,
      List<String> path,
      int repetitions,
      int definitions) {
    ShapeTree.requireDepth(path.size());
    for (int child = 0; child < group.getNum_children(); child++) {
      SchemaElement element = rest.next();
      List<String> ownPath = Stream.concat(path.stream(), Stream.of(element.getName())).toList();
      int repeated =
          repetitions + (element.getRepetition_type() == FieldRepetitionType.REPEATED ? 1 : 0);
      int defined =
          definitions + (element.getRepetition_type() == FieldRepetitionType.REQUIRED ? 0 : 1);
      if (element.isSetType()) {
        leaves.add(new Leaf(leaves.size(), ownPath, element, repeated, defined));
      } else {
        addChildren(element, rest, ownPath, repeated, defined);
      }
    }
  }

  List<Leaf> leaves() {
    return leaves;
  }

  List<RowGroup> rowGroups() {
    return footer.getRow_groups();
  }

  /** The value of a key of the file's metadata. */
  Optional<String> metadata(String key) {
    return Stream.ofNullable(footer.getKey_value_metadata())
        .flatMap(List::stream)
        .filter(pair -> key.equals(pair.getKey()) && pair.isSetValue())
        .map(KeyValue::getValue)
        .findFirst();
  }

  static ColumnMetaData chunk(RowGroup group, Leaf leaf) {
    return group.getColumns().get(leaf.index()).getMeta_data();
  }

  /** Only one page of a column is held at a time. */
  ParquetColumn column(RowGroup group, Leaf leaf) throws IOException {
    ColumnMetaData chunk = chunk(group, leaf);
    long dictionary = chunk.getDictionary_page_offset();
    long start =
        dictionary > 0
            ? Math.min(dictionary, chunk.getData_page_offset())
            : chunk.getData_page_offset();
    return new ParquetColumn(leaf, new ParquetPages(name, from(start), chunk));
  }

  /** A stream with a position of its own, so that several may be read in turn. */
  private InputStream from(long start) {
    return new BufferedInputStream(
        new InputStream() {
          private long position = start;

          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            int count = channel.read(ByteBuffer.wrap(target, offset, length), position);
            position += Math.max(0, count);
            return count;
          }

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
          }
        });
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

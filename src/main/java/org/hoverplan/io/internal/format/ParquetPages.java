package org.hoverplan.io.internal.format;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.hoverplan.BadInputException;
import org.jspecify.annotations.Nullable;

/** The pages of one column of one row group, unpacked one at a time. */
final class ParquetPages implements PageReader {
  private static final int MOST_PAGE_BYTES = 1 << 30;

  private final String file;
  private final InputStream in;
  private final ColumnMetaData chunk;
  private @Nullable PageHeader waiting;

  ParquetPages(String file, InputStream in, ColumnMetaData chunk) throws IOException {
    this.file = file;
    this.in = in;
    this.chunk = chunk;
    waiting = Util.readPageHeader(in);
  }

  @Override
  public long getTotalValueCount() {
    return chunk.getNum_values();
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    PageHeader header = waiting;
    if (header == null || header.getType() != PageType.DICTIONARY_PAGE) {
      return null;
    }
    waiting = null;
    try {
      BytesInput values =
          unpack(header.getCompressed_page_size(), header.getUncompressed_page_size());
      int count = header.getDictionary_page_header().getNum_values();
      if (count > 8 * values.size()) {
        throw new IOException("a dictionary claims more values than it holds");
      }
      return new DictionaryPage(
          values, count, encoding(header.getDictionary_page_header().getEncoding()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public DataPage readPage() {
    try {
      PageHeader header = waiting == null ? Util.readPageHeader(in) : waiting;
      waiting = null;
      return header.isSetData_page_header_v2() ? secondVersion(header) : firstVersion(header);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private DataPage firstVersion(PageHeader header) throws IOException {
    DataPageHeader page = header.getData_page_header();
    return new DataPageV1(
        unpack(header.getCompressed_page_size(), header.getUncompressed_page_size()),
        page.getNum_values(),
        header.getUncompressed_page_size(),
        null,
        encoding(page.getRepetition_level_encoding()),
        encoding(page.getDefinition_level_encoding()),
        encoding(page.getEncoding()));
  }

  /** The levels come first, and are never compressed. */
  private DataPage secondVersion(PageHeader header) throws IOException {
    DataPageHeaderV2 page = header.getData_page_header_v2();
    BytesInput repetitions = BytesInput.from(bytes(page.getRepetition_levels_byte_length()));
    BytesInput definitions = BytesInput.from(bytes(page.getDefinition_levels_byte_length()));
    int levels = (int) (repetitions.size() + definitions.size());
    int stored = header.getCompressed_page_size() - levels;
    BytesInput values =
        page.isIs_compressed()
            ? unpack(stored, header.getUncompressed_page_size() - levels)
            : BytesInput.from(bytes(stored));
    return DataPageV2.uncompressed(
        page.getNum_rows(),
        page.getNum_nulls(),
        page.getNum_values(),
        repetitions,
        definitions,
        encoding(page.getEncoding()),
        values,
        null);
  }

  private BytesInput unpack(int storedBytes, int unpackedBytes) throws IOException {
    byte[] stored = bytes(storedBytes);
    if (chunk.getCodec() == CompressionCodec.UNCOMPRESSED || storedBytes == 0) {
      return BytesInput.from(stored);
    }
    if (unpackedBytes < 0 || unpackedBytes > MOST_PAGE_BYTES) {
      throw new IOException("a page claims " + unpackedBytes + " bytes");
    }
    if (chunk.getCodec() == CompressionCodec.GZIP) {
      try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(stored))) {
        return BytesInput.from(gzip.readNBytes(unpackedBytes));
      }
    }
    Decompressor decompressor =
        switch (chunk.getCodec()) {
          case SNAPPY -> new SnappyDecompressor();
          case ZSTD -> new ZstdDecompressor();
          case LZ4_RAW -> new Lz4Decompressor();
          default ->
              throw new BadInputException(
                  "%s is compressed with %s, which Hoverplan does not read. Save it with Snappy, Zstandard or gzip."
                      .formatted(file, chunk.getCodec()));
        };
    byte[] unpacked = new byte[unpackedBytes];
    return BytesInput.from(
        unpacked,
        0,
        decompressor.decompress(stored, 0, stored.length, unpacked, 0, unpacked.length));
  }

  private byte[] bytes(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
    return Encoding.valueOf(stored.name());
  }
}

package org.hoverplan.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.building.FieldNames;
import org.hoverplan.io.internal.source.BinaryRecords;
import org.hoverplan.io.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Finds the code page of a Shapefile's .dbf. */
final class DbfEncoding {
  private static final int ENTRY_BYTES = 32;
  private static final int NAME_BYTES = 11;
  private static final int PAGE_MARK_AT = 29;

  /** The mark for "whatever Windows is set to", which says nothing. */
  private static final int SYSTEM_CODE_PAGE_MARK = 0x57;

  private static final List<String> CANDIDATES =
      List.of(
          "GBK",
          "windows-31j",
          "Big5",
          "x-windows-949",
          "windows-1251",
          "windows-1252",
          "windows-1250");

  private DbfEncoding() {}

  /**
   * The user's choice, or that of the .cpg, or one in which the fields' names make sense. Null
   * leaves it to the .dbf's own mark.
   */
  static @Nullable Charset of(MapFile shapes, MapFile table, MapSink sink) throws IOException {
    Optional<Charset> stated =
        shapes.encoding().or(() -> TextFiles.charset(ShapefileReader.sidecar(shapes, "cpg")));
    if (stated.isPresent()) {
      return stated.get();
    }
    List<byte[]> names = new ArrayList<>();
    try (InputStream in = table.open()) {
      ByteBuffer header = BinaryRecords.record(in, ENTRY_BYTES);
      if (header.get(PAGE_MARK_AT) != 0 && header.get(PAGE_MARK_AT) != SYSTEM_CODE_PAGE_MARK) {
        return null;
      }
      for (int at = 2 * ENTRY_BYTES;
          at < Short.toUnsignedInt(header.getShort(8));
          at += ENTRY_BYTES) {
        byte[] name = Arrays.copyOf(in.readNBytes(ENTRY_BYTES), NAME_BYTES);
        if (!US_ASCII.newEncoder().canEncode(decode(name, ISO_8859_1))) {
          names.add(name);
        }
      }
    }
    return names.isEmpty() ? null : byNames(names, table, sink);
  }

  private static @Nullable Charset byNames(List<byte[]> names, MapFile table, MapSink sink) {
    // A name may be cut in the middle of its last letter.
    if (names.stream()
        .allMatch(
            name ->
                decode(name, UTF_8).matches("[^\ufffd]*[^\\p{ASCII}\ufffd][^\ufffd]*\ufffd?"))) {
      return UTF_8;
    }
    Charset found =
        CANDIDATES.stream()
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .filter(
                page ->
                    names.stream()
                        .anyMatch(name -> FieldNames.mayBeHeightOrLevels(decode(name, page))))
            .findFirst()
            .orElse(null);
    sink.warn(
        "%s names no code page, and its fields are read as %s. If their names look wrong, give the option encoding, such as GBK."
            .formatted(table.name(), found == null ? "Latin-1" : found.name()));
    return found;
  }

  private static String decode(byte[] name, Charset page) {
    return new String(name, page).replaceFirst("(?s)\0.*", "");
  }
}

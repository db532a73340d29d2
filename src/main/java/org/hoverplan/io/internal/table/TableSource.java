package org.hoverplan.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.source.ReadFailures;
import org.hoverplan.io.internal.source.SourceFile;
import org.hoverplan.io.internal.source.SourceFiles;
import org.hoverplan.io.internal.text.TextFiles;

/** Opens the text in a file of points or links, whether it is plain, packed or a workbook. */
final class TableSource {
  /** Takes one text: the file, an entry of its archive, or a sheet as CSV. */
  interface TextReader {
    void read(Reader text, String name) throws IOException;
  }

  private TableSource() {}

  /**
   * Hands over the file's text; in a KMZ, each KML; in a workbook, the first sheet that suits.
   *
   * @param isHeader what a suitable sheet has
   */
  static void read(
      Path file, Predicate<Header> isHeader, Consumer<String> warn, TextReader reader) {
    ReadFailures.withinLimits(
        file.toString(),
        () -> {
          try {
            if (isPacked(file)) {
              readPacked(file, isHeader, warn, reader);
            } else {
              try (Reader text = TextFiles.open(file)) {
                reader.read(text, file.toString());
              }
            }
            return true;
          } catch (FileSystemException e) {
            throw TextFiles.cannotRead(file.toString(), e);
          } catch (IOException e) {
            throw ReadFailures.damaged(file.toString(), e);
          }
        });
  }

  private static boolean isPacked(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String magic = new String(in.readNBytes(4), ISO_8859_1);
      return magic.equals("PK\3\4") || magic.startsWith("\37\u008b");
    }
  }

  private static void readPacked(
      Path file, Predicate<Header> isHeader, Consumer<String> warn, TextReader reader)
      throws IOException {
    try (SourceFiles archive = new SourceFiles(file)) {
      List<SourceFile> entries = archive.open();
      if (entries.stream().anyMatch(entry -> entry.name().endsWith("/xl/workbook.xml"))) {
        Workbook.read(
            file,
            entries.stream().anyMatch(entry -> entry.name().endsWith("/xl/styles.xml")),
            isHeader,
            warn,
            reader);
        return;
      }
      List<SourceFile> kml =
          entries.stream().filter(entry -> entry.extension().equals("kml")).toList();
      if (kml.isEmpty() && entries.size() != 1) {
        throw new BadInputException(
            file
                + " is a workbook or an archive of a kind that is not read. Save it as .xlsx or \"CSV UTF-8\", or unpack it.");
      }
      for (SourceFile entry : kml.isEmpty() ? entries : kml) {
        try (Reader text = entry.text()) {
          reader.read(text, entry.name());
        }
      }
    }
  }
}

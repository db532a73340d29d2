package org.hoverplan.io.internal.table;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.number.NumberColumn;
import org.hoverplan.io.internal.source.InputLimits;
import org.hoverplan.io.internal.text.TextFiles;

/**
 * Reads an .xlsx sheet as the CSV that it would be saved as, with a line for each row, so that the
 * rules for tables stand once. Numbers keep all their digits, and formulas give their last value.
 */
final class Workbook {
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_CHARS = 1 << 28;

  private Workbook() {}

  static void read(
      Path file, Predicate<Header> isHeader, Consumer<String> warn, TableSource.TextReader reader)
      throws IOException {
    Map<String, String> csvOfSheet = sheets(file);
    List<String> suitable =
        csvOfSheet.entrySet().stream()
            .filter(sheet -> Table.hasHeader(sheet.getValue(), isHeader))
            .map(Map.Entry::getKey)
            .toList();
    String sheet =
        Stream.concat(suitable.stream(), csvOfSheet.keySet().stream())
            .findFirst()
            .orElseThrow(() -> TextFiles.empty(file.toString()));
    if (suitable.size() > 1) {
      warn.accept(
          "%s: only the sheet '%s' is read, of %s. Put the one that you mean first."
              .formatted(file, sheet, String.join(", ", suitable)));
    }
    reader.read(
        new StringReader(csvOfSheet.getOrDefault(sheet, "")), file + ", sheet '" + sheet + "'");
  }

  /** The visible sheets that are not blank, in order. */
  private static Map<String, String> sheets(Path file) throws IOException {
    Map<String, String> csvOfSheet = new LinkedHashMap<>();
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      for (Sheet sheet : book.getSheets().toList()) {
        String csv = sheet.getVisibility() == SheetVisibility.VISIBLE ? csv(sheet) : "";
        if (!csv.isBlank()) {
          csvOfSheet.put(sheet.getName(), csv);
        }
      }
    } catch (InputLimits.Exceeded e) {
      throw e;
    } catch (RuntimeException e) {
      // The library has no one exception for a part that is missing or malformed.
      throw new IOException("a part of the workbook cannot be read", e);
    }
    return csvOfSheet;
  }

  private static String csv(Sheet sheet) throws IOException {
    StringBuilder csv = new StringBuilder();
    int lines = 0;
    int width = 0;
    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
      for (var each = rows.iterator(); each.hasNext(); ) {
        var row = each.next();
        if (row.getRowNum() > MOST_ROWS || csv.length() > MOST_CHARS) {
          throw new InputLimits.Exceeded("a sheet is too large. Save it as CSV.");
        }
        for (; lines < row.getRowNum() - 1; lines++) {
          csv.append('\n');
        }
        // A sheet stores no empty cell at the end of a row, and such a row is not short.
        width = Math.max(width, row.getCellCount());
        for (int column = 0; column < width; column++) {
          csv.append(column == 0 ? "" : ",")
              .append(row.getOptionalCell(column).map(Workbook::quoted).orElse(""));
        }
        csv.append('\n');
        lines++;
      }
    }
    return csv.toString();
  }

  private static String quoted(Cell cell) {
    String text =
        cell.getValue() instanceof BigDecimal number
            ? NumberColumn.typed(Decimals.exact(number.doubleValue()))
            : cell.getText();
    return '"' + text.replace("\"", "\"\"").replace('\n', ' ').replace('\r', ' ') + '"';
  }
}

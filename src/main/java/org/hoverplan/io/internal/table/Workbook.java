package org.hoverplan.io.internal.table;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.number.NumberColumn;
import org.hoverplan.io.internal.source.InputLimits;
import org.hoverplan.io.internal.text.TextFiles;

/**
 * Reads an .xlsx sheet as the CSV that it would be saved as, with a line for each row, so that the
 * rules for tables stand once. Numbers keep all their digits, dates are written in ISO 8601, and
 * formulas give their last value.
 */
final class Workbook {
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_CHARS = 1 << 28;

  /** Excel counts a 29 February 1900, so its day 0 is a day early for every later date. */
  private static final LocalDateTime DAY_0 = LocalDateTime.of(1899, 12, 30, 0, 0);

  private static final LocalDateTime DAY_0_OF_1904 = LocalDateTime.of(1904, 1, 1, 0, 0);

  /**
   * The formats of dates and times that a workbook need not spell out, East Asian ones included.
   */
  private static final Set<Integer> BUILT_IN_TIMES =
      Set.of(
          14, 15, 16, 17, 18, 19, 20, 21, 22, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 45, 46, 47,
          50, 51, 52, 53, 54, 55, 56, 57, 58);

  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]");
  private static final Pattern TIME_CODE =
      Pattern.compile("(?i)yy|dd|d[-/.]m|m[-/.]d|[hm]\\]?:[ms]|\\[[hms]+\\]");

  private Workbook() {}

  static void read(
      Path file,
      boolean hasStyles,
      Predicate<Header> isHeader,
      Consumer<String> warn,
      TableSource.TextReader reader)
      throws IOException {
    Map<String, String> csvOfSheet = sheets(file, hasStyles);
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
  private static Map<String, String> sheets(Path file, boolean hasStyles) throws IOException {
    Map<String, String> csvOfSheet = new LinkedHashMap<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, false))) {
      for (Sheet sheet : book.getSheets().toList()) {
        String csv =
            sheet.getVisibility() == SheetVisibility.VISIBLE
                ? csv(sheet, book.isDate1904() ? DAY_0_OF_1904 : DAY_0)
                : "";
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

  private static String csv(Sheet sheet, LocalDateTime day0) throws IOException {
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
              .append(row.getOptionalCell(column).map(cell -> quoted(cell, day0)).orElse(""));
        }
        csv.append('\n');
        lines++;
      }
    }
    return csv.toString();
  }

  private static String quoted(Cell cell, LocalDateTime day0) {
    String text =
        cell.getValue() instanceof BigDecimal number
            ? showsTime(cell)
                ? time(number.doubleValue(), day0)
                : NumberColumn.typed(Decimals.exact(number.doubleValue()))
            : cell.getText();
    return '"' + text.replace("\"", "\"\"").replace('\n', ' ').replace('\r', ' ') + '"';
  }

  private static boolean showsTime(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    return (id != null && BUILT_IN_TIMES.contains(id))
        || TIME_CODE.matcher(LITERAL.matcher(format).replaceAll("")).find();
  }

  /**
   * To the millisecond, as Excel keeps it. A few days are a time with no date, whose hours may pass
   * 24.
   */
  private static String time(double days, LocalDateTime day0) {
    Duration since = Duration.ofMillis(Math.round(days * Duration.ofDays(1).toMillis()));
    return days >= 0 && days < 4
        ? String.format(
            Locale.ROOT,
            "%d:%02d:%02d.%03d",
            since.toHours(),
            since.toMinutesPart(),
            since.toSecondsPart(),
            since.toMillisPart())
        : day0.plus(since).toString();
  }
}

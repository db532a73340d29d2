package org.hoverplan.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.jspecify.annotations.Nullable;

/**
 * Writes RFC 4180 rows that end in a line feed. Text that a spreadsheet would run as a formula gets
 * a leading apostrophe. Numbers stay numbers, negative ones and those already formatted too.
 */
@Door
public final class CsvWriter {
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");
  private static final Pattern FORMULA = Pattern.compile("'*(\\s*[=+@-]|[\t\r])");
  private static final String NEEDS_QUOTES = ",;\t\"\r\n";

  private final Appendable out;

  /** Writes the header, if one is given. The caller flushes and closes the target. */
  public CsvWriter(Appendable out, String... header) {
    this.out = out;
    if (header.length > 0) {
      row(Arrays.asList(header));
    }
  }

  /**
   * Null, NaN and infinity give an empty cell. A double is written in full; round it first with
   * {@link Decimals} where fewer digits will do.
   */
  public void row(@Nullable Object... cells) {
    row(Arrays.asList(cells));
  }

  public void row(List<? extends @Nullable Object> cells) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < cells.size(); column++) {
      line.append(column == 0 ? "" : ",").append(cell(cells.get(column)));
    }
    try {
      out.append(line.append('\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Undoes the apostrophe, so that our own files read back with the same ids. */
  static String unguarded(String cell) {
    return cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell;
  }

  private static String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Decimals.exact(number) : "";
    }
    String text = value.toString();
    String safe = isFormula(text) ? "'" + text : text;
    // Semicolons and tabs are quoted too: a spreadsheet that splits on them would start a new cell.
    boolean quoted = safe.chars().anyMatch(c -> NEEDS_QUOTES.indexOf(c) >= 0);
    return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  private static boolean isFormula(String text) {
    return FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches();
  }
}

package org.hoverplan.io.internal.table;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.text.TextFiles;

/**
 * Streams a table as spreadsheets save it. The header is the first line that the caller knows as
 * one, split by commas, semicolons, tabs, bars or spaces. Titles above it, empty rows, comments and
 * repeats of the header are passed over.
 */
public final class Table {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|', ' ');
  private static final int HEAD_CHARS = 1 << 16;
  private static final int MOST_TITLE_LINES = 100;
  private static final int MOST_ROW_CHARS = 32 << 20;

  /** A delimiter that never occurs, so that the cells of a lone column may hold commas. */
  private static final char ONE_COLUMN = '\0';

  private record HeaderLine(Header header, char delimiter, int number) {}

  private final String name;
  private final Header header;
  private final char delimiter;
  private final int headerLine;
  private final BufferedReader body;

  private Table(String name, Header header, char delimiter, int headerLine, BufferedReader body) {
    this.name = name;
    this.header = header;
    this.delimiter = delimiter;
    this.headerLine = headerLine;
    this.body = body;
  }

  /**
   * Finds the header. The caller closes the reader, which comes from {@link TextFiles}.
   *
   * @param needed the columns wanted, for the message when no line has them: "lon and lat"
   */
  public static Table open(Reader text, String name, Predicate<Header> isHeader, String needed)
      throws IOException {
    BufferedReader in = new BufferedReader(text);
    String head = peek(in);
    Optional<HeaderLine> found = findHeader(head, isHeader);
    if (found.isPresent()) {
      for (int skipped = 0; skipped < found.get().number(); skipped++) {
        in.readLine();
      }
      return new Table(
          name, found.get().header(), found.get().delimiter(), found.get().number(), in);
    }
    String first = head.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
    throw new BadInputException(
        "%s has no header row with %s. It begins '%s'. Add or rename those columns."
            .formatted(name, needed, first.substring(0, Math.min(80, first.length()))));
  }

  /**
   * A table with no header, whose data may stand below titles. {@code header} is written as its
   * rows are.
   */
  static Table under(String header, BufferedReader text, String name) throws IOException {
    HeaderLine line = findHeader(header, any -> true).orElseThrow();
    int titles = 0;
    for (String each : peek(text).lines().limit(MOST_TITLE_LINES).toList()) {
      if (2 * split(each, line.delimiter()).stream().filter(cell -> !cell.isEmpty()).count()
          >= line.header().names().size()) {
        break;
      }
      text.readLine();
      titles++;
    }
    return new Table(name, line.header(), line.delimiter(), titles, text);
  }

  /** Whether {@link #open} would find a header in text that begins like this. */
  static boolean hasHeader(String head, Predicate<Header> isHeader) {
    return findHeader(head, isHeader).isPresent();
  }

  private static Optional<HeaderLine> findHeader(String head, Predicate<Header> isHeader) {
    List<String> lines = head.lines().limit(MOST_TITLE_LINES).toList();
    // A line of one cell, such as "Coordinates", may be the title of a wider table.
    for (boolean wide : new boolean[] {true, false}) {
      for (char delimiter : wide ? DELIMITERS : List.of(ONE_COLUMN)) {
        for (int line = 0; line < lines.size(); line++) {
          Header header = new Header(split(lines.get(line), delimiter));
          if ((!wide || header.names().size() > 1) && isHeader.test(header)) {
            return Optional.of(new HeaderLine(header, delimiter, line + 1));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The start of the text, which is left to be read again. */
  static String peek(BufferedReader in) throws IOException {
    in.mark(HEAD_CHARS + 1);
    CharBuffer head = CharBuffer.allocate(HEAD_CHARS);
    int count = 0;
    while (count >= 0 && head.hasRemaining()) {
      count = in.read(head);
    }
    in.reset();
    return head.flip().toString();
  }

  public Header header() {
    return header;
  }

  /** Hands over each row in turn. Call it once. */
  public void forEach(Consumer<Row> action) throws IOException {
    RowLimit limited = new RowLimit(body);
    CSVParser parser = format(delimiter).parse(limited);
    String source = name + ", line";
    long line = headerLine + 1L;
    try {
      for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); ) {
        Row row = new Row(header, cells(records.next(), delimiter), source, line);
        if (holdsData(row.cells())) {
          refuseExtraCells(row);
          accept(row, action);
        }
        line = headerLine + parser.getCurrentLineNumber() + 1;
        limited.chars = 0;
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new BadInputException(
            source + " " + line + ": a quotation mark is not closed. Is the file cut short?", e);
      }
      throw e.getCause();
    }
  }

  /**
   * A row that is only there for the reader, such as a total, would give a confusing error. Say
   * what it is.
   */
  private void accept(Row row, Consumer<Row> action) {
    try {
      action.accept(row);
    } catch (BadInputException e) {
      if (row.text(0).equalsIgnoreCase("total")) {
        throw new BadInputException(row.place() + " seems to be a row of totals. Remove it.", e);
      }
      if (row.position() == headerLine + 1L
          && row.cells().size() > 2
          && String.join("", row.cells()).chars().noneMatch(Character::isDigit)) {
        throw new BadInputException(
            row.place()
                + " has no number. If it gives units, put them in the header, as in height_ft.",
            e);
      }
      throw e;
    }
  }

  private boolean holdsData(List<String> cells) {
    int filled = 0;
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
    }
    String first = cells.isEmpty() ? "" : cells.get(0);
    boolean comment = filled == 1 ? first.startsWith("#") : delimiter == ' ' && first.equals("#");
    boolean fence = filled == 1 && first.startsWith("```");
    return filled > 0 && !comment && !fence && !cells.equals(header.names());
  }

  private void refuseExtraCells(Row row) {
    int width = header.names().size();
    for (int column = width; column < row.cells().size(); column++) {
      if (!row.text(column).isEmpty()) {
        throw new BadInputException(
            "%s has %d cells, but the header has %d. Put quotes round any cell that holds '%s'."
                .formatted(row.place(), row.cells().size(), width, delimiter));
      }
    }
  }

  private static List<String> split(String line, char delimiter) {
    try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
      return parser.stream().findFirst().map(record -> cells(record, delimiter)).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      return List.of(); // A title with an open quotation mark is no header.
    }
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(delimiter != ' ' && delimiter != '\t')
        .setTrailingData(true)
        .get();
  }

  private static List<String> cells(CSVRecord record, char delimiter) {
    List<String> cells = new ArrayList<>(record.size());
    for (String cell : record.values()) {
      if (delimiter != ' ' || !cell.isEmpty()) {
        cells.add(trim(cell));
      }
    }
    return cells;
  }

  /** Also drops no-break spaces, stray byte-order marks and the end-of-file mark of DOS. */
  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isInvisible(cell.charAt(from))) {
      from++;
    }
    while (from < to && isInvisible(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isInvisible(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }

  /** Stops one endless cell from filling the heap. */
  private final class RowLimit extends FilterReader {
    private long chars;

    RowLimit(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      int count = super.read(target, offset, length);
      chars += Math.max(0, count);
      if (chars > MOST_ROW_CHARS) {
        throw new BadInputException(
            name + " has a row of over 32 MB. Look for a quotation mark that is not closed.");
      }
      return count;
    }
  }
}

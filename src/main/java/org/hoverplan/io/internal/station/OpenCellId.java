package org.hoverplan.io.internal.station;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.io.internal.table.Header;
import org.hoverplan.io.internal.table.Row;

/** OpenCelliD's lists. A row is a cell, at a position estimated from phones' reports. */
final class OpenCellId {
  static final String[] NETWORK = {"net", "mnc"};

  private static final String[] AREA = {"area", "lac", "tac"};
  private static final String[] CELL = {"cell", "cellid"};
  private static final String HEADER =
      "radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal";
  private static final Pattern FIRST_ROW =
      Pattern.compile(
          "(?i)\\s*\"?(?:GSM|UMTS|CDMA|LTE|NR|NB-?IOT)\"? *([,;\\t|])(?: *\"?\\d[\\d. \u00a0\u202f]*+\"? *\\1){4}");

  /** A row has at least a cell's five parts and its position. A line with fewer is a title. */
  private static final int FEWEST_COLUMNS = 7;

  private OpenCellId() {}

  /**
   * The header that a country's file lacks, if the text begins as one does, perhaps below titles.
   */
  static Optional<String> missingHeader(String head) {

    return head.lines()
        .limit(100)
        .dropWhile(
            line -> !FIRST_ROW.matcher(line).lookingAt() && filledCells(line) < FEWEST_COLUMNS)
        .findFirst()
        .filter(line -> filledCells(line) >= FEWEST_COLUMNS)
        .map(FIRST_ROW::matcher)
        .filter(Matcher::lookingAt)
        .map(row -> HEADER.replace(",", row.group(1)));
  }

  private static long filledCells(String line) {
    return Stream.of(line.split("[,;\\t|]", -1)).filter(cell -> !cell.isBlank()).count();
  }

  /** Whether the text begins with the header of a download, or of a reply of the API. */
  static boolean hasHeader(String head) {
    return head.lines()
        .limit(20)
        .filter(line -> line.length() < 1000)
        .map(line -> new Header(List.of(line.split("[,;\\t|]", -1))))
        .anyMatch(
            header ->
                header.has("mcc")
                    && header.has(NETWORK)
                    && header.has(AREA)
                    && header.has(CELL)
                    && (header.has("samples") || header.has("net")));
  }

  /** The cell's identity in the network, such as LTE-262-1-100-5000, which later downloads keep. */
  static String idOf(Row row) {
    return Stream.of(
            row.text("radio"), row.text("mcc"), row.text(NETWORK), row.text(AREA), row.text(CELL))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("-"));
  }
}

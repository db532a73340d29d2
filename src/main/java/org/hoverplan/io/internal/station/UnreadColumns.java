package org.hoverplan.io.internal.station;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoverplan.io.internal.table.Header;
import org.hoverplan.io.internal.table.Row;

/**
 * Names the columns of a list of stations that may say whether one works, or whose it is, and were
 * not read.
 */
final class UnreadColumns {
  private static final Pattern STATUS_OR_DATE_NAME =
      Pattern.compile(
          "status|statut|zustand|condition|outage|commission|expir|^(e|é)tat|^e?sta[dt]o$|^(is)?a[ck]ti(ve?|f|vo)$|^date|(?<!up|candi)date$|datum$|fecha|until|^valid(from|to)$");
  private static final Pattern DATE =
      Pattern.compile("(\\d{4}[-/]\\d\\d[-/]\\d\\d|\\d\\d?[./]\\d\\d?[./]\\d{4})([T ].*)?");

  private UnreadColumns() {}

  /** Sentences that follow the file's name. Only towers have an operator and a generation. */
  static List<String> doubts(List<Row> rows, boolean areTowers) {
    List<String> doubts = new ArrayList<>(rivals(rows, "status", StationStatus.COLUMNS));
    if (areTowers) {
      doubts.addAll(rivals(rows, "operator", TowerTrait.OPERATOR_COLUMNS));
      doubts.addAll(rivals(rows, "generation", TowerTrait.GENERATION_COLUMNS));
    }

    Map<String, List<String>> cellsOfName = new LinkedHashMap<>();
    for (Row row : rows) {
      for (int column = 0; column < row.header().names().size(); column++) {
        if (!row.text(column).isEmpty()) {
          cellsOfName
              .computeIfAbsent(row.header().names().get(column), name -> new ArrayList<>())
              .add(row.text(column));
        }
      }
    }
    cellsOfName
        .entrySet()
        .removeIf(column -> !isUnreadStatusOrDate(column.getKey(), column.getValue()));
    if (!cellsOfName.isEmpty()) {
      doubts.add(
          "passed over %s, which may say whether or when a station works. Only a column called status, with up or down, silences one."
              .formatted(String.join(", ", cellsOfName.keySet())));
    }
    return doubts;
  }

  private static boolean isUnreadStatusOrDate(String name, List<String> cells) {
    return !StationStatus.reads(name)
        && (STATUS_OR_DATE_NAME.matcher(Header.key(name)).find()
            || cells.stream().allMatch(StationStatus::isWordForStatus)
            || cells.stream().allMatch(DATE.asMatchPredicate()));
  }

  /**
   * Of the columns that could give one thing, the first is read. Others count where they differ
   * from it.
   */
  private static List<String> rivals(List<Row> rows, String noun, String[] names) {
    Set<String> doubts = new LinkedHashSet<>();
    Map<Header, int[]> columnsOf = new HashMap<>();
    for (Row row : rows) {
      int[] columns =
          columnsOf.computeIfAbsent(
              row.header(),
              header ->
                  Stream.of(names).mapToInt(header::find).filter(column -> column >= 0).toArray());
      for (int other : columns) {
        if (!row.text(other).isEmpty() && !row.text(other).equalsIgnoreCase(row.text(columns[0]))) {
          doubts.add(
              "the %s is taken from %s, not from %s. If that is wrong, rename or remove the first."
                  .formatted(
                      noun, row.header().names().get(columns[0]), row.header().names().get(other)));
        }
      }
    }
    return List.copyOf(doubts);
  }
}

package org.hoverplan.io.internal.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hoverplan.BadInputException;
import org.jspecify.annotations.Nullable;

/** One column through all the rows of a file, whose features may each have other fields. */
public final class Column {
  private final String name;
  private final List<Row> rows;
  private @Nullable List<String> texts;

  private Column(String name, List<Row> rows) {
    this.name = name;
    this.rows = rows;
  }

  /** Every column that some row has, in the file's order. */
  static List<Column> allOf(List<Row> rows) {
    Map<String, Column> byKey = new LinkedHashMap<>();
    rows.stream()
        .map(Row::header)
        .distinct()
        .flatMap(header -> header.names().stream())
        .distinct()
        .forEach(name -> byKey.putIfAbsent(Header.key(name), new Column(name, rows)));
    return List.copyOf(byKey.values());
  }

  /** Those that have one of these names and are not all empty, in the order of the names. */
  public static List<Column> named(List<Column> columns, List<String> names) {
    return names.stream()
        .flatMap(
            name ->
                columns.stream().filter(column -> Header.key(column.name).equals(Header.key(name))))
        .filter(column -> !column.texts().stream().allMatch(String::isEmpty))
        .distinct()
        .toList();
  }

  /** Such as "id or name", for a message. */
  public static String names(List<Column> columns) {
    return columns.stream().map(Column::name).collect(Collectors.joining(" or "));
  }

  /** As the file has it. */
  public String name() {
    return name;
  }

  public int size() {
    return rows.size();
  }

  /** A cell for each row, which is empty where the row has none. */
  public List<String> texts() {
    if (texts == null) {
      Map<Header, Integer> indexIn = new HashMap<>();
      texts =
          rows.stream()
              .map(
                  row ->
                      CsvWriter.unguarded(
                          row.text(
                              indexIn.computeIfAbsent(row.header(), header -> header.find(name)))))
              .toList();
    }
    return texts;
  }

  public String text(int row) {
    return texts().get(row);
  }

  /** Whether some rows differ. */
  public boolean varies() {
    return texts().stream().anyMatch(text -> !text.equals(text(0)));
  }

  /** The error for a cell that is not what the column needs. */
  public BadInputException badCell(int row, String remedy) {
    Row at = rows.get(row);
    return at.header().has(name)
        ? at.badCell(at.header().find(name), remedy)
        : new BadInputException("%s has no %s. %s".formatted(at.place(), name, remedy));
  }
}

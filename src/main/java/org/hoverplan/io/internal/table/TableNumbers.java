package org.hoverplan.io.internal.table;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hoverplan.internal.number.NumberColumn;

/** Reads the quantities of a file's rows, with each column judged over all of the rows. */
final class TableNumbers {

  private static final Pattern FRACTION = Pattern.compile("\\d[.,]\\d");

  private final List<LocatedRow> rows;
  private final Map<String, NumberColumn> judged = new ConcurrentSkipListMap<>();

  TableNumbers(List<LocatedRow> rows) {
    this.rows = rows;
  }

  /** The row's value of a quantity such as "height_m", which may have several names. */
  OptionalDouble in(Row row, String... names) {
    Quantity quantity = row.header().quantity(names);
    String cell = row.text(quantity.column());
    return quantity.in(
        row,
        NumberColumn.readsTwoWays(cell)
            ? judged.computeIfAbsent(names[0], unused -> judge(names)).decimalMarkIn(cell)
            : '.');
  }

  /** A warning for each column that has been read and is ambiguous. */
  List<String> doubts(String file) {
    return judged.entrySet().stream()
        .flatMap(
            column ->
                column.getValue().doubt().stream()
                    .map(doubt -> "%s: in %s, %s".formatted(file, column.getKey(), doubt)))
        .toList();
  }

  private NumberColumn judge(String... names) {
    NumberColumn column =
        NumberColumn.of(
            rows.stream()
                .map(LocatedRow::row)
                .map(row -> row.text(row.header().quantity(names).column()))
                .toList());
    return rows.stream()
        .filter(at -> hasFractionBeside(at.row(), at.row().header().quantity(names).column()))
        .findFirst()
        .map(at -> column.inFileWith(at.decimalMark()))
        .orElse(column);
  }

  /** A row's decimal mark means nothing unless the row writes some other fraction. */
  private static boolean hasFractionBeside(Row row, int column) {
    return IntStream.range(0, row.cells().size())
        .anyMatch(other -> other != column && FRACTION.matcher(row.text(other)).find());
  }
}

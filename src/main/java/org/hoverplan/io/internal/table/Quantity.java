package org.hoverplan.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** A numeric column such as height_m, which a file may call "Height" or give as "height_ft". */
final class Quantity {
  private record Unit(String symbol, double factor) {}

  private static final Map<String, List<Unit>> UNITS =
      Map.of(
          "m", List.of(new Unit("m", 1), new Unit("ft", 0.3048)),
          "dbm", List.of(new Unit("dbm", 1)),
          "hz", multiples("hz"),
          "bps", multiples("bps", "bit/s"));
  private static final Set<String> BLANKS = Set.of("", "-", "na", "n/a", "#n/a", "null", "none");

  private final List<Unit> units;
  private final int column;
  private final double factor;

  /** Finds the column for one of these names, all of which end in the same unit, if any. */
  Quantity(Header header, String... names) {
    units = UNITS.getOrDefault(names[0].substring(names[0].lastIndexOf('_') + 1), List.of());
    for (String name : names) {
      String stem = units.isEmpty() ? name : name.substring(0, name.lastIndexOf('_'));
      for (Unit unit : units) {
        if (header.has(stem + unit.symbol())) {
          column = header.find(stem + unit.symbol());
          factor = unit.factor();
          return;
        }
      }
      if (header.has(stem)) {
        column = header.find(stem);
        factor = 1;
        return;
      }
    }
    column = -1;
    factor = 1;
  }

  /** The column's index, or -1. */
  int column() {
    return column;
  }

  /** The row's value, in the unit of the name asked for. A cell may carry a unit of its own. */
  OptionalDouble in(Row row, char decimalMark) {
    String text = row.soleText(column).toLowerCase(Locale.ROOT);
    if (BLANKS.contains(text)) {
      return OptionalDouble.empty();
    }
    double value = TypedNumbers.number(text, decimalMark) * factor;
    for (Unit unit : units) {
      if (Double.isNaN(value) && text.endsWith(unit.symbol())) {
        String digits = text.substring(0, text.length() - unit.symbol().length());
        value = TypedNumbers.number(digits, decimalMark) * unit.factor();
      }
    }
    if (!Double.isFinite(value)) {
      throw row.badCell(column, "Give a number.");
    }
    if (value < 0 && !units.equals(UNITS.get("dbm"))) {
      boolean height = units.equals(UNITS.get("m"));
      throw row.badCell(column, height ? "Give a height above the ground." : "Give 0 or more.");
    }
    return OptionalDouble.of(value);
  }

  private static List<Unit> multiples(String... symbols) {
    List<Unit> units = new ArrayList<>();
    for (String symbol : symbols) {
      units.add(new Unit(symbol, 1));
      units.add(new Unit("k" + symbol, 1e3));
      units.add(new Unit("m" + symbol, 1e6));
      units.add(new Unit("g" + symbol, 1e9));
    }
    return List.copyOf(units);
  }
}

package org.hoverplan.io.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.internal.number.Dimension;
import org.hoverplan.internal.number.TypedNumbers;

/** A numeric column such as height_m, which a file may call "Height" or give as "height_ft". */
final class Quantity {
  private static final Set<String> BLANKS = Set.of("", "-", "na", "n/a", "#n/a", "null", "none");
  private static final Pattern NO_DIRECTION = Pattern.compile("(?i)omni.*|isotropic");
  private static final Set<Dimension> SIGNED =
      Set.of(Dimension.POWER_LEVEL, Dimension.RATIO, Dimension.GAIN, Dimension.ANGLE);

  /** Other names that can mean nothing else. An "altitude" may count from the sea. */
  private static final Map<String, List<String>> SYNONYMS =
      Map.of(
          "height",
          List.of("antenna_height", "agl", "altitude_agl", "alt_agl"),
          "power",
          List.of("tx_power", "transmit_power", "ptx"),
          "bandwidth",
          List.of("bw"),
          "azimuth",
          List.of("azimut", "az", "bearing"),
          "tilt",
          List.of("downtilt"));

  private final String name;
  private final Dimension dimension;
  private final Column found;

  /** A column's index, and the unit that its name ends in, if any. */
  private record Column(int index, String unit) {}

  /** Finds the column for one of these names, all of which end in the same unit, if any. */
  Quantity(Header header, String... names) {
    name = names[0];
    dimension = Dimension.of(name);
    found =
        Arrays.stream(names)
            .map(dimension::stemOf)
            .flatMap(
                stem ->
                    Stream.concat(Stream.of(stem), SYNONYMS.getOrDefault(stem, List.of()).stream()))
            .flatMap(stem -> columnOf(header, stem).stream())
            .findFirst()
            .orElse(new Column(-1, ""));
  }

  /** The name that was asked for. */
  String name() {
    return name;
  }

  Dimension dimension() {
    return dimension;
  }

  /** The column's index, or -1. */
  int column() {
    return found.index();
  }

  /** Whether the column's name has a unit. */
  boolean namesUnit() {
    return !found.unit().isEmpty();
  }

  /** The row's value, in the unit of the name asked for. A cell may carry a unit of its own. */
  OptionalDouble in(Row row, char decimalMark) {
    String text = row.soleText(column());
    if (BLANKS.contains(text.toLowerCase(Locale.ROOT))
        || (dimension == Dimension.ANGLE && NO_DIRECTION.matcher(text).matches())) {
      return OptionalDouble.empty();
    }
    String ownUnit = unitIn(text);
    String unit = ownUnit.isEmpty() ? found.unit() : ownUnit;
    double typed =
        TypedNumbers.number(text.substring(0, text.length() - ownUnit.length()), decimalMark);
    double value = unit.isEmpty() ? typed : dimension.convert(typed, unit);
    if (!Double.isFinite(value)) {
      throw row.badCell(column(), "Give a number, as in " + dimension.examples() + ".");
    }
    if (value < 0 && !SIGNED.contains(dimension)) {
      throw row.badCell(
          column(),
          dimension == Dimension.LENGTH ? "Give a height above the ground." : "Give 0 or more.");
    }
    return OptionalDouble.of(value);
  }

  /** What follows the cell's number, or an empty string. */
  static String unitIn(String cell) {
    int start = cell.length();
    while (start > 0
        && (Character.isLetter(cell.charAt(start - 1))
            || "/%°'".indexOf(cell.charAt(start - 1)) >= 0)) {
      start--;
    }
    return cell.substring(start);
  }

  /** Best is the unit that was asked for, then another, then none. */
  private Optional<Column> columnOf(Header header, String stem) {
    return IntStream.range(0, header.names().size())
        .boxed()
        .flatMap(
            index ->
                header
                    .afterStem(index, stem)
                    .map(rest -> new Column(index, rest.replaceAll("(?i)agl|aboveground", "")))
                    .stream())
        .filter(column -> column.unit().isEmpty() || dimension.hasUnit(column.unit()))
        .min(
            Comparator.comparing(
                column ->
                    column.unit().isEmpty()
                        ? 2
                        : dimension.convert(1, column.unit()) == 1 ? 0 : 1));
  }
}

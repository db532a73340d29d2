package org.hoverplan.io.internal.building;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.internal.table.Header;

/**
 * Watches a map's fields as it is read, and then says which of them count the levels above ground.
 */
public final class LevelFields {
  private static final int MOST_LEVELS = 300;
  private static final int MOST_COLUMNS = 32;
  private static final double[] NO_VALUES = {};

  /** The rank of a field such as "building_1", whose name was cut to that of another. */
  private static final int TWIN = -1;

  private static final class Column {
    final String name;
    final int index;
    final int rank;
    int filled;
    int implausibleCount;

    Column(String name, int index, int rank) {
      this.name = name;
      this.index = index;
      this.rank = rank;
    }

    boolean holdsLevels() {
      return filled > 0 && implausibleCount <= filled / 10;
    }

    double value(double[] row) {
      return index < row.length ? row[index] : 0;
    }
  }

  private final MapOptions options;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private List<Column> chosen = List.of();

  LevelFields(MapOptions options) {
    this.options = options;
  }

  /** A name seen for the first time may open a column. */
  void notice(String name, String key) {
    OptionalInt rank =
        options.levelsField().isPresent()
            ? Header.key(options.levelsField().get()).equals(key)
                ? OptionalInt.of(0)
                : OptionalInt.empty()
            : twinOf(name).isPresent()
                ? OptionalInt.of(TWIN)
                : options.rules().levelsRank(name, key);
    if (rank.isPresent() && columns.size() < MOST_COLUMNS) {
      columns.putIfAbsent(name, new Column(name, columns.size(), rank.getAsInt()));
    }
  }

  /** GDAL numbers the second of two names that are the same when cut: building_l, building_1. */
  private Optional<Column> twinOf(String name) {
    if (!options.rules().isRenumbered(name)) {
      return Optional.empty();
    }
    return columns.values().stream()
        .filter(
            first ->
                first.name.length() == name.length() && first.name.regionMatches(0, name, 0, 8))
        .findFirst();
  }

  /** A feature's value in each column so far; 0 if it is unknown or no count of levels. */
  public double[] read(Attributes attributes) {
    double[] row = columns.isEmpty() ? NO_VALUES : new double[columns.size()];
    for (Column column : columns.values()) {
      String text = attributes.byName().get(column.name);
      double levels = text == null ? 0 : Lengths.parseM(text, 1);
      row[column.index] = levels > 0 && levels <= MOST_LEVELS ? levels : 0;
      column.filled += row[column.index] > 0 ? 1 : 0;
      // Negative numbers and runs of nines stand for "unknown".
      boolean unknown = levels <= 0 || levels == 999 || levels == 9999;
      column.implausibleCount +=
          unknown || (levels <= MOST_LEVELS && levels * 2 == Math.rint(levels * 2)) ? 0 : 1;
    }
    return row;
  }

  /** Whether a row has levels under a name that leaves no doubt. */
  public boolean hasCertainLevels(double[] row) {
    return row.length > 0
        && columns.values().stream()
            .anyMatch(column -> column.rank != FieldNames.LIKELY && column.value(row) > 0);
  }

  /** Settles the fields once all features are read. */
  void choose(String map, List<double[]> rows, String allNames, List<String> warnings) {
    Optional<String> asked = options.levelsField();
    if (asked.isPresent()
        && !asked.get().equalsIgnoreCase("none")
        && columns.values().stream().allMatch(column -> column.filled == 0)) {
      throw new BadInputException(
          "%s has no field '%s' with counts of levels. Its fields are: %s."
              .formatted(map, asked.get(), allNames));
    }
    Stream<Column> usual =
        columns.values().stream()
            .filter(column -> column.rank != TWIN && column.rank != FieldNames.LIKELY)
            .sorted(Comparator.comparingInt(column -> column.rank));
    Optional<Column> likeliest =
        columns.values().stream()
            .filter(column -> column.rank == FieldNames.LIKELY && column.holdsLevels())
            .max(Comparator.comparingInt(column -> column.filled));
    chosen =
        Stream.concat(usual, likeliest.stream())
            .map(column -> tallerTwin(column, rows, map, warnings))
            .toList();
  }

  /**
   * Of two fields whose cut names are alike, the one with larger values counts the levels above
   * ground.
   */
  private Column tallerTwin(Column first, List<double[]> rows, String map, List<String> warnings) {
    Column taller = first;
    for (Column twin : columns.values()) {
      if (twin.rank == TWIN
          && twin.holdsLevels()
          && twin.filled >= first.filled
          && twinOf(twin.name).filter(first::equals).isPresent()
          && rows.stream().mapToDouble(twin::value).sum()
              > rows.stream().mapToDouble(taller::value).sum()) {
        taller = twin;
      }
    }
    if (!taller.equals(first)) {
      warnings.add(
          "%s has field names that were cut short. %s is taken as the levels, since it is larger than %s. If that is wrong, give the option levels_field."
              .formatted(map, taller.name, first.name));
    }
    return taller;
  }

  /** Says which field was taken, if another that often counts levels differs from it. */
  Optional<String> doubt(String map, List<double[]> rows) {
    Optional<Column> taken = chosen.stream().filter(column -> column.filled > 0).findFirst();
    List<String> rivals =
        columns.values().stream()
            .filter(other -> other.rank != TWIN && other.holdsLevels())
            .filter(
                other ->
                    rows.stream()
                            .filter(
                                row ->
                                    other.value(row) > 0
                                        && of(row) > 0
                                        && other.value(row) != of(row))
                            .count()
                        > rows.size() / 10)
            .map(other -> other.name)
            .toList();
    return taken
        .filter(column -> column.rank != TWIN && !rivals.isEmpty())
        .map(
            column ->
                "%s: the levels are taken from %s, not from %s. If that is wrong, give the option levels_field."
                    .formatted(map, column.name, String.join(" or ", rivals)));
  }

  /** The levels by the chosen fields, or 0. */
  double of(double[] row) {
    for (Column column : chosen) {
      if (column.value(row) > 0) {
        return column.value(row);
      }
    }
    return 0;
  }
}

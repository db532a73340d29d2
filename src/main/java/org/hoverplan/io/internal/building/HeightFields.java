package org.hoverplan.io.internal.building;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.internal.source.InputLimits;
import org.hoverplan.io.internal.table.Header;

/** Watches a map's fields as it is read, and then says which of them hold the heights. */
public final class HeightFields {
  /** Codes for "unknown" in common data sets. */
  private static final Set<String> UNKNOWN = Set.of("-1", "-99", "-999", "-9999");

  private static final int MOST_LISTED = 100;
  private static final int MOST_NAMES = 1000;
  private static final int MOST_COLUMNS = 64;

  private static final class Column {
    final String name;
    final int index;
    final int rank;
    final double unitM;
    final TwoWayHeights twoWay;
    int filled;

    /** Whether the user, the name or some value states the unit. */
    boolean statesUnit;

    /** What bare numbers are multiplied by, once their unit is judged. */
    double judgedUnitM = 1;

    Column(String name, int index, int rank, double unitM) {
      this.name = name;
      this.index = index;
      this.rank = rank;
      this.unitM = unitM;
      twoWay = new TwoWayHeights(index);
    }
  }

  public final LevelFields levels;
  private final MapOptions options;
  private final Map<String, String> keyOfName = new LinkedHashMap<>();
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private List<Column> chosen = List.of();

  public HeightFields(MapOptions options) {
    this.options = options;
    levels = new LevelFields(options);
  }

  /** The name's {@link Header#key}. A name seen for the first time may open a column. */
  public String keyOf(String name) {
    String known = keyOfName.get(name);
    if (known != null) {
      return known;
    }
    String key = Header.key(name);
    if (keyOfName.size() < MOST_NAMES) {
      keyOfName.put(name, key);
    }
    levels.notice(name, key);
    OptionalInt rank = options.rules().heightRank(name, key);
    boolean candidate =
        options.heightField().map(field -> Header.key(field).equals(key)).orElse(rank.isPresent());
    if (candidate && columns.size() < MOST_COLUMNS) {
      Optional<Double> unitM = options.heightUnitM().or(() -> options.rules().unitOfNameM(key));
      Column column =
          new Column(name, columns.size(), rank.orElse(FieldNames.LIKELY), unitM.orElse(1.0));
      column.statesUnit = unitM.isPresent();
      columns.putIfAbsent(name, column);
    }
    return key;
  }

  /** A feature's value in each column so far, in metres: 0 if unknown, NaN if it is no height. */
  public double[] read(Attributes attributes) {
    double[] heightsM = new double[columns.size()];
    for (Column column : columns.values()) {
      String text = attributes.byName().get(column.name);
      double heightM = text == null ? 0 : metres(text, column, attributes, heightsM);
      heightsM[column.index] = heightM >= 0 ? heightM : Double.NaN;
      column.filled += heightM > 0 && heightM <= InputLimits.TALLEST_M ? 1 : 0;
    }
    return heightsM;
  }

  /** INSPIRE and GDAL give a measure's unit in a field of its own. */
  private double metres(String text, Column column, Attributes attributes, double[] row) {
    if (text.startsWith("-") && UNKNOWN.contains(text.replaceFirst("\\.0*$", ""))) {
      return 0;
    }
    Optional<Double> ownUnitM =
        options.heightUnitM().isPresent() || !options.rules().infersUnits()
            ? Optional.empty()
            : attributes.unitOf(keyOf(column.name));
    column.statesUnit |= ownUnitM.isPresent() || !Character.isDigit(text.charAt(text.length() - 1));
    double unitM = ownUnitM.orElse(column.unitM);
    return options.rules().judgesNumbersByColumn()
        ? column.twoWay.read(row, text, unitM)
        : Lengths.parseM(text, unitM);
  }

  /** Settles numbers such as "1.250" in the chosen fields, once their unit is known. */
  public void settleNumbers(String map, List<String> warnings) {
    for (Column column : chosen) {
      column
          .twoWay
          .settle(column.judgedUnitM)
          .ifPresent(doubt -> warnings.add(map + ": in " + column.name + ", " + doubt));
    }
  }

  /** Settles the fields once all features are read, or asks the user to. */
  public void choose(String map, List<MapFeature> features, List<String> warnings) {
    levels.choose(map, features.stream().map(MapFeature::levels).toList(), names(), warnings);
    boolean byModel = options.heightField().isEmpty();
    List<double[]> rows =
        features.stream()
            .filter(f -> !byModel || f.modelTop() == 0)
            .map(MapFeature::heights)
            .toList();
    List<Column> filled = columns.values().stream().filter(column -> column.filled > 0).toList();
    Optional<String> asked = options.heightField();
    if (asked.isPresent()) {
      if (filled.isEmpty() && !asked.get().equalsIgnoreCase("none")) {
        throw new BadInputException(
            columns.isEmpty()
                ? "%s has no field '%s'. Its fields are: %s.".formatted(map, asked.get(), names())
                : "%s: the field '%s' holds no heights. Choose from: %s."
                    .formatted(map, asked.get(), names()));
      }
      chosen = filled;
      return;
    }
    List<Column> usual =
        filled.stream()
            .filter(c -> c.rank != FieldNames.LIKELY)
            .sorted(Comparator.comparingInt(c -> c.rank))
            .toList();
    chosen = usual.isEmpty() ? filled : usual;
    if (chosen.stream().anyMatch(other -> !agree(chosen.get(0), other, rows))) {
      throw new BadInputException(
              "%s has several fields that may be the height, and they differ: %s. Name one as the height field."
                  .formatted(
                      map, filled.stream().map(c -> c.name).collect(Collectors.joining(", "))))
          .onCommandLine("Use --height-field.");
    }
    if (chosen.isEmpty()) {
      chosen =
          columns.values().stream().filter(column -> column.rank != FieldNames.LIKELY).toList();
      levels
          .doubt(map, features.stream().map(MapFeature::levels).toList())
          .ifPresent(warnings::add);
      return;
    }
    // The note on heights names the field. A lower one is of eaves or walls, and needs no warning.
    List<String> rivals =
        filled.stream()
            .filter(other -> !agree(chosen.get(0), other, rows) && isMostlyTaller(other, rows))
            .map(other -> other.name)
            .toList();
    if (!rivals.isEmpty()) {
      warnings.add(
          "%s: the heights are taken from %s, not from %s. If that is wrong, give the option height_field."
              .formatted(map, chosen.get(0).name, String.join(" or ", rivals)));
    }
  }

  /** The height from the chosen fields: 0 if unknown, NaN if they hold something else. */
  public double heightM(double[] row) {
    double found = 0;
    for (Column column : chosen) {
      double heightM = value(row, column) * column.judgedUnitM;
      heightM = heightM <= InputLimits.TALLEST_M ? heightM : Double.NaN;
      if (heightM > 0) {
        return heightM;
      }
      found += heightM;
    }
    return found;
  }

  /** The chosen fields that have heights, with their unit where it is not the metre. */
  public List<String> chosenNames() {
    return chosen.stream()
        .filter(column -> column.filled > 0)
        .map(
            c ->
                c.name
                    + (c.unitM * c.judgedUnitM == 1
                        ? ""
                        : " in " + Lengths.unitName(c.unitM * c.judgedUnitM)))
        .toList();
  }

  /** The unit of other lengths, such as min_height: that of the heights. */
  double unitM() {
    return options
        .heightUnitM()
        .orElse(chosen.isEmpty() ? 1 : chosen.get(0).unitM * chosen.get(0).judgedUnitM);
  }

  /** Whether heights are taken as metres only because nothing says otherwise. */
  public boolean unitIsAssumed() {
    return chosen.stream().anyMatch(column -> column.filled > 0)
        && chosen.stream().noneMatch(column -> column.statesUnit || column.judgedUnitM != 1);
  }

  /** Takes the bare numbers of the chosen fields in this unit. */
  void judgeUnit(double unitM) {
    chosen.forEach(column -> column.judgedUnitM = unitM);
  }

  /** Whether a chosen field has a name like this, which is a regular expression for its key. */
  boolean isNamed(String keys) {
    return chosen.stream()
        .anyMatch(column -> column.filled > 0 && keyOf(column.name).matches(keys));
  }

  /** The chosen fields' number as it stands, however large, or 0. */
  double bareNumber(double[] row) {
    for (Column column : chosen) {
      if (value(row, column) > 0) {
        return value(row, column);
      }
    }
    return 0;
  }

  /**
   * Whether min_height is a statistic of the roof, as it is beside max_height, and no underside.
   */
  boolean minimumIsStatistic() {
    return columns.keySet().stream().anyMatch(name -> keyOf(name).equals("maxheight"))
        && chosen.stream().noneMatch(column -> column.rank == 0);
  }

  public String names() {
    int more = keyOfName.size() - MOST_LISTED;
    return keyOfName.isEmpty()
        ? "none"
        : keyOfName.keySet().stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
            + (more > 0 ? " and " + more + " more" : "");
  }

  /** OSM's spellings of one tag always agree; other fields must on four rows in five. */
  private static boolean agree(Column first, Column other, List<double[]> rows) {
    if (other.name.equals("building:height") || other.name.equals("est_height")) {
      return true;
    }
    int both = 0;
    int different = 0;
    for (double[] row : rows) {
      double one = value(row, first);
      double two = value(row, other);
      if (Math.min(one, two) > 0 && Math.max(one, two) <= InputLimits.TALLEST_M) {
        both++;
        different += Math.abs(one - two) > 0.5 + 0.02 * one ? 1 : 0;
      }
    }
    return different <= both / 5;
  }

  private boolean isMostlyTaller(Column other, List<double[]> rows) {
    return rows.stream().filter(row -> heightM(row) > 0 && value(row, other) > heightM(row)).count()
        > rows.size() / 2;
  }

  private static double value(double[] row, Column column) {
    return column.index < row.length ? row[column.index] : 0;
  }
}

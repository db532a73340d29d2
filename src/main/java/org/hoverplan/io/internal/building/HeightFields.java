package org.hoverplan.io.internal.building;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hoverplan.BadInputException;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.internal.source.InputLimits;
import org.hoverplan.io.internal.table.Header;
import org.hoverplan.io.internal.text.LengthUnits;

/** Watches a map's fields as it is read, and then says which of them hold the heights. */
public final class HeightFields {
  /** In order of preference. A unit may follow each, as in "height_ft". */
  private static final List<String> USUAL =
      List.of(
          "height",
          "measuredheight",
          "measuredhe",
          "buildingheight",
          "bldgheight",
          "heightroof",
          "renderheight",
          "estheight");

  private static final Pattern UNIT = Pattern.compile("(?:in)?(ft|feet|cm|m|metres|meters)$");
  private static final Pattern LIKELY =
      Pattern.compile("heig|hgt|h(ö|oe|o)he|hauteur|altura|altezza|hoogte|高さ|高度|^h$|^(bldg?)?ht$");
  private static final Pattern UNLIKELY =
      Pattern.compile(
          "(?i)[a-z]:[a-z]|^maxheight$|^roof_?height$|min|base|ground|floor|level|stor(e?y|ie)|source|err|acc|abs|sea|m?sl$|elev");
  private static final int MOST_NAMES = 1000;
  private static final int MOST_COLUMNS = 64;

  private static final class Column {
    final String name;
    final int index;
    final int rank;
    final double unitM;
    int filled;

    Column(String name, int index, int rank, double unitM) {
      this.name = name;
      this.index = index;
      this.rank = rank;
      this.unitM = unitM;
    }
  }

  private final MapOptions options;
  private final Map<String, String> keyOfName = new LinkedHashMap<>();
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private List<Column> chosen = List.of();

  public HeightFields(MapOptions options) {
    this.options = options;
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
    int rank = USUAL.indexOf(UNIT.matcher(key).replaceFirst(""));
    boolean candidate =
        options
            .heightField()
            .map(field -> Header.key(field).equals(key))
            .orElseGet(
                () -> rank >= 0 || (LIKELY.matcher(key).find() && !UNLIKELY.matcher(name).find()));
    if (candidate && columns.size() < MOST_COLUMNS) {
      double unitM = options.heightUnitM().orElseGet(() -> unitOf(key));
      columns.putIfAbsent(name, new Column(name, columns.size(), rank, unitM));
    }
    return key;
  }

  /** A feature's value in each column so far, in metres: 0 if unknown, NaN if it is no height. */
  public double[] read(Attributes attributes) {
    double[] heightsM = new double[columns.size()];
    for (Column column : columns.values()) {
      String text = attributes.byName().get(column.name);
      double heightM = text == null ? 0 : TypedLengths.metres(text, column.unitM);
      heightsM[column.index] =
          heightM >= 0 && heightM <= InputLimits.TALLEST_M ? heightM : Double.NaN;
      column.filled += heightsM[column.index] > 0 ? 1 : 0;
    }
    return heightsM;
  }

  /** Settles the fields once all features are read, or asks the user to. */
  public void choose(String map, List<double[]> rows) {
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
            .filter(c -> c.rank >= 0)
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
      chosen = columns.values().stream().filter(column -> column.rank >= 0).toList();
    }
  }

  /** The height from the chosen fields: 0 if unknown, NaN if they hold something else. */
  public double heightM(double[] row) {
    double found = 0;
    for (Column column : chosen) {
      double heightM = value(row, column);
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
                    + (c.unitM == 1 ? "" : c.unitM == LengthUnits.FOOT_M ? " in feet" : " in cm"))
        .toList();
  }

  /** The unit of other lengths, such as min_height: that of the heights. */
  double unitM() {
    return options.heightUnitM().orElse(chosen.isEmpty() ? 1 : chosen.get(0).unitM);
  }

  /** Whether heights are taken as metres only because nothing says otherwise. */
  public boolean unitIsAssumed() {
    return options.heightUnitM().isEmpty()
        && chosen.stream()
            .anyMatch(c -> c.filled > 0 && c.unitM == 1 && !UNIT.matcher(keyOf(c.name)).find());
  }

  /**
   * Whether min_height is a statistic of the roof, as it is beside max_height, and no underside.
   */
  boolean minimumIsStatistic() {
    return columns.keySet().stream().anyMatch(name -> keyOf(name).equals("maxheight"))
        && chosen.stream().noneMatch(column -> column.rank == 0);
  }

  public String names() {
    return keyOfName.isEmpty()
        ? "none"
        : keyOfName.keySet().stream().limit(30).collect(Collectors.joining(", "));
  }

  private static double unitOf(String key) {
    Matcher unit = UNIT.matcher(key);
    // New York City publishes its roof heights in feet, under this name.
    double bareM = key.equals("heightroof") ? LengthUnits.FOOT_M : 1;
    return unit.find() ? LengthUnits.metres(unit.group(1)).orElseThrow() : bareM;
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
      if (one > 0 && two > 0) {
        both++;
        different += Math.abs(one - two) > 0.5 + 0.02 * one ? 1 : 0;
      }
    }
    return different <= both / 5;
  }

  private static double value(double[] row, Column column) {
    return column.index < row.length ? row[column.index] : 0;
  }
}

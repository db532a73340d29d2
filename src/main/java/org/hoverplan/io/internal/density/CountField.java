package org.hoverplan.io.internal.density;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.number.NumberColumn;
import org.hoverplan.internal.number.TypedNumbers;
import org.hoverplan.io.internal.table.Header;

/** The field that holds the people of each feature: a count, or a count for each unit of area. */
record CountField(String name, boolean isPerArea, ToDoubleFunction<String> reading) {
  private static final Pattern PLAIN =
      Pattern.compile(
          "(total|tot)?(population|pop|people|persons|count|users|residents|inhabitants)(total|count)?\\d{0,4}");
  private static final Pattern PER_AREA =
      Pattern.compile("dens|per(km|sq|ha|m2)|(pop|people|persons)(km2|sqkm|ha)$");
  private static final Pattern NO_COUNT =
      Pattern.compile("id\\d*$|code|name|area|leng|perimeter|year");
  private static final Pattern POSITION =
      Pattern.compile(
          "[xy]m?|(point|centroid)[xy]|[xy]coord|lo?ng?|longitude|lat(itude)?|(east|north)ing|left|right|top|bottom|(row|col)(index)?");

  /** As QGIS, ArcGIS and exactextract name the sum of a raster's cells in a polygon. */
  private static final Pattern SUM =
      Pattern.compile("(?i)(?<!check)sum[\\W_]?\\d*$|(^|[\\W_])sum([\\W_]|pop)");

  private static final List<String> STATISTICS =
      List.of("sum", "mean", "median", "min", "max", "majority");
  private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d$");

  /** How older plans told that "3.000" has a point between thousands. */
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[\\d. ]+,(\\d{1,2}|\\d{4,})|\\d+\\.\\d{3}[.,]\\d+");

  /** NaN if the row lacks it, or it is no number. */
  double in(Map<String, String> row) {
    return reading.applyAsDouble(row.getOrDefault(name, "").strip());
  }

  /**
   * The named field, or else the likeliest. Warns of a choice that the names do not make plain.
   *
   * @param decimalMark that of the file's coordinates, where they are text
   */
  static CountField of(
      DensityFile file, List<Map<String, String>> rows, Optional<Character> decimalMark) {
    List<String> fields = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    List<String> numeric =
        fields.stream()
            .filter(name -> cells(name, rows).anyMatch(cell -> TypedNumbers.number(cell, '.') >= 0))
            .toList();
    boolean current = file.rules().weighsCountFields();
    List<String> found =
        file.field()
            .map(named -> matching(numeric, name -> Header.key(name).equals(Header.key(named))))
            .orElseGet(() -> likeliest(numeric, current));
    if (found.size() != 1) {
      throw new BadInputException(
          "%s has %s. Its fields are: %s. Name the count of people in density_field."
              .formatted(
                  file.path(),
                  file.field()
                      .map(name -> "no field of numbers called '" + name + "'")
                      .orElse(
                          found.isEmpty()
                              ? "no field that looks like a count"
                              : "several fields that could be the count"),
                  fields.isEmpty() ? "none" : String.join(", ", fields)));
    }
    String name = found.get(0);
    boolean perArea = has(PER_AREA, name) || (current && isMeanOfCells(name, numeric));
    List<String> rivals =
        matching(
            numeric,
            other ->
                !other.equals(name)
                    && (isPlain(other) || isSum(other) || countsCells(other, numeric)));
    if (file.field().isEmpty() && (!isPlain(name) || !rivals.isEmpty())) {
      file.warn(
          "the field %s is read as %s%s. If that is wrong, name the right one in density_field."
              .formatted(
                  name,
                  perArea ? "people for an area" : "the count of people",
                  rivals.isEmpty() ? "" : ", and not " + String.join(" or ", rivals)));
    }
    List<String> cells = cells(name, rows).toList();
    if (!current) {
      char mark = cells.stream().anyMatch(DECIMAL_COMMA.asMatchPredicate()) ? ',' : '.';
      return new CountField(name, perArea, cell -> TypedNumbers.number(cell, mark));
    }
    NumberColumn alone = NumberColumn.of(cells).orThousands();
    NumberColumn column = decimalMark.map(alone::inFileWith).orElse(alone);
    // If every count reads two ways, both readings give the same ratios.
    if (cells.stream()
        .anyMatch(cell -> column.number(cell) > 0 && !NumberColumn.readsTwoWays(cell))) {
      column.doubt().ifPresent(doubt -> file.warn("in " + name + ", " + doubt));
    }
    return new CountField(name, perArea, column::number);
  }

  /** The fields that pass the first test that any does. Of a series of years, the last. */
  private static List<String> likeliest(List<String> numeric, boolean current) {
    List<Predicate<String>> tests =
        current
            ? List.of(
                name -> isPlain(name) && !Header.key(name).equals("count"),
                name -> isSum(name) && Header.key(name).contains("pop"),
                CountField::isSum,
                CountField::isPlain,
                name -> has(PER_AREA, name),
                name -> isMeanOfCells(name, numeric),
                name -> !has(NO_COUNT, name) && !POSITION.matcher(Header.key(name)).matches(),
                // ArcGIS's name for the value of a raster's cell.
                name -> Header.key(name).equals("gridcode"))
            : List.of(
                CountField::isPlain, name -> has(PER_AREA, name), name -> !has(NO_COUNT, name));
    List<String> eligible = matching(numeric, name -> !current || !countsCells(name, numeric));
    List<String> found =
        tests.stream()
            .map(test -> matching(eligible, test))
            .filter(matches -> !matches.isEmpty())
            .findFirst()
            .orElse(List.of());
    boolean isSeries =
        found.stream().allMatch(name -> has(YEAR, name))
            && found.stream()
                    .map(name -> YEAR.matcher(Header.key(name)).replaceFirst(""))
                    .distinct()
                    .count()
                == 1;
    return isSeries ? List.of(Collections.max(found, Comparator.comparing(Header::key))) : found;
  }

  /** Such as "pop_count" beside "pop_sum" or "pop_mean". */
  private static boolean countsCells(String name, List<String> fields) {
    return STATISTICS.stream().anyMatch(statistic -> hasTwin(name, "count", statistic, fields));
  }

  /** The mean of a raster's cells is a count for the area of one. */
  private static boolean isMeanOfCells(String name, List<String> fields) {
    return Header.key(name).equals("mean")
        || hasTwin(name, "mean", "count", fields)
        || hasTwin(name, "mean", "sum", fields);
  }

  /** Whether another field has the same name, but for one word. */
  private static boolean hasTwin(String name, String word, String otherWord, List<String> fields) {
    String key = Header.key(name);
    return key.contains(word)
        && fields.stream().map(Header::key).anyMatch(key.replace(word, otherWord)::equals);
  }

  private static boolean isPlain(String name) {
    return PLAIN.matcher(Header.key(name)).matches();
  }

  private static boolean isSum(String name) {
    return SUM.matcher(name).find() && !has(NO_COUNT, name);
  }

  private static boolean has(Pattern pattern, String name) {
    return pattern.matcher(Header.key(name)).find();
  }

  private static List<String> matching(List<String> fields, Predicate<String> test) {
    return fields.stream().filter(test).toList();
  }

  private static Stream<String> cells(String name, List<Map<String, String>> rows) {
    return rows.stream().map(row -> row.getOrDefault(name, "").strip());
  }
}

package org.hoverplan.io.internal.density;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.number.TypedNumbers;
import org.hoverplan.io.internal.table.Header;

/** The field that holds the people of each polygon: a count, or a count for each unit of area. */
record CountField(String name, char decimalMark) {
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[\\d. ]+,(\\d{1,2}|\\d{4,})|\\d+\\.\\d{3}[.,]\\d+");
  private static final Pattern PLAIN =
      Pattern.compile(
          "(total|tot)?(population|pop|people|persons|count|users|residents|inhabitants)(total|count)?\\d{0,4}");
  private static final Pattern PER_AREA =
      Pattern.compile("dens|per(km|sq|ha|m2)|(pop|people|persons)(km2|sqkm|ha)$");
  private static final Pattern NO_COUNT =
      Pattern.compile("id\\d*$|code|name|area|leng|perimeter|year");

  /**
   * The named field; or else the only one that is named like a count, or like a density, or that
   * holds numbers.
   */
  static CountField of(Path file, Optional<String> named, List<Map<String, String>> rows) {
    List<CountField> fields =
        rows.stream()
            .flatMap(row -> row.keySet().stream())
            .distinct()
            .map(name -> new CountField(name, decimalMarkOf(name, rows)))
            .toList();
    List<CountField> numeric =
        fields.stream().filter(field -> rows.stream().anyMatch(row -> field.in(row) >= 0)).toList();
    List<Predicate<CountField>> rules =
        named.isPresent()
            ? List.of(field -> field.key().equals(Header.key(named.get())))
            : List.of(
                CountField::isPlainlyNamed,
                CountField::isPerArea,
                field -> !NO_COUNT.matcher(field.key()).find());
    List<CountField> found =
        rules.stream()
            .map(rule -> numeric.stream().filter(rule).toList())
            .filter(matches -> !matches.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (found.size() != 1) {
      throw new BadInputException(
          "%s has %s. Its fields are: %s. Name the count of people in density_field."
              .formatted(
                  file,
                  named
                      .map(name -> "no field of numbers called '" + name + "'")
                      .orElse(
                          found.isEmpty()
                              ? "no field that looks like a count"
                              : "several fields that could be the count"),
                  fields.isEmpty()
                      ? "none"
                      : fields.stream().map(CountField::name).collect(Collectors.joining(", "))));
    }
    return found.get(0);
  }

  /**
   * "3.000" is ambiguous. If any value of the field shows a decimal comma, or points between
   * thousands, the whole field is read that way.
   */
  private static char decimalMarkOf(String name, List<Map<String, String>> rows) {
    return rows.stream()
            .anyMatch(row -> DECIMAL_COMMA.matcher(row.getOrDefault(name, "").strip()).matches())
        ? ','
        : '.';
  }

  /** NaN if the row lacks it, or it is no number. */
  double in(Map<String, String> row) {
    return TypedNumbers.number(row.getOrDefault(name, "").strip(), decimalMark);
  }

  boolean isPlainlyNamed() {
    return PLAIN.matcher(key()).matches();
  }

  boolean isPerArea() {
    return PER_AREA.matcher(key()).find();
  }

  private String key() {
    return Header.key(name);
  }
}

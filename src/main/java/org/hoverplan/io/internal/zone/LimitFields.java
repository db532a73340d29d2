package org.hoverplan.io.internal.zone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.number.Dimension;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.internal.number.NumberColumn;
import org.hoverplan.internal.number.TypedNumbers;
import org.hoverplan.io.internal.zone.PublishedLimit.Datum;

/** The fields in which files give a floor or a ceiling, and how their words are read. */
enum LimitFields {
  FLOOR("lower|floor"),
  CEILING("upper|ceiling");

  private static final String MIDDLE =
      "(?:limit|value|val|altitude|alt|height|level|ceiling|vertical)*";
  private static final Pattern VALUE =
      Pattern.compile(
          "(?:up to (?:and including )?)?(fl)? ?([-+]?\\d(?:[\\d.,]|[' ](?=\\d{3}))*(?:e[-+]?\\d+)?) ?(\\D*(?:84)?)");
  private static final Pattern GROUND = Pattern.compile("surface|sfc|gnd|ground( level)?");
  private static final Pattern FILLER = Pattern.compile("|above|mean|level|the|84");
  private static final Pattern JOINED_UNIT =
      Pattern.compile("\\b(ft|f|m)(?=agl|a?msl|gnd|a?sfc|alt|std)");
  private static final Map<String, Datum> DATUMS =
      Map.of(
          "agl|gnd|a?sfc|ground|surface|hei[gs]?|height", Datum.GROUND,
          "a?msl|asl|sea|alt|altitude|qnh", Datum.SEA,
          "wgs|w84|wgs84|ellipsoid", Datum.ELLIPSOID,
          "std|fl", Datum.PRESSURE);
  private static final Map<String, String> OPENAIP_UNITS = Map.of("0", "m", "1", "ft", "6", "fl");
  private static final Map<String, String> OPENAIP_DATUMS =
      Map.of("0", "agl", "1", "msl", "2", "std");

  /** The FAA's value for a zone that reaches up to the airspace above it. */
  private static final double FAA_NO_TOP = -9998;

  private static final double FLIGHT_LEVEL_M = 30.48;
  private static final int LONGEST_TEXT = 100;

  /** Airspace ends about here, so "15.000" may be metres either way and "150.000" may not. */
  private static final double HIGHEST_LIMIT_M = 20_000;

  private final Pattern valueKey;
  private final Pattern anyKey;
  private final String stem;

  LimitFields(String stems) {
    stem = "(?:" + stems + ")" + MIDDLE;
    valueKey = Pattern.compile("(distvert|)" + stem + "(m|meters|metres|ft|feet)?(agl|a?msl)?");
    anyKey = Pattern.compile(valueKey + "|(distvert)?" + stem + "(uom|uni|ref|code|datum|ver).*");
  }

  /** Whether the key is that of this limit's value, unit or reference. */
  boolean reads(String key) {
    return anyKey.matcher(key).matches();
  }

  /** A limit for each field that gives one. */
  List<PublishedLimit> in(ZoneFields fields, ZoneLayer layer) {
    List<PublishedLimit> limits = new ArrayList<>();
    for (String key : fields.keysMatching(valueKey)) {
      Matcher name = valueKey.matcher(key);
      if (name.matches()) {
        limits.add(read(fields, name, layer));
      }
    }
    return limits;
  }

  /** The unit and the reference may be in the value, in its name, or in fields of their own. */
  private PublishedLimit read(ZoneFields fields, Matcher name, ZoneLayer layer) {
    String start = name.group(1) + stem;
    String unit = fields.first(Pattern.compile(start + "(uom|uni).*"));
    unit =
        unit.isEmpty() ? fields.first("uom", "uomdimensions", "uomdimensi", "unit", "units") : unit;
    String reference =
        fields.first(Pattern.compile("(?!" + valueKey + "$)" + start + "(ref|code|datum|ver).*"));
    if (!fields.first(Pattern.compile(start + "referencedatum")).isEmpty()) {
      unit = OPENAIP_UNITS.getOrDefault(unit.replaceFirst("\\.0+$", ""), unit);
      reference = OPENAIP_DATUMS.getOrDefault(reference.replaceFirst("\\.0+$", ""), reference);
    }
    // A name such as ceiling_m follows our own convention, of heights above the ground.
    String usual = name.group(2) != null && reference.isEmpty() ? " agl" : "";
    String inName = Objects.toString(name.group(2), "") + " " + Objects.toString(name.group(3), "");
    return read(fields, name.group(), layer, inName, unit + " " + reference + usual);
  }

  /**
   * The limit in the field with this key.
   *
   * @param defaults words for the unit and the reference where the value has none, best first
   */
  PublishedLimit read(ZoneFields fields, String key, ZoneLayer layer, String... defaults) {
    String field = fields.nameOf(key);
    String text = TypedNumbers.tidy(fields.first(key)).toLowerCase(Locale.ROOT);
    boolean isGround = GROUND.matcher(text).matches();
    if (isGround
        || text.startsWith("unl")
        || Arrays.stream(defaults)
            .flatMap(words -> words(words).stream())
            .anyMatch(word -> word.startsWith("unl"))) {
      return new PublishedLimit(
          field, isGround ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY, Datum.NO_LIMIT);
    }
    Matcher value = VALUE.matcher(text.length() > LONGEST_TEXT ? "" : text);
    if (!value.matches()) {
      return new PublishedLimit(field, Double.NaN, Datum.UNCLEAR);
    }
    String number = value.group(2);
    double plain = TypedNumbers.number(number, '.');
    if (plain <= 0) {
      boolean hasNoTop = this == CEILING && plain == FAA_NO_TOP;
      return new PublishedLimit(
          field, hasNoTop ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY, Datum.NO_LIMIT);
    }
    List<String> own = words(Objects.toString(value.group(1), "") + " " + value.group(3));
    List<List<String>> sources = new ArrayList<>(List.of(own));
    Arrays.stream(defaults).map(LimitFields::words).forEach(sources::add);
    double unitM = soleMeaning(sources, LimitFields::unitM).orElse(Double.NaN);
    Optional<Datum> datum =
        unitM == FLIGHT_LEVEL_M
            ? Optional.of(Datum.PRESSURE)
            : soleMeaning(sources, LimitFields::datum);
    boolean knowsWords =
        own.stream()
            .allMatch(
                word ->
                    FILLER.matcher(word).matches()
                        || unitM(word).isPresent()
                        || datum(word).isPresent());
    if (!knowsWords || datum.isEmpty() || !Double.isFinite(plain * unitM)) {
      return new PublishedLimit(field, Double.NaN, Datum.UNCLEAR);
    }
    NumberColumn column = judged(layer.column(key), number, unitM);
    return new PublishedLimit(
        field,
        metres(column.orFractions(), number, unitM),
        metres(column.orThousands(), number, unitM),
        datum.get());
  }

  /** The column by which a number is read. It is not believed where it would empty the zone. */
  private NumberColumn judged(ZoneLayer.Column column, String number, double unitM) {
    // Nobody publishes a limit of 1.5 feet, so "1,500 ft" shows what the column's commas are.
    boolean groupsFeet =
        unitM == Lengths.FOOT_M && column.hasFewThousands() && number.contains(",");
    NumberColumn numbers = groupsFeet ? column.numbers().inFileWith('.') : column.numbers();
    boolean isCredible =
        this == FLOOR
            ? numbers.orFractions().number(number) * unitM <= HIGHEST_LIMIT_M
            : numbers.orThousands().number(number) * unitM > HIGHEST_LIMIT_M / 1000;
    return isCredible ? numbers : NumberColumn.of(List.of(number));
  }

  /** 400 ft is 121.92 m, not the double next to it. */
  private static double metres(NumberColumn column, String number, double unitM) {
    return Double.parseDouble(Decimals.digits(column.number(number) * unitM, 14));
  }

  private static List<String> words(String text) {
    String spaced =
        JOINED_UNIT.matcher(text.toLowerCase(Locale.ROOT).replace("'", " ft ")).replaceAll("$1 ");
    return List.of(spaced.split("[^\\p{L}0-9]+", -1));
  }

  /** What the first list of words to say anything says; empty if it contradicts itself. */
  private static <T> Optional<T> soleMeaning(
      List<List<String>> sources, Function<String, Optional<T>> meaning) {
    return sources.stream()
        .map(
            words ->
                words.stream().flatMap(word -> meaning.apply(word).stream()).distinct().toList())
        .filter(meanings -> !meanings.isEmpty())
        .findFirst()
        .filter(meanings -> meanings.size() == 1)
        .map(meanings -> meanings.get(0));
  }

  private static Optional<Double> unitM(String word) {
    return word.equals("fl")
        ? Optional.of(FLIGHT_LEVEL_M)
        : Optional.of(Dimension.LENGTH.convert(1, word.equals("f") ? "ft" : word))
            .filter(Double::isFinite);
  }

  private static Optional<Datum> datum(String word) {
    return DATUMS.entrySet().stream()
        .filter(known -> word.matches(known.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}

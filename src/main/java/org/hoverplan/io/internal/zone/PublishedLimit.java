package org.hoverplan.io.internal.zone;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.number.Dimension;
import org.hoverplan.internal.number.TypedNumbers;
import org.hoverplan.problem.NoFlyZone.Limit;
import org.hoverplan.problem.NoFlyZone.Reference;

/** A floor or a ceiling as a file gives it, which may not be enough to place it. */
record PublishedLimit(double metres, PublishedLimit.Datum datum) {
  static final PublishedLimit NONE = new PublishedLimit(0, Datum.NO_LIMIT);
  static final PublishedLimit UNCLEAR = new PublishedLimit(0, Datum.UNCLEAR);

  /** The geoid lies from 107 m below the WGS 84 ellipsoid to 86 m above it. */
  private static final double GEOID_MARGIN_M = 107;

  /** A flight level moves with the weather, by about 8 m for each hectopascal. */
  private static final double PRESSURE_MARGIN_M = 500;

  private static final Pattern VALUE =
      Pattern.compile("(fl)? ?([-+]?\\d[\\d.,]*(?: \\d{3})?(?:e[-+]?\\d+)?) ?(\\D*(?:84)?)");
  private static final Map<String, Datum> DATUMS =
      Map.of(
          "agl|gnd|a?sfc|ground|surface|hei", Datum.GROUND,
          "a?msl|sea|alt", Datum.SEA,
          "wgs|w84|wgs84|ellipsoid", Datum.ELLIPSOID,
          "std|fl", Datum.PRESSURE);

  /** What the metres count from. */
  enum Datum {
    GROUND,
    SEA,
    ELLIPSOID,
    PRESSURE,
    NO_LIMIT,
    UNCLEAR
  }

  /** The names under which files give one of the two limits. */
  enum Side {
    FLOOR("lower|floor"),
    CEILING("upper|ceiling");

    private final Pattern value;
    private final Pattern unit;
    private final Pattern reference;

    Side(String stems) {
      value =
          Pattern.compile(
              "(?:"
                  + stems
                  + ")(?:limit|value|val|altitude|alt|height)*(m|meters|ft|feet)?(agl|a?msl)?");
      unit = Pattern.compile("(" + stems + ").*(uom|unit).*");
      reference = Pattern.compile("(" + stems + ").*(ref|code|datum|ver).*");
    }

    boolean isIn(ZoneFields fields) {
      return !fields.nameMatching(value).isEmpty();
    }
  }

  /** The unit and the reference may be in the value, in its name, or in fields of their own. */
  static PublishedLimit of(ZoneFields fields, Side side) {
    Matcher name = side.value.matcher(fields.nameMatching(side.value));
    if (!name.matches()) {
      return NONE;
    }
    String text = fields.first(name.group()).toLowerCase(Locale.ROOT);
    String reference = fields.first(fields.nameMatching(side.reference));
    if (side == Side.FLOOR
        ? text.matches("surface|sfc|gnd|ground")
        : text.startsWith("unl") || reference.startsWith("UNL")) {
      return NONE;
    }
    Matcher value = VALUE.matcher(text);
    double number = value.matches() ? TypedNumbers.number(value.group(2), '.') : Double.NaN;
    if (!(number > 0)) {
      return side == Side.FLOOR && number <= 0 ? NONE : UNCLEAR;
    }
    String words =
        Stream.of(
                value.group(1),
                value.group(3),
                name.group(1),
                name.group(2),
                fields.first(
                    fields.nameMatching(side.unit),
                    "uom",
                    "uomdimensions",
                    "uomdimensi",
                    "unit",
                    "units"),
                reference)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" "));
    // A name such as ceiling_m follows our own convention, of heights above the ground.
    return inWords(number, words + (name.group(1) != null && reference.isEmpty() ? " agl" : ""));
  }

  /** Takes the first unit and the first reference among the words, as in "ft AGL". */
  static PublishedLimit inWords(double number, String text) {
    List<String> words =
        List.of(text.toLowerCase(Locale.ROOT).replace("'", " ft ").split("[^a-z0-9]+", -1));
    double metres =
        words.contains("fl")
            ? Dimension.LENGTH.convert(100 * number, "ft")
            : words.stream()
                .filter(Dimension.LENGTH::hasUnit)
                .findFirst()
                .map(unit -> Dimension.LENGTH.convert(number, unit))
                .orElse(Double.NaN);
    Optional<Datum> datum =
        words.stream()
            .flatMap(
                word ->
                    DATUMS.entrySet().stream()
                        .filter(known -> word.matches(known.getKey()))
                        .map(Map.Entry::getValue))
            .findFirst();
    return Double.isFinite(metres) && datum.isPresent()
        ? new PublishedLimit(metres, datum.get())
        : UNCLEAR;
  }

  /** The limit, moved outwards by what is not known of it, and dropped if it cannot be placed. */
  Limit resolve(Side side, boolean hasTerrain) {
    double outwards = side == Side.FLOOR ? -1 : 1;
    Limit none = side == Side.FLOOR ? Limit.NO_FLOOR : Limit.NO_CEILING;
    return switch (datum) {
      case NO_LIMIT, UNCLEAR -> none;
      case GROUND -> new Limit(metres, Reference.AGL);
      case SEA, ELLIPSOID, PRESSURE ->
          hasTerrain ? new Limit(metres + outwards * marginM(), Reference.AMSL) : none;
    };
  }

  /** What was assumed in resolving it, in words that follow "2 zones with"; empty if nothing. */
  Optional<String> assumption(boolean hasTerrain) {
    String dropped = "so a floor is taken as the ground and a ceiling as unlimited";
    return switch (datum) {
      case NO_LIMIT, GROUND -> Optional.empty();
      case UNCLEAR -> Optional.of("a limit whose value, unit or reference is unclear, " + dropped);
      case SEA, ELLIPSOID, PRESSURE ->
          hasTerrain
              ? Optional.of(
                      "a flight level or a height above the ellipsoid, widened by %s m to be safe"
                          .formatted(Decimals.exact(marginM())))
                  .filter(note -> marginM() > 0)
              : Optional.of("a limit above sea level, which needs the option terrain, " + dropped);
    };
  }

  private double marginM() {
    return datum == Datum.ELLIPSOID
        ? GEOID_MARGIN_M
        : datum == Datum.PRESSURE ? PRESSURE_MARGIN_M : 0;
  }
}

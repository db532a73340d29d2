package org.hoverplan.io.internal.building;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.io.internal.table.Header;

/**
 * What the name of a field suggests. A name only makes a field a candidate: its values have a say
 * too. A key is a name as {@link Header#key} gives it, and may be cut to a Shapefile's ten letters.
 */
public final class FieldNames {
  /** The rank of a name that is not listed, but contains a word for heights or levels. */
  static final int LIKELY = Integer.MAX_VALUE;

  /** In order of preference. A unit may follow each, as in "height_ft". */
  private static final List<String> COMMON_HEIGHTS =
      List.of(
          "height",
          "measuredheight",
          "measuredhe",
          "buildingheight",
          "bldgheight",
          "heightroof",
          "renderheight",
          "estheight");

  private static final List<String> HEIGHTS =
      Stream.concat(
              COMMON_HEIGHTS.stream(),
              Stream.of("heightroo", "heightaboveground", "heightabov", "relhmax", "buildingh"))
          .toList();
  private static final Pattern UNIT = Pattern.compile("(?:in)?(ft|feet|cm|m|metres|meters)$");
  private static final Pattern COMMON_HEIGHT_WORDS =
      Pattern.compile("heig|hgt|h(ö|oe|o)he|hauteur|altura|altezza|hoogte|高さ|高度|^h$|^(bldg?)?ht$");
  private static final Pattern RARER_HEIGHT_WORDS =
      Pattern.compile(
          "wysoko|v[yý][sš]ka|korkeus|h[oö]jd|h[oø][jy]de|y[uü]ksekl|magass|высота|높이|[楼樓]高|^hmax$|^relh");
  private static final Pattern COMMON_NOT_HEIGHT_WORDS =
      Pattern.compile(
          "(?i)[a-z]:[a-z]|^maxheight$|^roof_?height$|min|base|ground|floor|level|stor(e?y|ie)|source|err|acc|abs|sea|m?sl$|elev");
  private static final Pattern RARER_NOT_HEIGHT_WORDS =
      Pattern.compile(
          "(?i)^roof_heigh$|height_?(be|un|gr|fl|ref|dat)|below|under|depth|tief|sous|boden|gel(ä|ae)nde|terrain|maaiveld|地下|地面|海拔|標高");

  /** In order of preference. */
  static final List<String> LEVELS =
      List.of(
          "buildinglevels",
          "levels",
          "numfloors",
          "floors",
          "storeysaboveground",
          "storeys",
          "stories",
          "numstories",
          "nfloors",
          "buildingl");

  private static final Pattern LEVEL_WORDS =
      Pattern.compile(
          "floor|stor(e?y|ies)|storeysabo|numberoffl|(nb|num|no|n)(of)?(lev|flr)|levels|[eé]ta[gs]j?e|niveaux|nbniv|nombrede$|geschoss|stockwerk|^(gastw|aog|lkond|grndflr|grofloco)$|plantas|pisos|piani|pavimentos|andares|bouwlagen|verdieping|kondygn|podla[zž]|kerros|v[aå]ning|katadedi|этаж|[层層階][数數]|[楼樓][层層]|층수");
  private static final Pattern NOT_LEVEL_WORDS =
      Pattern.compile(
          "bel|under|unter|sous|sub|sot|bajo|base|min|roof|heig|h(ö|oe)he|area|fl(ä|ae)che|ala$|space|ratio|type|source|elev|histor|^store$|first|groundfloor|地下|지하|подзем");

  private FieldNames() {}

  /** Whether a name suggests heights or levels. */
  public static boolean mayBeHeightOrLevels(String name) {
    String key = Header.key(name);
    return heightRank(name, key).isPresent() || levelsRank(name, key).isPresent();
  }

  /** Lower is better. Empty if the name does not suggest a building's height. */
  static OptionalInt heightRank(String name, String key) {
    boolean likely =
        COMMON_HEIGHT_WORDS.matcher(key).find() || RARER_HEIGHT_WORDS.matcher(key).find();
    return heightRank(name, key, HEIGHTS, likely && !RARER_NOT_HEIGHT_WORDS.matcher(name).find());
  }

  private static OptionalInt heightRank(
      String name, String key, List<String> listed, boolean likely) {
    return rank(
        listed.indexOf(UNIT.matcher(key).replaceFirst("")),
        likely && !COMMON_NOT_HEIGHT_WORDS.matcher(name).find());
  }

  /** The same by the common names and words alone. */
  static OptionalInt commonHeightRank(String name, String key) {
    return heightRank(name, key, COMMON_HEIGHTS, COMMON_HEIGHT_WORDS.matcher(key).find());
  }

  /** Likewise for the levels above the ground. */
  static OptionalInt levelsRank(String name, String key) {
    boolean likely =
        !name.contains(":")
            && LEVEL_WORDS.matcher(key).find()
            && !NOT_LEVEL_WORDS.matcher(key).find();
    return rank(LEVELS.indexOf(key), likely);
  }

  static OptionalInt rank(int amongUsual, boolean likely) {
    return amongUsual >= 0
        ? OptionalInt.of(amongUsual)
        : likely ? OptionalInt.of(LIKELY) : OptionalInt.empty();
  }

  /** The unit that ends a key, in metres. */
  static Optional<Double> unitM(String key) {
    Matcher unit = UNIT.matcher(key);
    return unit.find() ? Lengths.unitM(unit.group(1)) : Optional.empty();
  }
}

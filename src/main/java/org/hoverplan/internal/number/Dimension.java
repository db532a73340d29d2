package org.hoverplan.internal.number;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.internal.Decimals;

/**
 * What a key or a column measures, as the end of its name says, and the units in which people give
 * it. Scenarios and tables both convert through this.
 */
public enum Dimension {
  LENGTH("m", "120, 120m or 400ft"),
  FREQUENCY("hz", "20e6 or 20MHz"),
  BIT_RATE("bps", "5e6 or 5Mbps"),
  POWER_LEVEL("dbm", "30, 30dBm or 1W"),
  POWER("w", "250 or 250W"),
  ENERGY("wh", "90 or 90Wh"),
  MASS("kg", "2.5 or 2500g"),
  RATIO("db", "7 or 7dB"),
  GAIN("dbi", "7 or 7dBi"),
  ANGLE("deg", "60 or 60deg"),
  DURATION("s", "90, 90s or 1.5min"),
  SPEED("mps", "10, 10m/s or 36km/h"),
  SHARE("share", "0.95 or 95%"),
  /** A count or a plain number, which takes no unit. */
  NONE("", "12.5 or 20e6");

  private static final Pattern PER_SECOND =
      Pattern.compile("(?i)([kmg]?)(b|bits?|bytes?)(ps|/?s|/sec)");

  private final String suffix;
  private final String examples;

  Dimension(String suffix, String examples) {
    this.suffix = suffix;
    this.examples = examples;
  }

  /** Of a name such as "height_m" or "target.served_share". */
  public static Dimension of(String name) {
    for (Dimension dimension : values()) {
      if (name.endsWith("_" + dimension.suffix) && !name.contains("_per_")) {
        return dimension;
      }
    }
    return NONE;
  }

  /** The name without its unit: "height" for "height_m". */
  public String stemOf(String name) {
    return this == NONE ? name : name.substring(0, name.lastIndexOf('_'));
  }

  /** How a value may be written, for messages. */
  public String examples() {
    return examples;
  }

  /** Whether the symbol is a unit of this dimension. */
  public boolean hasUnit(String symbol) {
    return !Double.isNaN(convert(1, symbol));
  }

  /**
   * The value in the unit that names end in. Letter case matters only between bits and bytes.
   *
   * @return NaN if the symbol is no unit of this dimension
   */
  public double convert(double value, String symbol) {
    String unit = symbol.toLowerCase(Locale.ROOT);
    double converted =
        switch (this) {
          case POWER_LEVEL -> dbm(value, unit);
          case BIT_RATE -> value * bitsPerSecond(symbol);
          default -> value * factor(unit);
        };
    // 400 ft is 121.92 m, not the double next to it.
    return converted == value ? value : Double.parseDouble(Decimals.digits(converted, 14));
  }

  private double factor(String unit) {
    return switch (suffix + " " + unit) {
      case "m m", "m metre", "m metres", "m meter", "m meters" -> 1;
      case "m ft", "m feet", "m foot", "m '" -> Lengths.FOOT_M;
      case "hz hz", "w w", "w watt", "w watts", "wh wh", "kg kg", "s s", "s sec" -> 1;
      case "db db", "dbi dbi", "dbi db", "deg deg", "deg degrees", "deg °" -> 1;
      case "m km", "hz khz", "w kw", "wh kwh" -> 1e3;
      case "hz mhz" -> 1e6;
      case "hz ghz" -> 1e9;
      case "m cm", "share %" -> 1e-2;
      case "w mw", "kg g", "s ms" -> 1e-3;
      case "s min" -> 60;
      case "s h" -> 3600;
      case "mps m/s", "mps mps" -> 1;
      case "mps km/h", "mps kmh", "mps kph" -> 1 / 3.6;
      case "mps kt", "mps kn", "mps knots" -> Lengths.NAUTICAL_MILE_M / 3600;
      case "mps mph" -> 0.44704;
      default -> Double.NaN;
    };
  }

  private static double dbm(double value, String unit) {
    return switch (unit) {
      case "dbm" -> value;
      case "dbw" -> value + 30;
      default -> 30 + 10 * Math.log10(value * POWER.factor(unit));
    };
  }

  /** "MBps" and "MB/s" are bytes. "MBPS" and "Bps" are taken as bits that were capitalised. */
  private static double bitsPerSecond(String symbol) {
    Matcher unit = PER_SECOND.matcher(symbol);
    if (!unit.matches()) {
      return Double.NaN;
    }
    String prefix = unit.group(1).toLowerCase(Locale.ROOT);
    boolean capitalised = unit.group(3).equals("PS") || symbol.equals("Bps");
    boolean bytes =
        unit.group(2).matches("(?i)bytes?") || (unit.group(2).equals("B") && !capitalised);
    return (prefix.isEmpty() ? 1 : Math.pow(1000, "kmg".indexOf(prefix) + 1)) * (bytes ? 8 : 1);
  }
}

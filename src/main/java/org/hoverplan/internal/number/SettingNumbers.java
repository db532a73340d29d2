package org.hoverplan.internal.number;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.Decimals;

/** Reads a setting's numbers, in any unit of its dimension, and holds them to its range. */
public record SettingNumbers(Dimension dimension, double min, double max) {
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("(" + TypedNumbers.DECIMAL + ")[\\s\\h]*(\\D*)");
  private static final int LONGEST_RANGE = 10_000;

  public SettingNumbers(String key, double min, double max) {
    this(Dimension.of(key), min, max);
  }

  public double one(String text) {
    Matcher parts = NUMBER_AND_UNIT.matcher(text.strip());
    boolean matches = parts.matches();
    if (!matches || !(parts.group(2).isEmpty() || dimension.hasUnit(parts.group(2)))) {
      throw new BadInputException(
          "'%s' is not a number%s. Write it with no comma, as in %s."
              .formatted(
                  text,
                  matches && dimension != Dimension.NONE ? " in a unit that fits" : "",
                  dimension.examples()));
    }
    double typed = Double.parseDouble(parts.group(1));
    boolean bare = parts.group(2).isEmpty();
    double value = bare ? typed : dimension.convert(typed, parts.group(2));
    if (!isInRange(value)) {
      throw new BadInputException(
          "%s is out of range. Give %s to %s.%s"
              .formatted(
                  text,
                  Decimals.digits(min, 10),
                  Decimals.digits(max, 10),
                  bare ? likelyUnit(text, typed) : ""));
    }
    return value;
  }

  /** A list needs its brackets, so that a decimal comma is never read as two numbers. */
  public List<Double> several(String text) {
    if (text.startsWith("[") && text.endsWith("]")) {
      return Arrays.stream(text.substring(1, text.length() - 1).split(",", -1))
          .map(item -> one(item.strip()))
          .toList();
    }
    if (text.contains(",")) {
      throw new BadInputException(
          "'" + text + "' is unclear. Write a decimal as 12.5, and a list as [12, 5].");
    }
    String[] range = text.split(":", -1);
    if (range.length != 3) {
      return List.of(one(text));
    }
    double from = one(range[0]);
    double to = new SettingNumbers(dimension, from, max).one(range[1]);
    double leastStep = Math.max(1e-9, (to - from) / LONGEST_RANGE);
    Dimension ofStep = dimension == Dimension.POWER_LEVEL ? Dimension.RATIO : dimension;
    double step = new SettingNumbers(ofStep, leastStep, max - min).one(range[2]);
    return IntStream.rangeClosed(0, (int) ((to - from) / step + 1e-9))
        .mapToObj(i -> from + i * step)
        .toList();
  }

  private boolean isInRange(double value) {
    return value >= min && value <= max;
  }

  private String likelyUnit(String text, double typed) {
    return Stream.of(typed < 100 ? "GHz" : "MHz", "Mbps", "%", "mW")
        .filter(unit -> isInRange(dimension.convert(typed, unit)))
        .findFirst()
        .map(unit -> " Did you mean " + text + unit + "?")
        .orElse("");
  }
}

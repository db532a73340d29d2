package org.hoverplan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.number.SettingNumbers;
import org.jspecify.annotations.Nullable;

/** One scenario key: its name, default, help and the values that it takes, in one place. */
public final class Setting<T> {

  private final String key;
  private final String help;
  private final Function<String, T> parser;
  private final @Nullable String defaultText;
  private final @Nullable String formerText;
  private final List<Condition> conditions;

  /** What a scenario must have for the key to take effect, in words that follow "it needs". */
  private record Condition(String need, Predicate<Scenario> holds) {}

  private Setting(
      String key,
      String help,
      Function<String, T> parser,
      @Nullable String defaultText,
      @Nullable String formerText,
      List<Condition> conditions) {
    this.key = key;
    this.help = help;
    this.parser = parser;
    this.defaultText = defaultText;
    this.formerText = formerText;
    this.conditions = conditions;
  }

  /** A setting whose parser throws {@link BadInputException} for text that it cannot take. */
  public static <T> Setting<T> of(String key, Function<String, T> parser, String help) {
    return new Setting<>(key, help, parser, null, null, List.of());
  }

  /** Any text, without the white space around it. */
  public static Setting<String> text(String key, String help) {
    return of(key, text -> text, help);
  }

  /**
   * A number from {@code min} to {@code max}, both included. If the key ends in a unit, as
   * "height_m" does, the text may carry another of the same kind, as "400ft" does.
   */
  public static Setting<Double> number(String key, double min, double max, String help) {
    return of(key, new SettingNumbers(key, min, max)::one, help);
  }

  /** A whole number from {@code min} to {@code max}, both included. */
  public static Setting<Integer> integer(String key, int min, int max, String help) {
    return of(
        key,
        text -> {
          double value = new SettingNumbers(key, min, max).one(text);
          if (value != Math.rint(value)) {
            throw new BadInputException("'" + text + "' is not a whole number.");
          }
          return (int) value;
        },
        help);
  }

  /** One number, a list such as {@code [1, 2]}, or a range {@code from:to:step}. */
  public static Setting<List<Double>> numbers(String key, double min, double max, String help) {
    return of(key, new SettingNumbers(key, min, max)::several, help);
  }

  /** Names with commas between them, in brackets or not. */
  public static Setting<List<String>> names(String key, String help) {
    return of(
        key,
        text ->
            Arrays.stream(text.replaceAll("^\\[|]$", "").split(",", -1))
                .map(String::strip)
                .toList(),
        help);
  }

  /** True or false, also spelt yes or no, and on or off. */
  public static Setting<Boolean> flag(String key, String help) {
    return of(
        key,
        text ->
            switch (text.toLowerCase(Locale.ROOT)) {
              case "true", "yes", "on" -> true;
              case "false", "no", "off" -> false;
              default -> throw new BadInputException("'" + text + "' is not true or false.");
            },
        help);
  }

  /** One of an enum's constants, spelt as {@link #nameOf} gives it. */
  public static <E extends Enum<E>> Setting<E> choice(String key, Class<E> type, String help) {
    E[] constants = type.getEnumConstants();
    List<String> names = Arrays.stream(constants).map(Setting::nameOf).toList();
    return of(
        key,
        text -> Spelling.constant("value", text, constants),
        help + " One of: " + String.join(", ", names) + ".");
  }

  /** How files and flags spell a constant: {@code SUM_RATE} is "sum-rate". */
  public static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Not offered: a value as a scenario file spells it. */
  @Door
  public static String textOf(Object value) {
    return value instanceof Enum<?> constant ? nameOf(constant) : value.toString();
  }

  /** Not offered: refuses a key that is not among the known ones, or a bad value for it. */
  @Door
  public static void check(Map<String, Setting<?>> known, String key, String value) {
    Setting<?> setting = known.get(key);
    if (setting == null) {
      throw Spelling.unknown("scenario key", key, known.keySet());
    }
    if (!value.equals("none")) {
      setting.parse(value);
    }
  }

  /** A copy whose value is this text where a scenario gives none. */
  public Setting<T> withDefault(String text) {
    return new Setting<>(key, help, parser, text, formerText, conditions);
  }

  /** A copy that takes this text in a saved plan that lacks the key, being older than it. */
  public Setting<T> inOlderPlans(String text) {
    return new Setting<>(key, help, parser, defaultText, text, conditions);
  }

  /**
   * A copy that takes effect only in scenarios that pass this test, and any earlier ones.
   *
   * @param need what is missing otherwise, in words that follow "it needs", as "fading=rice"
   */
  public Setting<T> appliesWith(String need, Predicate<Scenario> test) {
    List<Condition> all = new ArrayList<>(conditions);
    all.add(new Condition(need, test));
    return new Setting<>(key, help, parser, defaultText, formerText, List.copyOf(all));
  }

  /** The first thing that the scenario lacks for this key to take effect; empty if it applies. */
  public Optional<String> unmetNeed(Scenario scenario) {
    return conditions.stream()
        .filter(condition -> !condition.holds().test(scenario))
        .map(Condition::need)
        .findFirst();
  }

  /** The value in a saved plan that lacks the key, where that is not the default. */
  public Optional<String> textInOlderPlans() {
    return Optional.ofNullable(formerText);
  }

  /** The name in scenario files. */
  public String key() {
    return key;
  }

  /** What it means, in a sentence or two. */
  public String help() {
    return help;
  }

  /** The default as a file would spell it; empty if the key is unset by default. */
  public Optional<String> defaultText() {
    return Optional.ofNullable(defaultText);
  }

  /** Reads a value, or throws a {@link BadInputException} that names the key. */
  public T parse(String text) {
    try {
      return parser.apply(text.strip());
    } catch (BadInputException e) {
      throw new BadInputException(key + ": " + e.getMessage(), e);
    }
  }
}

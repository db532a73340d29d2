package org.hoverplan;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The settings of one run, as the keys and text of a scenario file. It is immutable. A key that was
 * not given has its {@link Setting}'s default; keys and values are checked when it is loaded.
 */
public final class Scenario implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The value that unsets a key. */
  private static final String NONE = "none";

  /** The two ways to say who is served. Setting one alone unsets the other. */
  private static final List<String> PEOPLE_KEYS = List.of("users", "crowd");

  private final TreeMap<String, String> given;

  private Scenario(Map<String, String> given) {
    this.given = new TreeMap<>(given);
  }

  /** Every key at its default. */
  public static Scenario defaults() {
    return new Scenario(Map.of());
  }

  /**
   * Sets a key to the value's text. "none" returns the key to its default. Setting {@code users}
   * unsets {@code crowd}, and the reverse.
   */
  public Scenario with(String key, Object value) {
    return with(Map.of(key, value.toString()));
  }

  /** Sets a key to a value of its own type. */
  public <T> Scenario with(Setting<T> setting, T value) {
    return with(setting.key(), Setting.textOf(value));
  }

  /** Sets each key to its text, as {@link #with(String, Object)} does. */
  public Scenario with(Map<String, String> values) {
    TreeMap<String, String> copy = new TreeMap<>(given);
    if (PEOPLE_KEYS.stream().anyMatch(key -> !values.getOrDefault(key, NONE).equals(NONE))) {
      PEOPLE_KEYS.forEach(copy::remove);
    }
    copy.putAll(values);
    copy.values().removeIf(NONE::equals);
    return new Scenario(copy);
  }

  /** The keys that were set, with their text. */
  public SortedMap<String, String> given() {
    return Collections.unmodifiableSortedMap(given);
  }

  /** The given value, or else the default, if the setting has one. */
  public <T> Optional<T> find(Setting<T> setting) {
    return Optional.ofNullable(given.get(setting.key()))
        .or(setting::defaultText)
        .map(setting::parse);
  }

  /** The given or default value. It is parsed on each call, so keep it out of loops. */
  public <T> T get(Setting<T> setting) {
    return find(setting)
        .orElseThrow(
            () -> new BadInputException("Set the key " + setting.key() + ": " + setting.help()));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Scenario scenario && given.equals(scenario.given);
  }

  @Override
  public int hashCode() {
    return given.hashCode();
  }

  @Override
  public String toString() {
    return given.toString();
  }
}

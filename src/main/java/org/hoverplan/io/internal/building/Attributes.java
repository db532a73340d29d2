package org.hoverplan.io.internal.building;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.io.internal.table.Header;

/** One feature's attributes, found by name whatever the letter case and punctuation. */
public final class Attributes {
  private static final Pattern HSTORE = Pattern.compile("\"([^\"]+)\"=>\"([^\"]*)\"");
  private static final Set<String> NO_VALUE =
      Set.of("", "null", "none", "nan", "na", "n/a", "#n/a", "-", "unknown", "<null>");

  private static final Set<String> PLAIN_KEYS =
      Set.of("id", "fid", "height", "measuredheight", "confidence");
  private static final Set<String> UNIT_ENDINGS = Set.of("uom", "unit", "units");

  private final Map<String, String> byName = new LinkedHashMap<>();
  private final Map<String, String> byKey = new HashMap<>();

  /** {@code keyOf} gives a name's {@link Header#key}. */
  public Attributes(Map<String, String> given, UnaryOperator<String> keyOf) {
    given.forEach(
        (name, value) -> {
          if (name.equals("other_tags")) {
            // Where GDAL puts the OSM tags that have no column.
            HSTORE.matcher(value).results().forEach(tag -> put(tag.group(1), tag.group(2), keyOf));
          } else {
            put(name, value, keyOf);
          }
        });
  }

  private void put(String name, String value, UnaryOperator<String> keyOf) {
    String key = keyOf.apply(name);
    String text = value.strip();
    if (!NO_VALUE.contains(text.toLowerCase(Locale.ROOT))) {
      byName.put(name, text);
      byKey.putIfAbsent(key, text);
    }
  }

  /** Those that have a value, under the file's own names. */
  Map<String, String> byName() {
    return byName;
  }

  /** The first of these keys that has a value, or an empty string. */
  public String text(String... keys) {
    for (String key : keys) {
      String value = byKey.get(key);
      if (value != null) {
        return value;
      }
    }
    return "";
  }

  public boolean has(String... keys) {
    return !text(keys).isEmpty();
  }

  /** Whether any of its keys is among these. */
  boolean hasAny(Set<String> keys) {
    for (String key : byKey.keySet()) {
      if (keys.contains(key)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it has nothing but an id and a height, as the features of most large maps do. */
  public boolean isPlain() {
    return PLAIN_KEYS.containsAll(byKey.keySet());
  }

  /** The unit in metres that a field beside the one with this key names, as "height_uom" does. */
  Optional<Double> unitOf(String key) {
    for (Map.Entry<String, String> field : byKey.entrySet()) {
      String other = field.getKey();
      if (other.length() > key.length()
          && other.startsWith(key)
          && UNIT_ENDINGS.contains(other.substring(key.length()))) {
        return Lengths.unitM(field.getValue());
      }
    }
    return Optional.empty();
  }

  public boolean is(String key, String... values) {
    String value = byKey.get(key);
    return value != null && Arrays.asList(values).contains(value.toLowerCase(Locale.ROOT));
  }

  /** Whether it has a value that is not a way of saying no. */
  public boolean affirms(String key) {
    return byKey.containsKey(key) && !is(key, "no", "false", "0");
  }

  /** The first of these keys as a number; 0 if it is absent or unreadable. */
  double number(String... keys) {
    double value = has(keys) ? Lengths.parseM(text(keys), 1) : 0;
    return Double.isFinite(value) ? value : 0;
  }
}

package org.hoverplan.io.internal.zone;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.internal.number.Dimension;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.internal.number.TypedNumbers;

/** A zone's attributes, by names in lower case with no punctuation. Empty ones are left out. */
final class ZoneFields {
  private static final Pattern RADIUS = Pattern.compile("radius(m|km|ft|nm)?");
  private static final Pattern NUMBER_AND_UNIT = Pattern.compile("([\\d.,]+) ?([a-zA-Z]*)");

  private final Map<String, String> values = new LinkedHashMap<>();

  static ZoneFields of(Map<String, String> attributes) {
    ZoneFields fields = new ZoneFields();
    attributes.forEach(fields::add);
    return fields;
  }

  /** Keeps an earlier value of the same name. */
  void add(String name, String value) {
    if (!value.isBlank()) {
      values.putIfAbsent(key(name), value.strip());
    }
  }

  void addAll(ZoneFields others) {
    others.values.forEach(values::putIfAbsent);
  }

  /** The value of the first of these names that has one, or an empty string. */
  String first(String... names) {
    for (String name : names) {
      String value = values.get(name);
      if (value != null) {
        return value;
      }
    }
    return "";
  }

  /** The first name that matches, or an empty string. */
  String nameMatching(Pattern pattern) {
    return values.keySet().stream().filter(pattern.asMatchPredicate()).findFirst().orElse("");
  }

  /** A circle's radius where a plain feature gives one, in metres unless it says; else 0. */
  double radiusM() {
    String name = nameMatching(RADIUS);
    Matcher text = NUMBER_AND_UNIT.matcher(first(name));
    if (!text.matches()) {
      return 0;
    }
    String unit = text.group(2).isEmpty() ? name.substring("radius".length()) : text.group(2);
    double radius = TypedNumbers.number(text.group(1), '.');
    return unit.equalsIgnoreCase("nm")
        ? radius * Lengths.NAUTICAL_MILE_M
        : Dimension.LENGTH.convert(radius, unit.isEmpty() ? "m" : unit);
  }

  /** "lowerLimit" and "LOWER_LIMIT" both give "lowerlimit". */
  static String key(String name) {
    StringBuilder key = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        key.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return key.toString();
  }
}

package org.hoverplan.io.internal.zone;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hoverplan.internal.number.NumberColumn;

/** A zone's attributes, by keys: their names in lower case with no punctuation. */
record ZoneFields(Map<String, ZoneFields.Field> byKey) {
  private static final Set<String> NO_FIELDS =
      Set.of("geometry", "geometries", "coordinates", "properties", "attributes");
  private static final Pattern CUT_LIMIT =
      Pattern.compile("(?i)distvert(lo|up)|(lower|upper)limit");
  private static final Pattern RENUMBERED = Pattern.compile(".{8}_\\d");
  private static final JsonMapper JSON =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

  /** A field under the name that its file gives it. The value may be empty. */
  record Field(String name, String value) {}

  ZoneFields() {
    this(new LinkedHashMap<>());
  }

  /**
   * A Shapefile cuts the three names of a limit to ten letters, as in DISTVERTLO, DISTVERT_1 and
   * DISTVERT_2. They are told apart by their order: value, unit and reference.
   */
  static ZoneFields of(Map<String, String> attributes) {
    ZoneFields fields = new ZoneFields();
    String limit = "";
    int part = 0;
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      String name = attribute.getKey();
      if (CUT_LIMIT.matcher(name).matches()) {
        limit = key(name).replace("distvertlo", "distvertlower").replace("vertup", "vertupper");
        part = 0;
        fields.add(limit, name, attribute.getValue());
      } else if (!limit.isEmpty() && RENUMBERED.matcher(name).matches() && ++part <= 2) {
        fields.add(limit + (part == 1 ? "unit" : "referencedatum"), name, attribute.getValue());
      } else {
        limit = "";
        fields.add(name, attribute.getValue());
      }
    }
    return fields;
  }

  /** Keeps an earlier value of the same key. */
  void add(String name, String value) {
    add(key(name), name, value);
  }

  /** Nested members take their parents' names first, and of a list the first value stays. */
  void add(String name, JsonNode value) {
    if (value.isArray()) {
      value.forEach(item -> add(name, item));
    } else if (value.isObject()) {
      String parent = name.isEmpty() ? "" : name + ".";
      value.properties().stream()
          .filter(member -> !NO_FIELDS.contains(member.getKey()))
          .forEach(member -> add(parent + member.getKey(), member.getValue()));
    } else if (!value.isMissingNode()) {
      String text = value.isNull() ? "" : value.asText();
      add(name, value.isNumber() ? NumberColumn.typed(text) : text);
    }
  }

  private void add(String key, String name, String value) {
    if (!addIfJson(name, value) && first(key).isEmpty()) {
      byKey.put(key, new Field(name, value.strip()));
    }
  }

  /** GDAL and pandas save a nested object as its text. */
  private boolean addIfJson(String name, String value) {
    if (!value.startsWith("{")) {
      return false;
    }
    try {
      add(name, JSON.readTree(value));
      return true;
    } catch (JsonProcessingException notJson) {
      return false;
    }
  }

  void addAll(ZoneFields others) {
    others.byKey.forEach((key, field) -> add(key, field.name(), field.value()));
  }

  /** The value of the first of these keys that has one, or an empty string. */
  String first(String... keys) {
    for (String key : keys) {
      Field field = byKey.get(key);
      if (field != null && !field.value().isEmpty()) {
        return field.value();
      }
    }
    return "";
  }

  /** The first value whose key matches, or an empty string. */
  String first(Pattern key) {
    return first(keysMatching(key).toArray(String[]::new));
  }

  /** The keys that match and have a value, in the file's order. */
  List<String> keysMatching(Pattern pattern) {
    return byKey.keySet().stream()
        .filter(key -> pattern.matcher(key).matches() && !first(key).isEmpty())
        .toList();
  }

  /** The name that the file has for a key. */
  String nameOf(String key) {
    return byKey.getOrDefault(key, new Field(key, "")).name();
  }

  /** A copy with only the fields whose keys pass. */
  ZoneFields keeping(Predicate<String> isKept) {
    ZoneFields kept = new ZoneFields(new LinkedHashMap<>(byKey));
    kept.byKey.keySet().removeIf(isKept.negate());
    return kept;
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

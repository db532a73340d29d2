package org.hoverplan.io.internal.table;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** A table's column names, matched whatever their letter case, spaces and punctuation. */
public final class Header {
  private static final Pattern NOT_A_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");

  private final List<String> names;
  private final List<String> keys;
  private final Map<String, Quantity> quantities = new ConcurrentHashMap<>();

  public Header(List<String> names) {
    this.names = List.copyOf(names);
    keys = names.stream().map(Header::key).toList();
  }

  /** The names as the file has them. */
  public List<String> names() {
    return names;
  }

  /** The column of the first of these names that is present, or -1. */
  public int find(String... candidates) {
    for (String candidate : candidates) {
      int column = keys.indexOf(key(candidate));
      if (column >= 0) {
        return column;
      }
    }
    return -1;
  }

  public boolean has(String... candidates) {
    return find(candidates) >= 0;
  }

  /**
   * The numeric column with one of these names, such as "height_m", looked up once for all rows.
   */
  Quantity quantity(String... names) {
    return quantities.computeIfAbsent(names[0], unused -> new Quantity(this, names));
  }

  /** The quantities that have been asked for so far, found or not. */
  Collection<Quantity> askedFor() {
    return quantities.values();
  }

  /** The rest of a column's name after a stem, with its letter case: "MBps" after "demand". */
  Optional<String> afterStem(int column, String stem) {
    String name = lettersAndDigits(names.get(column));
    String start = key(stem);
    return name.regionMatches(true, 0, start, 0, start.length())
        ? Optional.of(name.substring(start.length()))
        : Optional.empty();
  }

  /** Another column with the same name, or -1. */
  int twinOf(int column) {
    int last = keys.lastIndexOf(keys.get(column));
    return last == column ? -1 : last;
  }

  /** "Height (m)" and "height_m" both give "heightm". */
  public static String key(String name) {
    return lettersAndDigits(name).toLowerCase(Locale.ROOT);
  }

  private static String lettersAndDigits(String name) {
    return NOT_A_LETTER_OR_DIGIT
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
        .replaceAll("");
  }
}

package org.hoverplan.io.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table's column names, matched whatever their letter case, spaces and punctuation. */
public final class Header {
  private static final Pattern NOT_A_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");

  private final List<String> names;
  private final List<String> keys;
  private final Map<String, Quantity> quantities = new ConcurrentHashMap<>();

  Header(List<String> names) {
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

  /** The numeric column with a name such as "height_m", looked up once for all rows. */
  Quantity quantity(String name) {
    return quantities.computeIfAbsent(name, unused -> new Quantity(this, name));
  }

  /** The columns that no {@link #quantity} has been found in so far. */
  List<String> unread() {
    return IntStream.range(0, names.size())
        .filter(column -> quantities.values().stream().noneMatch(used -> used.column() == column))
        .mapToObj(names::get)
        .toList();
  }

  /** Another column with the same name, or -1. */
  int twinOf(int column) {
    int last = keys.lastIndexOf(keys.get(column));
    return last == column ? -1 : last;
  }

  /** "Height (m)" and "height_m" both give "heightm". */
  public static String key(String name) {
    String lower = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return NOT_A_LETTER_OR_DIGIT.matcher(lower).replaceAll("");
  }
}

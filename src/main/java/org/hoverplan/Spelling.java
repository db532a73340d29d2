package org.hoverplan;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hoverplan.internal.Door;

/** Suggestions for mistyped names. */
@Door
public final class Spelling {
  private static final int MOST_LISTED = 20;

  private Spelling() {}

  /** The constant that {@link Setting#nameOf} spells so, in any letter case and with _ for -. */
  public static <E extends Enum<E>> E constant(String kind, String typed, E[] constants) {
    List<String> names = Arrays.stream(constants).map(Setting::nameOf).toList();
    int index = names.indexOf(typed.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
    if (index < 0) {
      throw unknown(kind, typed, names);
    }
    return constants[index];
  }

  /** The error for a name that is not among the known ones, such as an unknown "planner". */
  public static BadInputException unknown(String kind, String typed, Collection<String> known) {
    String guess = closest(typed, known).map(name -> " Did you mean '" + name + "'?").orElse("");
    String message = "Unknown " + kind + " '" + typed + "'." + guess;
    return known.size() <= MOST_LISTED
        ? new BadInputException(message + " Choose from: " + String.join(", ", known) + ".")
        : new BadInputException(message)
            .onCommandLine(
                "'hoverplan list" + (kind.endsWith("key") ? " --keys" : "") + "' shows them all.");
  }

  /** The known name that was probably meant: one a few edits away, or else one that contains it. */
  public static Optional<String> closest(String typed, Collection<String> known) {
    String lower = typed.toLowerCase(Locale.ROOT);
    Comparator<String> byEdits = Comparator.comparingInt(name -> edits(lower, name));
    int allowed = Math.max(2, lower.length() / 4);
    return known.stream()
        .filter(name -> edits(lower, name) <= allowed)
        .min(byEdits)
        .or(() -> known.stream().filter(n -> lower.length() > 2 && n.contains(lower)).min(byEdits));
  }

  private static int edits(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}

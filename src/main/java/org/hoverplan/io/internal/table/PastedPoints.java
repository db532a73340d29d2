package org.hoverplan.io.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;

/**
 * A list with no header, as pasted from a map: two angles a line, perhaps after or before a name.
 */
final class PastedPoints {
  private static final Header HEADER = new Header(List.of("name"));
  private static final List<Pattern> NAMED =
      List.of(
          Pattern.compile("(?<name>[^,;\\t]*\\p{L}[^,;\\t]*)[,;\\t](?<pair>.*)"),
          Pattern.compile("(?<pair>.*)[,;\\t](?<name>[^,;\\t]*\\p{L}[^,;\\t]*)"));

  /** A comment, but not a spreadsheet's #N/A or #DIV/0!; a Markdown fence; Excel's hint. */
  private static final Pattern NO_DATA = Pattern.compile("#(?!N/A|[A-Z/0]+[!?])|```|sep=");

  private static final int LONGEST_LINE = 300;

  private record Line(String name, CoordinatePairs.Pair pair) {}

  private PastedPoints() {}

  /** Whether the first line that is no comment is a point. */
  static boolean recognises(String head) {
    return head.lines()
        .filter(PastedPoints::holdsData)
        .findFirst()
        .flatMap(PastedPoints::parse)
        .isPresent();
  }

  static CoordinatePairs read(BufferedReader text, String name) throws IOException {
    CoordinatePairs pairs = new CoordinatePairs();
    String source = name + ", line";
    long number = 1;
    for (String typed = text.readLine(); typed != null; typed = text.readLine(), number++) {
      if (holdsData(typed)) {
        Optional<Line> line = parse(typed);
        Row row = new Row(HEADER, List.of(line.map(Line::name).orElse("")), source, number);
        pairs.add(
            row,
            line.orElseThrow(
                    () ->
                        new BadInputException(
                            row.place()
                                + " is not two angles. Mend it, or name the columns in a header row."))
                .pair());
      }
    }
    return pairs;
  }

  private static boolean holdsData(String line) {
    return !NO_DATA.matcher(line).lookingAt() && line.chars().anyMatch(Character::isLetterOrDigit);
  }

  private static Optional<Line> parse(String typed) {
    if (typed.length() > LONGEST_LINE) {
      return Optional.empty();
    }
    String line = typed.replaceAll("(?<![\\d'])\"|(?<=\\.\\d{3,20})\"", "");
    return CoordinatePairs.parse(line)
        .map(pair -> new Line("", pair))
        .or(
            () ->
                NAMED.stream()
                    .map(form -> form.matcher(line))
                    .filter(Matcher::matches)
                    .flatMap(
                        parts ->
                            CoordinatePairs.parse(parts.group("pair"))
                                .map(pair -> new Line(parts.group("name").strip(), pair))
                                .stream())
                    .findFirst());
  }
}

package org.hoverplan.io.internal.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.io.internal.text.TextFiles;

/**
 * A keyword of the well-known text of a CRS, in upper case, with the values and nodes in its
 * brackets. Text that is not well formed throws {@link IllegalArgumentException}.
 *
 * @param values as they were written, with their quotation marks
 */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*+(?:\"\"[^\"]*+)*+\"|[\\[\\]()]|[^\\s,\"\\[\\]()]++");

  /** Esri writes a vertical system after the horizontal one, so the root is a node of its own. */
  static WktNode parse(String text) {
    Deque<WktNode> open = new ArrayDeque<>();
    open.push(new WktNode("", new ArrayList<>(), new ArrayList<>()));
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      WktNode parent = open.element();
      if (token.group().matches("[\\[(]")) {
        require(!parent.values.isEmpty() && open.size() < TextFiles.NESTING);
        String keyword = parent.values.remove(parent.values.size() - 1).toUpperCase(Locale.ROOT);
        open.push(new WktNode(keyword, new ArrayList<>(), new ArrayList<>()));
        parent.children.add(open.element());
      } else if (token.group().matches("[\\])]")) {
        require(open.size() > 1);
        open.pop();
      } else {
        parent.values.add(token.group());
      }
    }
    require(open.size() == 1);
    return open.element();
  }

  /** The first child with one of the keywords, which are a regular expression. */
  Optional<WktNode> child(String keywords) {
    return all(keywords).stream().findFirst();
  }

  WktNode required(String keywords) {
    return child(keywords).orElseThrow(() -> new IllegalArgumentException("No " + keywords));
  }

  List<WktNode> all(String keywords) {
    Pattern wanted = Pattern.compile(keywords);
    return children.stream().filter(child -> wanted.matcher(child.keyword).matches()).toList();
  }

  /** The first such node at any depth. */
  Optional<WktNode> descendant(String keywords) {
    return child(keywords)
        .or(
            () ->
                children.stream()
                    .flatMap(child -> child.descendant(keywords).stream())
                    .findFirst());
  }

  String text(int index) {
    require(index < values.size());
    return values.get(index).replace("\"", "");
  }

  double number(int index) {
    return Double.parseDouble(text(index));
  }

  /** The node's own code, such as "EPSG:6677". */
  Optional<String> code() {
    return child("AUTHORITY|ID").map(id -> id.text(0).toUpperCase(Locale.ROOT) + ":" + id.text(1));
  }

  /** The size in metres or radians of the node's unit, or else of its first axis's. */
  Optional<Double> unit() {
    return child("\\w*UNIT")
        .map(unit -> unit.number(1))
        .or(() -> child("AXIS").flatMap(WktNode::unit));
  }

  @Override
  public String toString() {
    return Stream.concat(values.stream(), children.stream().map(WktNode::toString))
        .collect(Collectors.joining(",", keyword + "[", "]"));
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new IllegalArgumentException("Not well-known text");
    }
  }
}

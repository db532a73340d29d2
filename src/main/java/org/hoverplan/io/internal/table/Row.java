package org.hoverplan.io.internal.table;

import java.util.List;
import org.hoverplan.BadInputException;

/**
 * One record of a table, its cells trimmed.
 *
 * @param source the file and the word for a position in it, such as "users.csv, line"
 * @param position the line on which the record starts, or the number of a GeoJSON feature
 */
public record Row(Header header, List<String> cells, String source, long position) {
  /** The cell, which is empty if the row is short or the column is -1. */
  public String text(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The cell in the first of these columns that the table has; empty if it has none. */
  public String text(String... columns) {
    return text(header.find(columns));
  }

  /** Such as "users.csv, line 7". */
  public String place() {
    return source + " " + position;
  }

  /** The error for a cell that is not what its column needs. */
  public BadInputException badCell(int column, String remedy) {
    String text = text(column);
    String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return new BadInputException(
        "%s: %s is %s. %s"
            .formatted(
                place(),
                header.names().get(column),
                text.isEmpty() ? "empty" : "'" + shown + "'",
                remedy));
  }

  /** The cell, unless a second column of the same name says otherwise. */
  String soleText(int column) {
    int twin = column < 0 ? -1 : header.twinOf(column);
    if (twin >= 0 && !text(twin).equals(text(column))) {
      throw badCell(column, "A second column of that name differs. Remove or rename one.");
    }
    return text(column);
  }

  /** Whether it ends before the header's last named column. */
  boolean isShort() {
    return header.names().stream().skip(cells.size()).anyMatch(name -> !name.isEmpty());
  }
}

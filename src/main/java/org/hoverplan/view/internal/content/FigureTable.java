package org.hoverplan.view.internal.content;

import java.util.List;

/**
 * A small table: each row is a label and then its values.
 *
 * @param headings one for each column of values, or none
 * @param stressedColumn the column of values that the scene shows
 */
public record FigureTable(
    String title,
    String subtitle,
    List<String> headings,
    List<List<String>> rows,
    int stressedColumn) {
  public static final FigureTable NONE = of("", "", List.of());

  public static FigureTable of(String title, String subtitle, List<List<String>> rows) {
    return new FigureTable(title, subtitle, List.of(), rows, 0);
  }
}

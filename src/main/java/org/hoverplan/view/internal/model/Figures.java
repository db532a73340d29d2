package org.hoverplan.view.internal.model;

import java.util.List;

/**
 * A small table: each row is a label and then its values.
 *
 * @param headings one for each column of values, or none
 * @param stressedColumn the column of values that the scene shows
 */
public record Figures(
    String title,
    String subtitle,
    List<String> headings,
    List<List<String>> rows,
    int stressedColumn) {
  public static final Figures NONE = of("", "", List.of());

  public static Figures of(String title, String subtitle, List<List<String>> rows) {
    return new Figures(title, subtitle, List.of(), rows, 0);
  }
}

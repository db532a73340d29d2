package org.hoverplan.view.internal.content;

import java.awt.Color;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hoverplan.city.Point3;

/**
 * Lines, symbols and callouts while they are gathered, with the entries that a legend needs for
 * them.
 */
record MarkList(
    List<Stroke> strokes, List<Symbol> symbols, List<Callout> callouts, Set<LegendEntry> legend) {
  MarkList() {
    this(
        new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), EnumSet.noneOf(LegendEntry.class));
  }

  /** Adds a stroke from each point to the next. */
  void addPolyline(List<Point3> points, Color colour, double width, double dash) {
    for (int i = 1; i < points.size(); i++) {
      strokes.add(new Stroke(points.get(i - 1), points.get(i), colour, width, dash));
    }
  }
}

package org.hoverplan.report.internal.page;

import static org.hoverplan.report.internal.page.Markup.escape;

import java.util.List;
import org.hoverplan.city.Rect;

/**
 * A map that map.js pans and zooms. On paper, and with no script, every view is shown whole.
 *
 * @param home what is shown at first, in the SVG's units, with y downwards
 * @param ground the SVG under every view
 * @param views the reader flips between these, and starts at the first
 */
public record ZoomMap(
    Rect home,
    double metresPerUnit,
    String ground,
    List<View> views,
    List<LegendEntry> legend,
    String credit) {
  private static final String CONTROLS =
      """
      <div class="zoom">\
      <button type="button" data-zoom="2" aria-label="Zoom in">+</button>\
      <button type="button" data-zoom="0.5" aria-label="Zoom out">−</button>\
      <button type="button" data-zoom="0" aria-label="Show the whole map">⌂</button></div>
      <div class="scale"></div>
      """;

  /** What is drawn over the ground, as SVG. */
  public record View(String label, String svg) {}

  /** An entry of the legend. Its mark is SVG that is centred on the origin. */
  public record LegendEntry(String mark, String label) {}

  /** Wraps SVG that keeps its size on the screen, about this point, as the map is zoomed. */
  public static String pinned(double x, double y, String svg) {
    return Markup.line("<g class=\"pin\" style=\"transform-origin:%spx %spx\">%s</g>", x, y, svg);
  }

  /** The greatest length of one significant digit that is at most this one. */
  public static double roundLengthM(double mostM) {
    double decadeM = Math.pow(10, Math.floor(Math.log10(mostM)));
    return decadeM * Math.floor(mostM / decadeM);
  }

  String html(String name) {
    StringBuilder html = new StringBuilder();
    if (views.size() > 1) {
      html.append("<div class=\"views\">");
      views.forEach(
          view -> html.append("<button type=\"button\">" + escape(view.label()) + "</button>"));
      html.append("</div>\n");
    }
    html.append(
        "<div class=\"frame\" tabindex=\"0\" data-metres=\"%s\">\n"
            .formatted((float) metresPerUnit));
    for (int view = 0; view < views.size(); view++) {
      html.append(pane(name + "-ground", view));
    }
    html.append(CONTROLS).append("</div>\n<ul class=\"legend\">\n");
    for (LegendEntry entry : legend) {
      html.append(
          "<li><svg viewBox=\"-11 -11 22 22\">%s</svg>%s</li>\n"
              .formatted(entry.mark(), escape(entry.label())));
    }
    return html + "</ul>\n";
  }

  private String pane(String groundId, int view) {
    return Markup.line(
        "<div class=\"pane\"><h4>%s</h4><svg viewBox=\"%s %s %s %s\" role=\"img\" aria-label=\"Map: %1$s\"><g class=\"world\">%s%s%s</g></svg></div>",
        escape(views.get(view).label()),
        home.minX(),
        home.minY(),
        home.width(),
        home.depth(),
        view == 0
            ? "<g id=\"%s\">%s</g>".formatted(groundId, ground)
            : "<use href=\"#%s\"/>".formatted(groundId),
        views.get(view).svg(),
        paperScale());
  }

  private String paperScale() {
    double lengthM = roundLengthM(home.width() * metresPerUnit / 4);
    double x = home.minX() + 10;
    double y = home.maxY() - 10;
    return Markup.line(
        "<g class=\"paper\"><path d=\"M%s %sh%s\" stroke=\"#1b2230\" stroke-width=\"3\"/><text x=\"%1$s\" y=\"%s\" font-size=\"16\">%s m</text></g>",
        x, y, lengthM / metresPerUnit, y - 6, lengthM);
  }
}

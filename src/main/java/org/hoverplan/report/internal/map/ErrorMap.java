package org.hoverplan.report.internal.map;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Png;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.page.Drawing;
import org.hoverplan.report.internal.page.Markup;

/**
 * A model's errors from above, north up: blue where it predicts too little loss, and red for too
 * much.
 */
@Door
public record ErrorMap(City city, List<Miss> points) implements Drawing {
  /** The predicted less the measured loss at a place. */
  public record Miss(Point3 place, double errorDb) {}

  private static final int SIDE = 580;
  private static final int DOTS_ACROSS = 110;
  private static final double LEAST_SIDE_M = 100;
  private static final double FULL_COLOUR_DB = 20;
  private static final Color TOO_LITTLE = new Color(0x0a55a8);
  private static final Color TOO_MUCH = new Color(0xc0281c);

  /** The place of a dot, counted from the north-west. */
  private record Spot(int column, int row) {}

  @Override
  public String svg(String name) {
    Rect bounds =
        points.stream()
            .map(point -> Rect.centred(point.place().x(), point.place().y(), 0, 0))
            .reduce(Rect::union)
            .orElseThrow();
    double sideM = Math.max(LEAST_SIDE_M, 1.1 * Math.max(bounds.width(), bounds.depth()));
    Rect square = Rect.centred(bounds.centreX(), bounds.centreY(), sideM, sideM);
    StringBuilder svg =
        new StringBuilder(
            "<image width=\"%s\" height=\"%s\" href=\"%s\"/>\n"
                .formatted(SIDE, SIDE, Markup.dataUri(ground(square))));
    Map<Spot, Double> errorsDb =
        points.stream()
            .collect(
                Collectors.groupingBy(
                    point ->
                        new Spot(
                            (int) (DOTS_ACROSS * (point.place().x() - square.minX()) / sideM),
                            (int) (DOTS_ACROSS * (square.maxY() - point.place().y()) / sideM)),
                    LinkedHashMap::new,
                    Collectors.averagingDouble(Miss::errorDb)));
    svg.append("<g stroke=\"#5a6478\" stroke-width=\".3\">\n");
    errorsDb.forEach(
        (spot, errorDb) ->
            svg.append(
                "<circle cx=\"%s\" cy=\"%s\" r=\"3\" fill=\"%s\"/>\n"
                    .formatted(
                        pixel(spot.column()), pixel(spot.row()), Colours.hex(colour(errorDb)))));
    svg.append("</g>\n");
    MapLegend legend = new MapLegend(SIDE, SIDE + 15);
    legend.addSwatch(colour(-FULL_COLOUR_DB), "-20 dB: too little loss");
    legend.addSwatch(colour(-FULL_COLOUR_DB / 2), "-10");
    legend.addSwatch(colour(0), "0");
    legend.addSwatch(colour(FULL_COLOUR_DB / 2), "+10");
    legend.addSwatch(colour(FULL_COLOUR_DB), "+20 dB: too much");
    return legend.below(svg, sideM, city.credit());
  }

  private byte[] ground(Rect square) {
    BaseMap map = new BaseMap(city);
    BufferedImage image = map.ground(square, 2 * SIDE, 2 * SIDE);
    map.paintRoofs(image, square);
    return Png.of(image);
  }

  private static String pixel(int spot) {
    return Decimals.places((spot + 0.5) * SIDE / DOTS_ACROSS, 1);
  }

  private static Color colour(double errorDb) {
    return Colours.mix(
        Color.WHITE,
        errorDb < 0 ? TOO_LITTLE : TOO_MUCH,
        Math.min(1, Math.abs(errorDb) / FULL_COLOUR_DB));
  }
}

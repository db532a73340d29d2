package org.hoverplan.report.internal.map;

import org.hoverplan.city.Rect;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.Style;
import org.hoverplan.report.internal.page.Markup;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** A square of the city as a square of SVG, north up. */
record MapSquare(Rect metres) {
  static final int SIDE = 580;

  /** With a small margin. */
  static MapSquare around(Rect bounds) {
    double sideM = 1.06 * Math.max(bounds.width(), bounds.depth());
    return new MapSquare(Rect.centred(bounds.centreX(), bounds.centreY(), sideM, sideM));
  }

  double x(double eastM) {
    return SIDE * (eastM - metres.minX()) / metres.width();
  }

  double y(double northM) {
    return SIDE * (metres.maxY() - northM) / metres.depth();
  }

  Rect inSvg(Rect bounds) {
    return new Rect(x(bounds.minX()), y(bounds.maxY()), x(bounds.maxX()), y(bounds.minY()));
  }

  /** The data of a closed path. */
  String outline(Rect bounds) {
    Rect box = inSvg(bounds);
    return Markup.line("M%s %sH%sV%sH%1$sZ", box.minX(), box.minY(), box.maxX(), box.maxY())
        .strip();
  }

  /** A PNG that covers these bounds of the city. */
  String image(byte[] png, Rect bounds, String attributes) {
    Rect box = inSvg(bounds);
    return Markup.line(
        "<image x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"%s href=\"%s\"/>",
        box.minX(), box.minY(), box.width(), box.depth(), attributes, Markup.dataUri(png));
  }

  /** A no-fly zone, which may reach beyond the square. */
  String zone(Polygon zone) {
    StringBuilder svg =
        new StringBuilder(
            "<path fill-rule=\"evenodd\" fill=\"%1$s33\" stroke=\"%1$s\" stroke-width=\"2\" d=\""
                .formatted(Colours.hex(Style.NO_FLY.colour())));
    for (int ring = 0; ring < zone.getBoundary().getNumGeometries(); ring++) {
      svg.append('M');
      for (Coordinate corner : zone.getBoundary().getGeometryN(ring).getCoordinates()) {
        svg.append(Markup.line("%s %s", x(corner.x), y(corner.y)));
      }
    }
    return svg + "\"><title>No-fly zone</title></path>\n";
  }
}

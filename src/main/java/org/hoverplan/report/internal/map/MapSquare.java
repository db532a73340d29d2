package org.hoverplan.report.internal.map;

import org.hoverplan.city.Rect;
import org.hoverplan.report.internal.page.Markup;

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

  /** A PNG that covers these bounds of the city. */
  String image(byte[] png, Rect bounds, String attributes) {
    Rect box = inSvg(bounds);
    return Markup.line(
        "<image x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"%s href=\"%s\"/>",
        box.minX(), box.minY(), box.width(), box.depth(), attributes, Markup.dataUri(png));
  }
}

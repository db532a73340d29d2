package org.hoverplan.io.internal.heights;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * What the estimate knows of one building.
 *
 * @param type its kind in OpenStreetMap's words, in lower case; empty if the map names none
 * @param heightM its roof above the ground, or NaN if that is unknown
 */
record Sample(double x, double y, double areaM2, double perimeterM, String type, double heightM) {
  /** Smaller footprints, such as masts and slivers, say no more about height than this one. */
  private static final double SMALLEST_M2 = 5;

  /** The sample of a footprint of one or more valid polygons in the local frame. */
  static Sample of(List<Polygon> footprint, String type, double heightM) {
    Envelope bounds = new Envelope();
    double areaM2 = 0;
    double perimeterM = 0;
    for (Polygon polygon : footprint) {
      bounds.expandToInclude(polygon.getEnvelopeInternal());
      areaM2 += polygon.getArea();
      perimeterM += polygon.getLength();
    }
    Coordinate centre = bounds.centre();
    return new Sample(centre.x, centre.y, areaM2, perimeterM, type, heightM);
  }

  boolean isKnown() {
    return heightM > 0;
  }

  double logHeight() {
    return Math.log(heightM);
  }

  double logArea() {
    return Math.log(Math.max(SMALLEST_M2, areaM2));
  }

  /** 0 for a square, and more for a long or ragged footprint, which is seldom a tower's. */
  double elongation() {
    return Math.max(-0.3, Math.min(1.5, Math.log(perimeterM * perimeterM / (16 * areaM2))));
  }
}

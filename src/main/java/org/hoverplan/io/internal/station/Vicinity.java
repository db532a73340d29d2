package org.hoverplan.io.internal.station;

import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;

/** An area with a margin round it, which places all over the world are tested against. */
record Vicinity(LocalFrame frame, Rect area, double marginM) {
  /** No degree of latitude is shorter. */
  private static final double METRES_PER_DEGREE = 110_000;

  boolean contains(double lon, double lat) {
    Rect reach = area.grownBy(marginM);
    // Most rows of a country's list fail this, which spares projecting them.
    double furthestM =
        Math.hypot(Math.max(-reach.minX(), reach.maxX()), Math.max(-reach.minY(), reach.maxY()));
    if (Math.abs(lat - frame.originLat()) * METRES_PER_DEGREE > furthestM) {
      return false;
    }
    double[] xy = frame.toLocal(lon, lat);
    return reach.contains(xy[0], xy[1]);
  }
}

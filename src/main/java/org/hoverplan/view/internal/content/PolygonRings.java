package org.hoverplan.view.internal.content;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** A polygon's rings. */
public final class PolygonRings {
  private PolygonRings() {}

  /** The shell and then the holes, each closed. */
  public static List<Coordinate[]> of(Polygon polygon) {
    return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
        .mapToObj(
            ring ->
                (ring == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring - 1))
                    .getCoordinates())
        .toList();
  }
}

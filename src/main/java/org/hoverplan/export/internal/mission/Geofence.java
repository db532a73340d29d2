package org.hoverplan.export.internal.mission;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.problem.NoFlyZone;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * The no-fly zones near a route, as an autopilot's fence, which has no heights and no holes.
 *
 * @param unfenced the zones that the route passes over or under, so that a fence would stop it
 */
record Geofence(List<Ring> rings, List<NoFlyZone> unfenced) {
  private static final double NEAR_M = 1000;

  /**
   * An outline to stay out of or, for the hole of a zone that the route lies in, to stay within.
   */
  record Ring(LinearRing line, boolean inclusion) {}

  /** Takes the route as seen from above. */
  static Geofence around(Geometry route, List<NoFlyZone> zones) {
    List<Ring> rings = new ArrayList<>();
    List<NoFlyZone> unfenced = new ArrayList<>();
    for (NoFlyZone zone : zones) {
      Polygon outline = zone.outline();
      if (outline.intersects(route)) {
        unfenced.add(zone);
      } else if (outline.isWithinDistance(route, NEAR_M)) {
        rings.add(
            IntStream.range(0, outline.getNumInteriorRing())
                .mapToObj(outline::getInteriorRingN)
                .filter(hole -> outline.getFactory().createPolygon(hole).intersects(route))
                .map(hole -> new Ring(hole, true))
                .findFirst()
                .orElse(new Ring(outline.getExteriorRing(), false)));
      }
    }
    return new Geofence(rings, unfenced);
  }
}

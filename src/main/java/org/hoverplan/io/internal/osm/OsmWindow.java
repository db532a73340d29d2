package org.hoverplan.io.internal.osm;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Says which elements of a large file to keep: the nodes in and round a window, the ways that have
 * one of them, and the relations that have one of those.
 */
final class OsmWindow {
  /** So far beyond the window nodes are kept, so that a building that touches it is whole. */
  private static final double RIM_DEGREES = 0.01;

  private final Envelope inner;
  private final Envelope outer;
  private final Set<Long> innerWays = new HashSet<>();
  private boolean passedWay;
  private boolean passedRelation;
  private boolean outOfOrder;

  OsmWindow(Envelope window) {
    inner = window;
    outer = window.copy();
    outer.expandBy(
        RIM_DEGREES / Math.max(0.05, Math.cos(Math.toRadians(window.centre().y))), RIM_DEGREES);
  }

  boolean keepsNode(long id, double lon, double lat, OsmWays shapes) {
    boolean keeps = outer.contains(lon, lat);
    outOfOrder |= keeps && passedWay && shapes.node(id) == null;
    return keeps;
  }

  boolean keepsWay(long id, long[] references, List<Coordinate> points, OsmWays shapes) {
    boolean keeps = false;
    for (int i = 0; i < (points.isEmpty() ? references.length : points.size()); i++) {
      Coordinate point = points.isEmpty() ? shapes.node(references[i]) : points.get(i);
      keeps |= point != null && outer.contains(point);
      if (point != null && inner.contains(point)) {
        outOfOrder |= innerWays.add(id) && passedRelation;
      }
    }
    passedWay |= points.isEmpty();
    return keeps;
  }

  /** Whether a way that was kept reaches into the window itself. */
  boolean isInner(long way) {
    return innerWays.contains(way);
  }

  boolean keepsRelation(List<Long> ways, OsmWays shapes) {
    passedRelation = true;
    return ways.stream().anyMatch(shapes::has);
  }

  /**
   * Whether elements came after those that use them, as in some Overpass replies. Starts afresh.
   */
  boolean needsAnotherPass() {
    boolean needs = outOfOrder;
    outOfOrder = false;
    passedWay = false;
    passedRelation = false;
    return needs;
  }
}

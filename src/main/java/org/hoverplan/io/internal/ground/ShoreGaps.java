package org.hoverplan.io.internal.ground;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.city.Rect;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;

/**
 * Closes shorelines that an extract has cut. Two loose ends that are nearer to each other than to
 * the edge of the map are linked. Any other is led straight out of the window, by the shortest way
 * off the map that crosses no shore and no building.
 */
final class ShoreGaps {
  /** A gap this narrow is linked even at the edge of the map. */
  static final double NARROW_M = 50;

  /** A gap up to this wide may be the root of a quay, with buildings astride it. */
  static final double WIDEST_QUAY_M = 300;

  private static final int DIRECTIONS = 16;

  // The penalties of a line that leads a loose end off the map. Each metre on the map costs 1.
  private static final double COST_OF_SHORE = 1e6;
  private static final double COST_OF_BUILDING = 200;
  private static final double COST_OF_METRE_OFF_MAP = 0.01;

  private final City city;
  private final Rect window;
  private final List<LineString> lines;

  private record LooseEnd(Coordinate at, boolean isStart) {}

  private record Gap(LooseEnd from, LooseEnd to) {
    double widthM() {
      return from.at().distance(to.at());
    }
  }

  private ShoreGaps(List<LineString> shores, City city, Rect window) {
    this.city = city;
    this.window = window;
    lines = new ArrayList<>(shores);
  }

  /**
   * The shores, and then the lines that close them. Directed shores are linked only from an end to
   * a start.
   */
  static List<LineString> closed(
      List<LineString> shores, boolean directed, City city, Rect window, MapRules rules) {
    List<LooseEnd> ends = new ArrayList<>();
    for (LineString shore : shores) {
      if (!shore.isClosed()) {
        ends.add(new LooseEnd(shore.getCoordinateN(0), true));
        ends.add(new LooseEnd(shore.getCoordinateN(shore.getNumPoints() - 1), false));
      }
    }
    ends.removeIf(end -> !window.contains(end.at().x, end.at().y));
    ShoreGaps gaps = new ShoreGaps(shores, city, window);
    gaps.link(ends, directed, rules.weighsEvidenceOfGround() ? WIDEST_QUAY_M : 0);
    ends.forEach(end -> gaps.leadOut(end.at()));
    return gaps.lines;
  }

  /** Links the narrowest gaps first, and removes their ends from the list. */
  private void link(List<LooseEnd> ends, boolean directed, double widestQuayM) {
    List<Gap> gaps = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      for (int j = 0; j < i; j++) {
        Gap gap = new Gap(ends.get(i), ends.get(j));
        if ((!directed || gap.from().isStart() != gap.to().isStart())
            && gap.widthM()
                <= Math.max(NARROW_M, depthOnMapM(gap.from().at()) + depthOnMapM(gap.to().at()))) {
          gaps.add(gap);
        }
      }
    }
    gaps.sort(Comparator.comparingDouble(Gap::widthM));
    for (Gap gap : gaps) {
      LineSegment link = new LineSegment(gap.from().at(), gap.to().at());
      if (ends.contains(gap.from())
          && ends.contains(gap.to())
          && (gap.widthM() <= NARROW_M
              || (shoresAcross(link) == 0
                  && (gap.widthM() <= widestQuayM || buildingsOn(link) == 0)))) {
        lines.add(link.toGeometry(PolygonAssembler.GEOMETRY));
        ends.remove(gap.from());
        ends.remove(gap.to());
      }
    }
  }

  private void leadOut(Coordinate end) {
    LineSegment best = new LineSegment();
    double leastCost = Double.POSITIVE_INFINITY;
    for (int direction = 0; direction < DIRECTIONS; direction++) {
      double east = StrictMath.cos(2 * Math.PI * direction / DIRECTIONS);
      double north = StrictMath.sin(2 * Math.PI * direction / DIRECTIONS);
      double lengthM = exitM(window, end, east, north) + 1;
      LineSegment ray =
          new LineSegment(end.x, end.y, end.x + lengthM * east, end.y + lengthM * north);
      double cost = exitM(city.area(), end, east, north) + COST_OF_METRE_OFF_MAP * lengthM;
      if (cost < leastCost) {
        cost += COST_OF_SHORE * shoresAcross(ray) + COST_OF_BUILDING * buildingsOn(ray);
      }
      if (cost < leastCost) {
        leastCost = cost;
        best = ray;
      }
    }
    lines.add(best.toGeometry(PolygonAssembler.GEOMETRY));
  }

  /** How far a ray runs until it has passed the rectangle's far side on one axis. */
  static double exitM(Rect rect, Coordinate from, double east, double north) {
    double acrossM = ((east >= 0 ? rect.maxX() : rect.minX()) - from.x) / east;
    double alongM = ((north >= 0 ? rect.maxY() : rect.minY()) - from.y) / north;
    return Math.max(
        0, Math.min(Double.isNaN(acrossM) ? 0 : acrossM, Double.isNaN(alongM) ? 0 : alongM));
  }

  /** The distance to the nearest edge of the map's area, or 0 outside it. */
  private double depthOnMapM(Coordinate point) {
    Rect area = city.area();
    return Math.max(
        0,
        Math.min(
            Math.min(point.x - area.minX(), area.maxX() - point.x),
            Math.min(point.y - area.minY(), area.maxY() - point.y)));
  }

  private int shoresAcross(LineSegment segment) {
    return crossings(
        lines, new LineSegment(segment.pointAlong(1e-6), segment.pointAlong(1 - 1e-6)));
  }

  /**
   * How often the lines cross the segment. A vertex on it counts as lying to its right, so parity
   * is exact.
   */
  static int crossings(List<LineString> lines, LineSegment segment) {
    Envelope bounds = new Envelope(segment.p0, segment.p1);
    int count = 0;
    for (LineString line : lines) {
      Coordinate[] points =
          bounds.intersects(line.getEnvelopeInternal()) ? line.getCoordinates() : new Coordinate[0];
      for (int i = 1; i < points.length; i++) {
        if ((segment.orientationIndex(points[i - 1]) > 0)
                != (segment.orientationIndex(points[i]) > 0)
            && Orientation.index(points[i - 1], points[i], segment.p0)
                != Orientation.index(points[i - 1], points[i], segment.p1)) {
          count++;
        }
      }
    }
    return count;
  }

  private int buildingsOn(LineSegment segment) {
    int[] count = {0};
    city.footprints()
        .forEachNear(
            new Rect(segment.minX(), segment.minY(), segment.maxX(), segment.maxY()),
            building -> {
              Rect box = city.footprints().bounds(building);
              Envelope bounds = new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
              count[0] +=
                  new RectangleLineIntersector(bounds).intersects(segment.p0, segment.p1) ? 1 : 0;
            });
    return count[0];
  }
}

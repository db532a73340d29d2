package org.hoverplan.export.internal.mission;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** A line of a geofence, in local metres. */
public sealed interface FenceShape {
  /** Whether the drone must stay inside it, and not outside. */
  boolean inclusion();

  /** How many of an autopilot's fence points it takes. */
  int points();

  /** How much of ArduPilot's fence storage it takes. */
  int bytes();

  /** Whether a straight way, as seen from above, comes this near to the line. */
  boolean isWithin(double distanceM, Coordinate from, Coordinate to);

  /** A circle, which takes one point. */
  record Circle(Coordinate centre, double radiusM, boolean inclusion) implements FenceShape {
    @Override
    public int points() {
      return 1;
    }

    @Override
    public int bytes() {
      return 13;
    }

    @Override
    public boolean isWithin(double distanceM, Coordinate from, Coordinate to) {
      return new LineSegment(from, to).distance(centre) < radiusM + distanceM
          && Math.max(centre.distance(from), centre.distance(to)) > radiusM - distanceM;
    }
  }

  /** A polygon, clockwise and without its first corner repeated, as the file format wants it. */
  record Outline(List<Coordinate> corners, boolean inclusion) implements FenceShape {
    @Override
    public int points() {
      return corners.size();
    }

    @Override
    public int bytes() {
      return 2 + 8 * corners.size();
    }

    @Override
    public boolean isWithin(double distanceM, Coordinate from, Coordinate to) {
      LineSegment way = new LineSegment(from, to);
      return IntStream.range(0, corners.size())
          .mapToObj(i -> new LineSegment(corners.get(i), corners.get((i + 1) % corners.size())))
          .anyMatch(side -> side.distance(way) < distanceM);
    }
  }
}

package org.hoverplan.io.internal.ground;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.city.GeoBox;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.operation.overlayng.LineLimiter;
import org.locationtech.jts.operation.overlayng.RingClipper;

/**
 * The surroundings of a city in which its ground is kept. Lines and rings are cut to it in degrees
 * and only then projected, so that a great lake costs little and never leaves the range of the
 * local frame.
 */
final class GroundWindow {
  private static final double LEAST_MARGIN_M = 3000;

  private final LocalFrame frame;
  private final Crs crs;
  private final boolean northFirst;
  private final Rect bounds;

  /** A little more than the bounds. Its eastern edge is past 180 if it crosses that meridian. */
  private final Envelope degrees;

  GroundWindow(City city, Crs crs, boolean northFirst) {
    frame = city.frame();
    this.crs = crs;
    this.northFirst = northFirst;
    double sizeM = Math.max(city.area().width(), city.area().depth());
    bounds = city.area().grownBy(Math.max(LEAST_MARGIN_M, sizeM / 4));
    GeoBox box = frame.toGeoBox(bounds.grownBy(0.02 * bounds.width()));
    degrees = new Envelope(box.west(), box.west() + box.widthDeg(), box.south(), box.north());
  }

  Envelope degrees() {
    return degrees.copy();
  }

  /** In the local frame. What is returned is cut a little outside these. */
  Rect bounds() {
    return bounds;
  }

  /**
   * The line's points. Of one that keeps well away, only the ends are returned: the chord between
   * them passes the window on the same side.
   */
  Coordinate[] pointsNearWindow(LineString line) {
    Envelope own = line.getEnvelopeInternal();
    boolean away =
        crs.equals(Crs.WGS84)
            && !northFirst
            && degrees.getMaxX() <= 180
            && own.getMaxX() <= 180
            && own.getWidth() < 180
            && !degrees.intersects(own);
    return away
        ? new Coordinate[] {line.getCoordinateN(0), line.getCoordinateN(line.getNumPoints() - 1)}
        : line.getCoordinates();
  }

  /** The stretches of a line that lie in the window, in the local frame. */
  List<LineString> lines(CoordinateSequence line) {
    double[] lonLat = toDegrees(line);
    Envelope own = envelope(lonLat);
    if (line.size() < 2 || !degrees.intersects(own)) {
      return List.of();
    }
    List<double[]> stretches =
        degrees.covers(own)
            ? List.of(lonLat)
            : new LineLimiter(degrees)
                .limit(points(lonLat)).stream()
                    .filter(stretch -> stretch.length > 1)
                    .map(GroundWindow::flat)
                    .toList();
    List<LineString> lines = new ArrayList<>(1);
    for (double[] stretch : stretches) {
      lines.add(PolygonAssembler.GEOMETRY.createLineString(toLocal(stretch)));
    }
    return lines;
  }

  /**
   * A closed line cut to the window, in the local frame. It may be empty, and may run back along
   * the cut.
   */
  LinearRing ring(CoordinateSequence ring) {
    double[] lonLat = toDegrees(ring);
    Envelope own = envelope(lonLat);
    if (!degrees.covers(own)) {
      lonLat =
          degrees.intersects(own)
              ? flat(new RingClipper(degrees).clip(points(lonLat)))
              : new double[0];
    }
    if (lonLat.length < 8) {
      return PolygonAssembler.GEOMETRY.createLinearRing();
    }
    // A ring round a pole does not close once its longitudes run on.
    System.arraycopy(lonLat, 0, lonLat, lonLat.length - 2, 2);
    return PolygonAssembler.GEOMETRY.createLinearRing(toLocal(lonLat));
  }

  /**
   * Pairs of longitude and latitude, shifted by 360 degrees where that brings them to the window;
   * none if any is impossible.
   */
  private double[] toDegrees(CoordinateSequence points) {
    double[] lonLat = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      lonLat[2 * i + (northFirst ? 1 : 0)] = points.getX(i);
      lonLat[2 * i + (northFirst ? 0 : 1)] = points.getY(i);
    }
    crs.toLonLat(lonLat);
    for (int i = 0; i < lonLat.length; i += 2) {
      if (!(Math.abs(lonLat[i]) <= 360 && Math.abs(lonLat[i + 1]) <= 90)) {
        return new double[0];
      }
      // A step of exactly 360 degrees is an edge of a polygon that spans the globe.
      double step = i == 0 ? 0 : lonLat[i] - lonLat[i - 2];
      if (Math.abs(step) > 180 && Math.abs(step) != 360) {
        lonLat[i] -= Math.copySign(360, step);
      }
    }
    Envelope own = envelope(lonLat);
    double turns =
        own.isNull() || degrees.intersects(own)
            ? 0
            : Math.rint((degrees.getMinX() - own.centre().x) / 360);
    for (int i = 0; turns != 0 && i < lonLat.length; i += 2) {
      lonLat[i] += 360 * turns;
    }
    return lonLat;
  }

  private CoordinateSequence toLocal(double[] lonLat) {
    for (int i = 0; i < lonLat.length; i += 2) {
      System.arraycopy(frame.toLocal(lonLat[i], lonLat[i + 1]), 0, lonLat, i, 2);
    }
    return new PackedCoordinateSequence.Double(lonLat, 2, 0);
  }

  private static Envelope envelope(double[] xy) {
    return new PackedCoordinateSequence.Double(xy, 2, 0).expandEnvelope(new Envelope());
  }

  private static Coordinate[] points(double[] xy) {
    return new PackedCoordinateSequence.Double(xy, 2, 0).toCoordinateArray();
  }

  private static double[] flat(Coordinate[] points) {
    return new PackedCoordinateSequence.Double(points, 2).getRawCoordinates();
  }
}

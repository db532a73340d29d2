package org.hoverplan.city.internal;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;

/**
 * Plane figures for drawing cities. Sines come from StrictMath and overlays snap to the millimetre,
 * so that a city is the same on every machine.
 */
final class Shapes {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final PrecisionModel MILLIMETRES = new PrecisionModel(1000);

  private Shapes() {}

  static Polygon box(double x, double y, double widthM, double depthM) {
    return (Polygon)
        FACTORY.toGeometry(
            new Envelope(x - widthM / 2, x + widthM / 2, y - depthM / 2, y + depthM / 2));
  }

  static Polygon oval(double x, double y, double widthM, double depthM, int sides) {
    Coordinate[] ring = new Coordinate[sides + 1];
    for (int i = 0; i <= sides; i++) {
      double angle = 2 * Math.PI * (i % sides + 0.5) / sides;
      ring[i] =
          new Coordinate(
              x + widthM / 2 * StrictMath.cos(angle), y + depthM / 2 * StrictMath.sin(angle));
    }
    return FACTORY.createPolygon(ring);
  }

  static LineString line(Coordinate... points) {
    return FACTORY.createLineString(points);
  }

  /** Turns a figure about the origin, then moves the origin to the centre. */
  static Geometry placed(Geometry figure, double angleRad, Coordinate centre) {
    return AffineTransformation.rotationInstance(StrictMath.sin(angleRad), StrictMath.cos(angleRad))
        .translate(centre.x, centre.y)
        .transform(figure);
  }

  /** A buffer that keeps corners sharp. A negative margin shrinks. */
  static Geometry grown(Geometry figure, double marginM) {
    return BufferOp.bufferOp(
        figure,
        marginM,
        new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 3));
  }

  static Geometry minus(Geometry figure, Geometry cut) {
    return areas(OverlayNG.overlay(figure, cut, OverlayNG.DIFFERENCE, MILLIMETRES));
  }

  static Geometry common(Geometry figure, Geometry other) {
    return areas(OverlayNG.overlay(figure, other, OverlayNG.INTERSECTION, MILLIMETRES));
  }

  /** The figure, shared out to the nearest of the sites. */
  static List<Polygon> cells(Geometry figure, List<Coordinate> sites) {
    if (sites.size() < 3) {
      return polygons(figure);
    }
    List<Polygon> cells = new ArrayList<>();
    for (Polygon cell : voronoiCells(sites, figure)) {
      cells.addAll(polygons(common(cell.convexHull(), figure)));
    }
    return cells;
  }

  /** The lines between the cells of the sites, each once, to beyond the figure. */
  static Geometry cellBorders(List<Coordinate> sites, Geometry figure) {
    List<LineString> outlines =
        sites.size() < 3
            ? List.of()
            : voronoiCells(sites, figure).stream()
                .<LineString>map(Polygon::getExteriorRing)
                .toList();
    return OverlayNG.overlay(together(outlines), together(List.of()), OverlayNG.UNION, MILLIMETRES);
  }

  private static List<Polygon> voronoiCells(List<Coordinate> sites, Geometry figure) {
    VoronoiDiagramBuilder voronoi = new VoronoiDiagramBuilder();
    voronoi.setSites(sites);
    voronoi.setClipEnvelope(figure.getEnvelopeInternal());
    return polygons(voronoi.getDiagram(FACTORY));
  }

  static Geometry together(List<LineString> lines) {
    return FACTORY.createMultiLineString(lines.toArray(LineString[]::new));
  }

  static Geometry linesWithin(Geometry lines, Geometry figure) {
    return OverlayNG.overlay(lines, figure, OverlayNG.INTERSECTION, MILLIMETRES);
  }

  /** The direction of the longest edge. */
  static double bearingRad(Polygon figure) {
    Coordinate[] ring = figure.getExteriorRing().getCoordinates();
    int longest = 0;
    for (int i = 1; i < ring.length - 1; i++) {
      if (ring[i].distance(ring[i + 1]) > ring[longest].distance(ring[longest + 1]) + 0.01) {
        longest = i;
      }
    }
    return StrictMath.atan2(
        ring[longest + 1].y - ring[longest].y, ring[longest + 1].x - ring[longest].x);
  }

  static List<Polygon> polygons(Geometry figure) {
    List<Polygon> polygons = new ArrayList<>();
    for (int i = 0; i < figure.getNumGeometries(); i++) {
      if (figure.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
        polygons.add(polygon);
      }
    }
    return polygons;
  }

  private static Geometry areas(Geometry figure) {
    return FACTORY.createMultiPolygon(polygons(figure).toArray(Polygon[]::new));
  }
}

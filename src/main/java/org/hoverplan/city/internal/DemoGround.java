package org.hoverplan.city.internal;

import static org.hoverplan.city.internal.Shapes.polygons;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Ground;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Street;
import org.hoverplan.city.Surface;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;

/** Collects the demo city's areas and street lines, and joins the lines into a network. */
final class DemoGround {
  /**
   * A line is drawn this far past the street that it ends on, so that the two are sure to cross.
   */
  static final double OVERSHOOT_M = 0.3;

  private final Map<Surface, List<Polygon>> areas = new EnumMap<>(Surface.class);
  private final List<NodedSegmentString> lines = new ArrayList<>();

  private record Style(Street.Kind kind, double widthM) {}

  void area(Surface surface, Geometry figure) {
    areas.computeIfAbsent(surface, first -> new ArrayList<>()).addAll(polygons(figure));
  }

  /** Adds the figure's lines, or its outline, as far as they lie in the district. */
  void streets(Geometry figure, Geometry district, Street.Kind kind, double widthM) {
    Geometry centres = figure.getDimension() == 2 ? figure.getBoundary() : figure;
    List<LineString> inside = new ArrayList<>();
    LinearComponentExtracter.getLines(
        Shapes.linesWithin(centres, Shapes.grown(district, OVERSHOOT_M)), inside);
    inside.stream()
        .filter(line -> !line.isEmpty())
        .forEach(
            line ->
                lines.add(new NodedSegmentString(line.getCoordinates(), new Style(kind, widthM))));
  }

  /**
   * Cuts the lines where they cross, and drops the overshoots and whatever runs into a building.
   */
  Ground build(City city) {
    SnapRoundingNoder noder = new SnapRoundingNoder(new PrecisionModel(100));
    noder.computeNodes(lines);
    List<SegmentString> pieces = new ArrayList<>();
    Map<Coordinate, Integer> endsAt = new HashMap<>();
    for (Object each : noder.getNodedSubstrings()) {
      SegmentString piece = (SegmentString) each;
      pieces.add(piece);
      ends(piece).forEach(end -> endsAt.merge(end, 1, Integer::sum));
    }
    List<PreparedGeometry> water =
        areas.getOrDefault(Surface.WATER, List.of()).stream()
            .map(PreparedGeometryFactory::prepare)
            .toList();
    List<Street> streets = new ArrayList<>();
    for (SegmentString piece : pieces) {
      LineString line = Shapes.line(piece.getCoordinates());
      boolean overshoot =
          line.getLength() < 10 * OVERSHOOT_M
              && ends(piece).anyMatch(end -> endsAt.getOrDefault(end, 0) == 1);
      if (!overshoot && !meetsBuilding(line, city)) {
        Style style = (Style) piece.getData();
        streets.add(
            new Street(
                line,
                style.kind(),
                style.widthM(),
                water.stream().anyMatch(body -> body.intersects(line))));
      }
    }
    return Ground.of(areas, streets);
  }

  private static Stream<Coordinate> ends(SegmentString piece) {
    return Stream.of(piece.getCoordinate(0), piece.getCoordinate(piece.size() - 1));
  }

  private static boolean meetsBuilding(LineString line, City city) {
    Envelope box = line.getEnvelopeInternal();
    IntStream.Builder near = IntStream.builder();
    city.footprints()
        .forEachNear(new Rect(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()), near);
    return near.build()
        .anyMatch(
            building ->
                !city.isRaised(building) && city.footprints().polygon(building).intersects(line));
  }
}

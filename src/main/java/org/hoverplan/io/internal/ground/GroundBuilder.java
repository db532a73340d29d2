package org.hoverplan.io.internal.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Ground;
import org.hoverplan.city.Street;
import org.hoverplan.city.Surface;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.footprint.FootprintRings;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.ground.GroundFeatures.Feature;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * Makes the ground of features: (1) streets and dry patches, (2) lakes, (3) the sea, (4) rivers
 * that have no banks.
 */
final class GroundBuilder {
  private final City city;
  private final MapRules rules;
  private final GroundWindow window;
  private final Shores shores;
  private final Consumer<String> warnings;
  private final Map<Surface, List<Polygon>> areas = new EnumMap<>(Surface.class);
  private final List<Street> streets = new ArrayList<>();

  GroundBuilder(City city, GroundWindow window, MapRules rules, Consumer<String> warnings) {
    this.city = city;
    this.rules = rules;
    this.window = window;
    this.warnings = warnings;
    shores = new Shores(city, window.bounds(), rules);
  }

  Ground build(List<Feature> features) {
    List<Coordinate[]> coastlines = new ArrayList<>();
    List<LineString> cuts = new ArrayList<>();
    for (Feature feature : features) {
      if (feature.kind() instanceof GroundKind.Way way) {
        for (LineString line : localLines(feature.shape())) {
          streets.add(new Street(line, way.kind(), way.widthM(), way.bridge()));
        }
      } else if (feature.kind() instanceof GroundKind.Patch patch
          && patch.surface() != Surface.WATER) {
        addPatch(feature, patch.surface());
      } else if (feature.kind() instanceof GroundKind.Coastline) {
        coastlines.addAll(coastlines(feature.shape()));
        cuts.addAll(localLines(cutsIn(feature.shape())));
      }
    }
    for (Feature feature : features) {
      if (feature.kind() instanceof GroundKind.Patch patch && patch.surface() == Surface.WATER) {
        addPatch(feature, Surface.WATER);
      }
    }
    List<LineString> coast = localLines(LineChains.join(coastlines, true));
    if (!coast.isEmpty()) {
      add(
          Surface.WATER,
          unlessFlooding(shores.sea(coast), cuts, "the sea to the right of the coastline"));
    }
    Ground banked =
        Ground.of(Map.of(Surface.WATER, areas.getOrDefault(Surface.WATER, List.of())), List.of());
    for (Feature feature : features) {
      if (feature.kind() instanceof GroundKind.Waterway river) {
        localLines(feature.shape()).forEach(line -> addRiver(line, river.widthM(), banked));
      }
    }
    return Ground.of(areas, streets);
  }

  private void addPatch(Feature feature, Surface surface) {
    add(
        surface,
        feature.shape().getDimension() == 2
            ? polygons(feature.shape())
            : withinOutlines(feature, surface));
  }

  private void add(Surface surface, List<Polygon> polygons) {
    areas.computeIfAbsent(surface, first -> new ArrayList<>()).addAll(polygons);
  }

  private List<Polygon> polygons(Geometry shape) {
    List<Polygon> polygons = new ArrayList<>(1);
    for (Polygon polygon : FootprintRings.polygonsOf(shape)) {
      List<LinearRing> rings = new ArrayList<>(1);
      for (LineString ring : lines(polygon)) {
        rings.add(window.ring(ring.getCoordinateSequence()));
      }
      rings.subList(1, rings.size()).removeIf(LinearRing::isEmpty);
      polygons.addAll(FootprintRings.polygonsOf(PolygonAssembler.polygon(rings)));
    }
    return polygons;
  }

  /**
   * What the pieces of an outline enclose. Where pieces are missing, only water can be made out.
   */
  private List<Polygon> withinOutlines(Feature feature, Surface surface) {
    List<Coordinate[]> chains =
        LineChains.join(
            lines(feature.shape()).stream().map(window::pointsNearWindow).toList(), false);
    if (chains.stream().allMatch(LineChains::isClosed)) {
      List<LinearRing> rings =
          chains.stream()
              .map(chain -> window.ring(new CoordinateArraySequence(chain)))
              .filter(ring -> !ring.isEmpty())
              .toList();
      List<Polygon> enclosed = FootprintRings.polygonsOf(PolygonAssembler.nested(rings));
      // An extract of an island may hold the island's ring, and not the lake's.
      if (surface != Surface.WATER || !shores.floodsCity(enclosed)) {
        return enclosed;
      }
    }
    List<LineString> outlines = surface == Surface.WATER ? localLines(chains) : List.of();
    return outlines.isEmpty()
        ? List.of()
        : unlessFlooding(shores.waterBeside(outlines), List.of(), "the water of " + feature.id());
  }

  /**
   * The water less the land beyond its gaps; or none, if it would still flood the city.
   *
   * @param cuts the gaps at which a coastline is known to leave the map
   */
  private List<Polygon> unlessFlooding(Shores.Water found, List<LineString> cuts, String name) {
    List<Polygon> decks =
        Stream.of(Surface.PIER, Surface.BRIDGE)
            .flatMap(deck -> areas.getOrDefault(deck, List.of()).stream())
            .toList();
    List<LandBeyondGaps.Reading> readings =
        rules.weighsEvidenceOfGround() && !shores.drownsCity(found.faces())
            ? new LandBeyondGaps(city, streets, decks).in(found, cuts)
            : List.of();
    List<Polygon> water = found.faces();
    for (LandBeyondGaps.Reading reading : readings) {
      water = reading.takenFrom(water);
    }
    if (shores.floodsCity(water)) {
      warnings.accept(
          name
              + " is left out, since much of the city would stand in it. Users may be drawn there. Give it as polygons with the option ground.");
      return List.of();
    }
    Set<String> said = new HashSet<>();
    for (LandBeyondGaps.Reading reading : readings) {
      if (said.add(reading.reason())) {
        Point at = (reading.land().isEmpty() ? reading.gap() : reading.land()).getCentroid();
        double[] lonLat = city.frame().toLonLat(at.getX(), at.getY());
        warnings.accept(
            "%s has a gap in its shore near %s, %s. %s"
                .formatted(
                    name,
                    Decimals.places(lonLat[0], 5),
                    Decimals.places(lonLat[1], 5),
                    reading.reason()));
      }
    }
    return water;
  }

  /**
   * From the end of each stretch of a way to the start of the next: the nodes between are missing.
   */
  private static List<Coordinate[]> cutsIn(Geometry way) {
    List<LineString> stretches = lines(way);
    List<Coordinate[]> cuts = new ArrayList<>();
    for (int i = 1; i < stretches.size(); i++) {
      cuts.add(
          new Coordinate[] {
            stretches.get(i - 1).getEndPoint().getCoordinate(), stretches.get(i).getCoordinateN(0)
          });
    }
    return cuts;
  }

  /** Widens the stretches of a river that lie in no mapped water. */
  private void addRiver(LineString river, double widthM, Ground banked) {
    Coordinate[] points = river.getCoordinates();
    int start = 0;
    for (int end = 1; end <= points.length; end++) {
      if (end == points.length
          || !banked.isLand(
              (points[end - 1].x + points[end].x) / 2, (points[end - 1].y + points[end].y) / 2)) {
        if (end - start > 1) {
          LineString stretch =
              PolygonAssembler.GEOMETRY.createLineString(Arrays.copyOfRange(points, start, end));
          add(
              Surface.WATER,
              FootprintRings.polygonsOf(stretch.buffer(widthM / 2, 2, BufferParameters.CAP_FLAT)));
        }
        start = end;
      }
    }
  }

  /** Lines as they run. A polygon is an island, whichever way round its format has it. */
  private List<Coordinate[]> coastlines(Geometry shape) {
    Geometry directed = shape.getDimension() == 2 ? shape.norm().reverse() : shape;
    return lines(directed).stream().map(window::pointsNearWindow).toList();
  }

  private List<LineString> localLines(Geometry shape) {
    List<LineString> local = new ArrayList<>(1);
    for (LineString line : lines(shape)) {
      local.addAll(window.lines(line.getCoordinateSequence()));
    }
    return local;
  }

  private List<LineString> localLines(List<Coordinate[]> chains) {
    return chains.stream()
        .flatMap(chain -> window.lines(new CoordinateArraySequence(chain)).stream())
        .toList();
  }

  private static List<LineString> lines(Geometry shape) {
    List<LineString> lines = new ArrayList<>(1);
    LinearComponentExtracter.getLines(shape, lines);
    lines.removeIf(LineString::isEmpty);
    return lines;
  }
}

package org.hoverplan.radio.internal.rays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoverplan.testing.Instances.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Footprints;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.radio.Channel;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.PropagationPath;
import org.hoverplan.radio.internal.Waves;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.sight.RandomCities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * The indexed searches against trials of every wall and corner, in cities with hills and raised
 * parts.
 */
class RandomRaysTest {
  private static final int LINKS = 300;
  private static final double CORNER_DETOUR_M = 30;

  /** A side of a footprint, with the vertex before it. */
  private record Side(int building, Coordinate before, LineSegment line) {}

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void reflectionsAreThoseOfTheImageMethod(int seed) {
    City city = RandomCities.of(seed);
    LineOfSight sight = LineOfSight.over(city);
    List<Side> sides = sides(city);
    int count = 0;
    for (Span span : spans(city, seed)) {
      List<Point3> expected =
          sides.stream().flatMap(side -> bounce(side, span, sight).stream()).toList();
      List<Point3> found =
          Reflections.of(span, WallIndex.of(city), sight).stream()
              .map(Reflections.Bounce::point)
              .toList();
      assertThat(found).allMatch(point -> isAmong(point, expected));
      assertThat(expected).allMatch(point -> isAmong(point, found));
      count += found.size();
    }
    assertThat(count).isGreaterThan(10);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void theCornersAreTheShortestWaysRound(int seed) {
    City city = RandomCities.of(seed);
    LineOfSight sight = LineOfSight.over(city);
    List<Side> sides = sides(city);
    int count = 0;
    for (Span span : spans(city, seed)) {
      List<Double> expected = new ArrayList<>();
      for (int turn : new int[] {Orientation.RIGHT, Orientation.LEFT}) {
        List<Point3> firsts = grazed(sides, turn, true, span, sight);
        List<Point3> lasts = grazed(sides, turn, false, span, sight);
        firsts.stream()
            .filter(first -> sight.isClear(span.low(), first))
            .flatMap(
                first ->
                    lasts.stream().flatMap(last -> excessBy(first, last, span, sight).stream()))
            .min(Double::compare)
            .ifPresent(expected::add);
      }
      assertThat(CornerDiffraction.of(span, CORNER_DETOUR_M, WallIndex.of(city), sight))
          .zipSatisfy(
              expected,
              (bend, excessM) -> assertThat(bend.excessM()).isCloseTo(excessM, within(1e-6)));
      count += expected.size();
    }
    assertThat(count).isGreaterThan(20);
  }

  /** With a wave long enough that many links have an edge in their zone. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void theEdgeInTheFresnelZoneIsTheNearestOfAll(int seed) {
    City city = RandomCities.of(seed);
    WallIndex index = WallIndex.of(city);
    int count = 0;
    for (Span span : spans(city, seed)) {
      double excessM = Double.POSITIVE_INFINITY;
      Walls walls = index.walls;
      for (int wall = 0; wall < walls.count(); wall++) {
        Coordinate start = new Coordinate(walls.x(wall), walls.y(wall));
        Coordinate hit =
            new LineSegment(plan(span.low()), plan(span.high()))
                .intersection(
                    new LineSegment(start, new Coordinate(walls.endX(wall), walls.endY(wall))));
        if (hit != null && walls.topZ(wall) <= lifted(hit, 1, span).orElseThrow().z()) {
          excessM = Math.min(excessM, span.excessByM(new Point3(hit.x, hit.y, walls.topZ(wall))));
        }
        if (walls.startsAtCorner(wall)) {
          double z = lifted(start, 1e9, span).orElseThrow().z();
          z = Math.max(walls.baseZ(wall), Math.min(walls.topZ(wall), z));
          excessM = Math.min(excessM, span.excessByM(new Point3(start.x, start.y, z)));
        }
      }
      double expectedDb = Waves.knifeEdgeLossDb(-2 * Math.sqrt(Math.max(0, excessM)));
      assertThat(FresnelClearance.lossDb(span, 1, index, Terrain.flat()))
          .isCloseTo(expectedDb, within(1e-4));
      count += expectedDb > 0 ? 1 : 0;
    }
    assertThat(count).isGreaterThan(20);
  }

  @Test
  void thePathOverTheRoofsStartsAtTheHorizon() {
    City city = RandomCities.of(0);
    LineOfSight sight = LineOfSight.over(city);
    int count = 0;
    for (Span span : spans(city, 0)) {
      if (!sight.isClear(span.low(), span.high())
          && city.buildingAt(span.low()).isEmpty()
          && city.buildingAt(span.high()).isEmpty()) {
        double steepest =
            sight.edges(span.low(), span.high()).stream()
                .mapToDouble(edge -> Math.atan2(edge.z() - span.low().z(), edge.groundDistanceM()))
                .max()
                .orElseThrow();
        Point3 edge =
            RoofDiffraction.of(span, WallIndex.of(city), city.terrain())
                .orElseThrow()
                .edges()
                .get(0);
        assertThat(Math.atan2(edge.z() - span.low().z(), edge.groundDistanceTo(span.low())))
            .isCloseTo(steepest, within(0.002));
        count++;
      }
    }
    assertThat(count).isGreaterThan(50);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void aLinkLosesTheSameBothWaysAndItsPathsAddUp(int seed) {
    City city = RandomCities.of(seed);
    Channel channel = Channel.onMap(scenario("path_loss=rays"), LineOfSight.over(city));
    for (Span span : spans(city, seed)) {
      Point3 low = span.low();
      Point3 high = span.high();
      assertThat(channel.lossBetweenDb(low, high))
          .isFinite()
          .isEqualTo(channel.lossBetweenDb(high, low));
      if (city.buildingAt(high).isEmpty()) {
        double gain = channel.pathGain(high, low);
        List<PropagationPath> paths = channel.paths(high, low);
        assertThat(paths.stream().mapToDouble(path -> Decibels.toRatio(-path.lossDb())).sum())
            .isCloseTo(gain, within(1e-9 * gain));
        assertThat(paths)
            .allSatisfy(path -> assertThat(path.points()).startsWith(high).endsWith(low));
        assertThat(city.buildingAt(low).isPresent() || channel.pathGain(low, high) == gain)
            .isTrue();
      }
    }
  }

  private static List<Span> spans(City city, int seed) {
    Random random = new Random(seed);
    return Stream.generate(
            () -> Span.between(RandomCities.point(city, random), RandomCities.point(city, random)))
        .limit(LINKS)
        .toList();
  }

  private static List<Side> sides(City city) {
    Footprints footprints = city.footprints();
    IntFunction<Coordinate> vertex = v -> new Coordinate(footprints.x(v), footprints.y(v));
    List<Side> sides = new ArrayList<>();
    for (int building = 0; building < city.buildingCount(); building++) {
      for (int ring = footprints.firstRing(building);
          ring < footprints.firstRing(building + 1);
          ring++) {
        int last = footprints.firstVertex(ring + 1) - 1;
        for (int v = footprints.firstVertex(ring), before = last - 1; v < last; before = v++) {
          sides.add(
              new Side(
                  building,
                  vertex.apply(before),
                  new LineSegment(vertex.apply(v), vertex.apply(v + 1))));
        }
      }
    }
    return sides;
  }

  private static Optional<Point3> bounce(Side side, Span span, LineOfSight sight) {
    Coordinate low = plan(span.low());
    Coordinate high = plan(span.high());
    LineSegment wall = side.line();
    boolean inFront =
        Stream.of(low, high)
            .allMatch(
                end ->
                    wall.orientationIndex(end) == Orientation.RIGHT
                        && wall.distancePerpendicular(end) >= Reflections.NEAREST_M);
    return Optional.ofNullable(wall.intersection(new LineSegment(low, wall.reflect(high))))
        .filter(hit -> inFront)
        .flatMap(hit -> lifted(hit, Reflections.LONGEST_DETOUR_M, span))
        .filter(point -> isOn(side, point, sight.city()) && span.isClearBy(point, sight));
  }

  /** The convex corners that one end's line passes with both walls on the inside of the turn. */
  private static List<Point3> grazed(
      List<Side> sides, int turn, boolean fromLow, Span span, LineOfSight sight) {
    Coordinate low = plan(span.low());
    Coordinate high = plan(span.high());
    List<Point3> corners = new ArrayList<>();
    for (Side side : sides) {
      Coordinate corner = side.line().p0;
      LineSegment leg = fromLow ? new LineSegment(low, corner) : new LineSegment(corner, high);
      if (Orientation.index(side.before(), corner, side.line().p1) == Orientation.LEFT
          && Orientation.index(low, corner, high) == turn
          && leg.orientationIndex(side.before()) == turn
          && leg.orientationIndex(side.line().p1) == turn) {
        lifted(corner, CORNER_DETOUR_M, span)
            .filter(point -> isOn(side, point, sight.city()))
            .ifPresent(corners::add);
      }
    }
    return corners;
  }

  private static Optional<Double> excessBy(
      Point3 first, Point3 last, Span span, LineOfSight sight) {
    LineSegment in = new LineSegment(plan(span.low()), plan(first));
    LineSegment out = new LineSegment(plan(span.high()), plan(last));
    return Optional.ofNullable(in.lineIntersection(out))
        .filter(
            meeting ->
                Math.min(in.projectionFactor(meeting), out.projectionFactor(meeting)) > 1 - 1e-9)
        .flatMap(meeting -> lifted(meeting, CORNER_DETOUR_M, span))
        .filter(edge -> span.isClearBy(edge, sight))
        .map(edge -> span.low().distanceTo(edge) + edge.distanceTo(span.high()) - span.lengthM());
  }

  /** The point over this place on the shortest path by way of it, unless the detour is too long. */
  private static Optional<Point3> lifted(Coordinate place, double detourM, Span span) {
    double inM = place.distance(plan(span.low()));
    double levelM = inM + place.distance(plan(span.high()));
    return Optional.of(new Point3(place.x, place.y, span.low().z() + span.riseM() * inM / levelM))
        .filter(unused -> levelM <= span.groundM() + detourM);
  }

  private static boolean isOn(Side side, Point3 point, City city) {
    return point.z() < city.topZ(side.building()) && point.z() >= city.baseZ(side.building());
  }

  private static Coordinate plan(Point3 point) {
    return new Coordinate(point.x(), point.y());
  }

  private static boolean isAmong(Point3 point, List<Point3> points) {
    return points.stream().anyMatch(other -> other.distanceTo(point) < 1e-6);
  }
}

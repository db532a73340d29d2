package org.hoverplan.export.internal.mission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.flight.Route;
import org.hoverplan.problem.NoFlyZone;
import org.hoverplan.problem.NoFlyZone.Limit;
import org.hoverplan.problem.NoFlyZone.Reference;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class GeofenceTest {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** 100 m east, at a height of 40 m. */
  private static final RouteTrace ROUTE =
      RouteTrace.of(
          new Route(List.of(new Point3(0, 0, 0), new Point3(0, 0, 40), new Point3(100, 0, 40))));

  private static Geofence fence(List<NoFlyZone> zones) {
    return Geofence.around(ROUTE, zones, Terrain.flat());
  }

  private static NoFlyZone zone(Geometry outline) {
    return NoFlyZone.atEveryHeight((Polygon) outline);
  }

  private static Polygon square(double west, double south, double sideM) {
    return (Polygon) GEOMETRY.toGeometry(new Envelope(west, west + sideM, south, south + sideM));
  }

  private static Geometry disc(double x, double y, double radiusM) {
    return GEOMETRY.createPoint(new Coordinate(x, y)).buffer(radiusM, 16);
  }

  private static Polygon ragged(SplittableRandom random, double x, double y, double radiusM) {
    int corners = random.nextInt(20, 200);
    Coordinate[] ring = new Coordinate[corners + 1];
    for (int i = 0; i < corners; i++) {
      double outM = radiusM * random.nextDouble(0.5, 1);
      double angle = 2 * Math.PI * i / corners;
      ring[i] = new Coordinate(x + outM * Math.cos(angle), y + outM * Math.sin(angle));
    }
    ring[corners] = ring[0];
    return GEOMETRY.createPolygon(ring);
  }

  private static Geometry closedBy(FenceShape shape) {
    Geometry inside;
    if (shape instanceof FenceShape.Circle circle) {
      inside = GEOMETRY.createPoint(circle.centre()).buffer(circle.radiusM(), 256);
    } else {
      List<Coordinate> ring = new ArrayList<>(((FenceShape.Outline) shape).corners());
      ring.add(ring.get(0));
      assertThat(Orientation.isCCW(ring.toArray(Coordinate[]::new))).isFalse();
      inside = GEOMETRY.createPolygon(ring.toArray(Coordinate[]::new));
      assertThat(inside.isValid()).isTrue();
    }
    return shape.inclusion() ? square(-1e4, -1e4, 2e4).difference(inside) : inside;
  }

  @Test
  void aFenceFitsCoversWhatItDoesNotNameAndKeepsOffTheRoute() {
    int unfitted = 0;
    for (int seed = 0; seed < 20; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Geometry> outlines = new ArrayList<>();
      for (int i = 0; i < 2 + 2 * seed; i++) {
        double x = random.nextDouble(-20, 20) * (5 + seed);
        double y = random.nextDouble(-20, 20) * (5 + seed);
        outlines.add(i % 4 == 3 ? disc(x, y, 30) : ragged(random, x, y, 50));
      }
      // The route runs into a bay of the first, so that its convex hull would not do.
      outlines.add(0, ragged(random, 100, 0, 60));
      if (seed % 2 == 1) {
        outlines.add(square(-2000, -2000, 4000).difference(ragged(random, 50, 0, 900)));
      }
      List<NoFlyZone> zones = new ArrayList<>();
      for (Geometry outline : outlines) {
        Geometry kept = outline.difference(ROUTE.fromAbove().buffer(5.1));
        IntStream.range(0, kept.isEmpty() ? 0 : kept.getNumGeometries())
            .forEach(part -> zones.add(zone(kept.getGeometryN(part))));
      }
      Geofence fence = fence(zones);
      Geometry closed =
          OverlayNGRobust.union(fence.shapes().stream().map(GeofenceTest::closedBy).toList());
      PreparedGeometry covered = PreparedGeometryFactory.prepare(closed.buffer(0.05));
      assertThat(fence.shapes().stream().mapToInt(FenceShape::points).sum()).isBetween(55, 63);
      assertThat(closed.distance(ROUTE.fromAbove())).isGreaterThan(4.99);
      assertThat(zones)
          .allMatch(zone -> fence.unfitted().contains(zone) || covered.covers(zone.outline()));
      assertThat(fence.unfitted()).doesNotContain(zones.get(0));
      unfitted += fence.unfitted().size();
    }
    assertThat(unfitted).isPositive();
  }

  @Test
  void theNearestZonesAreKept() {
    List<NoFlyZone> zones =
        IntStream.range(0, 20).mapToObj(i -> zone(square(0, 1100 - 50 * i, 20))).toList();
    Geofence fence = fence(zones);
    // Two are over a kilometre away, and 63 points hold 15 squares.
    assertThat(fence.distant()).containsExactly(zones.get(0), zones.get(1));
    assertThat(fence.unfitted()).containsExactly(zones.get(4), zones.get(3), zones.get(2));
    assertThat(closedBy(fence.shapes().get(0)).equalsTopo(zones.get(19).outline())).isTrue();
  }

  @Test
  void circlesAreLimitedByArduCoptersStorage() {
    Geofence fence =
        fence(IntStream.range(0, 50).mapToObj(i -> zone(disc(15 * i, 50, 5))).toList());
    assertThat(fence.shapes()).hasSize((560 - 5) / 13).allMatch(shape -> shape.points() == 1);
    assertThat(fence.unfitted()).hasSize(8);
  }

  @Test
  void aHoleIsClosedUnlessTheRouteLiesInIt() {
    assertThat(fence(List.of(zone(square(0, 50, 100).difference(square(20, 70, 20))))).shapes())
        .singleElement()
        .matches(shape -> closedBy(shape).equalsTopo(square(0, 50, 100)));
    assertThat(fence(List.of(zone(disc(0, 0, 900).difference(disc(0, 0, 300))))).shapes())
        .singleElement()
        .isInstanceOfSatisfying(
            FenceShape.Circle.class,
            circle -> {
              assertThat(circle.inclusion()).isTrue();
              assertThat(circle.radiusM()).isCloseTo(300 * Math.cos(Math.PI / 64), within(1e-6));
            });
  }

  @Test
  void aZoneThatTheRoutePassesIsLeftOutAndTheTopGuardsItsFloor() {
    NoFlyZone above =
        new NoFlyZone("above", square(40, -10, 20), new Limit(45, Reference.AGL), Limit.NO_CEILING);
    NoFlyZone below =
        new NoFlyZone("below", square(70, 1, 20), Limit.NO_FLOOR, new Limit(20, Reference.AGL));
    NoFlyZone aside = new NoFlyZone("aside", square(0, 50, 20), above.floor(), Limit.NO_CEILING);
    Geofence fence = fence(List.of(above, below, aside));
    assertThat(fence.passed()).containsExactly(above, below);
    assertThat(fence.shapes())
        .singleElement()
        .matches(shape -> closedBy(shape).covers(aside.outline()));
    WayHome clear = new WayHome(Optional.empty(), Optional.empty(), OptionalInt.of(40), true, 40);
    assertThat(HeightLimit.over(ROUTE, clear, fence, Terrain.flat()))
        .isEqualTo(new HeightLimit(45, List.of(below)));
  }
}

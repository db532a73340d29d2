package org.hoverplan.flight.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.flight.Route;
import org.hoverplan.testing.Cities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

class RouterTest {
  private static final Rect REGION = Rect.centred(0, 0, 400, 400);
  private static final HeightBand BAND = new HeightBand(Terrain.flat(), 30, 120);
  private static final Point3 WEST = new Point3(-100, 0, 30);
  private static final Point3 EAST = new Point3(100, 0, 30);

  private static Router router(Building... buildings) {
    return new Router(Cities.of(buildings), REGION, 30, 120, 5, List.of());
  }

  /** Turned boxes up to 200 m tall, some of them raised. */
  private static City randomCity(SplittableRandom random, Terrain terrain) {
    List<Building> buildings = new ArrayList<>();
    for (int i = 0; i < 22; i++) {
      double baseM = i % 6 == 0 ? random.nextDouble(20, 90) : 0;
      Building box =
          Cities.box(
              "b" + i,
              0,
              0,
              random.nextDouble(8, 70),
              random.nextDouble(8, 30),
              baseM,
              baseM + random.nextDouble(20, 200));
      AffineTransformation move =
          AffineTransformation.rotationInstance(random.nextDouble(7))
              .translate(random.nextDouble(-110, 110), random.nextDouble(-110, 110));
      buildings.add(
          new Building(
              box.id(),
              (Polygon) move.transform(box.footprint()),
              baseM,
              box.topHeightM(),
              box.heightSource()));
    }
    return City.of(Cities.FRAME, buildings, terrain, "");
  }

  /** A safe point whose coordinates are multiples of 4 m. */
  private static Point3 safePoint(SplittableRandom random, PlainRouting plain) {
    return Stream.generate(
            () ->
                new Point3(
                    4 * random.nextInt(-30, 31),
                    4 * random.nextInt(-30, 31),
                    4 * random.nextInt(8, 31)))
        .filter(plain::isSafe)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void goesRoundATowerThatIsTallerThanTheCeiling() {
    Route route =
        router(Cities.box("tower", -20, -20, 20, 20, 0, 200)).between(WEST, EAST).orElseThrow();
    // By the corners of the tower grown by the clearance: 2 * hypot(80, 25) + 40 is about 208 m.
    assertThat(route.lengthM()).isBetween(207.0, 212.0);
    assertThat(route.waypoints()).hasSizeLessThanOrEqualTo(4).allMatch(point -> point.z() < 32);
  }

  @Test
  void goesOverALongLowWall() {
    Route route =
        router(Cities.box("wall", -5, -150, 5, 150, 0, 50)).between(WEST, EAST).orElseThrow();
    assertThat(route.lengthM()).isBetween(206.0, 210.0);
    assertThat(route.waypoints()).hasSizeLessThanOrEqualTo(4);
  }

  @Test
  void findsNoWayThroughAClosedWall() {
    assertThat(router(Cities.box("wall", -5, -300, 5, 300, 0, 116)).between(WEST, EAST)).isEmpty();
  }

  @Test
  void reachesAPositionAtTheVeryClearance() {
    Point3 behind = new Point3(25, 0, 60);
    assertThat(
            router(Cities.box("tower", -20, -20, 20, 20, 0, 200))
                .between(WEST, behind)
                .map(Route::end))
        .contains(behind);
  }

  @Test
  void passesAHoveringDroneAtTheSeparation() {
    Point3 other = new Point3(0, 1, 30);
    Route route = router().between(WEST, EAST, List.of(other), 10).orElseThrow();
    assertThat(route.distanceTo(other)).isBetween(10.0, 16.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void everyRoutePassesAPlainCheck(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    float[] hills = new float[81];
    for (int i = 0; i < hills.length; i++) {
      hills[i] = seed % 2 == 0 ? (float) random.nextDouble(45) : 0;
    }
    HeightBand band = new HeightBand(Terrain.of(Grid.covering(REGION, 45), hills), 30, 120);
    City city = randomCity(random, band.terrain());
    Polygon zone = Cities.box("zone", -30, 20, 10, 90, 0, 1).footprint();
    PlainRouting plain = new PlainRouting(city, List.of(zone), band, 5);
    Router router =
        new Router(
            city,
            REGION,
            30,
            120,
            5,
            List.of(
                new Router.Zone(
                    zone, z -> Double.NEGATIVE_INFINITY, z -> Double.POSITIVE_INFINITY)));
    List<Route> routes =
        Stream.generate(() -> router.between(safePoint(random, plain), safePoint(random, plain)))
            .limit(20)
            .flatMap(Optional::stream)
            .toList();
    assertThat(routes)
        .hasSizeGreaterThan(16)
        .allMatch(plain::isSafe)
        .allMatch(route -> route.waypoints().size() <= 9);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void routesAreAsShortAsAFineLatticeFinds(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    City city = randomCity(random, Terrain.flat());
    PlainRouting plain = new PlainRouting(city, List.of(), BAND, 5);
    Router router = new Router(city, REGION, 30, 120, 5, List.of());
    double[] ratios =
        Stream.generate(() -> router.between(safePoint(random, plain), safePoint(random, plain)))
            .flatMap(Optional::stream)
            .filter(route -> route.waypoints().size() > 2)
            .limit(6)
            .mapToDouble(
                route ->
                    route.lengthM() / plain.latticeLengthM(route.start(), route.end(), REGION, 4))
            .toArray();
    assertThat(Arrays.stream(ratios).average().orElseThrow())
        .as(Arrays.toString(ratios))
        .isLessThan(1.02);
    assertThat(Arrays.stream(ratios).max().orElseThrow())
        .as(Arrays.toString(ratios))
        .isLessThan(1.15);
  }
}

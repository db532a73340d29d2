package org.hoverplan.sight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.Maps;
import org.hoverplan.testing.Requires;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RandomSightTest {
  /**
   * A coarse grid and a wide one, which take different methods. The wide one reaches past the
   * terrain, and has centres on its lines.
   */
  private static final List<Grid> GRIDS =
      List.of(new Grid(-150, -120, 5, 61, 50), new Grid(-202, -82, 4, 101, 41));

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void linksMatchThePlainReference(int seed) {
    City city = RandomCities.of(seed);
    LineOfSight sight = LineOfSight.over(city);
    JtsSight grown = new JtsSight(city, 0.01);
    JtsSight shrunk = new JtsSight(city, -0.01);
    Random random = new Random(seed);
    int decided = 0;
    for (int i = 0; i < 2000; i++) {
      Point3 a = RandomCities.point(city, random);
      Point3 b = i % 10 == 0 ? city.pointAt(a.x(), a.y(), 95) : RandomCities.point(city, random);
      boolean clear = sight.isClear(a, b);
      double heightM = leastHeightM(city, a, b);
      boolean surelyClear = heightM > 0.5 && grown.isClear(a, b);
      if (surelyClear || heightM < -0.01 || !shrunk.isClear(a, b)) {
        assertEquals(surelyClear, clear, a + " to " + b);
        decided++;
      }
      assertEquals(clear, sight.firstObstruction(a, b).isEmpty());
      double z = sight.lowestClearZ(a, b.x(), b.y());
      if (Double.isFinite(z)) {
        assertThat(sight.isClear(a, new Point3(b.x(), b.y(), z))).isTrue();
        assertThat(sight.isClear(a, new Point3(b.x(), b.y(), z - 0.01))).isFalse();
      }
      assertThat(!clear || z <= b.z() + 1e-6).isTrue();
    }
    assertThat(decided).isGreaterThan(1900);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void skyMapsAndShadowsEqualSingleLinks(int seed) {
    City city = RandomCities.of(seed);
    LineOfSight sight = LineOfSight.over(city);
    Random random = new Random(seed);
    for (int i = 0; i < 60; i++) {
      Grid grid = GRIDS.get(i / 30);
      // Half stand exactly on a cell's centre, in line with many corners.
      Point3 eye =
          i % 2 == 0
              ? RandomCities.point(city, random)
              : city.pointAt(grid.x(i), grid.y(i % 30), new double[] {1.5, 40, 0, 120}[i / 2 % 4]);
      double[] heightsM = i % 3 == 0 ? new double[] {80, 5, -1, 30, 5} : new double[] {50, 70, 120};
      assertEqualsSingleLinks(sight, eye, grid, heightsM);
      assertEqualsSingleLinks(sight, eye, grid, new double[] {0, 1.5, 40, 1.5, 90}[i % 5]);
    }
  }

  @ParameterizedTest
  @CsvSource({"manhattan.osm.pbf,", "monaco.osm.pbf, N43E007.hgt.zip"})
  void skyMapsAndShadowsEqualSingleLinksInRealCities(String map, String terrain) {
    MapOptions options = MapOptions.defaults();
    City city =
        Maps.read(
            Requires.shared("maps/" + map),
            terrain == null ? options : options.withTerrain(Requires.shared("maps/" + terrain)));
    LineOfSight sight = LineOfSight.over(city);
    Grid grid = Grid.covering(Rect.centred(0, 0, 900, 900), 8);
    Random random = new Random(1);
    for (int i = 0; i < 6; i++) {
      double x = random.nextDouble(-400, 400);
      double y = random.nextDouble(-400, 400);
      assertEqualsSingleLinks(sight, city.pointAt(x, y, 1.5), grid, 50, 100, 150);
      assertEqualsSingleLinks(sight, city.pointAt(x, y, 1.5), grid, 120);
      assertEqualsSingleLinks(sight, city.pointAt(x, y, 60 + 40 * i), grid, 1.5);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void indoorCellsSeeNothing(int seed) {
    City city = RandomCities.of(seed);
    LineOfSight sight = LineOfSight.over(city);
    Grid grid = GRIDS.get(0);
    BitSet indoors = GroundShadow.indoorCells(sight, grid, 1.5);
    for (int cell = 0; cell < grid.size(); cell++) {
      Point3 user = centre(city, grid, cell, 1.5);
      assertEquals(!sight.isClear(user, user), indoors.get(cell));
    }
  }

  private static void assertEqualsSingleLinks(
      LineOfSight sight, Point3 eye, Grid grid, double... heightsM) {
    SkyMap sky = SkyMap.of(sight, eye, grid, heightsM);
    GroundShadow shadow = GroundShadow.of(sight, eye, grid, heightsM[0]);
    for (int height = 0; height < heightsM.length; height++) {
      int[] counts = new int[grid.size()];
      sky.addTo(counts, height);
      for (int cell = 0; cell < grid.size(); cell++) {
        Point3 end = centre(sight.city(), grid, cell, heightsM[height]);
        boolean clear = sight.isClear(eye, end);
        assertEquals(clear, sky.isClear(cell, height), () -> eye + " to " + end);
        assertEquals(clear ? 1 : 0, counts[cell]);
        if (height == 0) {
          assertEquals(clear, shadow.isClear(cell), () -> eye + " to " + end);
        }
      }
      assertEquals(IntStream.of(counts).sum(), sky.clearCount(height));
    }
  }

  private static Point3 centre(City city, Grid grid, int cell, double heightM) {
    return city.pointAt(grid.x(cell % grid.columns()), grid.y(cell / grid.columns()), heightM);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void manyLinksAtOnceEqualSingleLinks(int seed) {
    City city = RandomCities.of(seed);
    LineOfSight sight = LineOfSight.over(city);
    Random random = new Random(seed);
    List<Point3> users =
        Stream.generate(() -> RandomCities.point(city, random)).limit(700).toList();
    List<Point3> drones =
        Stream.generate(() -> RandomCities.point(city, random)).limit(700).toList();
    boolean[] pairs = sight.areClear(xyz(users), xyz(drones));
    FixedUsers fixed = FixedUsers.of(sight, users);
    for (int i = 0; i < drones.size(); i++) {
      Point3 drone = drones.get(i);
      assertEquals(sight.isClear(users.get(i), drone), pairs[i]);
      boolean[] expected = new boolean[users.size()];
      for (int user = 0; user < expected.length; user++) {
        expected[user] = sight.isClear(users.get(user), drone);
      }
      assertArrayEquals(expected, fixed.inSightOf(drone));
      if (i % 50 == 0) {
        assertArrayEquals(expected, sight.areClear(xyz(List.of(drone)), xyz(users)));
        assertArrayEquals(expected, sight.areClear(xyz(users), xyz(List.of(drone))));
      }
    }
  }

  @Test
  void aBatchThatIsLargeEnoughToBeSortedKeepsItsOrder() {
    City city = RandomCities.of(3);
    LineOfSight sight = LineOfSight.over(city);
    Random random = new Random(1);
    List<Point3> ends =
        Stream.generate(() -> RandomCities.point(city, random)).limit(40_001).toList();
    boolean[] clear = sight.areClear(xyz(ends.subList(0, 40_000)), xyz(ends.subList(1, 40_001)));
    for (int i = 0; i < 40_000; i++) {
      assertEquals(sight.isClear(ends.get(i), ends.get(i + 1)), clear[i]);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void noCellSlipsAlongSeamsCornersOrTheLinesOfTheTerrain(int seed) {
    City city = RandomCities.aligned(seed);
    LineOfSight sight = LineOfSight.over(city);
    Grid grid = new Grid(-131.25, -51.25, 2.5, 105, 33);
    Random random = new Random(seed);
    double[] heightsM = {0, 10, 20, 60, 150};
    for (int i = 0; i < 25; i++) {
      Point3 eye =
          city.pointAt(5 * random.nextInt(-24, 24), 5 * random.nextInt(-12, 12), heightsM[i % 5]);
      assertEqualsSingleLinks(sight, eye, grid, heightsM[i / 5]);
      assertEqualsSingleLinks(sight, eye, grid, 10, 60);
    }
  }

  @Test
  void manyLinksNeedWholeFinitePoints() {
    LineOfSight sight = LineOfSight.over(RandomCities.of(0));
    assertThat(sight.areClear(new double[0], new double[3])).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sight.areClear(new double[6], new double[9]))
        .withMessageContaining("6 and 9");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sight.areClear(new double[3], new double[4]));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sight.areClear(new double[3], new double[] {0, Double.NaN, 0}));
  }

  private static double[] xyz(List<Point3> points) {
    return points.stream().flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z())).toArray();
  }

  private static double leastHeightM(City city, Point3 a, Point3 b) {
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step <= 1000; step++) {
      double t = step / 1000.0;
      double groundZ =
          city.terrain().elevationAt(a.x() + t * (b.x() - a.x()), a.y() + t * (b.y() - a.y()));
      least = Math.min(least, a.z() + t * (b.z() - a.z()) - groundZ);
    }
    return least;
  }
}

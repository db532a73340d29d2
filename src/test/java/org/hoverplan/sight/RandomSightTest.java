package org.hoverplan.sight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomSightTest {
  private static final Grid GRID = new Grid(-150, -120, 5, 61, 50);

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
  @ValueSource(ints = {0, 1, 2, 3, 4, 6})
  void bulkAnswersEqualSingleLinks(int seed) {
    City city = RandomCities.of(seed);
    LineOfSight sight = LineOfSight.over(city);
    Random random = new Random(seed);
    BitSet indoors = GroundShadow.indoorCells(sight, GRID, 1.5);
    for (int i = 0; i < 30; i++) {
      // Half stand exactly on a cell's centre, in line with many corners.
      Point3 from =
          i % 2 == 0
              ? RandomCities.point(city, random)
              : city.pointAt(GRID.x(2 * i), GRID.y(i), i % 4 == 1 ? 1.5 : 40);
      double[] heightsM = i % 3 == 0 ? new double[] {80, 5, 30} : new double[] {50, 70, 120};
      SkyMap sky = SkyMap.of(sight, from, GRID, heightsM);
      GroundShadow shadow = GroundShadow.of(sight, from, GRID, 1.5);
      for (int cell = 0; cell < GRID.size(); cell++) {
        double x = GRID.x(cell % GRID.columns());
        double y = GRID.y(cell / GRID.columns());
        for (int h = 0; h < heightsM.length; h++) {
          assertEquals(
              sight.isClear(from, city.pointAt(x, y, heightsM[h])), sky.isClear(cell, h), "sky");
        }
        Point3 user = city.pointAt(x, y, 1.5);
        assertEquals(sight.isClear(from, user), shadow.isClear(cell), "shadow");
        assertEquals(!sight.isClear(user, user), indoors.get(cell), "indoors");
      }
    }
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

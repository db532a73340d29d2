package org.hoverplan.sight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.Maps;
import org.hoverplan.sight.internal.skyline.Skylines;
import org.hoverplan.testing.Requires;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ceilings and the skylines skip work over hills, and must change no answer. */
class HillsTest {
  /** On the ground, in the street, indoors or on a roof, and under the ground. */
  private static final double[] USER_HEIGHTS_M = {0, 1.5, 1.5, 1.5, 1.5, 10, 30, 60, -1};

  private static final double[] GRAZES_M = {-0.3, -1e-4, 1e-4, 0.3};

  /** {@link LineOfSight#lowestClearZ} follows the whole profile, and knows no ceilings. */
  @ParameterizedTest
  @CsvSource({"0, 3", "1, 12", "4, 30", "5, 90"})
  void aLinkTurnsClearAtTheHeightThatItsProfileGives(int seed, double sampleM) {
    LineOfSight sight = LineOfSight.over(RandomCities.hilly(seed, sampleM));
    Random random = new Random(seed);
    int grazing = 0;
    for (int i = 0; i < 3000; i++) {
      Point3 from = point(sight.city(), random, 250, random.nextDouble(0.1, 60));
      Point3 under = point(sight.city(), random, i % 4 == 0 ? 1500 : 250, 0);
      double z = sight.lowestClearZ(from, under.x(), under.y());
      if (Double.isFinite(z)) {
        grazing++;
        for (double grazeM : GRAZES_M) {
          Point3 to = new Point3(under.x(), under.y(), z + grazeM);
          assertEquals(grazeM > 0, sight.isClear(from, to), () -> from + " to " + to);
        }
      }
    }
    assertThat(grazing).isGreaterThan(2500);
  }

  @ParameterizedTest
  @CsvSource({"0, 5", "1, 30", "2, 30", "3, 12", "6, 90", "7, 250"})
  void surveyedUsersGetTheAnswersOfSingleLinks(int seed, double sampleM) {
    assertSurveyChangesNoAnswer(RandomCities.hilly(seed, sampleM), 260, new Random(seed));
  }

  @Test
  void surveyedUsersGetTheAnswersOfSingleLinksInMonaco() {
    MapOptions options = MapOptions.defaults().withTerrain(Requires.shared("maps/N43E007.hgt.zip"));
    City monaco = Maps.read(Requires.shared("maps/monaco.osm.pbf"), options);
    assertSurveyChangesNoAnswer(monaco, 700, new Random(1));
  }

  /** Each user also gets drones that just clear, and just miss, whatever is in the way. */
  private static void assertSurveyChangesNoAnswer(City city, double reachM, Random random) {
    LineOfSight sight = LineOfSight.over(city);
    List<Point3> users =
        IntStream.range(0, 200)
            .mapToObj(i -> point(city, random, reachM, USER_HEIGHTS_M[i % USER_HEIGHTS_M.length]))
            .toList();
    SurveyedUsers all = new SurveyedUsers(sight, users);
    for (int i = 0; i < 200; i++) {
      assertEqualsSingleLinks(
          sight, users, all, point(city, random, reachM, random.nextDouble(-5, 150)));
    }
    for (Point3 user : users) {
      SurveyedUsers one = new SurveyedUsers(sight, List.of(user));
      assertEqualsSingleLinks(sight, List.of(user), one, user);
      for (int i = 0; i < 40; i++) {
        double x = user.x() + random.nextDouble(-5, 5) * i * (i % 9 == 0 ? 0 : 2);
        double y = user.y() + random.nextDouble(-5, 5) * i * (i % 6 == 0 ? 0 : 2);
        double z = sight.lowestClearZ(user, x, y);
        for (double grazeM : GRAZES_M) {
          Point3 drone = new Point3(x, y, Double.isFinite(z) ? z + grazeM : 200);
          assertEqualsSingleLinks(sight, List.of(user), one, drone);
        }
      }
    }
  }

  @Test
  void noLinkSlipsAlongSeamsCornersOrTheLinesOfTheTerrain() {
    City city = RandomCities.aligned(1);
    LineOfSight sight = LineOfSight.over(city);
    Random random = new Random(1);
    List<Point3> points = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      double heightM = new double[] {0, 1.5, 10, 20, 60}[i % 5];
      points.add(city.pointAt(5 * random.nextInt(-30, 30), 5 * random.nextInt(-30, 30), heightM));
    }
    SurveyedUsers surveyed = new SurveyedUsers(sight, points);
    points.forEach(drone -> assertEqualsSingleLinks(sight, points, surveyed, drone));
  }

  @Test
  void skylinesSettleMostLinks() {
    City city = RandomCities.hilly(1, 30);
    LineOfSight sight = LineOfSight.over(city);
    Random random = new Random(1);
    List<Point3> users =
        Stream.generate(() -> point(city, random, 150, 1.5))
            .filter(user -> sight.isClear(user, user))
            .limit(1000)
            .toList();
    Skylines skylines = new Skylines(city.terrain(), sight.tree(), users, user -> true);
    int[] verdicts = new int[3];
    for (int user = 0; user < users.size(); user++) {
      double angle = random.nextDouble(2 * Math.PI);
      verdicts[skylines.verdict(user, 300 * Math.cos(angle), 300 * Math.sin(angle), 100)]++;
    }
    assertThat(verdicts[Skylines.UNSURE]).isLessThan(200);
    assertThat(verdicts[Skylines.OVER]).isBetween(200, 700);
  }

  @Test
  void usersAreSurveyedAfterManyPlansHoweverLargeTheFleet() {
    City city = RandomCities.hilly(2, 30);
    FixedUsers fixed = FixedUsers.of(LineOfSight.over(city), List.of(city.pointAt(0, 0, 1.5)), 50);
    for (int call = 0; call < 20 * 50; call++) {
      assertThat(fixed.isSurveyed() && call < 10 * 50).isFalse();
      fixed.inSightOf(city.pointAt(call % 100, 0, 70));
    }
    assertThat(fixed.isSurveyed()).isTrue();
  }

  @Test
  void threadsMayShareUsersWhileTheyAreSurveyed() {
    City city = RandomCities.hilly(2, 30);
    LineOfSight sight = LineOfSight.over(city);
    Random random = new Random(2);
    List<Point3> users = Stream.generate(() -> point(city, random, 200, 1.5)).limit(300).toList();
    List<Point3> drones = Stream.generate(() -> point(city, random, 200, 70)).limit(200).toList();
    FixedUsers fixed = FixedUsers.of(sight, users);
    FixedUsers nobody = FixedUsers.of(sight, List.of());
    drones.parallelStream()
        .forEach(
            drone -> {
              double[] end = FixedUsers.coordinatesOf(List.of(drone));
              assertThat(fixed.inSightOf(drone))
                  .isEqualTo(sight.areClear(FixedUsers.coordinatesOf(users), end));
              assertThat(nobody.inSightOf(drone)).isEmpty();
            });
    assertThatIllegalArgumentException()
        .isThrownBy(() -> fixed.inSightOf(new Point3(0, 0, Double.NaN)));
  }

  private static void assertEqualsSingleLinks(
      LineOfSight sight, List<Point3> users, SurveyedUsers surveyed, Point3 drone) {
    boolean[] seen = surveyed.inSightOf(drone);
    for (int i = 0; i < users.size(); i++) {
      Point3 user = users.get(i);
      assertEquals(sight.isClear(user, drone), seen[i], () -> user + " to " + drone);
    }
  }

  private static Point3 point(City city, Random random, double reachM, double heightM) {
    return city.pointAt(
        random.nextDouble(-reachM, reachM), random.nextDouble(-reachM, reachM), heightM);
  }
}

package org.hoverplan.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Ground;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Street;
import org.hoverplan.city.Surface;
import org.hoverplan.problem.internal.people.IndoorSplit;
import org.hoverplan.testing.Cities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

class DrawnUsersTest {
  private static final int USERS = 4000;

  /** Three standard deviations of a share among so many users. */
  private static final double NOISE = 0.025;

  /**
   * A square of 200 m with a lake over its eastern half. A house has 400 m2 on 1 floor. A podium
   * has 800 m2 on 2 floors, and half of it is also a tower of 10 floors. A street of 150 m and a
   * path of 50 m are on land.
   */
  private static final City TOWN =
      Cities.of(
              Cities.box("house", 0, 0, 20, 20, 0, 3),
              Cities.box("podium", 0, 180, 40, 200, 0, 6),
              Cities.box("tower", 0, 180, 20, 200, 0, 30))
          .withArea(new Rect(0, 0, 200, 200))
          .withGround(
              Ground.of(
                  Map.of(Surface.WATER, List.of(box(100, -50, 300, 300))),
                  List.of(
                      street(Street.Kind.ROAD, 60, 25, 60, 175),
                      street(Street.Kind.PATH, 50, 10, 200, 10),
                      street(Street.Kind.MOTORWAY, 80, 30, 80, 170))));

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "hotspots", "streets"})
  void nobodyStandsInWaterOrInABuilding(String layout) {
    assertThat(places(town().set("user_layout", layout)))
        .allMatch(at -> at.x() < 100 && TOWN.buildingAt(at).isEmpty());
  }

  @Test
  void usersMayBeLetIntoTheWater() {
    // The lake is 20,000 of the 38,800 m2 in the open.
    assertThat(share(places(town().set("drawn_on", "anywhere")), at -> at.x() > 100))
        .isCloseTo(20_000 / 38_800.0, within(NOISE));
  }

  @Test
  void stationsKeepTheirIntensityOnLand() {
    List<GroundStation> stations =
        town().set("users", 1).set("ground_stations_per_km2", 10_000).build().groundStations();
    assertThat(stations).hasSizeBetween(160, 240).allMatch(station -> station.position().x() < 100);
  }

  @Test
  void anEmptyCornerHasUsersOnlyIfAnAreaAsksForThem() {
    Building[] strips =
        IntStream.range(0, 40)
            .mapToObj(
                i -> {
                  int along = 50 * (i / 2);
                  return i % 2 == 0
                      ? Cities.box("s" + i, along, 0, along + 30, 30, 0, 9)
                      : Cities.box("w" + i, 0, along, 30, along + 30, 0, 9);
                })
            .toArray(Building[]::new);
    InstanceBuilder builder = town().city(Cities.of(strips));
    assertThat(places(builder)).noneMatch(at -> Math.min(at.x(), at.y()) > 300);
    assertThat(share(places(builder.set("area", 980)), at -> Math.min(at.x(), at.y()) > 300))
        .isGreaterThan(0.4);
  }

  @Test
  void streetsHaveUsersByTheirLengthOnLand() {
    List<Point3> places = places(town().set("user_layout", "streets"));
    assertThat(places).allMatch(at -> Math.abs(at.x() - 60) <= 3 || Math.abs(at.y() - 10) <= 3);
    assertThat(share(places, at -> at.y() > 20)).isCloseTo(0.75, within(NOISE));
  }

  @Test
  void usersIndoorsAreOnFloorsByFloorArea() {
    List<Point3> places = places(town().set("indoor_share", 0.8));
    List<Point3> indoors = places.stream().filter(at -> TOWN.buildingAt(at).isPresent()).toList();
    assertThat(indoors).hasSize(3200).allMatch(at -> (at.z() - 1.5) % 3 == 0);
    // 400 in the house, 1600 in the podium, and 3200 in the tower above it.
    assertThat(share(indoors, at -> at.y() < 100)).isCloseTo(400 / 5200.0, within(NOISE));
    assertThat(share(indoors, at -> at.z() > 6)).isCloseTo(3200 / 5200.0, within(NOISE));
    assertThat(places)
        .startsWith(places(town().set("indoor_share", 0.8).set("users", 7)).toArray(Point3[]::new));
  }

  @ParameterizedTest
  @CsvSource({"uniform,0", "streets,0", "uniform,1"})
  void aZoneKeepsItsPeopleDespiteItsWaterAndLosesThoseOutsideTheArea(
      String layout, double indoorShare) {
    // The southern zone is half lake. Half of the northern one lies outside, which leaves it 100
    // people.
    List<PopulationZone> zones =
        List.of(
            new PopulationZone(box(0, 0, 200, 50), 300),
            new PopulationZone(box(0, 150, 100, 250), 200),
            new PopulationZone(box(0, 50, 100, 100), 0));
    List<Point3> places =
        places(town().density(zones).set("user_layout", layout).set("indoor_share", indoorShare));
    assertThat(places).allMatch(at -> at.x() < 100 && (at.y() < 50 || at.y() > 150));
    assertThat(share(places, at -> at.y() < 50)).isCloseTo(0.75, within(NOISE));
  }

  @Test
  void whatCannotBeDrawnIsNamed() {
    assertThatThrownBy(
            town().city(TOWN.withGround(Ground.none())).set("user_layout", "streets")::build)
        .hasMessageContaining("the map has none");
    assertThatThrownBy(Instance.builder().set("indoor_share", 0.5)::build)
        .hasMessageContaining("no buildings");
    assertThatThrownBy(town().density(List.of(new PopulationZone(box(900, 0, 950, 50), 5)))::build)
        .hasMessageContaining("no people in the area");
    assertThatThrownBy(town().density(List.of(new PopulationZone(box(150, 0, 190, 50), 5)))::build)
        .hasMessageContaining("where the density has people");
  }

  @Test
  void aPlanGivesTheServedShareIndoorsAndOutdoors() {
    Instance instance =
        town()
            .set("users", 10)
            .set("indoor_share", 0.4)
            .set("drones", 1)
            .set("power_dbm", -15)
            .set("indoor_loss", "high")
            .build();
    Evaluation evaluation = instance.evaluate(List.of(new Point3(70, 100, 120)));
    assertThat(IndoorSplit.of(instance, evaluation))
        .contains(new IndoorSplit(4, 0, 6, evaluation.servedUsers()));
    assertThat(evaluation.servedUsers()).isPositive();
  }

  private static InstanceBuilder town() {
    return Instance.builder().city(TOWN).set("users", USERS);
  }

  private static List<Point3> places(InstanceBuilder builder) {
    return builder.set("problem", "sum-rate").build().users().stream().map(User::position).toList();
  }

  private static double share(List<Point3> places, Predicate<Point3> test) {
    return (double) places.stream().filter(test).count() / places.size();
  }

  private static Polygon box(double west, double south, double east, double north) {
    return Cities.box("", west, south, east, north, 0, 1).footprint();
  }

  private static Street street(Street.Kind kind, double x0, double y0, double x1, double y1) {
    return new Street(
        new LineSegment(x0, y0, x1, y1).toGeometry(new GeometryFactory()), kind, 6, false);
  }
}

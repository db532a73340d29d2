package org.hoverplan.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

class AirspaceTest {
  private static final City TOWER = Cities.of(Cities.box("tower", -20, -20, 20, 20, 0, 100));

  private static Airspace withZone(double minX, double maxX) {
    Instance plain = Instances.on(TOWER, "area=400");
    var zone = Cities.box("zone", minX, -300, maxX, 300, 0, 1).footprint();
    return plain.toBuilder().noFlyZones(List.of(zone)).build().airspace();
  }

  @ParameterizedTest
  @CsvSource({
    "50,  50, 60,  50,     50,     60", // allowed already
    "500, 0,  10,  200,    0,      30", // off the area and under the floor
    "15,  3,  50,  25,     3,      50", // out through the nearest wall
    "2,   1,  95,  2,      1,      105", // up through the roof
    "21,  21, 50,  23.536, 23.536, 50" // round the corner: 20 + 5 / sqrt 2
  })
  void aForbiddenPositionMovesToTheNearestAllowed(
      double x, double y, double z, double toX, double toY, double toZ) {
    Airspace airspace = Instances.on(TOWER, "area=400").airspace();
    Point3 from = new Point3(x, y, z);
    Point3 moved = airspace.nearestAllowed(from);
    Point3 expected = new Point3(toX, toY, toZ);
    assertThat(airspace.allows(moved)).isTrue();
    assertThat(from.distanceTo(moved)).isCloseTo(from.distanceTo(expected), within(0.01));
    assertThat(moved.distanceTo(expected)).isLessThan(0.4);
  }

  @Test
  void clearanceIsTheDistanceToThePrism() {
    City city = Instances.blocks(1);
    Airspace airspace = Instances.on(city, "min_height_m=1", "clearance_m=7").airspace();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 1000; i++) {
      Point3 point =
          new Point3(
              random.nextDouble(-170, 170), random.nextDouble(-170, 170), random.nextDouble(1, 80));
      var ground = new GeometryFactory().createPoint(new Coordinate(point.x(), point.y()));
      double nearestM = Double.POSITIVE_INFINITY;
      for (int b = 0; b < city.buildingCount(); b++) {
        double besideM = city.building(b).footprint().distance(ground);
        nearestM = Math.min(nearestM, Math.hypot(besideM, Math.max(0, point.z() - city.topZ(b))));
      }
      assertThat(airspace.allows(point)).isEqualTo(nearestM >= 7);
    }
  }

  @Test
  void onlyTheRulesThatLeaveNoPositionAreNamed() {
    Point3 middle = new Point3(0, 0, 60);
    assertThatThrownBy(() -> withZone(-198, 198).nearestAllowed(middle))
        .hasMessageContainingAll(
            "is in a no-fly zone (one with no id, closed at every height)", "no_fly_except")
        .hasMessageNotContaining("clearance");
    Airspace low = Instances.on(TOWER, "area=46", "max_height_m=90").airspace();
    assertThatThrownBy(() -> low.nearestAllowed(middle))
        .hasMessageContainingAll(
            "from 30 to 90 m", "100", "clearance of a building", "lower clearance_m")
        .hasMessageNotContaining("fly");
  }

  @Test
  void aNoFlyZoneIsLeftByItsNearestEdge() {
    Airspace airspace = withZone(50, 150);
    assertThat(airspace.violation(new Point3(80, 0, 60))).contains("is in a no-fly zone");
    assertThat(airspace.nearestAllowed(new Point3(80, 0, 60)).x()).isBetween(44.97, 45.0);
    assertThat(airspace.violation(new Point3(46, 0, 60)))
        .contains("is within no_fly_margin_m of a no-fly zone");
    assertThat(airspace.zoneAt(new Point3(46, 0, 60))).isEmpty();
  }

  @Test
  void anAirspaceWithNoRoomSaysWhatToEase() {
    assertThatThrownBy(() -> withZone(-300, 300).nearestAllowed(new Point3(0, 0, 60)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no_fly");
  }

  @Test
  void aRequiredBackhaulForbidsTheTowersShadow() {
    Airspace airspace =
        Instances.on(TOWER, "area=400", "base_station=south-west", "backhaul=required").airspace();
    assertThat(airspace.allows(new Point3(-60, -60, 60))).isTrue();
    assertThat(airspace.violation(new Point3(60, 60, 60)))
        .contains("has no clear link to the base station");
  }

  @Test
  void drawnUsersAreOutdoorsAndInTheAreaInBothLayouts() {
    City city = Instances.blocks(2);
    for (String layout : List.of("uniform", "hotspots")) {
      Instance instance = Instances.on(city, "users=300", "area=200", "user_layout=" + layout);
      assertThat(instance.users())
          .hasSize(300)
          .allMatch(user -> city.buildingAt(user.position()).isEmpty())
          .allMatch(
              user ->
                  instance.airspace().area().contains(user.position().x(), user.position().y()));
    }
  }

  @Test
  void groundStationsAreAThinnedPoissonProcess() {
    SummaryStatistics counts = new SummaryStatistics();
    for (int seed = 0; seed < 300; seed++) {
      counts.addValue(
          Instances.of(
                  "users=0",
                  "ground_stations_per_km2=20",
                  "ground_station_failure_share=0.4",
                  "seed=" + seed)
              .groundStations()
              .size());
    }
    assertThat(counts.getMean()).isCloseTo(12, within(0.7));
    assertThat(counts.getVariance()).isCloseTo(12, within(3.0));
  }

  @Test
  void aZoneHoldsWhatIsAboveItsFloorUpToItsCeiling() {
    Terrain plateau = Terrain.of(new Grid(-400, -400, 400, 2, 2), new float[] {500, 500, 500, 500});
    NoFlyZone zone =
        new NoFlyZone(
            "z",
            Cities.box("", -50, -50, 50, 50, 0, 1).footprint(),
            new NoFlyZone.Limit(60, NoFlyZone.Reference.AGL),
            new NoFlyZone.Limit(590, NoFlyZone.Reference.AMSL));
    Airspace airspace =
        Instance.builder()
            .city(City.of(Cities.FRAME, List.of(), plateau, ""))
            .zones(List.of(zone))
            .build()
            .airspace();

    assertThat(
            DoubleStream.of(560, 560.01, 590, 590.01)
                .mapToObj(z -> airspace.allows(new Point3(0, 0, z))))
        .containsExactly(true, false, false, true);
    assertThat(airspace.nearestAllowed(new Point3(0, 0, 565)).distanceTo(new Point3(0, 0, 560)))
        .isLessThan(0.05);
  }
}

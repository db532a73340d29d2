package org.hoverplan.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoverplan.testing.Instances.scenario;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IndoorLossTest {
  /** 5 - 10 log(0.3 x 10^-0.24 + 0.7 x 10^-1.3), at 2 GHz. */
  private static final double LOW_WALL_DB = 11.825;

  private static final Building HOUSE = Cities.box("house", -10, -10, 10, 10, 0, 20);
  private static final Point3 USER = new Point3(0, 0, 10);
  private static final Point3 EAST = new Point3(110, 0, 10);

  /** Free space over 100 m at 2 GHz, and the 1 dB of a clear link. */
  private static final double CLEAR_100_M_DB = 79.468;

  private static Channel channel(List<Building> buildings, String... settings) {
    return Channel.onMap(scenario(settings), LineOfSight.over(City.of(Cities.FRAME, buildings)));
  }

  private static double lossDb(double gain) {
    return -Decibels.fromRatio(gain);
  }

  @ParameterizedTest
  @CsvSource({"low,2e9,11.825", "high,2e9,22.425", "low,28e9,17.829", "high,28e9,37.949"})
  void aUserPaysForTheWallAndEachMetre(String kind, String frequencyHz, double wallDb) {
    Channel channel = channel(List.of(HOUSE), "indoor_loss=" + kind, "frequency_hz=" + frequencyHz);
    double toWallDb = lossDb(channel.gain(EAST, new Point3(10, 0, 10)));
    assertThat(lossDb(channel.gain(EAST, USER)) - toWallDb).isCloseTo(wallDb + 5, within(0.02));
  }

  @Test
  void aLinkFromAboveEntersByTheRoof() {
    assertThat(lossDb(channel(List.of(HOUSE)).gain(new Point3(0, 0, 120), USER)))
        .isCloseTo(CLEAR_100_M_DB + LOW_WALL_DB + 5, within(0.02));
  }

  @Test
  void theOutdoorPartMayBeBlocked() {
    Channel channel = channel(List.of(HOUSE, Cities.box("across", 30, -10, 40, 10, 0, 20)));
    double clearDb = CLEAR_100_M_DB + LOW_WALL_DB + 5;
    assertThat(lossDb(channel.gain(EAST, USER))).isCloseTo(clearDb + 19, within(0.02));
    assertThat(lossDb(channel.gain(EAST, USER, true))).isCloseTo(clearDb, within(0.02));
  }

  @Test
  void partsThatTouchOrOverlapAreOneBuilding() {
    Channel channel =
        channel(
            List.of(
                HOUSE,
                Cities.box("wing", 10.005, -10, 20, 10, 0, 20),
                Cities.box("porch", 15, -10, 30, 10, 5, 15)));
    assertThat(lossDb(channel.gain(new Point3(130, 0, 10), USER)))
        .isCloseTo(CLEAR_100_M_DB + LOW_WALL_DB + 15, within(0.02));
  }

  @Test
  void asBlockedIsAnOrdinaryBlockedLink() {
    Channel channel = channel(List.of(HOUSE), "indoor_loss=as-blocked");
    assertThat(lossDb(channel.gain(new Point3(100, 0, 10), USER)))
        .isCloseTo(CLEAR_100_M_DB + 19, within(0.001));
  }

  @Test
  void theStatisticalChannelTakesTheMeanDepth() {
    double indoors = Channel.statistical(scenario(), Cities.of(HOUSE)).gain(EAST, USER);
    double outdoors = Channel.statistical(scenario(), Cities.of()).gain(EAST, USER);
    assertThat(lossDb(indoors / outdoors)).isCloseTo(LOW_WALL_DB + 0.5 * 25 / 3, within(0.001));
  }

  @Test
  void eitherEndOrBothMayBeIndoors() {
    Channel channel = channel(List.of(HOUSE, Cities.box("far", 110, -10, 130, 10, 0, 20)));
    assertThat(channel.lossBetweenDb(USER, new Point3(120, 0, 10)))
        .isCloseTo(CLEAR_100_M_DB + 2 * (LOW_WALL_DB + 5), within(0.04));
    // In one building: 10 m in the clear, and no wall.
    assertThat(channel.lossBetweenDb(new Point3(-5, 0, 10), new Point3(5, 0, 10)))
        .isCloseTo(CLEAR_100_M_DB - 20 + 5, within(0.001));
  }

  @Test
  void theWayOutIsWhereSmallStepsFirstReachTheOpenAir() {
    City city = Instances.blocks(3);
    BuildingEntryLoss loss =
        Objects.requireNonNull(BuildingEntryLoss.of(scenario(), city, LineOfSight.over(city)));
    SplittableRandom random = new SplittableRandom(1);
    int indoors = 0;
    for (int i = 0; i < 300; i++) {
      Point3 user = point(random, 1, 40);
      Point3 drone = point(random, 75, 120);
      assertThat(loss.isIndoors(user)).isEqualTo(city.buildingAt(user).isPresent());
      if (loss.isIndoors(user)) {
        indoors++;
        Point3 walker = user;
        for (int step = 1; city.buildingAt(walker).isPresent(); step++) {
          walker = Interior.along(user, drone, 0.1 * step / user.distanceTo(drone));
        }
        assertThat(loss.entry(user, drone).outside().distanceTo(walker)).isLessThan(0.1);
      }
    }
    assertThat(indoors).isGreaterThan(50);
  }

  /** Planners and bounds rely on both. */
  @ParameterizedTest
  @ValueSource(strings = {"free-space", "uma", "umi", "knife-edge", "rays"})
  void aLinkToldTheTruthIsExactAndOneToldClearIsTheBestCase(String model) {
    LineOfSight sight = LineOfSight.over(Instances.blocks(3));
    Channel channel = Channel.onMap(scenario("path_loss=" + model), sight);
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 500; i++) {
      Point3 user = point(random, 1, 20);
      Point3 drone = point(random, 75, 120);
      assertThat(channel.gain(drone, user))
          .isEqualTo(channel.gain(drone, user, sight.isClear(user, drone)))
          .isLessThanOrEqualTo(channel.gain(drone, user, true));
    }
  }

  private static Point3 point(SplittableRandom random, double lowestM, double highestM) {
    return new Point3(
        random.nextDouble(-170, 170),
        random.nextDouble(-170, 170),
        random.nextDouble(lowestM, highestM));
  }
}

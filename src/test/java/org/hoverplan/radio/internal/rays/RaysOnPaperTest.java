package org.hoverplan.radio.internal.rays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoverplan.testing.Instances.scenario;

import java.util.List;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.radio.Channel;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.PropagationPath;
import org.hoverplan.radio.PropagationPath.Kind;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.testing.Cities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At 2 GHz, free space loses 38.468 dB at 1 m, and a wavelength is 0.1499 m. */
class RaysOnPaperTest {
  private static final Point3 WEST = new Point3(-40, 0, 10);
  private static final Point3 EAST = new Point3(40, 0, 10);

  private static Channel channel(City city, String... settings) {
    return Channel.onMap(scenario(settings).with("path_loss", "rays"), LineOfSight.over(city));
  }

  private static List<PropagationPath> only(Kind kind, List<PropagationPath> paths) {
    return paths.stream().filter(path -> path.kind() == kind).toList();
  }

  private static double lossDb(Kind kind, City city, String... settings) {
    return only(kind, channel(city, settings).paths(WEST, EAST)).get(0).lossDb();
  }

  @ParameterizedTest
  @CsvSource({"10,58.468,22", "100,78.468,22", "1000,98.468,32"})
  void openGroundHasTheDirectPathAndScatter(double distanceM, double freeSpaceDb, double belowDb) {
    List<PropagationPath> paths =
        channel(Cities.of()).paths(new Point3(distanceM, 0, 10), new Point3(0, 0, 10));
    assertThat(paths).extracting(PropagationPath::kind).containsExactly(Kind.DIRECT, Kind.SCATTER);
    assertThat(paths.get(0).lossDb()).isCloseTo(freeSpaceDb, within(0.001));
    assertThat(paths.get(1).lossDb()).isCloseTo(freeSpaceDb + belowDb, within(0.001));
  }

  /**
   * The image is 100 m away, and the ray meets the wall at cos = 0.6. Glass has a permittivity of
   * 6.31 and next to no loss, so with r = sqrt(6.31 - 0.64) it reflects (r - 0.6) / (r + 0.6) =
   * 0.5975.
   */
  @ParameterizedTest
  @CsvSource({"metal,0", "glass,4.473"})
  void aWallReflectsByFresnel(String material, double expectedDb) {
    City city = Cities.of(Cities.box("wall", -100, 30, 100, 40, 0, 20));
    List<PropagationPath> found =
        only(Kind.REFLECTION, channel(city, "rays.material=" + material).paths(WEST, EAST));
    assertThat(found).hasSize(1);
    assertThat(found.get(0).points().get(1).distanceTo(new Point3(0, 30, 10))).isLessThan(1e-6);
    assertThat(found.get(0).lossDb()).isCloseTo(78.468 + expectedDb + 3, within(0.005));
  }

  /** A ray that comes down square to a wall has its field in the plane of incidence. */
  @Test
  void glassReflectsNothingAtBrewstersAngle() {
    City city = Cities.of(Cities.box("wall", -100, 30, 100, 40, 0, 200));
    Point3 drone = new Point3(0, 20, 10 + 40 * Math.sqrt(6.31));
    List<PropagationPath> paths =
        channel(city, "rays.material=glass").paths(drone, new Point3(0, 0, 10));
    assertThat(only(Kind.REFLECTION, paths).get(0).lossDb())
        .isGreaterThan(paths.get(0).lossDb() + 40);
  }

  @Test
  void coincidentWallsReflectOnceAndALowOneNotAtAll() {
    Building tower = Cities.box("tower", -10, 30, 10, 40, 0, 50);
    Building podium = Cities.box("podium", -30, 30, 30, 60, 0, 20);
    Building shed = Cities.box("shed", -30, -40, 30, -30, 0, 9);
    assertThat(only(Kind.REFLECTION, channel(Cities.of(tower, podium, shed)).paths(WEST, EAST)))
        .hasSize(1);
  }

  /** An edge 1.2243 m off the middle of an 80 m link has v = 1, and J(1) is 13.93 dB. */
  @Test
  void aRoofAndACornerEachLoseJOfV() {
    City city = Cities.of(Cities.box("screen", -0.002, -1.2243, 0.002, 500, 0, 11.2243));
    List<PropagationPath> paths = channel(city).paths(WEST, EAST);
    assertThat(paths)
        .extracting(PropagationPath::kind)
        .containsExactlyInAnyOrder(Kind.OVER_ROOFS, Kind.ROUND_CORNER, Kind.SCATTER);
    assertThat(paths.subList(0, 2))
        .allSatisfy(path -> assertThat(path.lossDb()).isCloseTo(76.530 + 13.93, within(0.01)));
  }

  /**
   * Edges 2 m above the link and 20 m from its ends act as one of 4 m: v = 3.259, J = 23.12 dB.
   * P.526 adds (1 - exp(-23.12 / 6)) (10 + 0.02 · 0.08) = 9.79 dB.
   */
  @Test
  void aWideRoofIsOneEdgeWhereTheHorizonsMeet() {
    City city = Cities.of(Cities.box("block", -20, -500, 20, 500, 0, 12));
    PropagationPath path = only(Kind.OVER_ROOFS, channel(city).paths(WEST, EAST)).get(0);
    assertThat(path.points())
        .containsExactly(WEST, new Point3(-20, 0, 12), new Point3(20, 0, 12), EAST);
    assertThat(path.lossDb()).isCloseTo(76.530 + 23.12 + 9.79, within(0.02));
    assertThat(lossDb(Kind.OVER_ROOFS, city, "rays.rules=1"))
        .isCloseTo(76.530 + 23.12, within(0.02));
  }

  /** An edge 0.6122 m short of the link's middle has v = -0.5, and J(-0.5) is 1.96 dB. */
  @Test
  void aClearLinkPaysForARoofACornerOrAHillInItsFresnelZone() {
    City roof = Cities.of(Cities.box("screen", -0.002, -500, 0.002, 500, 0, 9.3878));
    City corner = Cities.of(Cities.box("screen", -0.002, 0.6122, 0.002, 500, 0, 300));
    Terrain ridge =
        Terrain.of(new Grid(-60, -40, 40, 3, 2), new float[] {0, 9.3878f, 0, 0, 9.3878f, 0});
    for (City city : List.of(roof, corner, City.of(Cities.FRAME, List.of(), ridge, ""))) {
      assertThat(lossDb(Kind.DIRECT, city)).isCloseTo(76.530 + 1.96, within(0.01));
      assertThat(lossDb(Kind.DIRECT, city, "rays.rules=1")).isCloseTo(76.530, within(0.001));
    }
  }

  @ParameterizedTest
  @CsvSource({"0", "30"})
  void levelGroundTakesNothingAtAnyElevation(float z) {
    Terrain level = Terrain.of(new Grid(-60, -40, 40, 3, 2), new float[] {z, z, z, z, z, z});
    List<PropagationPath> paths =
        channel(City.of(Cities.FRAME, List.of(), level, ""))
            .paths(new Point3(-40, 0, z + 0.5), new Point3(40, 0, z + 0.5));
    assertThat(only(Kind.DIRECT, paths).get(0).lossDb()).isCloseTo(76.530, within(0.001));
  }

  /** The far end sinks in steps of 1 cm, from a clear zone to deep behind both edges of a roof. */
  @ParameterizedTest
  @CsvSource({"1.5", "10", "60"})
  void theLossHasNoJumpOnTheWayIntoAShadow(double nearZ) {
    Channel channel =
        channel(Cities.of(Cities.box("block", -20, -500, 20, 500, 0, nearZ < 50 ? 10 : 30)));
    Point3 near = new Point3(-40, 0, nearZ);
    double before = channel.lossBetweenDb(near, new Point3(40, 0, 60));
    assertThat(before).isLessThan(80);
    for (int cm = 5999; cm > 100; cm--) {
      double lossDb = channel.lossBetweenDb(near, new Point3(40, 0, cm / 100.0));
      assertThat(lossDb).isCloseTo(before, within(0.2));
      before = lossDb;
    }
    assertThat(before).isGreaterThan(95);
  }

  @Test
  void aBlockedLinkTakenAsClearLosesNothingMore() {
    City city = Cities.of(Cities.box("screen", -0.002, -0.1, 0.002, 0.1, 0, 300));
    assertThat(-Decibels.fromRatio(channel(city).pathGain(WEST, EAST, true)))
        .isCloseTo(76.530 - 0.027, within(0.002));
  }

  /**
   * The ray runs 40 m along the wall, 20 m to and from it, and 80 m up: cos² = 1 / 21, and 0.84 of
   * the power is across the plane of incidence. Glass reflects -0.8277 of that field and -0.2545 of
   * the rest, so 0.84 · 0.8277 - 0.16 · 0.2545 = 0.6546 stays vertical. The two powers add to
   * 0.5859.
   */
  @ParameterizedTest
  @CsvSource({"glass,2,3.681", "glass,1,2.322", "metal,2,0"})
  void aSteepReflectionKeepsOnlyItsVerticalPart(String material, int rules, double expectedDb) {
    City city = Cities.of(Cities.box("wall", -100, 10, 100, 40, 0, 200));
    List<PropagationPath> paths =
        channel(city, "rays.material=" + material, "rays.rules=" + rules)
            .paths(new Point3(20, 0, 90), new Point3(-20, 0, 10));
    assertThat(only(Kind.REFLECTION, paths).get(0).lossDb())
        .isCloseTo(77.711 + 3 + expectedDb, within(0.01));
  }

  /** The radar equation, with a plate's cross-section of 4π (A cos / λ)² and legs of 50 m. */
  @Test
  void aSmallFacetReflectsAsAPlate() {
    City city = Cities.of(Cities.box("plate", -0.15, 30, 0.15, 31, 9.5, 10.5));
    double wavelengthM = 0.149896;
    double crossSectionM2 = 4 * Math.PI * Math.pow(0.3 * 0.6 / wavelengthM, 2);
    double gain =
        wavelengthM * wavelengthM * crossSectionM2 / Math.pow(4 * Math.PI, 3) / Math.pow(50, 4);
    assertThat(lossDb(Kind.REFLECTION, city, "rays.material=metal"))
        .isCloseTo(3 - Decibels.fromRatio(gain), within(0.01));
    assertThat(lossDb(Kind.REFLECTION, city, "rays.material=metal", "rays.rules=1"))
        .isCloseTo(78.468 + 3, within(0.01));
  }

  /** At 2 MHz a wall must be 102 m wide to reflect in full, which is more than one piece. */
  @Test
  void aWallCountsWholeThoughItIsCutIntoPiecesOrHasAFacetInIt() {
    Building wall = Cities.box("wall", -100, 30, 100, 40, 0, 200);
    Building pillar = Cities.box("pillar", -0.15, 30, 0.15, 31, 0, 300);
    assertThat(
            lossDb(
                Kind.REFLECTION,
                Cities.of(wall, pillar),
                "rays.material=metal",
                "frequency_hz=2e6"))
        .isCloseTo(78.468 - 60 + 3, within(0.01));
  }

  /** The same block stood on end. */
  @Test
  void aSlimTowerIsPassedOnBothSides() {
    City city = Cities.of(Cities.box("tower", -20, -2, 20, 2, 0, 300));
    assertThat(only(Kind.ROUND_CORNER, channel(city).paths(WEST, EAST)))
        .hasSize(2)
        .allSatisfy(
            path -> {
              assertThat(path.points()).hasSize(4);
              assertThat(path.lossDb()).isCloseTo(76.530 + 23.12, within(0.02));
            });
  }

  @Test
  void aRidgeDiffractsLikeARoof() {
    Terrain ridge = Terrain.of(new Grid(-60, -40, 40, 3, 2), new float[] {0, 14, 0, 0, 14, 0});
    List<PropagationPath> paths =
        channel(City.of(Cities.FRAME, List.of(), ridge, "")).paths(WEST, EAST);
    assertThat(only(Kind.OVER_ROOFS, paths).get(0).lossDb())
        .isCloseTo(76.530 + 23.12, within(0.02));
  }

  @Test
  void theStandInKnowsOnlyClearAndBlocked() {
    Channel standIn = channel(Cities.of(Cities.box("block", -20, -500, 20, 500, 0, 12))).standIn();
    assertThat(-Decibels.fromRatio(standIn.gain(WEST, EAST))).isCloseTo(76.530 + 22, within(0.001));
    assertThat(standIn.relativeCost()).isEqualTo(1);
    assertThat(standIn.standIn()).isSameAs(standIn);
  }
}

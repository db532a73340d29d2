package org.hoverplan.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.radio.Fading;
import org.hoverplan.testing.BruteForce;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Two drones, 100 m above two users that are 200 m apart. With a loss of 40 + 20 log d, 1 W and
 * noise of 1 nW, each user hears 10 nW from its own drone and 2 nW from the other: an SINR of 10/3.
 */
class EvaluatorsTest {
  private static final List<Point3> ABOVE =
      List.of(new Point3(-100, 0, 101.5), new Point3(100, 0, 101.5));
  private static final double EFFICIENCY = Fading.shannon(10 / 3.0);

  private static Instance pair(String... settings) {
    Stream<String> base =
        Stream.of(
            "area=400",
            "users=2",
            "drones=2",
            "path_loss=log-distance",
            "los_exponent=2",
            "noise_dbm=-60");
    return Instances.on(
            Cities.of(Cities.box("shed", -5, -5, 5, 5, 0, 3)),
            Stream.concat(base, Stream.of(settings)).toArray(String[]::new))
        .withUsers(Instances.usersAt(-100, 0, 100, 0));
  }

  private static Evaluation score(Instance instance, int... droneOfUser) {
    return instance.evaluate(new Plan(ABOVE, Association.of(droneOfUser)));
  }

  private static Evaluation scoreFair(int[] droneOfUser, int[][] userOf, double[][] powerW) {
    return pair("problem=fair", "subchannels=2")
        .evaluate(new Plan(ABOVE, Association.of(droneOfUser).withSubchannels(userOf, powerW)));
  }

  private static void assertIllegal(Runnable scoring, String reason) {
    assertThatThrownBy(scoring::run)
        .isInstanceOf(IllegalPlanException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void demandCountsServedUsersInFull() {
    Evaluation evaluation = score(pair(), 0, Association.UNSERVED);
    Service service = evaluation.services().get(0).orElseThrow();
    assertThat(evaluation.objective()).isEqualTo(1e6);
    assertThat(service.pathLossDb()).isCloseTo(80, within(1e-9));
    assertThat(service.sinrDb()).isCloseTo(10 * Math.log10(10 / 3.0), within(1e-9));
    assertThat(service.bandwidthHz()).isCloseTo(1e6 / EFFICIENCY, within(1e-3));
    assertThat(evaluation.minRateBps()).isZero();
    assertThat(evaluation.jainIndex()).isEqualTo(0.5);
    assertThat(evaluation.losShare()).isEqualTo(1);
  }

  @Test
  void sumRateCountsFixedSubchannelsAndReportsTheSharedOutBand() {
    Evaluation evaluation = score(pair("problem=sum-rate", "quota=4"), 0, 1);
    assertThat(evaluation.objective()).isCloseTo(2 * 5e6 * EFFICIENCY, within(1e-3));
    assertThat(evaluation.sumRateBps()).isCloseTo(2 * 20e6 * EFFICIENCY, within(1e-3));
  }

  @Test
  void separateBandsDoNotInterfere() {
    assertThat(score(pair("frequency_reuse=2"), 0, 1).services().get(0).orElseThrow().sinrDb())
        .isCloseTo(10, within(1e-9));
  }

  @Test
  void aGroundStationInterferes() {
    GroundStation station = new GroundStation("g", new Point3(-100, 100, 1.5), 30);
    Instance quiet = pair();
    Instance noisy =
        quiet.toBuilder().groundStations(List.of(station)).build().withUsers(quiet.users());
    assertThat(LinkTable.of(noisy, ABOVE).sinr(0, 0)).isCloseTo(10 / 13.0, within(1e-9));
  }

  @Test
  void relayTakesTheWorseHop() {
    // The base station is 100 m from each drone, which sends 0.1 W or 10 W against the user's 1 W.
    String[] relay = {"problem=relay", "user_power_dbm=30", "base_station_height_m=101.5", ""};
    relay[3] = "power_dbm=20";
    assertThat(score(pair(relay), 0, 1).objective()).isCloseTo(1, within(1e-9));
    relay[3] = "power_dbm=40";
    assertThat(score(pair(relay), 0, 1).objective()).isCloseTo(Fading.shannon(10), within(1e-9));
  }

  @Test
  void fairSumsSubchannelsWithInterferenceToTheVictim() {
    // Subchannel 0 has 0.6 W against 0.5 W; subchannel 1 has 0.4 W against silence.
    Evaluation evaluation =
        scoreFair(
            new int[] {0, 1}, new int[][] {{0, 0}, {1, 1}}, new double[][] {{0.6, 0.4}, {0.5, 0}});
    assertThat(evaluation.services().get(0).orElseThrow().spectralEfficiency())
        .isCloseTo(Fading.shannon(6 / 2.0) + Fading.shannon(4), within(1e-9));
    assertThat(evaluation.objective()).isCloseTo(Fading.shannon(5 / 2.2), within(1e-9));
  }

  @Test
  void eachConstraintIsChecked() {
    assertIllegal(() -> score(pair("bandwidth_hz=4e5"), 0, 1), "Hz of bandwidth");
    assertIllegal(() -> score(pair("min_spectral_efficiency=0.5"), 1, 1), "below the minimum");
    assertIllegal(
        () -> score(pair("problem=sum-rate", "min_spectral_efficiency=3"), 0, 1),
        "below the minimum");
    assertIllegal(() -> score(pair("problem=sum-rate", "quota=1"), 0, 0), "quota of 1");
    assertIllegal(() -> score(pair("problem=relay"), 0, Association.UNSERVED), "serves everyone");
    assertIllegal(() -> score(pair(), 0, 2), "there is none");
    assertIllegal(() -> score(pair(), 0), "1 users, not 2");
    assertIllegal(() -> score(pair("max_height_m=100"), 0, 1), "height limits");
    assertIllegal(() -> score(pair("area=150"), 0, 1), "outside the area");
    assertIllegal(() -> score(pair("clearance_m=140"), 0, 1), "clearance");
    assertIllegal(() -> score(pair("drones=3"), 0, 1), "2 positions for 3 drones");
  }

  @Test
  void eachFairConstraintIsChecked() {
    int[] own = {0, 1};
    int[][] slots = {{0, 0}, {1, 1}};
    double[][] half = {{0.5, 0.5}, {0.5, 0.5}};
    assertIllegal(() -> scoreFair(new int[] {0, 0}, slots, half), "must have 1 to 1");
    assertIllegal(() -> scoreFair(own, new int[][] {{0}, {1}}, half), "allots 1 subchannels");
    assertIllegal(() -> scoreFair(own, new int[][] {{0, 1}, {1, 1}}, half), "none of its users");
    assertIllegal(() -> scoreFair(own, slots, new double[][] {{0.6, 0.5}, {0, 0}}), "sends 1.1 W");
    assertIllegal(() -> scoreFair(own, slots, new double[][] {{-0.1, 0.5}, {0, 0}}), "-0.1 W");
    Instance crowded = pair("problem=fair", "subchannels=2", "drones=1");
    Association greedy = Association.of(0, 0).withSubchannels(new int[][] {{0, 0}}, half);
    assertIllegal(
        () -> crowded.evaluate(new Plan(ABOVE.subList(0, 1), greedy)), "u2 has no subchannel");
  }

  @Test
  void theFairSearchFindsThatStrongInterferersShouldTakeTurns() {
    // At 60 dBm, a subchannel each (SNR 10,000) beats sharing both (SINR about 5 on each).
    Instance instance = pair("problem=fair", "subchannels=2", "power_dbm=60");
    assertThat(instance.evaluate(ABOVE).objective())
        .isCloseTo(Fading.shannon(1e4), withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"demand", "sum-rate", "relay"})
  void theBestAssociationMatchesBruteForce(String problem) {
    for (int seed = 0; seed < 8; seed++) {
      Instance instance =
          Instances.on(
              Instances.blocks(seed),
              "problem=" + problem,
              "seed=" + seed,
              "users=5",
              "drones=3",
              "quota=[1,2,1]",
              "power_dbm=[30,24]",
              "bandwidth_hz=[2e6,1e6]",
              "max_demand_bps=3e6");
      SplittableRandom random = new SplittableRandom(seed);
      List<Point3> positions =
          Stream.generate(() -> instance.airspace().randomPosition(random)).limit(3).toList();
      double best =
          BruteForce.best(
              5,
              4,
              choice -> {
                try {
                  Association association =
                      Association.of(Arrays.stream(choice).map(c -> c - 1).toArray());
                  return instance.evaluate(new Plan(positions, association)).objective();
                } catch (IllegalPlanException e) {
                  return -1;
                }
              });
      assertThat(instance.evaluate(positions).objective()).isCloseTo(best, withinPercentage(1e-7));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"map", "statistical"})
  void aTableTracedInBulkEqualsTheChannelLinkByLink(String knowledge) {
    Instance instance =
        Instances.on(
                Instances.blocks(3),
                "users=1100",
                "drones=2",
                "indoor_share=0.3",
                "antenna=downward")
            .knowing(InstanceKeys.KNOWLEDGE.parse(knowledge));
    LinkTable links =
        LinkTable.of(instance, List.of(new Point3(0, 0, 90), new Point3(9, 9, 80)))
            .moved(1, new Point3(-120, 60, 40));
    for (int drone = 0; drone < 2; drone++) {
      for (int user = 0; user < 1100; user++) {
        Point3 from = links.positions().get(drone);
        Point3 to = instance.users().get(user).position();
        assertThat(links.gain(drone, user)).isEqualTo(instance.channel().gain(from, to));
        assertThat(links.pathGain(drone, user)).isEqualTo(instance.channel().pathGain(from, to));
        assertThat(links.losProbability(drone, user))
            .isEqualTo(instance.channel().losProbability(from, to));
      }
    }
  }
}

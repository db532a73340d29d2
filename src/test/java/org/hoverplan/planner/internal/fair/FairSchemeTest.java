package org.hoverplan.planner.internal.fair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Plan;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.evaluator.FairBand;
import org.hoverplan.radio.Fading;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;

class FairSchemeTest {
  private static List<Point3> points(List<User> users) {
    return users.stream().map(User::position).toList();
  }

  private static SmoothRates model(Instance instance) {
    BalancedClusters clusters =
        BalancedClusters.best(
            points(instance.users()), instance.drones().size(), new SplittableRandom(1));
    List<HeightRange> ranges =
        clusters.centres().stream()
            .map(c -> new HeightRange(new Point3(c.x(), c.y(), 30), 90))
            .toList();
    return new SmoothRates(instance, ranges, clusters);
  }

  @Test
  void clustersAreBalancedEvenWhenTheUsersAreNot() {
    List<Point3> users = points(Instances.usersAt(0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 500, 0));
    BalancedClusters clusters = BalancedClusters.best(users, 2, new SplittableRandom(1));
    assertThat(clusters.usersOf(clusters.association().droneOf(0))).containsExactly(0, 1, 2);
  }

  @Test
  void spareSubchannelsGoToTheWeakest() {
    assertThat(
            SubchannelAssignment.phantomCounts(new int[] {0, 2, 3}, new double[] {5, 0, 9, 1}, 8))
        .containsExactly(3, 2, 3);
  }

  @Test
  void hd4mKeepsUsersThatAreCloseOffOneSubchannel() {
    Instance instance =
        Instances.of("problem=fair", "drones=2", "subchannels=2")
            .withUsers(Instances.usersAt(-400, 0, -20, 0, 400, 0, 20, 0));
    List<Point3> drones = List.of(new Point3(-300, 0, 100), new Point3(300, 0, 100));
    int[][] userOf =
        SubchannelAssignment.of(
            instance.downlink(),
            BalancedClusters.around(points(instance.users()), drones),
            new Receivers(instance).gainsFrom(drones),
            2);
    assertThat(List.of(List.of(userOf[0][0], userOf[1][0]), List.of(userOf[0][1], userOf[1][1])))
        .containsExactlyInAnyOrder(List.of(0, 3), List.of(1, 2));
  }

  @Test
  void ratesAreTheEvaluatorsAndGradientsAreTheirs() {
    for (String fading : List.of("none", "rayleigh")) {
      Instance instance = Instances.of("problem=fair", "users=7", "drones=3", "fading=" + fading);
      SmoothRates model = model(instance);
      double[] state = model.initialState();
      Arrays.fill(state, model.heightIndex(0), state.length, 0.4);
      Plan plan = new Plan(model.positions(state), model.association(state));
      assertThat(model.worstRate(state))
          .isCloseTo(instance.evaluate(plan).objective(), within(1e-9));
      double[] rates = model.rates(state);
      double[][] gradients = model.rateGradients(state);
      for (int variable = 0; variable < state.length; variable++) {
        double[] nudged = state.clone();
        nudged[variable] += 1e-6;
        double[] there = model.rates(nudged);
        for (int user = 0; user < rates.length; user++) {
          assertThat(gradients[user][variable])
              .isCloseTo((there[user] - rates[user]) / 1e-6, within(5e-3));
        }
      }
    }
  }

  @Test
  void aLoneDroneInvertsItsChannels() {
    // With one subchannel each and no interference, the optimum gives all one SNR: P / sum(N / g).
    Instance instance = Instances.of("problem=fair", "users=6", "drones=1", "subchannels=6");
    Result result = Planning.run(instance.with("planner", "fair-iterative"));
    double noiseW = new FairBand(instance).noiseW(0);
    double[] gains = new Receivers(instance).gainsFrom(result.plan().positions().get(0));
    double snr = instance.downlink().powerW(0) / Arrays.stream(gains).map(g -> noiseW / g).sum();
    assertThat(result.objective()).isCloseTo(Fading.shannon(snr), withinPercentage(0.5));
  }

  @Test
  void goldenSectionFindsAPeakOrAnEnd() {
    assertThat(GoldenSection.maximise(x -> -Math.abs(x - 0.3))).isCloseTo(0.3, within(1e-4));
    assertThat(GoldenSection.maximise(x -> x)).isCloseTo(1, within(1e-4));
  }

  @Test
  void theElbowIsTheFirstDroneThatHardlyHelps() {
    // Three pairs: the third drone takes the cost to 0, so the fourth saves nothing.
    Instance instance =
        Instances.of("problem=fair", "fair.elbow_km2=0.001")
            .withUsers(Instances.usersAt(-400, 0, -400, 0, 400, 0, 400, 0, 0, 400, 0, 400));
    assertThat(ElbowRule.fleetSize(instance, 10)).hasValue(4);
    assertThat(ElbowRule.fleetSize(instance, 3)).hasValue(3);
    assertThat(ElbowRule.fleetSize(instance.with("subchannels", 1), 10)).hasValue(6);
    assertThat(ElbowRule.fleetSize(instance.with("problem", "demand"), 10)).isEmpty();
  }
}

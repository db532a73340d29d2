package org.hoverplan.planner.internal.gspa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Progress;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.planner.internal.sqp.SolverStatus;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

class GspaTest {
  /**
   * The authors' set-up, over blocks of our own. Each drone has a band to itself, as they assume.
   */
  private static Instance ownSetUp(int users, int seed, String... more) {
    return Instances.on(
        Instances.blocks(seed),
        Stream.concat(
                Stream.of(
                    "planner=gspa",
                    "area=500x400",
                    "grid_step_m=50",
                    "min_height_m=50",
                    "max_height_m=150",
                    "height_step_m=25",
                    "frequency_hz=2.4e9",
                    "power_dbm=20",
                    "demand_bps=20e6",
                    "backhaul_bps=99e6",
                    "frequency_reuse=30",
                    "bound=false",
                    "crowd_trials=0",
                    "find_spare=false",
                    "users=" + users,
                    "seed=" + seed),
                Stream.of(more))
            .toArray(String[]::new));
  }

  /** The linear program by the simplex method; NaN if it is infeasible. */
  private static double optimum(
      double[] demand, double[][] capacity, double[] backhaul, double[] weights) {
    System.setProperty("shut.up.ojAlgo", "true");
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    List<Expression> ofUser =
        Arrays.stream(demand).mapToObj(rate -> model.addExpression().level(rate)).toList();
    for (int position = 0; position < capacity.length; position++) {
      Variable largest = model.addVariable().lower(0).weight(weights[position]);
      Expression load = model.addExpression().upper(backhaul[position]);
      for (int user = 0; user < demand.length; user++) {
        Variable rate = model.addVariable().lower(0).upper(capacity[position][user]);
        ofUser.get(user).set(rate, 1);
        load.set(rate, 1);
        model.addExpression().upper(0).set(rate, 1).set(largest, -1);
      }
    }
    Optimisation.Result result = model.minimise();
    return result.getState().isOptimal() ? result.getValue() : Double.NaN;
  }

  @Test
  void admmSolvesTheLinearProgram() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 10; trial++) {
      double[] demand = random.doubles(8, 0.5, 1.5).toArray();
      double[][] capacity =
          Stream.generate(() -> random.doubles(8, 0, 1.2).toArray())
              .limit(10)
              .toArray(double[][]::new);
      double[] backhaul = random.doubles(10, 1, 3).toArray();
      double[] weights = random.doubles(10, 1, 3).toArray();
      RateProgram program = new RateProgram(demand, capacity, backhaul);
      assertThat(program.solve(weights, () -> false)).isEqualTo(SolverStatus.CONVERGED);
      assertThat(
              IntStream.range(0, 10)
                  .mapToDouble(position -> weights[position] * program.largestRate(position))
                  .sum())
          .isCloseTo(optimum(demand, capacity, backhaul, weights), withinPercentage(1));
      assertThat(IntStream.range(0, 10))
          .allMatch(position -> program.load(position) < 1.01 * backhaul[position]);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 30, 50})
  void inItsOwnSetUpItCarriesEveryoneWithinOneDroneOfTheLowerBound(int users) {
    RadioMap map = new RadioMap(ownSetUp(users, users), Progress.NONE);
    GroupSparsePlacer.Placement placement =
        GroupSparsePlacer.place(
            map.demand, map.capacity, map.backhaul, new SplittableRandom(1), () -> false);
    int lowerBound = (int) Math.ceil(users * 20 / 99.0);
    assertThat(placement.count()).isBetween(lowerBound, lowerBound + 1);
    List<Integer> used = placement.ranking().subList(0, placement.count());
    assertThat(
            optimum(
                map.demand,
                used.stream().map(position -> map.capacity[position]).toArray(double[][]::new),
                used.stream().mapToDouble(position -> map.backhaul[position]).toArray(),
                new double[used.size()]))
        .isZero();
  }

  @Test
  void itGivesItsOwnCountOrItsHeaviestPositions() {
    Result own = Planning.run(ownSetUp(20, 1, "drones=auto"));
    assertThat(own.plan().positions())
        .hasSize(own.counts().get("drones_needed_by_gspa").intValue())
        .hasSizeBetween(5, 6);
    assertThat(Planning.run(ownSetUp(20, 1, "drones=2")).plan().positions())
        .isEqualTo(own.plan().positions().subList(0, 2));
  }
}

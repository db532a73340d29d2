package org.hoverplan.planner.internal.sqp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems with known optima. HS numbers are those of Hock and Schittkowski's collection. */
class SqpTest {
  private static final double FREE = Double.POSITIVE_INFINITY;

  private record Textbook(double low, double high, Function<double[], double[]> formulas)
      implements NonlinearProgram {
    @Override
    public double lower(int variable) {
      return low;
    }

    @Override
    public double upper(int variable) {
      return high;
    }

    @Override
    public double[] values(double[] x) {
      return formulas.apply(x);
    }

    @Override
    public double[][] gradients(double[] x) {
      double[][] gradients = new double[values(x).length][x.length];
      for (int v = 0; v < x.length; v++) {
        double[] up = x.clone();
        double[] down = x.clone();
        up[v] += 1e-6;
        down[v] -= 1e-6;
        for (int i = 0; i < gradients.length; i++) {
          gradients[i][v] = (values(up)[i] - values(down)[i]) / 2e-6;
        }
      }
      return gradients;
    }

    double[] from(double... start) {
      return Sqp.maximise(this, start, 200, 1e-13, () -> false).x();
    }
  }

  private static double square(double value) {
    return value * value;
  }

  @Test
  void followsRosenbrocksValley() {
    Textbook valley =
        new Textbook(
            -FREE, FREE, x -> new double[] {-100 * square(x[1] - x[0] * x[0]) - square(1 - x[0])});
    assertThat(valley.from(-1.2, 1)).containsExactly(new double[] {1, 1}, within(1e-4));
  }

  @Test
  void solvesHs35WithBounds() {
    Textbook hs35 =
        new Textbook(
            0,
            FREE,
            x ->
                new double[] {
                  8 * x[0]
                      + 6 * x[1]
                      + 4 * x[2]
                      - 2 * square(x[0])
                      - 2 * square(x[1])
                      - square(x[2])
                      - 2 * x[0] * (x[1] + x[2]),
                  3 - x[0] - x[1] - 2 * x[2]
                });
    assertThat(hs35.from(0.5, 0.5, 0.5))
        .containsExactly(new double[] {4.0 / 3, 7.0 / 9, 4.0 / 9}, within(1e-5));
  }

  @Test
  void solvesHs43FromInsideAndOutside() {
    Textbook rosenSuzuki =
        new Textbook(
            -FREE,
            FREE,
            x -> {
              double all = Vectors.dot(x, x);
              return new double[] {
                5 * x[0] + 5 * x[1] + 21 * x[2] - 7 * x[3] - all - square(x[2]),
                8 - all - x[0] + x[1] - x[2] + x[3],
                10 - all - square(x[1]) - square(x[3]) + x[0] + x[3],
                5 - all - square(x[0]) + square(x[3]) - 2 * x[0] + x[1] + x[3]
              };
            });
    double[] optimum = {0, 1, 2, -1};
    assertThat(rosenSuzuki.from(0, 0, 0, 0)).containsExactly(optimum, within(1e-4));
    assertThat(rosenSuzuki.from(3, -3, 3, 3)).containsExactly(optimum, within(1e-4));
  }

  @Test
  void fillsWater() {
    // Noises of 1, 2 and 6 under a budget of 5: the level is 4, and the third channel stays dry.
    Textbook channels =
        new Textbook(
            0,
            5,
            x ->
                new double[] {
                  Math.log((1 + x[0]) * (2 + x[1]) * (6 + x[2])), 5 - x[0] - x[1] - x[2]
                });
    assertThat(channels.from(1, 1, 1)).containsExactly(new double[] {3, 2, 0}, within(1e-4));
  }

  @Test
  void quadraticStepsMeetTheOptimalityConditions() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      int size = 2 + trial % 7;
      double[][] inverse = new double[size][size];
      IntStream.range(0, size).forEach(i -> inverse[i][i] = random.nextDouble(0.1, 10));
      double[] gradient = random.doubles(size, -5, 5).toArray();
      List<LinearConstraint> constraints =
          Stream.generate(
                  () ->
                      LinearConstraint.of(
                          random.doubles(size, -1, 1).toArray(), random.nextDouble()))
              .limit(3L * size)
              .toList();
      QuadraticSubproblem solution =
          QuadraticSubproblem.solve(inverse, gradient, constraints).orElseThrow();
      for (int i = 0; i < constraints.size(); i++) {
        double slack = constraints.get(i).slack(solution.step());
        assertThat(Math.min(slack, solution.multiplier(i))).isCloseTo(0, within(1e-7));
        constraints.get(i).addTo(gradient, solution.multiplier(i));
      }
      assertThat(Vectors.times(inverse, gradient)).containsExactly(solution.step(), within(1e-7));
    }
  }

  @Test
  void reportsConstraintsThatContradict() {
    List<LinearConstraint> both =
        List.of(LinearConstraint.bound(0, 1, -2), LinearConstraint.bound(0, -1, 1));
    assertThat(QuadraticSubproblem.solve(new double[][] {{1}}, new double[] {0}, both)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1e-8,1", "1e8,1", "1,1e-8", "1,1e8", "1e-6,1e6"})
  void theScaleOfTheObjectiveAndConstraintsDoesNotMatter(double objective, double constraint) {
    Textbook disc =
        new Textbook(
            -FREE,
            FREE,
            x ->
                new double[] {
                  objective * (3 * x[0] + 4 * x[1]), constraint * (25 - Vectors.dot(x, x))
                });
    Sqp.Solution solution =
        Sqp.maximise(disc, new double[] {-6, 1}, 200, 1e-10 * objective, () -> false);
    assertThat(solution.status()).isEqualTo(SolverStatus.CONVERGED);
    assertThat(solution.x()).containsExactly(new double[] {3, 4}, within(1e-3));
  }

  @Test
  void takesAnElasticStepWhereTheLinearisedConstraintsContradict() {
    // At 0.1 the tangent of x^2 >= 4 asks for a step of 19.95, far beyond the bound of 3.
    Textbook ring = new Textbook(0, 3, x -> new double[] {-x[0], square(x[0]) - 4});
    assertThat(ring.from(0.1)).containsExactly(new double[] {2}, within(1e-5));
  }

  @Test
  void saysHowItEnded() {
    Textbook impossible = new Textbook(0, 1, x -> new double[] {x[0], x[0] - 2});
    Textbook cliff = new Textbook(0, 9, x -> new double[] {x[0] < 1 ? x[0] : x[0] - 20});
    Textbook hill = new Textbook(-FREE, FREE, x -> new double[] {-square(x[0] - 50)});
    double[] start = {0.5};
    assertThat(Sqp.maximise(impossible, start, 200, 1e-9, () -> false).status())
        .isEqualTo(SolverStatus.FAILED);
    assertThat(Sqp.maximise(cliff, start, 200, 1e-9, () -> false).status())
        .isEqualTo(SolverStatus.FAILED);
    assertThat(Sqp.maximise(hill, start, 3, 1e-9, () -> false).status())
        .isEqualTo(SolverStatus.EXHAUSTED);
    assertThat(Sqp.maximise(hill, start, 200, 1e-9, () -> true).status())
        .isEqualTo(SolverStatus.STOPPED);
    assertThat(Sqp.maximise(hill, start, 200, 1e-9, () -> false).status())
        .isEqualTo(SolverStatus.CONVERGED);
  }
}

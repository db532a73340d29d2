package org.hoverplan.io.internal.heights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hoverplan.internal.Seeds;
import org.junit.jupiter.api.Test;

class HeightEstimatorTest {
  private static Sample square(double x, double areaM2, String type, double heightM) {
    return new Sample(x, 0, areaM2, 4 * Math.sqrt(areaM2), type, heightM);
  }

  private static List<Sample> row(int count, IntFunction<Sample> sample) {
    return IntStream.range(0, count).mapToObj(sample).toList();
  }

  @Test
  void nearestPointsAreThoseThatSortingFinds() {
    SplittableRandom random = new SplittableRandom(1);
    for (int count : new int[] {1, 2, 7, 500}) {
      double[] xs = random.ints(count, 0, 20).asDoubleStream().toArray();
      double[] ys = random.doubles(count, 0, 20).toArray();
      NearestPoints tree = new NearestPoints(xs, ys);
      for (int query = 0; query < 50; query++) {
        double x = random.nextDouble(-5, 25);
        double y = random.nextDouble(-5, 25);
        List<Integer> sorted =
            IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.hypot(xs[i] - x, ys[i] - y)))
                .limit(5)
                .toList();
        assertThat(Arrays.stream(tree.nearest(x, y, 5)).boxed().toList()).isEqualTo(sorted);
      }
    }
  }

  @Test
  void recoversAPowerOfTheArea() {
    List<Sample> samples = row(60, i -> square(50 * i, 50 + 20 * i, "", Math.sqrt(50 + 20 * i)));
    assertThat(new HeightEstimator(samples).heightM(square(0, 400, "", Double.NaN)))
        .isCloseTo(20, withinPercentage(2));
    assertThat(EstimateError.of(List.of(samples)).factor()).isLessThan(1.02);
  }

  @Test
  void followsTheNeighboursAndTheType() {
    HeightEstimator districts =
        new HeightEstimator(row(100, i -> square(50 * i, 200, "", i < 50 ? 10 : 40)));
    assertThat(districts.heightM(square(500, 200, "", Double.NaN)))
        .isCloseTo(10, withinPercentage(15));
    assertThat(districts.heightM(square(4500, 200, "", Double.NaN)))
        .isCloseTo(40, withinPercentage(15));
    assertThat(districts.heightM(square(4500, 200, "garage", Double.NaN))).isEqualTo(3.5);

    HeightEstimator mixed =
        new HeightEstimator(
            row(
                100,
                i -> square(50 * i, 200, i % 2 == 0 ? "retail" : "office", i % 2 == 0 ? 8 : 32)));
    assertThat(mixed.heightM(square(25, 200, "retail", Double.NaN)))
        .isCloseTo(8, withinPercentage(10));
    assertThat(mixed.heightM(square(25, 200, "office", Double.NaN)))
        .isCloseTo(32, withinPercentage(10));
  }

  @Test
  void housesStayLowWhereOnlyTheTowersHaveHeights() {
    List<Sample> samples =
        row(
            600,
            i ->
                i % 20 == 0
                    ? square(20 * i, 1000 + i, "", 120)
                    : square(20 * i, 80 + i % 70, "", Double.NaN));
    HeightEstimator estimator = new HeightEstimator(samples);
    assertThat(estimator.heightM(samples.get(21))).isBetween(6.0, 12.0);
  }

  @Test
  void crossValidationFindsNoiseThatNothingExplains() {
    SplittableRandom random = new SplittableRandom(2);
    List<Sample> samples =
        row(1500, i -> square(20 * i, 200, "", 20 * Math.exp(0.4 * Seeds.gaussian(random))));
    EstimateError error = EstimateError.of(List.of(samples));
    assertThat(error.samples()).isEqualTo(1500);
    assertThat(Math.log(error.factor())).isBetween(0.38, 0.47);
  }

  @Test
  void aFewKnownHeightsAreNotEnough() {
    assertThat(HeightEstimator.hasEnough(row(100, i -> square(i, 90, "", i < 19 ? 9 : Double.NaN))))
        .isFalse();
    assertThat(HeightEstimator.hasEnough(row(100, i -> square(i, 90, "", i < 20 ? 9 : Double.NaN))))
        .isTrue();
    assertThat(
            HeightEstimator.hasEnough(row(3000, i -> square(i, 90, "", i < 20 ? 9 : Double.NaN))))
        .isFalse();
  }
}

package org.hoverplan.io.internal.heights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.internal.Decimals;

/**
 * How far estimates miss on buildings whose height is known, by ten-fold cross-validation.
 *
 * @param samples how many buildings were held out and estimated
 * @param medianM the median of the absolute errors
 * @param rmsM their root mean square, which a few towers can rule
 * @param factor two estimates in three are within this factor of the truth, above or below
 */
public record EstimateError(int samples, double medianM, double rmsM, double factor) {
  private static final int FOLDS = 10;

  /** About this many samples are held out in all. More would hardly change the result. */
  private static final int ENOUGH_HELD_OUT_SAMPLES = 2000;

  /** The share of a normal distribution that lies within one standard deviation. */
  private static final double ONE_SIGMA = 0.6827;

  /** The figures in words. */
  public String describe() {
    return "cross-validated on %d known heights: median error %s m, RMS %s m, two in three within a factor of %s"
        .formatted(
            samples,
            Decimals.places(medianM, 1),
            Decimals.places(rmsM, 1),
            Decimals.places(factor, 2));
  }

  /** Pools the errors of several groups, each of which has an estimator of its own. */
  static EstimateError of(List<List<Sample>> groups) {
    List<Miss> misses = groups.stream().flatMap(group -> crossValidate(group).stream()).toList();
    double[] metres = misses.stream().mapToDouble(Miss::metres).sorted().toArray();
    double[] factors = misses.stream().mapToDouble(Miss::factor).sorted().toArray();
    return new EstimateError(
        metres.length,
        metres[metres.length / 2],
        Math.sqrt(Arrays.stream(metres).map(m -> m * m).average().orElseThrow()),
        factors[(int) (ONE_SIGMA * factors.length)]);
  }

  private record Miss(double metres, double factor) {
    static Miss of(double estimateM, double truthM) {
      return new Miss(
          Math.abs(estimateM - truthM), Math.max(estimateM / truthM, truthM / estimateM));
    }
  }

  private static List<Miss> crossValidate(List<Sample> group) {
    int[] known = IntStream.range(0, group.size()).filter(i -> group.get(i).isKnown()).toArray();
    int stride = Math.max(FOLDS, known.length / ENOUGH_HELD_OUT_SAMPLES);
    int folds = Math.min(FOLDS, Math.max(1, ENOUGH_HELD_OUT_SAMPLES * stride / known.length));
    List<Miss> misses = new ArrayList<>();
    for (int fold = 0; fold < folds; fold++) {
      BitSet heldOut = new BitSet();
      for (int i = fold; i < known.length; i += stride) {
        heldOut.set(known[i]);
      }
      List<Sample> rest =
          IntStream.range(0, group.size())
              .filter(i -> !heldOut.get(i))
              .mapToObj(group::get)
              .toList();
      if (rest.stream().anyMatch(HeightEstimator::teachesTrend)) {
        HeightEstimator estimator = new HeightEstimator(rest);
        heldOut.stream()
            .mapToObj(group::get)
            .forEach(sample -> misses.add(Miss.of(estimator.heightM(sample), sample.heightM())));
      }
    }
    return misses;
  }
}

package org.hoverplan.io.internal.heights;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Estimates a building's height from those that have one. Log height is the sum of (1) a trend in
 * the footprint, (2) an offset for the building's type, and (3) the residuals of its nearest known
 * neighbours, weighted by inverse distance and by likeness in size. {@link TaggingBias} corrects
 * each step. Sheds, kiosks and the like have a usual height instead, and tell nothing of others.
 *
 * <p>The result is a median: half of such buildings are taller. It may be shared between threads.
 */
final class HeightEstimator {
  private static final int FEWEST_KNOWN = 20;
  private static final double LEAST_KNOWN_SHARE = 0.01;
  private static final int NEIGHBOURS = 24;

  /** Neighbours within about this distance count alike. */
  private static final double BLOCK_M = 30;

  /** Prior weights that shrink an offset towards 0, so that a few samples cannot dominate it. */
  private static final double TYPE_PRIOR_WEIGHT = 3;

  private static final double NEIGHBOUR_PRIOR_WEIGHT = 0.5;

  /** In log height, so that one tower cannot lift its whole street. */
  private static final double LARGEST_RESIDUAL = 1;

  private static final double LOWEST_M = 2.5;
  private static final double ONE_STOREY_M = 3.5;
  private static final Set<String> ONE_STOREY_TYPES =
      Set.of(
          "bungalow",
          "cabin",
          "canopy",
          "carport",
          "container",
          "garage",
          "garages",
          "greenhouse",
          "guardhouse",
          "hut",
          "kiosk",
          "roof",
          "service",
          "shed",
          "shelter",
          "static_caravan",
          "toilets");

  /** The usual heights of types that are low whatever their footprint and their neighbours. */
  private static final Map<String, Double> USUAL_HEIGHTS_M = usualHeightsM();

  private final List<Sample> known;
  private final TaggingBias bias;
  private final double[] weights;
  private final HeightTrend trend;
  private final Map<String, Offset> typeOffsets = new HashMap<>();
  private final double[] residuals;
  private final double[] logAreas;
  private final NearestPoints neighbours;
  private final double spacingM;
  private final double tallestM;

  /** A weighted sum of residuals in log height. */
  private record Offset(double sum, double weight) {
    Offset plus(Offset other) {
      return new Offset(sum + other.sum, weight + other.weight);
    }
  }

  /** Learns from the samples, of which {@link #hasEnough} should hold. */
  HeightEstimator(List<Sample> samples) {
    List<Sample> all = samples.stream().filter(HeightEstimator::followsTrend).toList();
    known = all.stream().filter(Sample::isKnown).toList();
    bias = new TaggingBias(known, all);
    weights = known.stream().mapToDouble(bias::weight).toArray();
    trend = new HeightTrend(known, weights);
    for (Sample sample : samples) {
      if (sample.isKnown()) {
        double weight = bias.weight(sample);
        double residual = sample.logHeight() - logHeightOfShape(sample);
        typeOffsets.merge(sample.type(), new Offset(weight * residual, weight), Offset::plus);
      }
    }
    residuals =
        known.stream()
            .mapToDouble(sample -> sample.logHeight() - logHeightOfType(sample))
            .map(residual -> Math.max(-LARGEST_RESIDUAL, Math.min(LARGEST_RESIDUAL, residual)))
            .toArray();
    logAreas = known.stream().mapToDouble(Sample::logArea).toArray();
    neighbours =
        new NearestPoints(
            known.stream().mapToDouble(Sample::x).toArray(),
            known.stream().mapToDouble(Sample::y).toArray());
    spacingM = medianDistanceToKnownM(all);
    tallestM = known.stream().mapToDouble(Sample::heightM).max().orElseThrow();
  }

  /**
   * Whether at least 20 heights are known, and 1% of all, and 10 of them are not sheds or the like.
   */
  static boolean hasEnough(List<Sample> samples) {
    List<Sample> known = samples.stream().filter(Sample::isKnown).toList();
    return known.size() >= Math.max(FEWEST_KNOWN, LEAST_KNOWN_SHARE * samples.size())
        && known.stream().filter(HeightEstimator::followsTrend).count() >= FEWEST_KNOWN / 2;
  }

  /** The estimate in metres, to a tenth. It is never above the tallest known building. */
  double heightM(Sample sample) {
    double logHeight = logHeightOfType(sample);
    if (followsTrend(sample)) {
      logHeight = bias.shrunkTowardsOrdinary(sample, logHeight + neighboursResidual(sample));
    }
    return Math.rint(10 * Math.min(tallestM, Math.max(LOWEST_M, Math.exp(logHeight)))) / 10;
  }

  static boolean teachesTrend(Sample sample) {
    return sample.isKnown() && followsTrend(sample);
  }

  private static boolean followsTrend(Sample sample) {
    return !USUAL_HEIGHTS_M.containsKey(sample.type());
  }

  private double logHeightOfShape(Sample sample) {
    Double usualM = USUAL_HEIGHTS_M.get(sample.type());
    return usualM == null ? trend.logHeight(sample) : Math.log(usualM);
  }

  private double logHeightOfType(Sample sample) {
    Offset offset = typeOffsets.get(sample.type());
    return logHeightOfShape(sample)
        + (offset == null ? 0 : offset.sum() / (offset.weight() + TYPE_PRIOR_WEIGHT));
  }

  private double neighboursResidual(Sample sample) {
    double logArea = sample.logArea();
    double sum = 0;
    double totalWeight = NEIGHBOUR_PRIOR_WEIGHT;
    for (int i : neighbours.nearest(sample.x(), sample.y(), NEIGHBOURS)) {
      double nearness = (BLOCK_M + spacingM) / (BLOCK_M + distanceM(sample, known.get(i)));
      double sizeGap = logArea - logAreas[i];
      double weight =
          weights[i] * nearness * Math.sqrt(nearness) * Math.exp(-sizeGap * sizeGap / 2);
      sum += weight * residuals[i];
      totalWeight += weight;
    }
    return sum / totalWeight;
  }

  /** Over a few hundred evenly chosen samples. */
  private double medianDistanceToKnownM(List<Sample> all) {
    int step = Math.max(1, all.size() / 300);
    double[] distancesM =
        IntStream.iterate(0, i -> i < all.size(), i -> i + step)
            .mapToObj(all::get)
            .mapToDouble(s -> distanceM(s, known.get(neighbours.nearest(s.x(), s.y(), 1)[0])))
            .sorted()
            .toArray();
    return distancesM[distancesM.length / 2];
  }

  private static double distanceM(Sample one, Sample other) {
    double dx = one.x() - other.x();
    double dy = one.y() - other.y();
    return Math.sqrt(dx * dx + dy * dy);
  }

  private static Map<String, Double> usualHeightsM() {
    Map<String, Double> heightsM = new HashMap<>();
    ONE_STOREY_TYPES.forEach(type -> heightsM.put(type, ONE_STOREY_M));
    Stream.of("house", "detached", "semidetached_house", "barn", "farm_auxiliary")
        .forEach(type -> heightsM.put(type, 2 * ONE_STOREY_M));
    return Map.copyOf(heightsM);
  }
}

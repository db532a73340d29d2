package org.hoverplan.io.internal.heights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hoverplan.city.HeightOrigin;
import org.hoverplan.io.internal.building.BuildingTags;
import org.hoverplan.io.internal.building.HeightRules;
import org.hoverplan.io.internal.building.HeightRules.Span;
import org.hoverplan.io.internal.building.MapFeature;
import org.hoverplan.io.internal.footprint.BuildingParts;
import org.locationtech.jts.geom.Polygon;

/**
 * Gives every feature of a map its underside and top. {@link HeightRules} reads those that the map
 * states; this fills in the rest. Whole buildings and parts are estimated apart, since a spire is a
 * part with a kiosk's footprint.
 */
public final class BuildingHeights {
  private final List<MapFeature> features;
  private final List<List<Polygon>> footprints;
  private final HeightRules rules;
  private final double[] rasterM;
  private final Span[] spans;
  private final List<List<Sample>> estimatedGroups = new ArrayList<>();

  /**
   * Works out the heights.
   *
   * @param footprints each feature's valid polygons, none for one that was dropped
   * @param rasterM each feature's height from a raster, or NaN
   * @param estimate whether to estimate, where enough is known, in place of the default height
   */
  public BuildingHeights(
      List<MapFeature> features,
      List<List<Polygon>> footprints,
      BuildingParts parts,
      HeightRules rules,
      double[] rasterM,
      boolean estimate) {
    this.features = features;
    this.footprints = footprints;
    this.rules = rules;
    this.rasterM = rasterM;
    spans = new Span[features.size()];
    Arrays.setAll(spans, i -> rules.of(features.get(i), rasterM[i], null));
    IntPredicate isPart = i -> features.get(i).tags().role() == BuildingTags.Role.PART;
    Optional<HeightEstimator> ofBuildings =
        estimate ? estimator(isPart.negate()) : Optional.empty();
    Optional<HeightEstimator> ofParts = estimate ? estimator(isPart) : Optional.empty();
    int[] lacking = indices(i -> spans[i].source() == HeightOrigin.DEFAULT).toArray();
    Arrays.stream(lacking)
        .parallel()
        .filter(isPart.negate())
        .forEach(i -> ofBuildings.ifPresent(estimator -> estimate(i, estimator)));
    for (int part : Arrays.stream(lacking).filter(isPart).toArray()) {
      Optional<Span> outline = parts.outlineOf(part).map(i -> spans[i]);
      if (outline.isPresent() && (isKnown(outline.get()) || ofParts.isEmpty())) {
        spans[part] = rules.of(features.get(part), rasterM[part], outline.get());
      } else {
        ofParts.or(() -> ofBuildings).ifPresent(estimator -> estimate(part, estimator));
      }
    }
  }

  /** The feature's heights. The span is empty if its tags contradict each other. */
  public Span of(int feature) {
    return spans[feature];
  }

  /** The error of the estimates; empty if there are none. */
  public Optional<EstimateError> error() {
    boolean any = Arrays.stream(spans).anyMatch(span -> span.source() == HeightOrigin.ESTIMATED);
    return any && !estimatedGroups.isEmpty()
        ? Optional.of(EstimateError.of(estimatedGroups))
        : Optional.empty();
  }

  /** Learns from a group of features, if some of them lack a height and enough have one. */
  private Optional<HeightEstimator> estimator(IntPredicate inGroup) {
    if (indices(inGroup).allMatch(i -> isKnown(spans[i]))) {
      return Optional.empty();
    }
    List<Sample> samples = indices(inGroup).parallel().mapToObj(this::sample).toList();
    if (!HeightEstimator.hasEnough(samples)) {
      return Optional.empty();
    }
    estimatedGroups.add(samples);
    return Optional.of(new HeightEstimator(samples));
  }

  private void estimate(int feature, HeightEstimator estimator) {
    Span estimate = new Span(0, estimator.heightM(sample(feature)), HeightOrigin.ESTIMATED);
    spans[feature] = rules.of(features.get(feature), rasterM[feature], estimate);
  }

  private Sample sample(int feature) {
    double heightM = isKnown(spans[feature]) ? spans[feature].topM() : Double.NaN;
    return Sample.of(footprints.get(feature), features.get(feature).tags().type(), heightM);
  }

  private IntStream indices(IntPredicate test) {
    return IntStream.range(0, spans.length).filter(i -> !footprints.get(i).isEmpty()).filter(test);
  }

  /**
   * A height from levels counts as known: it is approximate, but comes from this building's own
   * data.
   */
  private static boolean isKnown(Span span) {
    return span.source() != HeightOrigin.DEFAULT && span.source() != HeightOrigin.ESTIMATED;
  }
}

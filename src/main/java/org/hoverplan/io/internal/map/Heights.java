package org.hoverplan.io.internal.map;

import org.hoverplan.city.HeightSource;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.map.Features.Feature;
import org.jspecify.annotations.Nullable;

/** The rules that give a feature its underside and its top. */
final class Heights {
  private static final double SLAB_M = 0.5;

  /** Heights in metres above the ground. */
  record Span(double baseM, double topM, HeightSource source) {}

  private final HeightFields fields;
  private final MapOptions options;
  private final double modelUnitM;
  private final double fieldUnitM;
  private final boolean minimumRaises;

  Heights(HeightFields fields, MapOptions options, Crs crs) {
    this.fields = fields;
    this.options = options;
    modelUnitM = options.heightUnitM().orElse(crs.verticalUnitM());
    fieldUnitM = fields.unitM();
    minimumRaises = !fields.minimumIsStatistic();
  }

  /**
   * In order: the 3D model, the height field, the levels, the outline round a part, the default. A
   * field that the user named comes before the model. The span is empty if the tags contradict.
   */
  Span of(Feature feature, @Nullable Span outline) {
    Traits traits = feature.traits();
    double statedM = fields.heightM(feature.heights());
    double modelM = feature.modelTop() * modelUnitM;
    if (modelM > 0
        && modelM <= Limits.TALLEST_M
        && !(statedM > 0 && options.heightField().isPresent())) {
      return new Span(Math.max(0, feature.modelBase() * modelUnitM), modelM, HeightSource.GEOMETRY);
    }
    Span top;
    if (statedM > 0) {
      top = new Span(0, statedM, traits.source());
    } else if (traits.levels() > 0) {
      top = new Span(0, traits.levels() * options.levelHeightM(), HeightSource.LEVELS);
    } else {
      top = outline != null ? outline : new Span(0, options.defaultHeightM(), HeightSource.DEFAULT);
    }
    double topM = top.topM();
    double baseM = baseM(traits, topM);
    if (baseM >= topM && !(statedM > 0)) {
      double thicknessM = traits.slab() ? SLAB_M : options.levelHeightM();
      return new Span(
          baseM, baseM + thicknessM, top.source().isGuess() ? top.source() : HeightSource.DEFAULT);
    }
    boolean slab = baseM == topM || (baseM == 0 && traits.slab());
    return new Span(slab ? Math.max(0, topM - SLAB_M) : baseM, topM, top.source());
  }

  private double baseM(Traits traits, double topM) {
    double statedM =
        minimumRaises && !traits.minHeight().isEmpty()
            ? Lengths.metres(traits.minHeight(), fieldUnitM)
            : 0;
    if (statedM > 0 && statedM <= Limits.TALLEST_M) {
      return statedM;
    }
    double byLevelsM = traits.minLevel() * options.levelHeightM();
    boolean lowLevels = byLevelsM >= topM && traits.levels() > traits.minLevel();
    return lowLevels ? topM * traits.minLevel() / traits.levels() : byLevelsM;
  }
}

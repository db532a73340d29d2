package org.hoverplan.io.internal.building;

import org.hoverplan.city.HeightOrigin;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.source.InputLimits;
import org.jspecify.annotations.Nullable;

/** The rules that give a feature its underside and its top. */
public final class HeightRules {
  /** No building is taller. */
  public static final double TALLEST_REAL_M = 850;

  private static final double SLAB_M = 0.5;
  private static final double ROOF_SPREAD_M = 6;
  private static final double TALLEST_ROOF_M = 200;

  /** Heights in metres above the ground. */
  public record Span(double baseM, double topM, HeightOrigin source) {}

  private final HeightFields fields;
  private final MapOptions options;
  private final double modelUnitM;
  private final double fieldUnitM;
  private final boolean minimumRaises;

  public HeightRules(HeightFields fields, MapOptions options, Crs crs) {
    this.fields = fields;
    this.options = options;
    modelUnitM = options.heightUnitM().orElse(crs.verticalUnitM());
    fieldUnitM = fields.unitM();
    minimumRaises = !fields.minimumIsStatistic();
  }

  /**
   * In order: the 3D model, the height field, the raster, the levels, the guess, the default. A
   * field that the user named comes before the model. The span is empty if the tags contradict.
   *
   * @param rasterM its height in a raster, or NaN
   * @param guess an estimate, or for a part the outline round it
   */
  public Span of(MapFeature feature, double rasterM, @Nullable Span guess) {
    BuildingTags tags = feature.tags();
    double statedM = fields.heightM(feature.heights());
    double levels = fields.levels.of(feature.levels());
    double modelM = feature.modelTop() * modelUnitM;
    if (modelM > 0
        && modelM <= InputLimits.TALLEST_M
        && !(statedM > 0
            && (options.heightField().isPresent() || overrulesModel(statedM, levels, modelM)))) {
      return new Span(Math.max(0, feature.modelBase() * modelUnitM), modelM, HeightOrigin.GEOMETRY);
    }
    Span top;
    if (statedM > 0 && !(rasterM > 0 && tags.source().isGuess())) {
      top = new Span(0, statedM, tags.source());
    } else if (rasterM > 0) {
      top = new Span(0, rasterM, HeightOrigin.RASTER);
    } else if (levels > 0) {
      top = new Span(0, levels * options.levelHeightM() + roofM(tags), HeightOrigin.LEVELS);
    } else {
      top = guess != null ? guess : new Span(0, options.defaultHeightM(), HeightOrigin.DEFAULT);
    }
    double topM = top.topM();
    double baseM = baseM(tags, levels, topM);
    if (baseM >= topM && (!(statedM > 0) || top.source() == HeightOrigin.RASTER)) {
      double thicknessM = tags.slab() ? SLAB_M : options.levelHeightM();
      return new Span(
          baseM, baseM + thicknessM, top.source().isGuess() ? top.source() : HeightOrigin.DEFAULT);
    }
    boolean slab = baseM == topM || (baseM == 0 && tags.slab());
    return new Span(slab ? Math.max(0, topM - SLAB_M) : baseM, topM, top.source());
  }

  /** Whether two measures of one height are as close as a pitched roof or a slope leaves them. */
  public static boolean roughlyAgree(double oneM, double otherM) {
    return Math.abs(oneM - otherM) <= Math.max(ROOF_SPREAD_M, Math.max(oneM, otherM) / 4);
  }

  /**
   * The stated height replaces the 3D model's if it agrees with the levels, and the model agrees
   * with neither.
   */
  private boolean overrulesModel(double statedM, double levels, double modelM) {
    double byLevelsM = levels * options.levelHeightM();
    return options.rules().checksModelsByStatedHeight()
        && levels > 0
        && !roughlyAgree(modelM, statedM)
        && !roughlyAgree(modelM, byLevelsM)
        && roughlyAgree(statedM, byLevelsM);
  }

  /** OSM's levels stop at the eaves. */
  private double roofM(BuildingTags tags) {
    double statedM =
        tags.roofHeight().isEmpty() ? 0 : Lengths.parseM(tags.roofHeight(), fieldUnitM);
    return statedM > 0 && statedM <= TALLEST_ROOF_M
        ? statedM
        : tags.roofLevels() * options.levelHeightM();
  }

  private double baseM(BuildingTags tags, double levels, double topM) {
    double statedM =
        minimumRaises && !tags.minHeight().isEmpty()
            ? Lengths.parseM(tags.minHeight(), fieldUnitM)
            : 0;
    if (statedM > 0 && statedM <= InputLimits.TALLEST_M) {
      return statedM;
    }
    double byLevelsM = tags.minLevel() * options.levelHeightM();
    boolean lowLevels = byLevelsM >= topM && levels > tags.minLevel();
    return lowLevels ? topM * tags.minLevel() / levels : byLevelsM;
  }
}

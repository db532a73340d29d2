package org.hoverplan.radio.internal.rays;

import org.hoverplan.radio.internal.Waves;
import org.hoverplan.sight.LineOfSight;

/**
 * The formulas that differ between the values of {@code rays.rules}. A saved plan names its
 * version, so that it reopens with the same figures.
 */
sealed class RaysRules {
  static RaysRules ofVersion(int version) {
    return version == 1 ? new Version1() : new RaysRules();
  }

  /** What the direct path loses beyond free space. */
  double clearLossDb(Span span, double wavelengthM, WallIndex index, LineOfSight sight) {
    double lossDb = FresnelClearance.lossDb(span, wavelengthM, index, sight.city().terrain());
    // A bound takes a blocked link as clear to get its best case, which must lose nothing.
    return lossDb > 0 && sight.isClear(span.low(), span.high()) ? lossDb : 0;
  }

  /** What the path over the roofs loses beyond free space. */
  double roofLossDb(Bend bend, Span span, double wavelengthM) {
    return RoofDiffraction.lossDb(bend, span, wavelengthM);
  }

  /** The share of power that a smooth wall passes on to the receiver. */
  double reflectedShare(Reflections.Bounce bounce, WallReflectance wall, double wavelengthM) {
    return wall.vertical(bounce) * bounce.sizeShare(wavelengthM);
  }

  /** For plans saved with {@code rays.rules: 1}, or before that key existed. */
  private static final class Version1 extends RaysRules {
    @Override
    double clearLossDb(Span span, double wavelengthM, WallIndex index, LineOfSight sight) {
      return 0;
    }

    @Override
    double roofLossDb(Bend bend, Span span, double wavelengthM) {
      return Waves.knifeEdgeLossDb(bend.fresnelParameter(wavelengthM));
    }

    @Override
    double reflectedShare(Reflections.Bounce bounce, WallReflectance wall, double wavelengthM) {
      return wall.total(bounce);
    }
  }
}

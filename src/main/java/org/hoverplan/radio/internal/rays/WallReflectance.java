package org.hoverplan.radio.internal.rays;

import org.hoverplan.radio.PathLossKeys.WallMaterial;

/**
 * The share of power that a thick, smooth wall reflects from a vertically polarised antenna, by
 * Fresnel's equations.
 *
 * @param permittivity the real part of the wall's relative permittivity
 * @param lossiness the size of its imaginary part
 */
record WallReflectance(double permittivity, double lossiness) {
  /** 1 / (2π ε0) for frequencies in GHz. */
  private static final double LOSSINESS_PER_CONDUCTIVITY = 17.98;

  private record Complex(double real, double imaginary) {
    double power() {
      return real * real + imaginary * imaginary;
    }
  }

  /** For a field across the plane of incidence, and one in it. Those of metal are -1 and 1. */
  private record Coefficients(Complex across, Complex inPlane) {}

  /** With the constants of ITU-R P.2040, table 3. */
  static WallReflectance of(WallMaterial material, double frequencyHz) {
    double ghz = frequencyHz / 1e9;
    return switch (material) {
      case CONCRETE -> of(5.24, 0.0462 * Math.pow(ghz, 0.7822), ghz);
      case BRICK -> of(3.91, 0.0238 * Math.pow(ghz, 0.16), ghz);
      case GLASS -> of(6.31, 0.0036 * Math.pow(ghz, 1.3394), ghz);
      case WOOD -> of(1.99, 0.0047 * Math.pow(ghz, 1.0718), ghz);
      case METAL -> of(1, 1e7, ghz);
    };
  }

  private static WallReflectance of(double permittivity, double siemensPerM, double ghz) {
    return new WallReflectance(permittivity, LOSSINESS_PER_CONDUCTIVITY * siemensPerM / ghz);
  }

  /**
   * The share that is still vertically polarised. A level ray has its field across the plane of
   * incidence; a steep one has some of it in the plane. The two parts add as fields, and may
   * cancel.
   */
  double vertical(Reflections.Bounce bounce) {
    Coefficients wall = coefficients(bounce);
    double share = acrossShare(bounce);
    return new Complex(
            share * wall.across().real() - (1 - share) * wall.inPlane().real(),
            share * wall.across().imaginary() - (1 - share) * wall.inPlane().imaginary())
        .power();
  }

  /** The share in both polarisations together. */
  double total(Reflections.Bounce bounce) {
    Coefficients wall = coefficients(bounce);
    double share = acrossShare(bounce);
    return share * wall.across().power() + (1 - share) * wall.inPlane().power();
  }

  private Coefficients coefficients(Reflections.Bounce bounce) {
    double cos = bounce.cosIncidence();
    double sinSquared = 1 - cos * cos;
    // The complex square root of the permittivity less sin².
    double real = permittivity - sinSquared;
    double modulus = Math.sqrt(real * real + lossiness * lossiness);
    double rootReal = Math.sqrt((modulus + real) / 2);
    double rootImaginary = lossiness / (2 * rootReal);
    return new Coefficients(
        reflected(cos, 0, rootReal, rootImaginary),
        reflected(permittivity * cos, lossiness * cos, rootReal, rootImaginary));
  }

  /** The share of a vertical antenna's power whose field lies across the plane of incidence. */
  private static double acrossShare(Reflections.Bounce bounce) {
    double cosSquared = bounce.cosIncidence() * bounce.cosIncidence();
    double sinSquared = 1 - cosSquared;
    double alongSquared = bounce.alongShare() * bounce.alongShare();
    return sinSquared < 1e-9 ? 1 : alongSquared / ((alongSquared + cosSquared) * sinSquared);
  }

  /** (a - b) / (a + b), for complex a and b. */
  private static Complex reflected(
      double aReal, double aImaginary, double bReal, double bImaginary) {
    double sum = new Complex(aReal + bReal, aImaginary + bImaginary).power();
    return new Complex(
        (aReal * aReal + aImaginary * aImaginary - bReal * bReal - bImaginary * bImaginary) / sum,
        2 * (aImaginary * bReal - aReal * bImaginary) / sum);
  }
}

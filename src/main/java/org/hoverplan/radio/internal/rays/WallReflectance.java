package org.hoverplan.radio.internal.rays;

import org.hoverplan.radio.PathLossKeys.WallMaterial;

/**
 * The share of power that a thick, smooth wall reflects between vertically polarised antennas, by
 * Fresnel's equations.
 *
 * @param permittivity the real part of the wall's relative permittivity
 * @param lossiness the size of its imaginary part
 */
record WallReflectance(double permittivity, double lossiness) {
  /** 1 / (2π ε0) for frequencies in GHz. */
  private static final double LOSSINESS_PER_CONDUCTIVITY = 17.98;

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
   * A level ray has its field across the plane of incidence; a steep one has some of it in the
   * plane.
   */
  double of(Reflections.Bounce bounce) {
    double cos = bounce.cosIncidence();
    double sinSquared = 1 - cos * cos;
    // The complex square root of the permittivity less sin².
    double real = permittivity - sinSquared;
    double modulus = Math.sqrt(real * real + lossiness * lossiness);
    double rootReal = Math.sqrt((modulus + real) / 2);
    double rootImaginary = lossiness / (2 * rootReal);
    double across = reflected(cos, 0, rootReal, rootImaginary);
    double inPlane = reflected(permittivity * cos, lossiness * cos, rootReal, rootImaginary);
    double alongSquared = bounce.alongShare() * bounce.alongShare();
    double acrossShare =
        sinSquared < 1e-9 ? 1 : alongSquared / ((alongSquared + cos * cos) * sinSquared);
    return acrossShare * across + (1 - acrossShare) * inPlane;
  }

  /** |a - b|² / |a + b|², for complex a and b. */
  private static double reflected(
      double aReal, double aImaginary, double bReal, double bImaginary) {
    double squares =
        aReal * aReal + aImaginary * aImaginary + bReal * bReal + bImaginary * bImaginary;
    double product = 2 * (aReal * bReal + aImaginary * bImaginary);
    return (squares - product) / (squares + product);
  }
}

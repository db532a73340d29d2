package org.hoverplan.radio;

/**
 * Mean spectral efficiency under independent fading of the signal and of each interferer.
 *
 * <p>It follows Hamdi's lemma. With M the Laplace transform of a fade, E[ln(1 + SINR)] is the
 * integral over ln z of exp(-zN) (1 - M(zS)) times the product of M(zI). The integrand is smooth,
 * so the trapezoid rule on a few dozen nodes is good to about 1e-5 and nothing is sampled.
 */
public final class Fading {
  /** No fading: Shannon's formula on the mean powers. */
  public static final Fading NONE = new Fading(Double.POSITIVE_INFINITY);

  /** Fading with no direct ray. */
  public static final Fading RAYLEIGH = new Fading(0);

  private static final double LN_2 = Math.log(2);
  private static final double STEP = 0.7;
  private static final double SHRINK = Math.exp(-STEP);

  /** The nodes run down from this z N, until z times all power is small enough to be linear. */
  private static final double FIRST_NODE = 12;

  private static final double LINEAR_BELOW = 1e-3;
  private static final double[] NOISE_FACTORS = noiseFactors();

  private final double riceFactor;

  private Fading(double riceFactor) {
    this.riceFactor = riceFactor;
  }

  /** Fading whose direct ray has this many times the scattered power: a ratio from 0 up, not dB. */
  public static Fading rice(double riceFactor) {
    return new Fading(riceFactor);
  }

  /** Shannon's log2(1 + SINR), in bit/s/Hz. The SINR is a ratio, not dB. */
  public static double shannon(double sinr) {
    return (sinr < 1e-4 ? Math.log1p(sinr) : Math.log(1 + sinr)) / LN_2;
  }

  /** Whether powers stay at their means, as with {@link #NONE}. */
  public boolean isNone() {
    return Double.isInfinite(riceFactor);
  }

  /**
   * The mean spectral efficiency in bit/s/Hz, from mean powers in watts. The first {@code count}
   * interferers are used, and the noise must be above 0.
   */
  public double spectralEfficiency(
      double signalW, double[] interferersW, int count, double noiseW) {
    double unwantedW = noiseW;
    for (int i = 0; i < count; i++) {
      unwantedW += interferersW[i];
    }
    if (isNone()) {
      return shannon(signalW / unwantedW);
    }
    double sum = 0;
    double term = 0;
    double z = FIRST_NODE / noiseW;
    for (int node = 0; z * (signalW + unwantedW) > LINEAR_BELOW; node++, z *= SHRINK) {
      term =
          NOISE_FACTORS[Math.min(node, NOISE_FACTORS.length - 1)]
              * integrand(z, signalW, interferersW, count);
      sum += term;
    }
    double geometricTail = term * SHRINK / (1 - SHRINK);
    return (sum + geometricTail) * STEP / LN_2;
  }

  /** M(s) is exp(-K t / (1 + t)) / (1 + t), with t = s / (1 + K). */
  private double integrand(double z, double signalW, double[] interferersW, int count) {
    double scale = z / (1 + riceFactor);
    double denominator = 1;
    double exponent = 0;
    for (int i = 0; i < count; i++) {
      double t = scale * interferersW[i];
      denominator *= 1 + t;
      if (riceFactor > 0) {
        exponent -= riceFactor * t / (1 + t);
      }
    }
    double t = scale * signalW;
    if (riceFactor == 0) {
      return t / ((1 + t) * denominator);
    }
    return Math.exp(exponent)
        * (t - Math.expm1(-riceFactor * t / (1 + t)))
        / ((1 + t) * denominator);
  }

  /** exp(-zN) at each node, until it is 1 to the last digit. */
  private static double[] noiseFactors() {
    double[] factors = new double[64];
    for (int node = 0; node < factors.length; node++) {
      factors[node] = Math.exp(-FIRST_NODE * Math.pow(SHRINK, node));
    }
    return factors;
  }
}

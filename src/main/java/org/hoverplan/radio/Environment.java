package org.hoverplan.radio;

/**
 * The four environments of Al-Hourani, Kandeepan and Lardner, "Optimal LAP Altitude for Maximum
 * Coverage": an S-curve, and the losses beyond free space at 2 GHz.
 */
public enum Environment {
  SUBURBAN(4.88, 0.43, 0.1, 21),
  URBAN(9.61, 0.16, 1, 20),
  DENSE_URBAN(12.08, 0.11, 1.6, 23),
  HIGH_RISE(27.23, 0.08, 2.3, 34);

  private final double a;
  private final double b;
  private final double losExcessDb;
  private final double nlosExcessDb;

  Environment(double a, double b, double losExcessDb, double nlosExcessDb) {
    this.a = a;
    this.b = b;
    this.losExcessDb = losExcessDb;
    this.nlosExcessDb = nlosExcessDb;
  }

  /** The chance of line of sight at each elevation angle. */
  public SCurve curve() {
    return new SCurve(a, b);
  }

  /** A clear link's mean loss beyond free space, in dB. */
  public double losExcessDb() {
    return losExcessDb;
  }

  /** A blocked link's mean loss beyond free space, in dB. */
  public double nlosExcessDb() {
    return nlosExcessDb;
  }
}

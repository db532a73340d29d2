package org.hoverplan.radio;

/** The four textbook environments: an S-curve, and the losses beyond free space at 2 GHz. */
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

  public SCurve curve() {
    return new SCurve(a, b);
  }

  public double losExcessDb() {
    return losExcessDb;
  }

  public double nlosExcessDb() {
    return nlosExcessDb;
  }
}

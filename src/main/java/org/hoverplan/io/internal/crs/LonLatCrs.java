package org.hoverplan.io.internal.crs;

/** Longitude and latitude as they are. */
record LonLatCrs(String name) implements Crs {

  @Override
  public void toLonLat(double[] xy) {}

  @Override
  public void fromLonLat(double[] lonLat) {}

  @Override
  public boolean isUsedAt(double lon, double lat) {
    return true;
  }
}

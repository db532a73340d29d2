package org.hoverplan.io.internal.crs;

import java.util.Optional;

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

  @Override
  public double verticalUnitM() {
    return 1;
  }

  @Override
  public Optional<String> caveat() {
    return Optional.empty();
  }
}

package org.hoverplan.io.internal.crs;

import java.util.Arrays;
import java.util.Optional;

/**
 * A CRS with units that its file adds or overrides.
 *
 * @param horizontalUnitM the unit of x and y, which may differ from the base's own
 */
record CrsWithUnits(Crs base, double horizontalUnitM, Optional<Double> statedVerticalUnitM)
    implements Crs {
  @Override
  public String name() {
    return base.name();
  }

  @Override
  public void toLonLat(double[] xy) {
    Arrays.setAll(xy, i -> xy[i] * (horizontalUnitM / base.horizontalUnitM()));
    base.toLonLat(xy);
  }

  @Override
  public void fromLonLat(double[] lonLat) {
    base.fromLonLat(lonLat);
    Arrays.setAll(lonLat, i -> lonLat[i] * (base.horizontalUnitM() / horizontalUnitM));
  }

  @Override
  public boolean isUsedAt(double lon, double lat) {
    return base.isUsedAt(lon, lat);
  }

  @Override
  public void requireAccurate(String file) {
    base.requireAccurate(file);
  }

  @Override
  public Optional<String> caveat() {
    return base.caveat();
  }
}

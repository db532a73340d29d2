package org.hoverplan.io.internal.building;

import org.hoverplan.io.internal.crs.Crs;

/** How maps are read for plans saved with {@code map_rules: 2}. Version 1 inherits these rules. */
sealed class MapRulesVersion2 extends MapRules permits MapRulesVersion1 {
  static final MapRules INSTANCE = new MapRulesVersion2();

  MapRulesVersion2() {}

  @Override
  boolean judgesNumbersByColumn() {
    return false;
  }

  @Override
  public void requireAccurate(Crs crs, String file) {}

  @Override
  public boolean linksParts() {
    return false;
  }

  @Override
  public boolean joinsPointToNextRing() {
    return true;
  }

  @Override
  public boolean weighsEvidenceOfGround() {
    return false;
  }

  @Override
  public boolean weighsCountFields() {
    return false;
  }

  @Override
  public boolean readsEveryGroundLayer() {
    return false;
  }
}

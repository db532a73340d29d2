package org.hoverplan.io.internal.building;

import java.util.Optional;
import java.util.OptionalInt;
import org.hoverplan.internal.number.Lengths;

/** How maps are read for plans saved with {@code map_rules: 1}, or before that key existed. */
final class MapRulesVersion1 extends MapRulesVersion2 {
  static final MapRules INSTANCE = new MapRulesVersion1();

  private MapRulesVersion1() {}

  @Override
  OptionalInt heightRank(String name, String key) {
    return FieldNames.commonHeightRank(name, key);
  }

  @Override
  OptionalInt levelsRank(String name, String key) {
    return FieldNames.rank(FieldNames.LEVELS.indexOf(key), false);
  }

  @Override
  boolean isRenumbered(String name) {
    return false;
  }

  /** New York's "heightroof" is in feet, and so is any field of that name. */
  @Override
  Optional<Double> unitOfNameM(String key) {
    return key.equals("heightroof") ? Optional.of(Lengths.FOOT_M) : super.unitOfNameM(key);
  }

  @Override
  public boolean infersUnits() {
    return false;
  }

  @Override
  public boolean showsOsmTagging(Attributes tags) {
    return tags.is("building", "yes");
  }

  /** Demolished and planned buildings stand, and fewer untagged areas are doubted. */
  @Override
  BuildingTags.Role role(Attributes tags, boolean measured) {
    boolean doubtful = !measured && tags.has("osmid", "osmwayid");
    return FeatureRoles.ofStanding(tags, measured, FeatureRoles.isPart(tags), doubtful);
  }

  @Override
  boolean roofAddsToLevels(Attributes tags) {
    return false;
  }

  @Override
  public boolean checksModelsByStatedHeight() {
    return false;
  }

  @Override
  public boolean readsBuildingRelations() {
    return false;
  }

  @Override
  public boolean cutsLargeMaps() {
    return false;
  }
}

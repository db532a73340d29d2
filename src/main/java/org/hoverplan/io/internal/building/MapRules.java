package org.hoverplan.io.internal.building;

import java.util.Optional;
import java.util.OptionalInt;
import org.hoverplan.io.internal.crs.Crs;

/**
 * The choices in reading a map that decide which city results. A saved plan names its version in
 * the key {@code map_rules}, so that it reopens on the same city. These are the current rules; an
 * earlier version is a subclass that overrides what differed then.
 */
public sealed class MapRules permits MapRulesVersion2 {
  public static final MapRules CURRENT = new MapRules();

  MapRules() {}

  /** The rules that a value of {@code map_rules} names. */
  public static MapRules ofVersion(int version) {
    return switch (version) {
      case 1 -> MapRulesVersion1.INSTANCE;
      case 2 -> MapRulesVersion2.INSTANCE;
      default -> CURRENT;
    };
  }

  /** Lower is better. Empty if the field's name does not suggest a building's height. */
  OptionalInt heightRank(String name, String key) {
    return FieldNames.heightRank(name, key);
  }

  /** Likewise for the levels above the ground. */
  OptionalInt levelsRank(String name, String key) {
    return FieldNames.levelsRank(name, key);
  }

  /** Whether the name may be GDAL's for the second of two that were alike when cut: building_1. */
  boolean isRenumbered(String name) {
    return name.length() == 10 && name.matches(".{8}_\\d");
  }

  /** The unit in metres that a height field's name implies. */
  Optional<Double> unitOfNameM(String key) {
    return FieldNames.unitM(key);
  }

  /** Whether a unit may come from a field beside the height, or be inferred from the values. */
  public boolean infersUnits() {
    return true;
  }

  /** Whether the feature is tagged as OSM tags a building, so that untagged ones are none. */
  public boolean showsOsmTagging(Attributes tags) {
    return FeatureRoles.showsOsmTagging(tags);
  }

  BuildingTags.Role role(Attributes tags, boolean measured) {
    return FeatureRoles.of(tags, measured);
  }

  /** Elsewhere than in OSM and Overture, "roof_height" is the whole height, and adds nothing. */
  boolean roofAddsToLevels(Attributes tags) {
    return tags.has("building", "buildingpart", "buildinglevels", "numfloors", "buildingl");
  }

  /** Whether a stated height may choose a 3D model's level of detail, or overrule the model. */
  public boolean checksModelsByStatedHeight() {
    return true;
  }

  /** Whether an OSM relation of the type "building" gives its tags to its outline. */
  public boolean readsBuildingRelations() {
    return true;
  }

  /** Whether a GeoJSON point becomes the first corner of the line or polygon that follows it. */
  public boolean joinsPointToNextRing() {
    return false;
  }

  /** Whether a height such as "1.250" is read as its whole field suggests, or alone. */
  boolean judgesNumbersByColumn() {
    return true;
  }

  /**
   * Whether parts are known by the id of their outline, and read from a file or layer beside it.
   */
  public boolean linksParts() {
    return true;
  }

  /** Whether a population file's sum beats its count of cells, and "8.550" may be thousands. */
  public boolean weighsCountFields() {
    return true;
  }

  /** Whether a file of ground gives all its layers, whose names may say what they hold. */
  public boolean readsEveryGroundLayer() {
    return true;
  }

  /** Refuses a file whose CRS would misplace it. */
  public void requireAccurate(Crs crs, String file) {
    crs.requireAccurate(file);
  }

  /** Whether a large map is cut to the area of work and a margin. */
  public boolean cutsLargeMaps() {
    return true;
  }

  /**
   * Whether buildings and streets show land beyond a gap in a shore, and a raster must show ground
   * between the buildings for its lowest cells to count as ground.
   */
  public boolean weighsEvidenceOfGround() {
    return true;
  }
}

package org.hoverplan.io.internal.building;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hoverplan.city.HeightOrigin;

/**
 * What a feature's attributes say of it, other than its height and levels. Unknown numbers are 0.
 *
 * @param type its kind in lower case, such as "house"; empty if it names none
 * @param roofHeight what the roof adds to the levels, as typed
 * @param minHeight the underside as typed, since its unit is known only at the end
 * @param source where the height came from, as {@code convert} records it
 */
public record BuildingTags(
    Role role,
    String type,
    boolean slab,
    double minLevel,
    double roofLevels,
    String roofHeight,
    String minHeight,
    HeightOrigin source) {
  /** The cause under which features that do not stand are counted. */
  public static final String NOT_STANDING = "demolished, deleted or not yet built";

  private static final BuildingTags PLAIN =
      new BuildingTags(Role.OUTLINE, "", false, 0, 0, "", "", HeightOrigin.STATED);
  private static final int MOST_ROOF_LEVELS = 20;

  public enum Role {
    OUTLINE,
    PART,
    /**
     * An area with no building tag, such as a school. It is left out if the map tags its buildings,
     * and is a building otherwise.
     */
    PLACE,
    UNDERGROUND,
    NOT_STANDING,
    NO_BUILDING
  }

  /**
   * Whether an OSM key, such as "demolished:building", is that of a building that does not stand.
   */
  public static boolean isFormerOrFutureBuilding(String key) {
    return key.contains(":building") && FeatureRoles.LIFECYCLE_KEYS.contains(key.replace(":", ""));
  }

  /** {@code measured} says whether the feature has a height or levels. */
  public static BuildingTags of(Attributes tags, boolean measured, MapRules rules) {
    if (measured && tags.isPlain()) {
      return PLAIN;
    }
    boolean roofsAdd = rules.roofAddsToLevels(tags);
    double roofLevels = roofsAdd ? tags.number("rooflevels", "rooflevel") : 0;
    HeightOrigin source = HeightOrigin.STATED;
    if (tags.is("heightsource", "geometry", "levels", "default", "estimated", "raster")) {
      source = HeightOrigin.valueOf(tags.text("heightsource").toUpperCase(Locale.ROOT));
    }
    boolean slab =
        Stream.of("building", "buildingpart", "class")
            .anyMatch(key -> tags.is(key, "roof", "canopy", "carport"));
    return new BuildingTags(
        rules.role(tags, measured),
        type(tags),
        slab,
        Math.max(0, tags.number("buildingminlevel", "minlevel", "minfloor")),
        roofLevels > 0 && roofLevels <= MOST_ROOF_LEVELS ? roofLevels : 0,
        roofsAdd ? tags.text("roofheight", "roofheigh") : "",
        tags.text("minheight", "buildingminheight", "minheightm", "minheightft", "renderminheight"),
        source);
  }

  BuildingTags asPart() {
    return new BuildingTags(
        Role.PART, type, slab, minLevel, roofLevels, roofHeight, minHeight, source);
  }

  private static String type(Attributes tags) {
    for (String key : List.of("buildingpart", "building", "class", "buildingtype", "subtype")) {
      if (tags.affirms(key) && !tags.is(key, "yes")) {
        return tags.text(key).toLowerCase(Locale.ROOT).intern();
      }
    }
    return "";
  }
}

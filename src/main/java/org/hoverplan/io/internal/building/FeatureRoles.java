package org.hoverplan.io.internal.building;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.io.internal.building.BuildingTags.Role;

/**
 * Tells by its attributes whether a feature is a building that stands, a part of one, or neither.
 */
final class FeatureRoles {
  private static final Set<String> STAGES =
      Set.of("demolished", "razed", "destroyed", "removed", "was", "proposed", "planned");

  /** OSM's lifecycle prefixes before "building" and "building:part", with no colons. */
  static final Set<String> LIFECYCLE_KEYS =
      STAGES.stream()
          .flatMap(stage -> Stream.of(stage + "building", stage + "buildingpart"))
          .collect(Collectors.toUnmodifiableSet());

  /**
   * The fields in which registers give a building's state, and the states of one that is not there.
   */
  private static final String[] STATE_KEYS = {
    "status",
    "pandstatus",
    "bldgstatu",
    "bldgstatus",
    "conditionofconstruction",
    "conditiono",
    "lststatype",
    "laststatustype",
    "etatdelobjet",
    "etat",
    "lifecycle"
  };

  private static final Set<String> ABSENT_STATES =
      Set.of(
          "demolished",
          "razed",
          "destroyed",
          "removed",
          "deleted",
          "proposed",
          "planned",
          "projected",
          "pand gesloopt",
          "niet gerealiseerd pand",
          "bouwvergunning verleend",
          "pand ten onrechte opgevoerd",
          "en projet");

  /** The OSM keys of areas that are not buildings unless they say so. */
  private static final Set<String> COMMON_NON_BUILDING_KEYS =
      Set.of(
          "aeroway",
          "amenity",
          "areahighway",
          "barrier",
          "highway",
          "historic",
          "indoor",
          "landuse",
          "leisure",
          "manmade",
          "natural",
          "place",
          "power",
          "publictransport",
          "railway",
          "tourism");

  private static final Set<String> RARER_NON_BUILDING_KEYS =
      Set.of(
          "advertising",
          "aerialway",
          "attraction",
          "boundary",
          "bridge",
          "bridgesupport",
          "club",
          "construction",
          "craft",
          "emergency",
          "golf",
          "healthcare",
          "landcover",
          "military",
          "office",
          "parking",
          "playground",
          "room",
          "shop",
          "sport",
          "water",
          "waterway");

  private static final String[] COMMON_KINDS = {
    "yes", "house", "residential", "apartments", "detached", "commercial", "industrial", "garage"
  };

  private FeatureRoles() {}

  static boolean showsOsmTagging(Attributes tags) {
    return tags.is("building", COMMON_KINDS);
  }

  static Role of(Attributes tags, boolean measured) {
    // A Shapefile cuts "building:part" to ten letters.
    boolean part = isPart(tags) || tags.is("buildingp", "yes");
    boolean untagged = !part && !tags.has("building");
    return stands(tags, untagged)
        ? ofStanding(tags, measured, part, !measured || tags.hasAny(RARER_NON_BUILDING_KEYS))
        : Role.NOT_STANDING;
  }

  /** Overture's parts name their building, and carry its theme or their own type. */
  static boolean isPart(Attributes tags) {
    return tags.affirms("buildingpart")
        || tags.is("type", "building_part")
        || (tags.has("buildingid") && tags.has("id") && tags.has("sources", "version", "theme"));
  }

  /**
   * A {@code doubtful} feature needs a building tag to count as one, where the map has such tags.
   */
  static Role ofStanding(Attributes tags, boolean measured, boolean part, boolean doubtful) {
    boolean untagged = !part && !tags.has("building");
    if ((!part && tags.is("building", "no"))
        || (untagged
            && !measured
            && tags.has("natural", "leisure", "highway", "boundary", "waterway"))) {
      return Role.NO_BUILDING;
    }
    if (isUnderground(tags, measured)) {
      return Role.UNDERGROUND;
    }
    if (untagged && (doubtful || tags.hasAny(COMMON_NON_BUILDING_KEYS))) {
      return Role.PLACE;
    }
    return part ? Role.PART : Role.OUTLINE;
  }

  private static boolean stands(Attributes tags, boolean untagged) {
    for (String key : STATE_KEYS) {
      // INSPIRE gives a state as the end of an address.
      String state = tags.text(key);
      if (!state.isEmpty()
          && ABSENT_STATES.contains(
              state.substring(state.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT))) {
        return false;
      }
    }
    return !((untagged && tags.hasAny(LIFECYCLE_KEYS))
        || STAGES.contains(tags.text("buildingpart", "building"))
        || (tags.hasAny(STAGES)
            && STAGES.stream().anyMatch(stage -> tags.is(stage, "yes", "true", "building")))
        || isPast(tags.text("yearofdemolition", "dateofdemolition")));
  }

  /** Registers put 0 or 9999 for a building that has no end yet. */
  private static boolean isPast(String date) {
    return !date.isEmpty() && date.matches("(19|20)\\d\\d(\\D.*)?");
  }

  private static boolean isUnderground(Attributes tags, boolean measured) {
    boolean sunk =
        (tags.number("layer") < 0 && !tags.has("location"))
            || tags.is("parking", "underground")
            || (tags.is("buildinglevels", "0") && tags.has("buildinglevelsunderground"));
    return tags.is("location", "underground")
        || tags.is("building", "underground")
        || tags.affirms("isunderground")
        || tags.is("underground", "yes")
        || (sunk && !measured);
  }
}

package org.hoverplan.io.internal.building;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.io.internal.building.BuildingTags.Role;

/**
 * Tells by its attributes whether a feature is a building that stands, a part of one, or neither.
 */
public final class FeatureRoles {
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
  private static final Set<String> FIRST_OTHER_THINGS =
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

  private static final Set<String> OTHER_THINGS =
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

  /**
   * Whether the feature is tagged as OSM tags a building, so that those without the tag are none.
   */
  public static boolean showsOsmTagging(Attributes tags, boolean firstRules) {
    return firstRules ? tags.is("building", "yes") : tags.is("building", COMMON_KINDS);
  }

  static Role of(Attributes tags, boolean measured, boolean firstRules) {
    // Overture's parts name their building, and carry its theme or their own type.
    boolean part =
        tags.affirms("buildingpart")
            || tags.is("type", "building_part")
            || (tags.has("buildingid") && tags.has("id") && tags.has("sources", "version", "theme"))
            || (!firstRules && tags.is("buildingp", "yes"));
    boolean untagged = !part && !tags.has("building");
    if (!firstRules && !stands(tags, untagged)) {
      return Role.NOT_STANDING;
    }
    if ((!part && tags.is("building", "no"))
        || (untagged
            && !measured
            && tags.has("natural", "leisure", "highway", "boundary", "waterway"))) {
      return Role.NO_BUILDING;
    }
    if (isUnderground(tags, measured)) {
      return Role.UNDERGROUND;
    }
    boolean unproven =
        firstRules
            ? !measured && tags.has("osmid", "osmwayid")
            : !measured || tags.hasAny(OTHER_THINGS);
    if (untagged && (unproven || tags.hasAny(FIRST_OTHER_THINGS))) {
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

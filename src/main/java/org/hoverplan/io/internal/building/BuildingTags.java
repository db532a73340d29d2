package org.hoverplan.io.internal.building;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hoverplan.city.HeightSource;

/**
 * What a feature's attributes say of it, the height fields apart. Unknown numbers are 0.
 *
 * @param type its kind in lower case, such as "house"; empty if it names none
 * @param minHeight the underside as typed, since its unit is known only at the end
 * @param source where the height came from, as {@code convert} records it
 */
public record BuildingTags(
    Role role,
    String type,
    boolean slab,
    double levels,
    double minLevel,
    String minHeight,
    HeightSource source) {
  private static final int MOST_LEVELS = 300;

  /** The OSM keys of areas that are not buildings unless they say so. */
  private static final String[] OTHER_THINGS = {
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
    "tourism"
  };

  public enum Role {
    OUTLINE,
    PART,
    /** A school's grounds in a map that tags its buildings, and a school in one that does not. */
    PLACE,
    UNDERGROUND,
    NO_BUILDING
  }

  public static BuildingTags of(Attributes tags, boolean hasHeight) {
    double levels =
        tags.number(
            "buildinglevels",
            "levels",
            "numfloors",
            "floors",
            "storeysaboveground",
            "storeys",
            "stories",
            "numstories",
            "nfloors",
            "buildingl");
    HeightSource source = HeightSource.STATED;
    if (tags.is("heightsource", "geometry", "levels", "default", "estimated", "raster")) {
      source = HeightSource.valueOf(tags.text("heightsource").toUpperCase(Locale.ROOT));
    }
    boolean slab =
        Stream.of("building", "buildingpart", "class")
            .anyMatch(key -> tags.is(key, "roof", "canopy", "carport"));
    return new BuildingTags(
        role(tags, hasHeight || levels > 0),
        type(tags),
        slab,
        levels > 0 && levels <= MOST_LEVELS ? levels : 0,
        Math.max(0, tags.number("buildingminlevel", "minlevel", "minfloor")),
        tags.text("minheight", "buildingminheight", "minheightm", "minheightft", "renderminheight"),
        source);
  }

  private static String type(Attributes tags) {
    for (String key : List.of("buildingpart", "building", "class", "buildingtype", "subtype")) {
      if (tags.affirms(key) && !tags.is(key, "yes")) {
        return tags.text(key).toLowerCase(Locale.ROOT).intern();
      }
    }
    return "";
  }

  private static Role role(Attributes tags, boolean measured) {
    // Overture's parts name their building, and carry its theme or their own type.
    boolean part =
        tags.affirms("buildingpart")
            || tags.is("type", "building_part")
            || (tags.has("buildingid")
                && tags.has("id")
                && tags.has("sources", "version", "theme"));
    boolean untagged = !part && !measured && !tags.has("building");
    if ((!part && tags.is("building", "no"))
        || (untagged && tags.has("natural", "leisure", "highway", "boundary", "waterway"))) {
      return Role.NO_BUILDING;
    }
    if ((untagged && tags.has("osmid", "osmwayid"))
        || (!part && !tags.has("building") && tags.has(OTHER_THINGS))) {
      return Role.PLACE;
    }
    boolean sunk =
        (tags.number("layer") < 0 && !tags.has("location"))
            || tags.is("parking", "underground")
            || (tags.is("buildinglevels", "0") && tags.has("buildinglevelsunderground"));
    if (tags.is("location", "underground")
        || tags.is("building", "underground")
        || tags.affirms("isunderground")
        || tags.is("underground", "yes")
        || (sunk && !measured)) {
      return Role.UNDERGROUND;
    }
    return part ? Role.PART : Role.OUTLINE;
  }
}

package org.hoverplan.io.internal.ground;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hoverplan.city.Street;
import org.hoverplan.city.Surface;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.io.internal.ground.GroundKind.Patch;
import org.hoverplan.io.internal.ground.GroundKind.Way;
import org.jspecify.annotations.Nullable;

/**
 * Tells a feature's {@link GroundKind} from its OpenStreetMap tags, or from a field that names it.
 */
public final class GroundTags {
  /** The tags of each surface. A feature with several takes the first. */
  public static final List<Rule> RULES =
      List.of(
          new Rule(Surface.WATER, "natural", List.of("water")),
          new Rule(Surface.WATER, "waterway", List.of("riverbank", "dock")),
          new Rule(Surface.WATER, "landuse", List.of("reservoir")),
          new Rule(Surface.PIER, "man_made", List.of("pier", "quay")),
          new Rule(Surface.BRIDGE, "man_made", List.of("bridge")),
          new Rule(
              Surface.PARK,
              "leisure",
              List.of(
                  "park", "garden", "common", "playground", "pitch", "dog_park", "golf_course")),
          new Rule(
              Surface.PARK,
              "landuse",
              List.of(
                  "grass", "forest", "meadow", "cemetery", "recreation_ground", "village_green")),
          new Rule(Surface.PARK, "natural", List.of("wood", "grassland", "scrub", "heath")),
          new Rule(Surface.SQUARE, "place", List.of("square")),
          new Rule(Surface.SQUARE, "natural", List.of("beach")));

  /** The usual width of each kind of waterway that is wide enough to matter. */
  public static final Map<String, Double> WATERWAY_WIDTHS_M =
      Map.of("river", 12.0, "canal", 8.0, "stream", 2.0);

  private static final double LANE_M = 3.3;
  private static final double WIDEST_STREET_M = 60;
  private static final double WIDEST_WATERWAY_M = 2000;

  /**
   * Fields that name a feature's kind: our own, then those of Geofabrik, Overture and hand-made
   * files.
   */
  private static final List<String> NAMING_FIELDS =
      List.of("ground", "fclass", "class", "subtype", "kind", "type", "category", "layer");

  private static final Set<String> WATER_WORDS =
      Set.of("sea", "ocean", "lake", "pond", "river", "canal", "stream", "harbour", "harbor");

  /** A key, and those of its values that mean a surface. */
  public record Rule(Surface surface, String key, List<String> values) {}

  /** The shape of a feature. An OSM way that closes may be a line or a polygon, as its tags say. */
  public enum Form {
    LINE,
    CLOSED_WAY,
    POLYGON
  }

  private GroundTags() {}

  /**
   * The kind, or null for what is no part of the ground or lies under it.
   *
   * @param tags gives a key's value, or an empty string
   */
  public static @Nullable GroundKind of(UnaryOperator<String> tags, Form form) {
    GroundKind kind = aboveOrBelow(tags, form);
    return kind == null || kind instanceof GroundKind.Coastline || !isHidden(tags, kind)
        ? kind
        : null;
  }

  /**
   * As {@link #of}, and failing that by a field such as "ground" or "class" with a value such as
   * "water".
   */
  public static @Nullable GroundKind ofNamed(UnaryOperator<String> tags, Form form) {
    if (aboveOrBelow(tags, form) != null) {
      return of(tags, form);
    }
    for (String field : NAMING_FIELDS) {
      String word = tags.apply(field).toLowerCase(Locale.ROOT);
      GroundKind kind = form == Form.LINE ? line(word, word, tags) : namedPatch(word);
      if (kind != null) {
        return isHidden(tags, kind) ? null : kind;
      }
    }
    return null;
  }

  /** The word for a surface or a kind of street that {@link #ofNamed} reads. */
  public static String word(Enum<?> kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static @Nullable GroundKind aboveOrBelow(UnaryOperator<String> tags, Form form) {
    String highway = tags.apply("highway");
    if (!highway.isEmpty()
        && (form == Form.POLYGON
            || (form == Form.CLOSED_WAY && tags.apply("area").equals("yes")))) {
      return highway.equals("pedestrian") || highway.equals("footway")
          ? new Patch(Surface.SQUARE)
          : null;
    }
    if (tags.apply("natural").equals("coastline")) {
      return new GroundKind.Coastline();
    }
    if (form != Form.LINE && highway.isEmpty()) {
      for (Rule rule : RULES) {
        if (rule.values().contains(tags.apply(rule.key()))) {
          return new Patch(rule.surface());
        }
      }
    }
    String waterway = tags.apply("waterway");
    if (form == Form.POLYGON) {
      return WATERWAY_WIDTHS_M.containsKey(waterway) ? new Patch(Surface.WATER) : null;
    }
    return highway.isEmpty() && tags.apply("man_made").equals("pier")
        ? new Way(Street.Kind.PATH, widthM(tags, 2.5, WIDEST_STREET_M), true)
        : line(highway, waterway, tags);
  }

  private static @Nullable GroundKind namedPatch(String word) {
    for (Rule rule : RULES) {
      if (word.equals(word(rule.surface())) || rule.values().contains(word)) {
        return new Patch(rule.surface());
      }
    }
    return WATER_WORDS.contains(word) ? new Patch(Surface.WATER) : null;
  }

  private static @Nullable GroundKind line(
      String highway, String waterway, UnaryOperator<String> tags) {
    Double waterM = WATERWAY_WIDTHS_M.get(waterway);
    if (waterM != null) {
      return affirms(tags, "intermittent")
          ? null
          : new GroundKind.Waterway(widthM(tags, waterM, WIDEST_WATERWAY_M));
    }
    return switch (highway) {
      case "motorway" -> way(Street.Kind.MOTORWAY, 11, tags);
      case "motorway_link" -> way(Street.Kind.MOTORWAY, 6, tags);
      case "trunk", "trunk_link" ->
          way(
              tags.apply("foot").equals("no") || affirms(tags, "motorroad")
                  ? Street.Kind.MOTORWAY
                  : Street.Kind.ROAD,
              10,
              tags);
      case "primary", "secondary" -> way(Street.Kind.ROAD, 10, tags);
      case "tertiary", "residential", "unclassified", "road", "street" ->
          way(Street.Kind.ROAD, 7, tags);
      case "primary_link", "secondary_link", "tertiary_link", "living_street", "busway" ->
          way(Street.Kind.ROAD, 5, tags);
      case "service", "track" -> way(Street.Kind.ROAD, 4, tags);
      case "pedestrian" -> way(Street.Kind.PATH, 6, tags);
      case "footway", "path", "cycleway", "steps", "bridleway" -> way(Street.Kind.PATH, 2.5, tags);
      default -> null;
    };
  }

  private static Way way(Street.Kind kind, double usualM, UnaryOperator<String> tags) {
    double lanesM = kind == Street.Kind.PATH ? Double.NaN : LANE_M * number(tags, "lanes");
    return new Way(
        kind,
        widthM(
            tags, lanesM >= LANE_M && lanesM <= WIDEST_STREET_M ? lanesM : usualM, WIDEST_STREET_M),
        affirms(tags, "bridge"));
  }

  private static double widthM(UnaryOperator<String> tags, double usualM, double widestM) {
    double statedM = number(tags, "width");
    return statedM >= 0.5 && statedM <= widestM ? statedM : usualM;
  }

  /**
   * In a tunnel or a culvert, under a deck, or indoors. A passage through a building is in the
   * open.
   */
  private static boolean isHidden(UnaryOperator<String> tags, GroundKind kind) {
    boolean water =
        kind instanceof GroundKind.Waterway
            || (kind instanceof Patch patch && patch.surface() == Surface.WATER);
    return (affirms(tags, "tunnel") && (water || !tags.apply("tunnel").equals("building_passage")))
        || (affirms(tags, "covered") && (water || tags.apply("layer").startsWith("-")))
        || tags.apply("location").equals("underground")
        || affirms(tags, "indoor");
  }

  private static boolean affirms(UnaryOperator<String> tags, String key) {
    return switch (tags.apply(key)) {
      case "", "no", "false", "F", "0" -> false;
      default -> true;
    };
  }

  private static double number(UnaryOperator<String> tags, String key) {
    String text = tags.apply(key);
    return text.isEmpty() ? Double.NaN : Lengths.parseM(text, 1);
  }
}

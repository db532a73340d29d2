package org.hoverplan.io.internal.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Ground;
import org.hoverplan.city.Street;
import org.hoverplan.city.Surface;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.feature.Role;
import org.hoverplan.io.internal.feature.VectorFile;
import org.hoverplan.io.internal.source.ReadFailures;
import org.locationtech.jts.geom.Polygon;

/** Reads ground layers from a file of their own, in any vector format, and adds them to a city. */
final class GroundFile {
  private static final String WATER_NAMES = "water|hydro|lake|river";

  /** What a layer's name says of its features. The first that is found counts. */
  private static final List<Map.Entry<String, Pattern>> KIND_OF_NAME =
      List.of(
          Map.entry("water", Pattern.compile("(?i)" + WATER_NAMES + "|canal|ocean")),
          Map.entry("park", Pattern.compile("(?i)park(?!ing)|garden")),
          Map.entry("square", Pattern.compile("(?i)square|plaza")),
          Map.entry("pier", Pattern.compile("(?i)pier|quay")),
          Map.entry("road", Pattern.compile("(?i)road|street")));

  private GroundFile() {}

  /** The file's areas join the city's own, and its streets, if it has any, replace the city's. */
  static City addTo(City city, Path file, MapRules rules, List<String> warnings) {
    return ReadFailures.withinLimits(file.toString(), () -> read(city, file, rules, warnings));
  }

  private static City read(City city, Path file, MapRules rules, List<String> warnings) {
    List<GroundLayer> layers = new ArrayList<>();
    VectorFile.feed(
        file,
        rules.readsEveryGroundLayer()
            ? Role.everyLayer("ground", Role.Shape.ANY)
            : Role.oneLayer("ground", Role.Shape.POLYGONS, "ground|" + WATER_NAMES),
        layer -> {
          layers.add(new GroundLayer(city, file, layer, rules, warnings));
          return layers.get(layers.size() - 1);
        });
    if (layers.size() > 1) {
      layers.removeIf(layer -> layer.name().toLowerCase(Locale.ROOT).contains("building"));
    }
    List<Ground> added = new ArrayList<>();
    for (GroundLayer layer : layers) {
      layer.ground(usualKind(layer.name(), layers.size() == 1, rules)).ifPresent(added::add);
    }
    if (added.isEmpty()) {
      throw new BadInputException(
          file
              + " has no water, streets or open spaces. Give an OpenStreetMap extract, or polygons with a field 'ground' that says water, park, square, pier or bridge.");
    }
    if (added.stream().allMatch(Ground::isEmpty)) {
      throw new BadInputException(
          "%s has no ground near the map, which spans %s. Check that it is of this city, and names its CRS or is in WGS 84."
              .formatted(file, city.frame().toGeoBox(city.area())));
    }
    City grounded = city.withGround(joined(city.ground(), added));
    for (GroundLayer layer : layers) {
      String credit = grounded.credit();
      if (!credit.contains(layer.credit())) {
        grounded =
            grounded.withCredit(
                (credit.isEmpty() ? "Ground " : credit + "; ground ") + layer.credit());
      }
    }
    return grounded;
  }

  /** By the layer's name. The only layer of a file is water unless its name says otherwise. */
  private static String usualKind(String name, boolean isOnlyLayer, MapRules rules) {
    return KIND_OF_NAME.stream()
        .filter(kind -> rules.readsEveryGroundLayer() && kind.getValue().matcher(name).find())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(isOnlyLayer || name.equalsIgnoreCase("ground") ? "water" : "");
  }

  private static Ground joined(Ground own, List<Ground> added) {
    Map<Surface, List<Polygon>> areas = new EnumMap<>(Surface.class);
    for (Surface surface : Surface.values()) {
      areas.put(
          surface,
          Stream.concat(Stream.of(own), added.stream())
              .flatMap(ground -> ground.areas(surface).stream())
              .toList());
    }
    List<Street> streets = added.stream().flatMap(ground -> ground.streets().stream()).toList();
    return Ground.of(areas, streets.isEmpty() ? own.streets() : streets);
  }
}

package org.hoverplan.io.internal.map;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.city.Building;
import org.hoverplan.city.HeightOrigin;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.internal.building.HeightRules;
import org.hoverplan.io.internal.footprint.BuildingParts;
import org.hoverplan.io.internal.heights.BuildingHeights;

/** Warns of heights, and of options for them, that are unlikely to be what the user meant. */
final class HeightWarnings {
  /** A building this tall may well stand on a podium. */
  private static final double TOWER_M = 30;

  private final String map;
  private final FeatureCollector features;
  private final MapOptions options;
  private final List<String> warnings;

  HeightWarnings(String map, FeatureCollector features, MapOptions options) {
    this.map = map;
    this.features = features;
    this.options = options;
    warnings = features.findings.warnings();
  }

  void doubtFixedGuesses() {
    MapOptions usual = MapOptions.defaults();
    boolean given =
        options.defaultHeightM() != usual.defaultHeightM()
            || options.levelHeightM() != usual.levelHeightM();
    if (given && features.all.stream().anyMatch(feature -> feature.tags().source().isGuess())) {
      warnings.add(
          map
              + " was converted with its guesses fixed. Give the option default_height_m or the option level_height_m when converting.");
    }
  }

  /**
   * Overture's parts need not cover their outline, whose height is often that of the tallest. No
   * field then gives the height of the rest.
   */
  void doubtPodiums(BuildingParts parts, BuildingHeights heights) {
    List<String> ids =
        IntStream.range(0, features.all.size())
            .filter(part -> !features.all.get(part).buildingId().isEmpty())
            .boxed()
            .flatMap(
                part ->
                    parts
                        .outlineOf(part)
                        .filter(
                            outline ->
                                !parts.isReplaced(outline)
                                    && heights.of(outline).topM()
                                        >= Math.max(TOWER_M, heights.of(part).topM()))
                        .stream())
            .distinct()
            .map(outline -> features.all.get(outline).id())
            .toList();
    if (!ids.isEmpty()) {
      warnings.add(
          "%d tall buildings (such as %s) have parts that cover too little to replace them, so each stands at its full height all over. A podium may be lower."
              .formatted(ids.size(), ids.get(0)));
    }
  }

  void doubtHeights(List<Building> buildings) {
    Building tallest = Collections.max(buildings, Comparator.comparingDouble(Building::topHeightM));
    if (tallest.topHeightM() > HeightRules.TALLEST_REAL_M) {
      warnings.add(
          "Building %s is %s m tall. If heights are in feet, set the option height_unit ft."
              .formatted(tallest.id(), Decimals.places(tallest.topHeightM(), 0)));
    }
    if (options.heights().isPresent()
        && buildings.stream().noneMatch(b -> b.heightOrigin() == HeightOrigin.RASTER)) {
      warnings.add(
          options.heights().get()
              + " gave no building its height. Heights that the map states come first, unless you set the option height_field none.");
    }
    if (options.heightField().isEmpty()
        && buildings.stream().allMatch(b -> b.heightOrigin() == HeightOrigin.DEFAULT)) {
      warnings.add(
          "No field of %s looks like a height. Its fields are: %s. Name one with the option height_field, or the option levels_field."
              .formatted(map, features.fields.names()));
    }
  }
}

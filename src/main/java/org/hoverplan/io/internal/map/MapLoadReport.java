package org.hoverplan.io.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.HeightOrigin;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.LoadedMap;
import org.hoverplan.io.internal.heights.EstimateError;

/** A loaded map with all that {@code info} tells of it. */
record MapLoadReport(
    City city,
    String format,
    String crs,
    List<String> heightFields,
    Optional<EstimateError> estimateError,
    MapFindings findings)
    implements LoadedMap {
  private static final double LOUD_SHARE = 0.25;

  public int count(HeightOrigin source) {
    return (int)
        IntStream.range(0, city.buildingCount())
            .filter(b -> city.heightOrigin(b) == source)
            .count();
  }

  public int guessedHeights() {
    return Arrays.stream(HeightOrigin.values())
        .filter(HeightOrigin::isGuess)
        .mapToInt(this::count)
        .sum();
  }

  public double guessedShare() {
    return (double) guessedHeights() / city.buildingCount();
  }

  @Override
  public String heightsNote() {
    StringJoiner sources = new StringJoiner(", ");
    for (HeightOrigin source : HeightOrigin.values()) {
      int count = count(source);
      if (count > 0) {
        sources.add(count + " " + origin(source));
      }
    }
    return "Heights: " + Decimals.percent(guessedShare()) + " guessed (" + sources + ").";
  }

  @Override
  public List<String> warnings() {
    List<String> all = new ArrayList<>();
    if (guessedShare() >= LOUD_SHARE) {
      all.add(
          Decimals.percent(guessedShare())
              + " of building heights are GUESSED, so line of sight is only a rough guide."
              + " See the option height_field, the option level_height_m and the option default_height_m.");
    }
    all.addAll(findings.warnings());
    if (!findings.dropped().isEmpty()) {
      all.add("Broken features were dropped: " + findings.dropped() + ".");
    }
    return all;
  }

  private String origin(HeightOrigin source) {
    return switch (source) {
      case STATED -> "from " + String.join(" or ", heightFields);
      case GEOMETRY -> "from 3D geometry";
      case LEVELS -> "from levels";
      case DEFAULT -> "at the default height";
      case ESTIMATED -> "estimated from the others";
      case RASTER -> "from the raster";
    };
  }
}

package org.hoverplan.io.internal.feature;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Dimension;

/**
 * What a vector file is read for, which decides its layers and words the messages.
 *
 * @param noun what the file should hold, such as "no-fly zones" or "users"
 * @param shape the geometry that is wanted. Layers that declare another are passed over, unless
 *     there are no others.
 * @param likelyNames picks among several layers; null to take every one
 * @param takesOsmWays whether a GeoPackage that GDAL made from OSM gives its ways as well as its
 *     nodes
 */
public record Role(String noun, Shape shape, @Nullable Pattern likelyNames, boolean takesOsmWays) {
  /** GDAL puts a closed way among the lines or the multipolygons, by its tags. */
  private static final List<String> OSM_LAYERS = List.of("points", "lines", "multipolygons");

  public enum Shape {
    POINTS,

    POLYGONS,
    ANY
  }

  /** A role that takes all the layers of all the files. */
  public static Role everyLayer(String noun, Shape shape) {
    return new Role(noun, shape, null, false);
  }

  /**
   * A role that takes the only layer, or else the one in whose name the regular expression is
   * found, in any letter case. A file that leaves several is refused.
   */
  public static Role oneLayer(String noun, Shape shape, String likelyNames) {
    return new Role(noun, shape, Pattern.compile("(?iu)" + likelyNames), false);
  }

  public Role withOsmWays() {
    return new Role(noun, shape, likelyNames, true);
  }

  /** The layers of one file to choose from, given the JTS dimension that each declares. */
  List<String> usable(Map<String, Integer> dimensions) {
    return takesOsmWays && dimensions.keySet().containsAll(OSM_LAYERS)
        ? OSM_LAYERS
        : suitable(
            List.copyOf(dimensions.keySet()),
            name -> dimensions.getOrDefault(name, Dimension.DONTCARE));
  }

  /** Those of a file's usable layers that are read. */
  List<String> choose(String file, List<String> usable) {
    if (takesOsmWays && usable.equals(OSM_LAYERS)) {
      return usable;
    }
    List<String> chosen = likely(usable, name -> name);
    requireSettled(file, chosen);
    return chosen;
  }

  /** Those whose geometry may be the wanted one; all of them if none is. */
  <T> List<T> suitable(List<T> layers, ToIntFunction<T> dimensionOf) {
    List<T> suitable =
        layers.stream().filter(layer -> suits(dimensionOf.applyAsInt(layer))).toList();
    return suitable.isEmpty() ? layers : suitable;
  }

  private boolean suits(int dimension) {
    return dimension == Dimension.DONTCARE
        || switch (shape) {
          case POINTS -> dimension == Dimension.P;

          case POLYGONS -> dimension == Dimension.A;
          case ANY -> true;
        };
  }

  /** Those with a likely name; all of them if none has one. */
  <T> List<T> likely(List<T> layers, Function<T, String> nameOf) {
    List<T> likely =
        layers.stream()
            .filter(layer -> likelyNames == null || likelyNames.matcher(nameOf.apply(layer)).find())
            .toList();
    return likely.isEmpty() ? layers : likely;
  }

  /** Refuses several layers, unless the role takes every one. */
  void requireSettled(String file, List<String> layers) {
    if (likelyNames != null && layers.size() > 1) {
      throw new BadInputException(
              "%s has several layers: %s. Save the one that holds the %s as a file of its own."
                  .formatted(file, VectorFile.listed(layers), noun))
          .onCommandLine("ogr2ogr NEW.gpkg FILE LAYER does that.");
    }
  }
}

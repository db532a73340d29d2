package org.hoverplan.io.internal.feature;

import java.util.List;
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
 */
public record Role(String noun, Shape shape, @Nullable Pattern likelyNames) {
  public enum Shape {
    POINTS,
    LINES,
    POLYGONS,
    ANY
  }

  /** A role that takes all the layers of all the files. */
  public static Role everyLayer(String noun, Shape shape) {
    return new Role(noun, shape, null);
  }

  /**
   * A role that takes the only layer, or else the one in whose name the regular expression is
   * found, in any letter case. A file that leaves several is refused.
   */
  public static Role oneLayer(String noun, Shape shape, String likelyNames) {
    return new Role(noun, shape, Pattern.compile("(?iu)" + likelyNames));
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
          case LINES -> dimension == Dimension.L;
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

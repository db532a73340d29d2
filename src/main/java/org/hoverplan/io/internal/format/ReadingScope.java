package org.hoverplan.io.internal.format;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.building.MapRules;
import org.locationtech.jts.geom.Dimension;
import org.locationtech.jts.geom.Envelope;

/**
 * What a sink tells the built-in readers, so that they can pass over the parts of a large map that
 * are not wanted. A reader may always hand over more than is asked for.
 */
public interface ReadingScope {
  /** The sink's own scope, or else the whole map. */
  static ReadingScope of(MapSink sink) {
    return sink instanceof ReadingScope scope ? scope : new ReadingScope() {};
  }

  /** Ends a reading, so that the sink can start again with a window. */
  final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /**
   * The layers to choose from, given the JTS {@link Dimension} of the geometry that each declares.
   */
  default List<String> usableLayers(Map<String, Integer> dimensions) {
    return dimensions.entrySet().stream()
        .filter(layer -> layer.getValue() != Dimension.P && layer.getValue() != Dimension.L)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Whether an OSM file is to give its tagged elements as points, in place of its buildings. */
  default boolean wantsPoints() {
    return false;
  }

  /** Whether an OSM file is to give its other tagged areas as well as its buildings. */
  default boolean wantsEveryArea() {
    return false;
  }

  /** Says that the file has at least this many features. The sink may start again with a window. */
  default void expect(long features) {}

  /** The part that is wanted, in the CRS that was last declared. Empty for the whole map. */
  default Optional<Envelope> window() {
    return Optional.empty();
  }

  /** The version of the rules to read the map by. */
  default MapRules rules() {
    return MapRules.CURRENT;
  }
}

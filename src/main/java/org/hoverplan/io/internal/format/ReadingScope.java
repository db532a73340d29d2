package org.hoverplan.io.internal.format;

import java.util.Optional;
import java.util.regex.Pattern;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.building.MapRules;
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

  /**
   * What a sink is after other than buildings, such as "ground", and the names of the layers that
   * are likely to hold it.
   */
  record Subject(String noun, Pattern layerNames) {}

  /** Empty for buildings. */
  default Optional<Subject> subject() {
    return Optional.empty();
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

package org.hoverplan.io.internal.station;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hoverplan.city.City;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Door;
import org.hoverplan.io.internal.table.PointFile;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the rows of files of towers and ground stations, so that scenarios of one place read a
 * country's list once. It does not notice that a file changes. For one thread.
 */
@Door
public final class StationCache {
  /** The points that were kept, and the reader, which knows what it left out. */
  record Reading(StationRows rows, PointFile points) {}

  private record Key(
      Path file,
      boolean areTowers,
      @Nullable String crs,
      List<Double> origin,
      Rect mapExtent,
      Rect area,
      double marginM) {}

  private final Map<Key, Reading> readings = new HashMap<>();

  Reading read(Path file, boolean areTowers, @Nullable String crs, City city, Vicinity vicinity) {
    List<Double> origin = List.of(city.frame().originLon(), city.frame().originLat());
    return readings.computeIfAbsent(
        new Key(file, areTowers, crs, origin, city.extent(), vicinity.area(), vicinity.marginM()),
        unused -> {
          StationRows rows = new StationRows(file, areTowers, vicinity);
          return new Reading(rows, rows.read(crs, city));
        });
  }
}

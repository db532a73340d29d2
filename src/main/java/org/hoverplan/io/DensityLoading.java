package org.hoverplan.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.PopulationZone;

/**
 * Reads where people are. It is found as a service, since it builds on this package's map readers.
 */
@Door
public interface DensityLoading {
  /**
   * The zones of a population raster, or of polygons with a count, that meet the region. There is
   * at least one.
   *
   * @param field the polygons' field of counts; empty to find it by its name
   */
  List<PopulationZone> load(
      Path file, Optional<String> field, LocalFrame frame, Rect region, List<String> warnings);
}

package org.hoverplan.io;

import java.nio.file.Path;
import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.NoFlyZone;

/** Reads no-fly zones. It is found as a service, since it builds on this package's map readers. */
@Door
public interface ZoneLoading {
  /**
   * The zones within about 5 km of the area, a polygon each. What was assumed of those that meet
   * the area, and what was passed over, is added to the warnings.
   *
   * @param excepted the ids, names or kinds of zones in which the drones have leave to fly
   */
  List<NoFlyZone> load(
      Path file, City city, Rect area, List<String> excepted, List<String> warnings);
}

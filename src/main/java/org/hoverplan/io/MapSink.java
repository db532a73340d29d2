package org.hoverplan.io;

import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/**
 * Takes what a {@link MapReader} finds, in any order. Projection, repair and the rules for heights
 * happen behind it.
 */
public interface MapSink {
  /** An EPSG code, URN or WKT. With none, x and y must be longitude and latitude. */
  void crs(String crs);

  /** Whom the map is by. */
  void credit(String credit);

  /**
   * A footprint, with x as the easting, and attributes such as "height" or "building:levels".
   * Polygons with upright walls among them are taken as a 3D model. An empty id is filled in.
   */
  void add(String id, Geometry shape, Map<String, String> attributes);

  /** The 3D faces of a building or part, whose heights count from the given z. */
  void addModel(String id, Geometry faces, double groundZ, Map<String, String> attributes);

  /** Counts a feature that could not be read. The cause reads on from a count: "3 with ...". */
  void drop(String id, String cause);

  /**
   * Counts a sound feature that is no building. The cause reads on from a count, as for {@link
   * #drop}.
   */
  default void leaveOut(String id, String cause) {}

  /** Tells the user of a doubt, in a whole sentence that names the file. */
  void warn(String message);
}

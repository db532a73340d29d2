package org.hoverplan.io.internal.ground;

import org.hoverplan.city.GeoBox;
import org.locationtech.jts.geom.Geometry;

/** A {@link org.hoverplan.io.MapSink} that also takes what is not a building, in the map's CRS. */
public interface GroundSink {
  /** Takes a feature of the ground layers. */
  void addGround(String id, Geometry shape, GroundKind kind);

  /** Takes the box that the map was made for. Its buildings may reach beyond it. */
  default void defaultArea(GeoBox box) {}

  /** Takes the frame and terrain of a city that was saved beside a plan. */
  default void savedFrame(SavedFrame frame) {}
}

package org.hoverplan.city;

import org.locationtech.jts.geom.Polygon;

/**
 * A prism: one building, or one part of it.
 *
 * @param id the map's name for it, shared by the polygons of one multipolygon
 * @param footprint a valid polygon in the local frame, holes allowed
 * @param baseHeightM the underside above the ground: 0 unless the part is raised
 * @param topHeightM the roof above the ground
 */
public record Building(
    String id,
    Polygon footprint,
    double baseHeightM,
    double topHeightM,
    HeightOrigin heightOrigin) {
  /**
   * Checks that the prism has a volume.
   *
   * @throws IllegalArgumentException if the footprint is empty, the underside is below the ground,
   *     or the roof is not above the underside
   */
  public Building {
    if (footprint.isEmpty()
        || !(baseHeightM >= 0 && topHeightM > baseHeightM && Double.isFinite(topHeightM))) {
      throw new IllegalArgumentException(
          "Building " + id + " is no solid: " + baseHeightM + " m to " + topHeightM + " m");
    }
  }

  /** A prism whose height has the origin of the same name as the source. */
  public Building(
      String id,
      Polygon footprint,
      double baseHeightM,
      double topHeightM,
      HeightSource heightSource) {
    this(id, footprint, baseHeightM, topHeightM, HeightOrigin.valueOf(heightSource.name()));
  }

  /** Where its height came from, in short. */
  public HeightSource heightSource() {
    return heightOrigin.source();
  }
}

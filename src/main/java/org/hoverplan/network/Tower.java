package org.hoverplan.network;

import java.util.Optional;
import org.hoverplan.city.Point3;

/**
 * A cell on the ground, which serves users and disturbs the other cells on its band. A mast with
 * three sectors is three of these.
 *
 * @param position of the antenna, in the city's frame
 * @param sector empty for an isotropic antenna
 * @param isUp if not, it is silent
 */
public record Tower(
    String id,
    Point3 position,
    double powerDbm,
    double bandwidthHz,
    Optional<Sector> sector,
    boolean isUp) {
  /**
   * Where an antenna points.
   *
   * @param azimuthDeg clockwise from north
   * @param tiltDeg below the horizon
   */
  public record Sector(double azimuthDeg, double tiltDeg) {}

  /** An isotropic tower that works. */
  public Tower(String id, Point3 position, double powerDbm, double bandwidthHz) {
    this(id, position, powerDbm, bandwidthHz, Optional.empty(), true);
  }
}

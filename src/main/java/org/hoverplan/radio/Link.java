package org.hoverplan.radio;

import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;

/**
 * The geometry of one link, from a drone or a station to a user. For a user indoors, the receiver
 * is the point just outside the wall or roof that the link enters by.
 */
public record Link(City city, Point3 transmitter, Point3 receiver) {
  /** The straight distance in metres, taken as at least 1: far-field formulas fail below that. */
  public double distanceM() {
    return Math.max(1, transmitter.distanceTo(receiver));
  }

  /** The level distance in metres, from 0 up. */
  public double groundDistanceM() {
    return transmitter.groundDistanceTo(receiver);
  }

  /** The transmitter's angle above the receiver's horizon, from -90 to 90 degrees. */
  public double elevationDeg() {
    return Math.toDegrees(Math.atan2(transmitter.z() - receiver.z(), groundDistanceM()));
  }

  /** In metres above the ground under the transmitter. */
  public double transmitterHeightM() {
    return city.heightOf(transmitter);
  }

  /** In metres above the ground under the receiver. */
  public double receiverHeightM() {
    return city.heightOf(receiver);
  }

  /**
   * Whether the first point is the lower one. Of two level points, it picks the same either way.
   */
  @Door
  public static boolean isLower(Point3 one, Point3 other) {
    if (one.z() != other.z()) {
      return one.z() < other.z();
    }
    return one.x() != other.x() ? one.x() < other.x() : one.y() < other.y();
  }
}

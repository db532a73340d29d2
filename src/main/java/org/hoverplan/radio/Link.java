package org.hoverplan.radio;

import org.hoverplan.city.City;
import org.hoverplan.city.Point3;

/** The geometry of one link, from a drone or a station to a user. */
public record Link(City city, Point3 transmitter, Point3 receiver) {
  /** At least 1 m, where the far-field formulas stop making sense. */
  public double distanceM() {
    return Math.max(1, transmitter.distanceTo(receiver));
  }

  public double groundDistanceM() {
    return transmitter.groundDistanceTo(receiver);
  }

  /** The transmitter's angle above the receiver's horizon. */
  public double elevationDeg() {
    return Math.toDegrees(Math.atan2(transmitter.z() - receiver.z(), groundDistanceM()));
  }

  public double transmitterHeightM() {
    return city.heightOf(transmitter);
  }

  public double receiverHeightM() {
    return city.heightOf(receiver);
  }
}

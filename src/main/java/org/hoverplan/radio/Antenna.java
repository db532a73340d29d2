package org.hoverplan.radio;

import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;

/** A transmitter's antenna pattern. */
@Door
@FunctionalInterface
public interface Antenna {
  Antenna ISOTROPIC = (drone, user) -> 1;

  /** The gain towards the user, as a ratio. */
  double gain(Point3 drone, Point3 user);

  /** The 3GPP TR 38.901 element, pointing straight down: parabolic in dB, to a floor of -30 dB. */
  static Antenna downward(double peakDbi, double beamwidthDeg) {
    return (drone, user) -> {
      double offAxisDeg =
          Math.toDegrees(Math.atan2(drone.groundDistanceTo(user), drone.z() - user.z()));
      double beamwidths = offAxisDeg / beamwidthDeg;
      return Decibels.toRatio(peakDbi - Math.min(12 * beamwidths * beamwidths, 30));
    };
  }
}

package org.hoverplan.radio;

import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;

/** A transmitter's antenna pattern. */
@Door
@FunctionalInterface
public interface Antenna {
  Antenna ISOTROPIC = (drone, user) -> 1;

  /** The gain towards the user, as a ratio. */
  double gain(Point3 transmitter, Point3 user);

  /** The 3GPP TR 38.901 element, pointing straight down: parabolic in dB, to a floor of -30 dB. */
  static Antenna downward(double peakDbi, double beamwidthDeg) {
    return (drone, user) -> {
      double offAxisDeg =
          Math.toDegrees(Math.atan2(drone.groundDistanceTo(user), drone.z() - user.z()));
      return Decibels.toRatio(peakDbi - Math.min(lossDb(offAxisDeg, beamwidthDeg), 30));
    };
  }

  /**
   * The same element as a sector: 65 degrees wide, with the losses in azimuth and in elevation
   * added.
   *
   * @param azimuthDeg clockwise from north
   * @param tiltDeg below the horizon
   */
  static Antenna sector(
      double peakDbi, double azimuthDeg, double tiltDeg, double verticalBeamwidthDeg) {
    return (mast, user) -> {
      double asideDeg =
          Math.toDegrees(Math.atan2(user.x() - mast.x(), user.y() - mast.y())) - azimuthDeg;
      double offDb = lossDb(asideDeg - 360 * Math.rint(asideDeg / 360), 65);
      if (offDb < 30) {
        double belowDeg =
            Math.toDegrees(Math.atan2(mast.z() - user.z(), mast.groundDistanceTo(user)));
        offDb += lossDb(belowDeg - tiltDeg, verticalBeamwidthDeg);
      }
      return Decibels.toRatio(peakDbi - Math.min(offDb, 30));
    };
  }

  private static double lossDb(double offAxisDeg, double beamwidthDeg) {
    double beamwidths = offAxisDeg / beamwidthDeg;
    return 12 * beamwidths * beamwidths;
  }
}

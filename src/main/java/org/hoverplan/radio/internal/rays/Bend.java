package org.hoverplan.radio.internal.rays;

import java.util.List;
import org.hoverplan.city.Point3;

/**
 * A diffracted path.
 *
 * @param edges the edges that it touches, from the link's lower end
 * @param excessM how much longer it is than the link, by way of the one knife edge that stands for
 *     them
 */
record Bend(List<Point3> edges, double excessM) {
  /** The Fresnel-Kirchhoff parameter v. Taken from the excess, it stays right on steep links. */
  double fresnelParameter(double wavelengthM) {
    return fresnelParameter(excessM, wavelengthM);
  }

  /** The size of v for an edge that a path passes with this excess. */
  static double fresnelParameter(double excessM, double wavelengthM) {
    return 2 * Math.sqrt(Math.max(0, excessM) / wavelengthM);
  }
}

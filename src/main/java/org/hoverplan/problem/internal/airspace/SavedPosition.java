package org.hoverplan.problem.internal.airspace;

import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;

/** A position as plan.json rounds it, so that a reopened plan has the same routes and anchors. */
final class SavedPosition {
  private SavedPosition() {}

  static Point3 of(City city, Point3 position) {
    double[] lonLat = city.frame().toLonLat(position.x(), position.y());
    double[] xy = city.frame().toLocal(rounded(lonLat[0], 11), rounded(lonLat[1], 11));
    return city.pointAt(xy[0], xy[1], rounded(city.heightOf(position), 7));
  }

  private static double rounded(double value, int places) {
    return Double.parseDouble(Decimals.places(value, places));
  }
}

package org.hoverplan.problem.internal.airspace;

import java.util.Optional;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;

/** The value of a key that names a point as LON,LAT. */
@Door
public final class TypedPlace {
  private TypedPlace() {}

  /**
   * The point on the ground, if the key is set.
   *
   * @throws BadInputException if it is no pair of degrees, or is further than this from the area
   */
  public static Optional<Point3> of(
      Setting<String> key, Scenario scenario, City city, Rect area, double furthestM) {
    return scenario.find(key).map(text -> parse(key.key(), text, city, area, furthestM));
  }

  private static Point3 parse(String key, String text, City city, Rect area, double furthestM) {
    String[] parts = text.replaceAll("[\\[\\]\\s]", "").split(",", -1);
    String number = "[-+]?\\d{1,3}(\\.\\d*)?";
    if (parts.length != 2 || !parts[0].matches(number) || !parts[1].matches(number)) {
      throw new BadInputException(
          "%s: '%s' is not LON,LAT in degrees, such as 139.70,35.69.".formatted(key, text));
    }
    double[] xy = city.frame().toLocal(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
    if (!area.grownBy(furthestM).contains(xy[0], xy[1])) {
      throw new BadInputException(
          "%s: %s is over %s km from the area, %s. Give the longitude first."
              .formatted(key, text, Decimals.exact(furthestM / 1000), city.frame().toGeoBox(area)));
    }
    return city.pointAt(xy[0], xy[1], 0);
  }
}

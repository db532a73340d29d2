package org.hoverplan.problem;

import java.io.Serializable;
import org.hoverplan.BadInputException;
import org.locationtech.jts.geom.Polygon;

/**
 * An area with a number of people, such as a census block or a cell of a population raster.
 *
 * @param shape a valid polygon in the city's frame, which must not be changed afterwards
 * @param people only its ratio to that of other zones matters
 */
public record PopulationZone(Polygon shape, double people) implements Serializable {
  /**
   * Checks the count.
   *
   * @throws BadInputException unless it is a finite number, 0 or more
   */
  public PopulationZone {
    if (!(people >= 0 && Double.isFinite(people))) {
      throw new BadInputException(
          "A zone has " + people + " people. Give a finite number, 0 or more.");
    }
  }
}

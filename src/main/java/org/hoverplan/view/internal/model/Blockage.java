package org.hoverplan.view.internal.model;

import java.util.Optional;
import java.util.OptionalInt;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;

/**
 * Where a line first runs into something.
 *
 * @param building empty for the ground
 */
record Blockage(Point3 point, OptionalInt building) {
  static Optional<Blockage> between(Setup setup, Point3 from, Point3 to) {
    return setup
        .sight()
        .firstObstruction(from, to)
        .map(first -> new Blockage(Ray.between(from, to).at(first.fraction()), first.building()));
  }

  String name(City city) {
    return building.isPresent() ? city.id(building.getAsInt()) : "the terrain";
  }
}

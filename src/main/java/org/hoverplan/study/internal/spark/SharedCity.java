package org.hoverplan.study.internal.spark;

import java.io.Serializable;
import org.hoverplan.city.City;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;

/** A broadcast city, which each executor indexes once for all of its tasks. */
final class SharedCity implements Serializable {
  private static final long serialVersionUID = 1L;

  private final City city;
  private transient @Nullable LineOfSight sight;

  SharedCity(City city) {
    this.city = city;
  }

  synchronized LineOfSight sight() {
    if (sight == null) {
      sight = LineOfSight.over(city);
    }
    return sight;
  }
}

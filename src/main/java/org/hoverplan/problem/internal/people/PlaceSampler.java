package org.hoverplan.problem.internal.people;

import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.jspecify.annotations.Nullable;

/** Proposes places for a person, for rejection sampling. Threads may share it. */
@FunctionalInterface
interface PlaceSampler {
  /** A random place, or null if this try missed. */
  @Nullable Point3 propose(SplittableRandom random);

  /** Proposes points at this height above the ground, evenly over the bounds. */
  static PlaceSampler evenlyOver(Rect bounds, City city, double heightM) {
    return random ->
        city.pointAt(
            bounds.minX() + bounds.width() * random.nextDouble(),
            bounds.minY() + bounds.depth() * random.nextDouble(),
            heightM);
  }

  /** Misses wherever the test fails. */
  default PlaceSampler where(Predicate<Point3> test) {
    return random -> {
      Point3 point = propose(random);
      return point != null && test.test(point) ? point : null;
    };
  }

  /** The first hit in so many tries, or null. */
  default @Nullable Point3 firstHit(SplittableRandom random, int tries) {
    Point3 point = null;
    for (int i = 0; i < tries && point == null; i++) {
      point = propose(random);
    }
    return point;
  }
}

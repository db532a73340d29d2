package org.hoverplan.sight.internal.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.city.City;

/**
 * Turns a city into the solids that block links, and so settles the rules of touching once for
 * every algorithm: seams between buildings are filled, and then each solid loses a thin skin. What
 * touches a building misses its solid, and what runs along a seam is well inside one.
 *
 * <p>The skin's thickness is irrational, so links between round coordinates never graze a solid,
 * and algorithms that round differently still agree.
 */
public final class Solids {
  /** About 1 mm: more than a point moves when its degrees are rounded to 8 decimals. */
  static final double WALL_SKIN_M = 1 / (300 * Math.PI);

  /** About 0.01 mm, off roofs, undersides and the ground. */
  public static final double LEVEL_SKIN_M = 1 / (30_000 * Math.PI);

  private Solids() {}

  public static List<Prism> of(City city) {
    List<Prism> prisms = new ArrayList<>();
    IntStream.range(0, city.buildingCount()).forEach(b -> prisms.add(Prism.of(city, b)));
    prisms.addAll(WallSeams.fillers(prisms));
    return StackedParts.joined(prisms).stream()
        .map(prism -> prism.shrunk(WALL_SKIN_M, LEVEL_SKIN_M))
        .filter(prism -> prism.topZ > prism.baseZ)
        .toList();
  }
}

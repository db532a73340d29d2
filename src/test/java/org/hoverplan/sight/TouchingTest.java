package org.hoverplan.sight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoverplan.testing.Cities.box;

import org.hoverplan.city.Point3;
import org.hoverplan.testing.Cities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TouchingTest {
  private static final LineOfSight SIGHT =
      LineOfSight.over(
          Cities.of(
              box("tall", 0, 0, 10, 10, 0, 30),
              box("low", 10, 0, 20, 10, 0, 20),
              box("behind", 0, 10, 20, 20, 0, 20),
              box("podium", 100, 0, 110, 10, 0, 10),
              box("tower", 100, 0, 110, 10, 10, 40),
              box("pier", 200, 0, 210, 10, 0, 10),
              box("deck", 200, 0, 230, 10, 10, 15)));

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "along an outer wall,        -5, 0, 5,       25, 0, 5,     true",
    "1 cm inside a wall,         -5, 0.01, 5,    25, 0.01, 5,  false",
    "grazing a corner,           -5, 5, 5,       5, -5, 5,     true",
    "through two corners,        95, -5, 5,      115, 15, 5,   false",
    "from a rounded wall point,  0.0007, 5, 5,   -50, 5, 60,   true",
    "from a wall inwards,        0, 5, 5,        50, 5, 60,    false",
    "from a roof,                5, 5, 30,       90, 90, 60,   true",
    "along a roof,               -5, 5, 30,      25, 5, 30,    true",
    "down through a roof,        5, 5, 60,       5, 5, 29,     false",
    "inside,                     2, 2, 2,        3, 3, 3,      false",
    "along a seam,               10, -5, 5,      10, 8, 5,     false",
    "up a seam,                  10, 5, 1,       10, 5, 60,    false",
    "up a junction,              10, 10, 1,      10, 10, 60,   false",
    "over the lower neighbour,   10, -5, 25,     10, 25, 25,   true",
    "between stacked parts,      95, 5, 10,      115, 5, 10,   false",
    "between pier and deck,      205, -5, 10,    205, 15, 10,  false",
    "along an underside,         220, -5, 10,    220, 15, 10,  true",
    "under a deck,               220, -5, 2,     220, 15, 8,   true",
    "up into a deck,             220, 5, 2,      220, 5, 60,   false",
    "off the map,                -900, 5, 2,     -800, 5, 2,   true"
  })
  void followsTheRules(
      String name,
      double x0,
      double y0,
      double z0,
      double x1,
      double y1,
      double z1,
      boolean clear) {
    assertThat(SIGHT.isClear(x0, y0, z0, x1, y1, z1)).isEqualTo(clear);
    assertThat(SIGHT.isClear(x1, y1, z1, x0, y0, z0)).isEqualTo(clear);
  }

  @Test
  void describesWhatIsInTheWay() {
    Point3 from = new Point3(80, 5, 0);
    Point3 to = new Point3(120, 5, 40);
    // Half way, at 20 m, the link meets the tower. Its 40 m roof needs twice that at the far end.
    Obstruction first = SIGHT.firstObstruction(from, to).orElseThrow();
    assertThat(SIGHT.city().id(first.building().orElseThrow())).isEqualTo("tower");
    assertThat(first.fraction()).isCloseTo(0.5, within(1e-4));
    assertThat(SIGHT.lowestClearZ(from, 120, 5)).isCloseTo(80, within(0.01));
    assertThat(SIGHT.edges(from, to))
        .anyMatch(edge -> Math.hypot(edge.groundDistanceM() - 20, edge.z() - 40) < 0.01);
  }
}

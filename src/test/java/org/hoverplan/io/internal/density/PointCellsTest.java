package org.hoverplan.io.internal.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

class PointCellsTest {
  /** The second is Meta's grid at four decimals; then come Mollweide's far east, and hexagons. */
  @ParameterizedTest
  @CsvSource({
    "100, 0, 0, 100, 0.001, 1",
    "27.78, 0, 0, 42, 10, 0.5",
    "30, 0, 0, 30, 0.1, 0.05",
    "10, 0, 0, 31, 1, 0.3",
    "100, 0, 95, 98, 0.001, 0.5",
    "100, 0, 50, 86.6, 0.1, 1",
    "999, 40, -40, 999, 1, 0.2"
  })
  void aGridHasItsCellsWhateverItLacks(
      double ax, double ay, double bx, double by, double roundingM, double filled) {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      List<Coordinate> points = new ArrayList<>();
      for (int i = 0; i < 40; i++) {
        for (int j = 0; j < 40; j++) {
          if (random.nextDouble() < filled) {
            points.add(
                new Coordinate(
                    Math.rint((i * ax + j * bx) / roundingM) * roundingM,
                    Math.rint((i * ay + j * by) / roundingM) * roundingM));
          }
        }
      }
      PointCells cells = new PointCells(points);
      assertThat(cells.isGrid()).as("seed %d", seed).isTrue();
      assertThat(cells.around(points.get(0)).getArea())
          .isCloseTo(ax * by - ay * bx, withinPercentage(5));
    }
  }

  @Test
  void scatteredPointsHaveSquares() {
    Random random = new Random(1);
    List<Coordinate> points =
        Stream.generate(() -> new Coordinate(random.nextDouble(2000), random.nextDouble(2000)))
            .limit(100)
            .toList();
    PointCells cells = new PointCells(points);
    assertThat(cells.isGrid()).isFalse();
    for (Coordinate point : points) {
      double nearestM =
          points.stream().mapToDouble(point::distance).filter(m -> m > 0).min().orElseThrow();
      assertThat(Math.sqrt(cells.around(point).getArea()))
          .isCloseTo(Math.max(50, nearestM), within(1e-6));
    }
    assertThat(new PointCells(points.subList(0, 1)).around(points.get(0)).getArea())
        .isCloseTo(2500, within(1e-6));
  }
}

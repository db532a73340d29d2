package org.hoverplan.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.problem.internal.SCurveCalibration;
import org.hoverplan.problem.internal.SCurveCalibration.Sample;
import org.hoverplan.radio.SCurve;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.testing.Cities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SCurveCalibrationTest {
  @ParameterizedTest
  @CsvSource({"2, 0.3", "7, 0.05", "15, 0.2", "40, 0.1"})
  void theFitRecoversAKnownCurve(double a, double b) {
    SCurve truth = new SCurve(a, b);
    SCurve fit =
        SCurveCalibration.of(
                IntStream.range(1, 90)
                    .mapToObj(
                        deg -> new Sample(deg, 100_000, (int) (1e5 * truth.losProbability(deg))))
                    .toList())
            .fit();
    assertThat(fit.a()).isCloseTo(a, withinPercentage(0.5));
    assertThat(fit.b()).isCloseTo(b, withinPercentage(0.5));
  }

  /**
   * A link crosses a slab's height at one point, as good as uniform over the area. The slab covers
   * half of the area, so half of the steep links are clear.
   */
  @Test
  void aSlabOverHalfTheAreaBlocksHalfTheLinks() {
    City city =
        Cities.of(
            Cities.box("slab", -5000, -5000, 0, 5000, 10, 10.1),
            Cities.box("corner", 4999, 4999, 5000, 5000, 0, 1));
    SCurveCalibration calibration =
        SCurveCalibration.measure(LineOfSight.over(city), Scenario.defaults().with("users", 4000));
    assertThat(calibration.samples())
        .filteredOn(sample -> sample.elevationDeg() > 20)
        .hasSize(35)
        .allSatisfy(sample -> assertThat(sample.share()).isCloseTo(0.5, within(0.03)));
  }
}

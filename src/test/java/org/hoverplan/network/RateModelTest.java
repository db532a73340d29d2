package org.hoverplan.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.Fading;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RateModelTest {
  @ParameterizedTest
  @CsvSource({
    "SHANNON,-20,0.01436",
    "SHANNON,40,13.28786",
    "LTE,-10.01,0",
    "LTE,-9.99,0.08268",
    "LTE,0,0.6",
    "LTE,20,3.99493",
    "LTE,25,4.4",
    "NR,-10.01,0",
    "NR,25,4.98563",
    "NR,30,5.98034",
    "NR,45,5.98034"
  })
  void itGivesThePublishedEfficiency(RateModel model, double sinrDb, double expected) {
    assertThat(model.efficiency(Fading.shannon(Decibels.toRatio(sinrDb))))
        .isCloseTo(expected, within(1e-4));
  }

  @ParameterizedTest
  @EnumSource
  void theLimitThatIsNeededIsTheLeastThatWillDo(RateModel model) {
    for (double efficiency : new double[] {0.01, 0.15, 2, 4.4}) {
      double needed = model.shannonNeededFor(efficiency);
      assertThat(model.efficiency(needed * 1.0001)).isGreaterThanOrEqualTo(efficiency);
      assertThat(model.efficiency(needed * 0.9999)).isLessThan(efficiency);
    }
    assertThat(RateModel.LTE.shannonNeededFor(4.5)).isInfinite();
  }
}

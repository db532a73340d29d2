package org.hoverplan.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.hoverplan.internal.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FadingTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 10, 1000})
  void theIntegralAgreesWithSampling(double riceFactor) {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 8; trial++) {
      double signal = Math.pow(10, random.nextDouble(-2, 5));
      double[] interferers = random.doubles(trial, -2, 3).map(e -> Math.pow(10, e)).toArray();
      SummaryStatistics samples = new SummaryStatistics();
      for (int i = 0; i < 30_000; i++) {
        double unwanted = 1;
        for (double interferer : interferers) {
          unwanted += interferer * fade(riceFactor, random);
        }
        samples.addValue(Fading.shannon(signal * fade(riceFactor, random) / unwanted));
      }
      double standardError = samples.getStandardDeviation() / Math.sqrt((double) samples.getN());
      assertThat(Fading.rice(riceFactor).spectralEfficiency(signal, interferers, trial, 1))
          .isCloseTo(samples.getMean(), within(4 * standardError));
    }
  }

  @Test
  void rayleighMatchesItsClosedForms() {
    // Against noise alone at 0 dB: e E1(1) / ln 2. Against one interferer alone: r log2 r / (r -
    // 1).
    assertThat(Fading.RAYLEIGH.spectralEfficiency(1, new double[0], 0, 1))
        .isCloseTo(0.596347362 / Math.log(2), within(2e-5));
    assertThat(Fading.RAYLEIGH.spectralEfficiency(8, new double[] {1}, 1, 1e-12))
        .isCloseTo(8 * 3 / 7.0, within(2e-5));
  }

  @Test
  void noFadingIsShannon() {
    assertThat(Fading.NONE.spectralEfficiency(14, new double[] {1, 99}, 1, 1))
        .isCloseTo(3, within(1e-12));
  }

  private static double fade(double riceFactor, SplittableRandom random) {
    double scatter = Math.sqrt(0.5 / (1 + riceFactor));
    double inPhase = Math.sqrt(riceFactor / (1 + riceFactor)) + scatter * Seeds.gaussian(random);
    return inPhase * inPhase + Math.pow(scatter * Seeds.gaussian(random), 2);
  }
}

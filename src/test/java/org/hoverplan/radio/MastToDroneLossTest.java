package org.hoverplan.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hoverplan.city.Point3;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.evaluator.Backhaul;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MastToDroneLossTest {
  // At 2 GHz, 20 log f is 6.021 and free space loses 38.462 at 1 m. log 50 is 1.699.
  @ParameterizedTest
  @CsvSource({
    "UMA_AV, 1000, 50,  true,  100.021", // 28 + 66 + 6.021
    "UMA_AV, 1000, 50,  false, 123.284", // -17.5 + 3 (46 - 11.893) + 38.462
    "UMA_AV, 1000, 200, false, 116.962", // as at 100 m: -17.5 + 3 x 32 + 38.462
    "UMA_AV, 10,   100, false, 56.021", // no less than the clear loss
    "UMI_AV, 1000, 100, true,  100.671", // 30.9 + 3 x 21.25 + 6.021
    "UMI_AV, 10,   100, true,  58.462", // free space
    "UMI_AV, 1000, 100, false, 122.421" // 32.4 + 3 x 28 + 6.021
  })
  void theLossFollowsItsFormula(
      MastToDroneLoss model, double distanceM, double heightM, boolean clear, double expectedDb) {
    assertThat(model.lossDb(distanceM, heightM, 2e9, clear)).isCloseTo(expectedDb, within(0.002));
  }

  @Test
  void aRelaysBackhaulTakesItClearOrBlockedAsTheMapSays() {
    Instance instance =
        Instances.on(
            Cities.of(
                Cities.box("tower", 100, -10, 120, 10, 0, 200),
                Cities.box("hut", -120, -10, -110, 10, 0, 3)),
            "problem=relay",
            "backhaul_path_loss=uma-av",
            "base_station_height_m=50");
    Backhaul backhaul = new Backhaul(instance);
    assertThat(-Decibels.fromRatio(backhaul.gain(new Point3(-1000, 0, 50))))
        .isCloseTo(100.021, within(0.002));
    assertThat(-Decibels.fromRatio(backhaul.gain(new Point3(1000, 0, 50))))
        .isCloseTo(123.284, within(0.002));
  }
}

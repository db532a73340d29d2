package org.hoverplan.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoverplan.testing.Instances.scenario;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.testing.Cities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelTest {
  private static final City EMPTY = Cities.of();
  private static final Point3 USER = new Point3(0, 0, 1.5);

  /**
   * Free space falls as the square of distance, so the radius is cos(angle) sqrt(gain at 100 m).
   */
  @ParameterizedTest
  @CsvSource({"suburban,20.34", "urban,42.44", "dense-urban,54.62", "high-rise,75.52"})
  void theBestElevationAnglesAreThePublishedOnes(String environment, double expectedDeg) {
    Channel channel = Channel.statistical(scenario("environment=" + environment), EMPTY);
    int best =
        IntStream.range(1, 9000)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    hundredths -> {
                      double angle = Math.toRadians(hundredths / 100.0);
                      Point3 drone =
                          new Point3(100 * Math.cos(angle), 0, 1.5 + 100 * Math.sin(angle));
                      return Math.cos(angle) * Math.sqrt(channel.gain(drone, USER));
                    }))
            .orElseThrow();
    assertThat(best / 100.0).isCloseTo(expectedDeg, within(0.015));
  }

  // At 2 GHz from 25 m, 20 log f is 6.021 and the breakpoint is 320.2 m.
  @ParameterizedTest
  @CsvSource({
    "free-space,   100,  true,  79.702", // 38.468 + 20 log 102.724 + 1
    "free-space,   100,  false, 98.702",
    "log-distance, 100,  true,  85.665", // 40 + 22.7 x 2.01167
    "log-distance, 100,  false, 103.225", // 30 + 36.4 x 2.01167
    "uma,          100,  true,  78.277", // 28 + 22 x 2.01167 + 6.021
    "uma,          1000, true,  108.906", // 28 + 40 x 3.00012 + 6.021 - 9 x 5.01323
    "uma,          100,  false, 98.177", // 13.54 + 39.08 x 2.01167 + 6.021
    "umi,          100,  true,  80.666", // 32.4 + 21 x 2.01167 + 6.021
    "umi,          1000, true,  110.800", // 32.4 + 40 x 3.00012 + 6.021 - 9.5 x 5.01323
    "umi,          100,  false, 99.824" // 22.4 + 35.3 x 2.01167 + 6.412
  })
  void pathLossFollowsItsFormula(String model, double groundM, boolean clear, double expectedDb) {
    Channel channel = Channel.statistical(scenario("path_loss=" + model), EMPTY);
    double gain = channel.pathGain(new Point3(groundM, 0, 25), USER, clear);
    assertThat(-Decibels.fromRatio(gain)).isCloseTo(expectedDb, within(0.002));
  }

  @Test
  void averagingInDecibelsAndLinearlyDiffer() {
    Point3 drone = new Point3(100, 0, 60);
    Channel inDb = Channel.statistical(scenario(), EMPTY);
    Channel linear = Channel.statistical(scenario("averaging=linear"), EMPTY);
    double blocked = 1 - inDb.losProbability(drone, USER);
    double clear = inDb.gain(drone, USER, true);
    assertThat(Decibels.fromRatio(clear / inDb.gain(drone, USER)))
        .isCloseTo(19 * blocked, within(1e-9));
    assertThat(clear / linear.gain(drone, USER))
        .isCloseTo(1 - blocked + blocked * Math.pow(10, 1.9), within(1e-9));
  }

  @Test
  void onAMapALinkTakesOneLossOrTheOther() {
    Channel channel =
        Channel.onMap(
            scenario(), LineOfSight.over(Cities.of(Cities.box("b", 10, -5, 20, 5, 0, 50))));
    double ratio =
        channel.gain(new Point3(-100, 0, 60), USER) / channel.gain(new Point3(100, 0, 60), USER);
    assertThat(Decibels.fromRatio(ratio)).isCloseTo(19, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0,8", "32.5,5", "65,-4", "120,-22"})
  void theDownwardAntennaFallsOffItsAxis(double offAxisDeg, double expectedDbi) {
    Channel channel = Channel.statistical(scenario("antenna=downward"), EMPTY);
    Point3 drone = new Point3(0, 0, 200);
    double angle = Math.toRadians(offAxisDeg);
    Point3 user = new Point3(100 * Math.sin(angle), 0, 200 - 100 * Math.cos(angle));
    assertThat(Decibels.fromRatio(channel.gain(drone, user) / channel.pathGain(drone, user)))
        .isCloseTo(expectedDbi, within(1e-9));
  }

  /** A thin wall halfway along a level link, as high above it as gives the parameter v. */
  @ParameterizedTest
  @CsvSource({"0.0001,6.03", "1,13.93", "2.4,20.54"})
  void aKnifeEdgeLosesJOfV(double v, double expectedDb) {
    double aboveM = v / Math.sqrt(2 / (299_792_458 / 2e9) * (2 / 500.0));
    City city = Cities.of(Cities.box("wall", 500, -50, 500.000002, 50, 0, 10 + aboveM));
    Channel channel = Channel.onMap(scenario("path_loss=knife-edge"), LineOfSight.over(city));
    Point3 from = new Point3(0, 0, 10);
    Point3 to = new Point3(1000, 0, 10);
    double ratio = channel.pathGain(from, to, true) / channel.pathGain(from, to, false);
    assertThat(Decibels.fromRatio(ratio)).isCloseTo(expectedDb, within(0.01));
  }
}

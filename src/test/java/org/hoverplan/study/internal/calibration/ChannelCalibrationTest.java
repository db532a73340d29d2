package org.hoverplan.study.internal.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hoverplan.testing.Instances.scenario;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Seeds;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.study.internal.calibration.ChannelCalibration.Reading;
import org.hoverplan.study.internal.calibration.ChannelCalibration.Score;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;

/** Readings are made by a known model, some of them indoors, and the fit must find that model. */
class ChannelCalibrationTest {
  private static final LineOfSight SIGHT = LineOfSight.over(Instances.blocks(1));
  private static final Scenario LINES =
      scenario(
          "path_loss=log-distance",
          "los_loss_1m_db=45",
          "los_exponent=2.1",
          "nlos_loss_1m_db=52",
          "nlos_exponent=2.9");

  /** Three routes, each with its own drone, and each offset by so much more than the last. */
  private static List<Reading> readings(Scenario truth, double noiseDb, double offsetDb) {
    SplittableRandom random = new SplittableRandom(1);
    List<RadioLink> links =
        IntStream.range(0, 600)
            .mapToObj(
                i ->
                    new RadioLink(
                        "r" + i,
                        new Point3(i % 3 * 120 - 120, 0, 80),
                        new Point3(random.nextDouble(-250, 250), random.nextDouble(-250, 250), 1.5),
                        3.5e9))
            .toList();
    double[] lossesDb = RadioLink.lossesDb(links, truth, SIGHT);
    return IntStream.range(0, links.size())
        .mapToObj(
            i ->
                new Reading(
                    links.get(i),
                    lossesDb[i] + noiseDb * Seeds.gaussian(random) + offsetDb * (1 + i % 3),
                    "route" + i % 3))
        .toList();
  }

  private static ChannelCalibration calibrate(List<Reading> readings, boolean routeOffsets) {
    return ChannelCalibration.of(readings, routeOffsets, Scenario.defaults(), SIGHT, Progress.NONE);
  }

  private static double value(Score score, String key) {
    return Double.parseDouble(Objects.requireNonNull(score.keys().get(key)));
  }

  @Test
  void theClearAndBlockedLinesAreFound() {
    Score best = calibrate(readings(LINES, 0, 0), false).best();
    assertThat(best.keys())
        .containsEntry("path_loss", "log-distance")
        .containsEntry("frequency_hz", "3500000000");
    assertThat(best.rmseDb()).isLessThan(0.01);
    for (String key :
        List.of("los_loss_1m_db", "los_exponent", "nlos_loss_1m_db", "nlos_exponent")) {
      assertThat(value(best, key))
          .isCloseTo(
              Double.parseDouble(Objects.requireNonNull(LINES.given().get(key))), within(0.01));
    }
  }

  @Test
  void theConstantsOfRaysAreFoundUnderOffsets() {
    Scenario truth =
        scenario(
            "path_loss=rays",
            "rays.reflection_db=7",
            "rays.diffraction_db=4",
            "rays.scatter_db=31",
            "rays.scatter_exponent=2.5");
    Score best = calibrate(readings(truth, 0, -40), true).best();
    assertThat(best.label()).isEqualTo("rays, fitted");
    assertThat(
            Stream.of("reflection_db", "diffraction_db", "scatter_db", "scatter_exponent")
                .mapToDouble(key -> value(best, "rays." + key))
                .toArray())
        .containsExactly(new double[] {7, 4, 31, 2.5}, within(0.02));
  }

  @Test
  void offsetsLeaveTheSlopesAndTheNoise() {
    ChannelCalibration calibration = calibrate(readings(LINES, 2, 30), true);
    Score best = calibration.best();
    assertThat(best.rmseDb()).isCloseTo(2, within(0.15));
    assertThat(value(best, "nlos_exponent")).isCloseTo(2.9, within(0.15));
    // The level is lost with the offsets, and that of free space stands in: 84.3 dB at 100 m.
    assertThat(value(best, "los_loss_1m_db") + 20 * value(best, "los_exponent"))
        .isCloseTo(84.3, within(1.0));
    assertThat(calibrate(readings(LINES, 2, 30), false).warnings())
        .anyMatch(warning -> warning.contains("route_offsets"));
  }

  /** Were a block's own readings fitted, its error would be less than what was added to them. */
  @Test
  void aReadingIsNeverPredictedFromItsOwnBlock() {
    List<Reading> readings =
        readings(LINES, 0, 0).stream()
            .map(
                each ->
                    isInBlock(each)
                        ? new Reading(each.link(), each.lossDb() + 10, each.route())
                        : each)
            .toList();
    assertThat(calibrate(readings, false).points())
        .filteredOn(point -> isInBlock(point.reading()))
        .isNotEmpty()
        .allSatisfy(point -> assertThat(point.errorDb()).isCloseTo(-10, within(0.02)));
  }

  private static boolean isInBlock(Reading reading) {
    return new Rect(0, 0, 100, 100).contains(reading.link().to().x(), reading.link().to().y());
  }

  @Test
  void withNoBlockedLinksTheirLineStaysAsItWas() {
    List<Reading> clear =
        readings(LINES, 0, 0).stream()
            .filter(each -> SIGHT.isClear(each.link().from(), each.link().to()))
            .toList();
    ChannelCalibration calibration = calibrate(clear, false);
    assertThat(value(calibration.best(), "nlos_exponent")).isCloseTo(3.64, within(0.01));
    assertThat(calibration.warnings()).anyMatch(warning -> warning.contains("0 blocked"));
  }

  @Test
  void tooFewReadingsOrPlacesAreRefused() {
    List<Reading> readings = readings(LINES, 0, 0);
    assertThatThrownBy(() -> calibrate(readings.subList(0, 5), false))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("at least 10");
    assertThatThrownBy(() -> calibrate(Collections.nCopies(20, readings.get(0)), false))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("few metres");
  }
}

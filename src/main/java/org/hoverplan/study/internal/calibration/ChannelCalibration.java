package org.hoverplan.study.internal.calibration;

import java.util.List;
import java.util.Map;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.sight.LineOfSight;

/**
 * Every path-loss model's error on measured links, as it stands and with its constants fitted.
 *
 * @param ranking from the least error up
 * @param routeOffsets whether each route's mean error was taken as its own offset, and removed
 * @param blockM the width of the squares of ground that were held out together
 * @param points what the best model makes of each reading, in their order
 */
@Door
public record ChannelCalibration(
    List<Score> ranking,
    boolean routeOffsets,
    int routes,
    double blockM,
    int folds,
    List<Prediction> points,
    List<String> warnings) {
  /**
   * A link, and its loss. Under route offsets, any fixed number may have been added on each route.
   */
  public record Reading(RadioLink link, double lossDb, String route) {}

  /**
   * One model's errors, each the predicted loss less the measured one. A fitted model's are all on
   * readings that the fit did not see.
   *
   * @param keys the scenario keys that select it
   * @param spreadDb the root mean square once each route's mean error is removed
   */
  public record Score(
      String model,
      boolean fitted,
      Map<String, String> keys,
      double rmseDb,
      double meanDb,
      double spreadDb) {
    public String label() {
      return fitted ? model + ", fitted" : model;
    }
  }

  /**
   * One reading beside a model.
   *
   * @param place the end of the link that moved from reading to reading
   */
  public record Prediction(
      Reading reading, Point3 place, boolean clear, double predictedDb, double errorDb) {
    /** The measured loss, less its route's offset if there is one. */
    public double measuredDb() {
      return predictedDb - errorDb;
    }
  }

  /**
   * Scores every registered model under the scenario's keys, and fits ours.
   *
   * @throws BadInputException if the readings are too few, or all from one spot
   */
  public static ChannelCalibration of(
      List<Reading> readings,
      boolean routeOffsets,
      Scenario scenario,
      LineOfSight sight,
      Progress progress) {
    return new Calibrator(readings, routeOffsets, scenario, sight).run(progress);
  }

  public Score best() {
    return ranking.get(0);
  }
}

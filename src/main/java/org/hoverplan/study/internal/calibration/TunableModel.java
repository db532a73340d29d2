package org.hoverplan.study.internal.calibration;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.internal.Decimals;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.Environment;
import org.hoverplan.radio.PathLossKeys;
import org.hoverplan.radio.RadioKeys;

/**
 * A model's loss on a fixed set of links, as a quick function of its constants. It is worked out
 * from a few runs of the model itself, so it agrees with the channel, indoors too.
 *
 * @param setsOwnLevel whether its constants can shift every loss alike, as a line's can
 * @param lossDb takes the constants' values, and then a link's number
 */
record TunableModel(
    String name,
    List<Constant> constants,
    boolean setsOwnLevel,
    Function<double[], IntToDoubleFunction> lossDb) {
  /** A loss so large that one kind of path adds no power. */
  private static final double OFF_DB = 100;

  /** A key, the value that it keeps where readings say nothing of it, and the range searched. */
  record Constant(Setting<Double> key, double usual, double lowest, double highest) {}

  /**
   * The built-in models that have constants. {@code run} gives every link's loss under a scenario.
   */
  static List<TunableModel> all(Scenario scenario, Function<Scenario, double[]> run) {
    Environment environment = scenario.get(RadioKeys.ENVIRONMENT);
    return List.of(
        linear(
            "free-space",
            scenario,
            run,
            List.of(
                new Constant(
                    PathLossKeys.LOS_EXCESS,
                    scenario.find(PathLossKeys.LOS_EXCESS).orElse(environment.losExcessDb()),
                    -50,
                    200),
                new Constant(
                    PathLossKeys.NLOS_EXCESS,
                    scenario.find(PathLossKeys.NLOS_EXCESS).orElse(environment.nlosExcessDb()),
                    -50,
                    200))),
        linear(
            "log-distance",
            scenario,
            run,
            List.of(
                constant(scenario, PathLossKeys.LOS_LOSS, 0, 200),
                    constant(scenario, PathLossKeys.LOS_EXPONENT, 1, 8),
                constant(scenario, PathLossKeys.NLOS_LOSS, 0, 200),
                    constant(scenario, PathLossKeys.NLOS_EXPONENT, 1, 8))),
        rays(scenario, run));
  }

  private static Constant constant(
      Scenario scenario, Setting<Double> key, double lowest, double highest) {
    return new Constant(key, scenario.get(key), lowest, highest);
  }

  /** The model's name and these values, as scenario keys. */
  Map<String, String> keys(double... values) {
    return keys(name, constants, values);
  }

  private static Map<String, String> keys(String name, List<Constant> constants, double... values) {
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put(RadioKeys.PATH_LOSS.key(), name);
    for (int i = 0; i < values.length; i++) {
      keys.put(constants.get(i).key().key(), Decimals.places(values[i], 3));
    }
    return keys;
  }

  /** For a loss in dB that is linear in each constant. */
  private static TunableModel linear(
      String name, Scenario scenario, Function<Scenario, double[]> run, List<Constant> constants) {
    double[] lowest = constants.stream().mapToDouble(Constant::lowest).toArray();
    double[] baseDb = run.apply(scenario.with(keys(name, constants, lowest)));
    double[][] raisedDb = new double[lowest.length][];
    for (int i = 0; i < lowest.length; i++) {
      double[] raised = lowest.clone();
      raised[i]++;
      raisedDb[i] = run.apply(scenario.with(keys(name, constants, raised)));
    }
    return new TunableModel(
        name,
        constants,
        true,
        values ->
            link -> {
              double lossDb = baseDb[link];
              for (int i = 0; i < values.length; i++) {
                lossDb += (values[i] - lowest[i]) * (raisedDb[i][link] - baseDb[link]);
              }
              return lossDb;
            });
  }

  /** Its gain is a sum over the kinds of path, each of which one constant scales. */
  private static TunableModel rays(Scenario scenario, Function<Scenario, double[]> run) {
    List<Constant> constants =
        List.of(
            constant(scenario, PathLossKeys.REFLECTION_LOSS, 0, 40),
                constant(scenario, PathLossKeys.DIFFRACTION_LOSS, 0, 40),
            constant(scenario, PathLossKeys.SCATTER_LOSS, 0, 60),
                constant(scenario, PathLossKeys.SCATTER_EXPONENT, 2, 8));
    Function<double[], double[]> gains =
        values ->
            Arrays.stream(run.apply(scenario.with(keys("rays", constants, values))))
                .map(lossDb -> Decibels.toRatio(-lossDb))
                .toArray();
    double[] direct = gains.apply(new double[] {OFF_DB, OFF_DB, OFF_DB, 2});
    double[] reflected = less(gains.apply(new double[] {0, OFF_DB, OFF_DB, 2}), direct);
    double[] diffracted = less(gains.apply(new double[] {OFF_DB, 0, OFF_DB, 2}), direct);
    double[] scattered = less(gains.apply(new double[] {OFF_DB, OFF_DB, 0, 2}), direct);
    double[] steeper = less(gains.apply(new double[] {OFF_DB, OFF_DB, 0, 3}), direct);
    double[] logPerExponent = new double[direct.length];
    Arrays.setAll(
        logPerExponent, link -> steeper[link] > 0 ? Math.log(steeper[link] / scattered[link]) : 0);
    return new TunableModel(
        "rays",
        constants,
        false,
        values -> {
          double reflection = Decibels.toRatio(-values[0]);
          double diffraction = Decibels.toRatio(-values[1]);
          double scatter = Decibels.toRatio(-values[2]);
          return link ->
              -Decibels.fromRatio(
                  direct[link]
                      + reflection * reflected[link]
                      + diffraction * diffracted[link]
                      + scatter
                          * scattered[link]
                          * Math.exp((values[3] - 2) * logPerExponent[link]));
        });
  }

  private static double[] less(double[] gains, double[] others) {
    return IntStream.range(0, gains.length)
        .mapToDouble(i -> Math.max(0, gains[i] - others[i]))
        .toArray();
  }
}

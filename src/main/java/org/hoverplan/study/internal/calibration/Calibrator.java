package org.hoverplan.study.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Parallel;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.radio.PathLossKeys;
import org.hoverplan.radio.PathLossModel;
import org.hoverplan.radio.PathLossModels;
import org.hoverplan.radio.RadioKeys;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.study.internal.calibration.ChannelCalibration.Prediction;
import org.hoverplan.study.internal.calibration.ChannelCalibration.Reading;
import org.hoverplan.study.internal.calibration.ChannelCalibration.Score;

/** Scores and cross-validates the models on one set of readings. */
final class Calibrator {
  private static final int FEWEST_READINGS = 10;

  /**
   * A fit of four constants gains no accuracy from more readings than this, and only takes longer.
   */
  private static final int MOST_READINGS_FITTED = 20_000;

  /**
   * If clear links differ from free space by more than this, the readings are probably not absolute
   * losses.
   */
  private static final double DOUBTFUL_LEVEL_DB = 12;

  /** Over this ratio of frequencies, free space loses under 1 dB more. */
  private static final double WIDEST_BAND_RATIO = 1.1;

  private record Trial(Score score, IntToDoubleFunction predictedDb) {}

  private final List<Reading> readings;
  private final List<RadioLink> links;
  private final boolean routeOffsets;
  private final Scenario scenario;
  private final LineOfSight sight;
  private final Routes routes;
  private final int[] all;
  private final boolean[] clear;
  private final double[] freeSpaceDb;

  /**
   * Route offsets leave the absolute level of the losses unknown. These links fix it: the clear
   * ones, if there are any.
   */
  private final int[] anchors;

  Calibrator(List<Reading> readings, boolean routeOffsets, Scenario scenario, LineOfSight sight) {
    this.readings = readings;
    this.routeOffsets = routeOffsets;
    this.scenario = scenario;
    this.sight = sight;
    links = readings.stream().map(Reading::link).toList();
    routes = new Routes(readings.stream().map(Reading::route).toList());
    int needed = FEWEST_READINGS + (routeOffsets ? routes.count() : 0);
    if (readings.size() < needed) {
      throw new BadInputException(
          "There are %d readings, and a calibration needs at least %d%s. Add more."
              .formatted(
                  readings.size(),
                  needed,
                  routeOffsets ? ", one of them for each route's offset" : ""));
    }
    all = IntStream.range(0, links.size()).toArray();
    clear = new boolean[all.length];
    for (int i : all) {
      clear[i] = sight.isClear(links.get(i).from(), links.get(i).to());
    }
    freeSpaceDb = lossesDb(scenario.with(RadioKeys.PATH_LOSS.key(), "free-space"));
    int[] clearOnes = Arrays.stream(all).filter(i -> clear[i]).toArray();
    anchors = thinned(clearOnes.length > 0 ? clearOnes : all);
  }

  ChannelCalibration run(Progress progress) {
    List<Point3> places = movingEnds();
    GroundBlocks blocks = GroundBlocks.of(places, scenario.get(InstanceKeys.SEED));
    List<Trial> trials = new ArrayList<>();
    List<PathLossModel> models = PathLossModels.all();
    for (PathLossModel model : models) {
      progress.report("Scoring the models", trials.size(), models.size());
      Map<String, String> keys = Map.of(RadioKeys.PATH_LOSS.key(), model.name());
      trials.add(trial(model.name(), false, keys, lossesDb(scenario.with(keys))));
    }
    List<TunableModel> tunable = TunableModel.all(scenario, this::lossesDb);
    for (TunableModel model : tunable) {
      progress.report("Fitting", trials.size() - models.size(), tunable.size());
      trials.add(trial(model.name(), true, model.keys(fit(model, all)), heldOutDb(model, blocks)));
    }
    trials.sort(Comparator.comparingDouble(trial -> trial.score().rmseDb()));
    IntToDoubleFunction bestDb = trials.get(0).predictedDb();
    double[] errorsDb = errorsDb(all, bestDb, routeOffsets);
    return new ChannelCalibration(
        trials.stream().map(Trial::score).toList(),
        routeOffsets,
        routes.count(),
        blocks.sideM(),
        blocks.folds(),
        Arrays.stream(all)
            .mapToObj(
                i ->
                    new Prediction(
                        readings.get(i),
                        places.get(i),
                        clear[i],
                        bestDb.applyAsDouble(i),
                        errorsDb[i]))
            .toList(),
        warnings(trials.get(0).score()));
  }

  /** The lower ends, as on a drive test, unless the higher ones moved more, as on a flight. */
  private List<Point3> movingEnds() {
    List<Point3> lower = links.stream().map(RadioLink::lowerEnd).toList();
    List<Point3> higher = links.stream().map(RadioLink::higherEnd).toList();
    return new HashSet<>(higher).size() > new HashSet<>(lower).size() ? higher : lower;
  }

  /** Each link's loss by a fit to the readings outside its fold. */
  private double[] heldOutDb(TunableModel model, GroundBlocks blocks) {
    double[] predictedDb = new double[all.length];
    Parallel.forEach(
        blocks.folds(),
        fold -> {
          IntToDoubleFunction lossDb = model.lossDb().apply(fit(model, blocks.outsideFold(fold)));
          for (int i : blocks.inFold(fold)) {
            predictedDb[i] = lossDb.applyAsDouble(i);
          }
        });
    return predictedDb;
  }

  private double[] fit(TunableModel model, int[] training) {
    int[] used = thinned(training);
    return BoundedLeastSquares.fit(
        model.constants(),
        values -> {
          IntToDoubleFunction lossDb = model.lossDb().apply(values);
          double[] errorsDb = Arrays.copyOf(errorsDb(used, lossDb, routeOffsets), used.length + 1);
          if (routeOffsets && model.setsOwnLevel()) {
            errorsDb[used.length] = Math.sqrt(used.length) * aboveFreeSpaceDb(lossDb);
          }
          return errorsDb;
        });
  }

  private double aboveFreeSpaceDb(IntToDoubleFunction lossDb) {
    return Arrays.stream(anchors)
        .mapToDouble(i -> lossDb.applyAsDouble(i) - freeSpaceDb[i])
        .average()
        .orElseThrow();
  }

  private double[] errorsDb(int[] some, IntToDoubleFunction predictedDb, boolean lessRouteMeans) {
    double[] errorsDb = new double[some.length];
    Arrays.setAll(
        errorsDb, i -> predictedDb.applyAsDouble(some[i]) - readings.get(some[i]).lossDb());
    return lessRouteMeans ? routes.lessMeans(some, errorsDb) : errorsDb;
  }

  private Trial trial(String model, boolean fitted, Map<String, String> own, double[] predictedDb) {
    double[] errorsDb = errorsDb(all, i -> predictedDb[i], routeOffsets);
    return new Trial(
        new Score(
            model,
            fitted,
            withContext(own),
            rootMeanSquare(errorsDb),
            Arrays.stream(errorsDb).average().orElseThrow(),
            rootMeanSquare(routes.lessMeans(all, errorsDb))),
        i -> predictedDb[i]);
  }

  /** Adds the other keys that the losses depended on, so that the result stands alone. */
  private Map<String, String> withContext(Map<String, String> own) {
    Map<String, String> keys = new LinkedHashMap<>(own);
    Stream.concat(
            PathLossModels.of(scenario.with(own)).settings().stream(),
            Stream.of(RadioKeys.ENVIRONMENT, RadioKeys.INDOOR_LOSS))
        .map(Setting::key)
        .forEach(
            key ->
                Optional.ofNullable(scenario.given().get(key))
                    .ifPresent(text -> keys.putIfAbsent(key, text)));
    sharedFrequencyHz().ifPresent(hz -> keys.put(RadioKeys.FREQUENCY.key(), Decimals.exact(hz)));
    return keys;
  }

  /** The median frequency, if all are in one band. */
  private OptionalDouble sharedFrequencyHz() {
    double[] hz = links.stream().mapToDouble(RadioLink::frequencyHz).sorted().toArray();
    return hz[hz.length - 1] <= WIDEST_BAND_RATIO * hz[0]
        ? OptionalDouble.of(hz[hz.length / 2])
        : OptionalDouble.empty();
  }

  private List<String> warnings(Score best) {
    List<String> warnings = new ArrayList<>();
    long clearCount = Arrays.stream(all).filter(i -> clear[i]).count();
    if (Math.min(clearCount, all.length - clearCount) < FEWEST_READINGS) {
      warnings.add(
          "Of the links, %d are clear and %d blocked. The constants for the fewer rest on little or nothing."
              .formatted(clearCount, all.length - clearCount));
    }
    double levelDb = aboveFreeSpaceDb(i -> readings.get(i).lossDb());
    if (!routeOffsets && clearCount > 0 && Math.abs(levelDb) > DOUBTFUL_LEVEL_DB) {
      warnings.add(
          "Clear links lose %s dB %s than in free space. If the losses were worked out from received powers, set the option route_offsets."
              .formatted(Decimals.places(Math.abs(levelDb), 0), levelDb > 0 ? "more" : "less"));
    }
    if (best.fitted() && best.keys().containsKey(PathLossKeys.LOS_EXPONENT.key())) {
      DoubleSummaryStatistics lengthsM =
          links.stream().mapToDouble(link -> link.from().distanceTo(link.to())).summaryStatistics();
      warnings.add(
          "The lines were fitted on links of %s to %s m, and may be far wrong on others."
              .formatted(
                  Decimals.places(lengthsM.getMin(), 0), Decimals.places(lengthsM.getMax(), 0)));
    }
    if (sharedFrequencyHz().isEmpty()) {
      warnings.add(
          "The links are in several bands, so the keys name no frequency. Set frequency_hz to plan with them.");
    }
    return warnings;
  }

  private double[] lossesDb(Scenario keys) {
    return RadioLink.lossesDb(links, keys, sight);
  }

  private static int[] thinned(int[] some) {
    int count = Math.min(some.length, MOST_READINGS_FITTED);
    return IntStream.range(0, count)
        .map(i -> some[(int) ((long) i * some.length / count)])
        .toArray();
  }

  private static double rootMeanSquare(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(value -> value * value).average().orElseThrow());
  }
}

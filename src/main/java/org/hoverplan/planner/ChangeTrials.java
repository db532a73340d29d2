package org.hoverplan.planner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.internal.Seeds;
import org.hoverplan.planner.internal.skysearch.ShortSearch;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;

/**
 * Finds what each {@link ScenarioChange} would add to a plan.
 *
 * <ol>
 *   <li>Under each change, run a {@link ShortSearch} from the plan's positions.
 *   <li>Run it twice with nothing changed. The better run is the baseline, so that neither the
 *       search's weakness nor the plan's is put down to a change.
 *   <li>Score all on the same fresh crowds, or on the known users.
 *   <li>A gain is clear if it exceeds its margin: the paired 95% interval over the crowds, plus the
 *       search's own noise, which is the gap between the two unchanged runs and at least 1%.
 * </ol>
 */
final class ChangeTrials {
  private static final int LEAST_CROWDS = 4;
  private static final int MOST_CROWDS = 20;

  /** A change is scored on one crowd for so many that the plan was scored on. */
  private static final int PLANS_CROWDS_PER_CROWD = 15;

  private static final double LEAST_NOISE_SHARE = 0.01;

  private final Result result;
  private final Progress progress;
  private final int crowds;

  private record Score(double objective, int served) {}

  private ChangeTrials(Result result, Progress progress) {
    this.result = result;
    this.progress = progress;
    int share = result.expected().map(Analysis.Spread::trials).orElse(0) / PLANS_CROWDS_PER_CROWD;
    crowds = result.instance().isCrowd() ? Math.max(LEAST_CROWDS, Math.min(MOST_CROWDS, share)) : 1;
  }

  /**
   * The greatest gain first. Empty if nothing is left to gain, the drones cannot move since their
   * losses are given, or the work is stopped.
   */
  static List<Analysis.Change> of(Result result, Progress progress) {
    Instance instance = result.instance();
    boolean servesAll =
        Math.min(result.objective(), result.leadingObjective() / FleetSizing.FULL_SERVICE_SHARE)
            >= instance.problem().definition().fullScore(instance);
    return servesAll
            || instance.users().isEmpty()
            || instance.drones().isEmpty()
            || instance.givenLosses().isPresent()
            || progress.stopRequested()
        ? List.of()
        : new ChangeTrials(result, progress).run();
  }

  private List<Analysis.Change> run() {
    List<ScenarioChange> changes = new ArrayList<>();
    List<Instance> instances = new ArrayList<>(List.of(result.instance(), result.instance()));
    for (ScenarioChange change : ScenarioChange.worthTrying(result)) {
      feasible(change)
          .ifPresent(
              changed -> {
                changes.add(change);
                instances.add(changed);
              });
    }
    Score[][] scores = new Score[instances.size()][];
    AtomicInteger done = new AtomicInteger();
    Parallel.forEach(
        scores.length,
        run -> {
          if (!progress.stopRequested()) {
            scores[run] = tried(instances.get(run), run == 0 ? "another trial" : "trial");
            progress.report("Trying changes", done.incrementAndGet(), scores.length);
          }
        });
    if (progress.stopRequested() || scores[0].length == 0 || scores[1].length == 0) {
      return List.of();
    }
    Score[] baseline = mean(scores[0]) > mean(scores[1]) ? scores[0] : scores[1];
    double noise =
        Math.max(Math.abs(mean(scores[0]) - mean(scores[1])), LEAST_NOISE_SHARE * mean(baseline));
    return IntStream.range(0, changes.size())
        .filter(i -> scores[i + 2].length > 0)
        .mapToObj(i -> compared(changes.get(i), scores[i + 2], baseline, noise))
        .sorted(Comparator.comparingDouble(change -> -change.gain()))
        .toList();
  }

  /** Empty if a key leaves its range, or the launch site has no room for the fleet. */
  private Optional<Instance> feasible(ScenarioChange change) {
    try {
      Instance changed = change.appliedTo(result.instance());
      Planning.requirePads(changed);
      return Optional.of(changed);
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** No scores if the airspace has no room for the fleet, which must not cost the finished plan. */
  private Score[] tried(Instance truth, String stream) {
    try {
      return searched(truth, stream);
    } catch (BadInputException e) {
      return new Score[0];
    }
  }

  /** The search knows what the plan's planner knew. */
  private Score[] searched(Instance truth, String stream) {
    SplittableRandom random = Seeds.stream(result.seed(), stream);
    List<Point3> start = new ArrayList<>(result.plan().positions());
    int placed = start.size();
    while (start.size() < truth.drones().size()) {
      start.add(truth.airspace().randomPosition(random));
    }
    start.replaceAll(truth.airspace()::nearestAllowed);
    List<Point3> positions =
        ShortSearch.from(
            PlannerRun.shown(PlannerRun.known(truth)), start, placed, random, progress);
    return IntStream.range(0, crowds)
        .mapToObj(i -> truth.isCrowd() ? truth.freshCrowd(i) : truth)
        .map(people -> score(people.evaluate(positions)))
        .toArray(Score[]::new);
  }

  private static Score score(Evaluation evaluation) {
    return new Score(evaluation.objective(), evaluation.servedUsers());
  }

  private Analysis.Change compared(
      ScenarioChange change, Score[] scores, Score[] baseline, double noise) {
    SummaryStatistics gains = new SummaryStatistics();
    double people = 0;
    for (int crowd = 0; crowd < crowds; crowd++) {
      gains.addValue(scores[crowd].objective() - baseline[crowd].objective());
      people += scores[crowd].served() - baseline[crowd].served();
    }
    double interval =
        crowds == 1
            ? 0
            : new TDistribution(crowds - 1).inverseCumulativeProbability(0.975)
                * gains.getStandardDeviation()
                / Math.sqrt(crowds);
    return new Analysis.Change(
        change.description(), change.keys(), gains.getMean(), interval + noise, people / crowds);
  }

  private static double mean(Score[] scores) {
    return List.of(scores).stream().mapToDouble(Score::objective).average().orElseThrow();
  }
}

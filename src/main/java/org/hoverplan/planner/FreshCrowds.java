package org.hoverplan.planner;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.internal.problem.ProblemSearch;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Plan;

/**
 * A plan's scores on people that its planner never saw. Every plan of one seed meets the same
 * crowds, so differences between plans are paired.
 */
record FreshCrowds(List<FreshCrowds.Crowd> crowds) {
  private static final int TRIALS_FOR_CROWD = 300;
  private static final int TRIALS_FOR_KNOWN_USERS = 20;
  private static final int MIN_TRIALS_FOR_CROWD = 8;

  /** The usual work for one crowd, in links of the free-space model. Costlier crowds are fewer. */
  private static final double LINKS_PER_CROWD = 12_000;

  /** What is kept of one crowd. {@code servedShare} is at the target's minimum rate or more. */
  record Score(double objective, double servedShare, double minRateBps) {
    static Score of(Instance instance, Evaluation evaluation) {
      double leastBps = instance.scenario().find(PlanningKeys.TARGET_RATE).orElse(0.0);
      double served =
          evaluation
              .ratesBps()
              .map(rateBps -> rateBps > 0 && rateBps >= leastBps ? 1 : 0)
              .average()
              .orElse(1);
      return new Score(evaluation.objective(), served, evaluation.minRateBps());
    }
  }

  /** One crowd's score, with the people served, and those that towers alone would serve. */
  record Crowd(Score score, int served, OptionalInt servedWithoutDrones) {
    static Crowd of(Instance crowd, Evaluation evaluation) {
      return new Crowd(
          Score.of(crowd, evaluation), evaluation.servedUsers(), Result.servedWithoutDrones(crowd));
    }
  }

  /**
   * Scores the positions under the association that the rule gives for each crowd. Empty where
   * users are not drawn. If the run is stopped, it scores just enough crowds for a mean, or with
   * known users none.
   */
  static Optional<FreshCrowds> of(
      Instance instance,
      List<Point3> positions,
      Function<Instance, Association> rule,
      Progress progress) {
    List<Crowd> kept =
        scored(
            instance,
            crowd -> Crowd.of(crowd, crowd.evaluate(new Plan(positions, rule.apply(crowd)))),
            progress);
    return kept.isEmpty() ? Optional.empty() : Optional.of(new FreshCrowds(kept));
  }

  /** The objective's mean alone, which spares scoring the towers by themselves. For a crowd. */
  static double meanObjective(
      Instance instance,
      List<Point3> positions,
      Function<Instance, Association> rule,
      Progress progress) {
    return scored(
            instance,
            crowd -> crowd.evaluate(new Plan(positions, rule.apply(crowd))).objective(),
            progress)
        .stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElseThrow();
  }

  private static <T> List<T> scored(
      Instance instance, Function<Instance, T> score, Progress progress) {
    int count = count(instance);
    int needed = Math.min(count, instance.isCrowd() ? MIN_TRIALS_FOR_CROWD : 0);
    AtomicReferenceArray<T> scores = new AtomicReferenceArray<>(count);
    AtomicInteger done = new AtomicInteger();
    Parallel.forEach(
        count,
        index -> {
          if (index < needed || !progress.stopRequested()) {
            scores.set(index, score.apply(instance.freshCrowd(index)));
            progress.report("Scoring fresh crowds", done.incrementAndGet(), count);
          }
        });
    return IntStream.range(0, done.get() < count ? needed : count).mapToObj(scores::get).toList();
  }

  Analysis.Spread spread() {
    return spreadOf(crowd -> crowd.score().objective());
  }

  Analysis.Headcount headcount() {
    return new Analysis.Headcount(
        spreadOf(Crowd::served),
        crowds.get(0).servedWithoutDrones().isEmpty()
            ? Optional.empty()
            : Optional.of(
                spreadOf(crowd -> crowd.served() - crowd.servedWithoutDrones().orElseThrow())));
  }

  private Analysis.Spread spreadOf(ToDoubleFunction<Crowd> figure) {
    return Analysis.Spread.of(crowds.stream().mapToDouble(figure).toArray());
  }

  Score mean() {
    return new Score(
        meanOf(Score::objective), meanOf(Score::servedShare), meanOf(Score::minRateBps));
  }

  private double meanOf(ToDoubleFunction<Score> figure) {
    return crowds.stream().map(Crowd::score).mapToDouble(figure).average().orElseThrow();
  }

  private static int count(Instance instance) {
    int cells = instance.drones().size() + instance.towers().size();
    if (InstanceKeys.usersToDraw(instance.scenario()) == 0 || cells == 0) {
      return 0;
    }
    int usual = instance.isCrowd() ? TRIALS_FOR_CROWD : TRIALS_FOR_KNOWN_USERS;
    double linkCost = Candidates.linkCost(instance) + ProblemSearch.of(instance).associationCost();
    double affordable = usual * LINKS_PER_CROWD / linkCost / instance.users().size() / cells;
    int chosen =
        (int) Math.min(usual, Math.max(instance.isCrowd() ? MIN_TRIALS_FOR_CROWD : 1, affordable));
    // A crowd's figure is its mean over fresh ones, so it cannot do without them.
    return instance
        .scenario()
        .find(PlanningKeys.CROWD_TRIALS)
        .filter(asked -> asked > 0 || !instance.isCrowd())
        .orElse(chosen);
  }
}

package org.hoverplan.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.Problem;
import org.hoverplan.study.internal.Study.Arm;

/**
 * A finished study, summed up over its seeds.
 *
 * @param groups by variant, then in the order of the study's arms
 * @param notes about the maps and files, ready to print
 * @param credits whom the maps are by
 */
@Door
public record Comparison(
    Study study, List<Group> groups, List<String> notes, List<String> credits) {
  /**
   * One arm in one variant. Failed runs count in no mean.
   *
   * @param failure the cause of the first failed run, or empty
   * @param overBaseline its objective less the baseline's, paired by seed
   * @param overBlind for a map-aware arm, its objective less the same planner's blind one, paired
   * @param convergence the mean of the runs' curves, as is {@code ratesBps}: see {@link Outcome}
   */
  public record Group(
      int variant,
      Arm arm,
      int failed,
      String failure,
      Map<Metric, Estimate> metrics,
      Estimate overBaseline,
      Estimate overBlind,
      List<Double> convergence,
      List<Double> ratesBps,
      double meanSeconds) {
    public Estimate get(Metric metric) {
      return metrics.getOrDefault(metric, Estimate.NONE);
    }

    public Estimate objective() {
      return get(Metric.OBJECTIVE);
    }

    /** For a crowd, on fresh ones. It has no count where there are no towers. */
    public Estimate peopleGained() {
      Estimate expected = get(Metric.EXPECTED_PEOPLE_GAINED);
      return expected.count() > 0 ? expected : get(Metric.PEOPLE_GAINED);
    }

    /** A count, summed over the runs that have it. */
    long total(Metric count) {
      return Math.round(get(count).mean() * get(count).count());
    }
  }

  public boolean allFailed() {
    return groups.stream().allMatch(group -> group.failed() == study.seeds());
  }

  /** Whether any run had towers. */
  public boolean hasTowers() {
    return groups.stream().anyMatch(group -> group.peopleGained().count() > 0);
  }

  public Problem problem(int variant) {
    return study.scenarioOfVariant(variant).get(InstanceKeys.PROBLEM);
  }

  /** The variant's groups, best mean objective first, and those with no result last. */
  public List<Group> ranking(int variant) {
    return groups
        .subList(variant * study.arms().size(), (variant + 1) * study.arms().size())
        .stream()
        .sorted(Comparator.comparingDouble(group -> -group.objective().mean()))
        .toList();
  }

  /** A sentence for each group in which runs failed, and for each in which solves fell short. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Group group : groups) {
      String name = (group.arm() + " " + study.describe(group.variant())).strip();
      if (group.failed() > 0) {
        warnings.add(
            "%d of %d runs of %s failed: %s"
                .formatted(group.failed(), study.seeds(), name, group.failure()));
      }
      long failed = group.total(Metric.FAILED_SOLVES);
      long exhausted = group.total(Metric.EXHAUSTED_SOLVES);
      if (failed + exhausted > 0) {
        warnings.add(
            "Of the %d solves of %s, %d failed and %d ran out of budget. runs.csv says in which runs."
                .formatted(group.total(Metric.SOLVES), name, failed, exhausted));
      }
    }
    return warnings;
  }

  /** The group of one arm in one variant. */
  public Group group(int variant, Arm arm) {
    return groups.get(variant * study.arms().size() + study.arms().indexOf(arm));
  }

  /** The groups of a study whose runs are all done. */
  public static List<Group> summarise(Study study, IntFunction<Outcome> outcomes) {
    List<Group> groups = new ArrayList<>();
    List<Arm> arms = study.arms();
    for (int variant = 0; variant < study.variants(); variant++) {
      List<Tally> tallies = arms.stream().map(arm -> new Tally(study.seeds())).toList();
      for (int i = 0; i < study.runsOfVariant(); i++) {
        tallies.get(i % arms.size()).add(outcomes.apply(variant * study.runsOfVariant() + i));
      }
      Tally baseline = tallies.get(arms.indexOf(study.baseline()));
      for (int i = 0; i < arms.size(); i++) {
        int blind = arms.indexOf(new Arm(arms.get(i).planner(), Knowledge.STATISTICAL));
        Tally own = tallies.get(i);
        Estimate overBlind = blind < 0 || blind == i ? Estimate.NONE : own.over(tallies.get(blind));
        groups.add(own.group(variant, arms.get(i), own.over(baseline), overBlind));
      }
    }
    return groups;
  }

  /** One group's runs, as they are read. */
  private static final class Tally {
    private final Map<Metric, List<Double>> values = new EnumMap<>(Metric.class);
    private final double[] convergence = new double[Outcome.POINTS];
    private final double[] ratesBps = new double[Outcome.POINTS];
    private final int seeds;
    private String failure = "";
    private int failed;
    private double seconds;

    Tally(int seeds) {
      this.seeds = seeds;
    }

    void add(Outcome outcome) {
      for (Metric metric : Metric.values()) {
        column(metric).add(outcome.get(metric));
      }
      seconds += outcome.seconds();
      if (outcome.failed()) {
        failure = failed++ == 0 ? outcome.failure() : failure;
      } else {
        Arrays.setAll(convergence, i -> convergence[i] + outcome.convergence().get(i));
        Arrays.setAll(ratesBps, i -> ratesBps[i] + outcome.ratesBps().get(i));
      }
    }

    Estimate over(Tally other) {
      List<Double> own = column(Metric.OBJECTIVE);
      List<Double> theirs = other.column(Metric.OBJECTIVE);
      return Estimate.of(
          IntStream.range(0, seeds).mapToDouble(seed -> own.get(seed) - theirs.get(seed)));
    }

    Group group(int variant, Arm arm, Estimate overBaseline, Estimate overBlind) {
      Map<Metric, Estimate> metrics = new EnumMap<>(Metric.class);
      for (Metric metric : Metric.values()) {
        metrics.put(metric, Estimate.of(column(metric).stream().mapToDouble(value -> value)));
      }
      return new Group(
          variant,
          arm,
          failed,
          failure,
          metrics,
          overBaseline,
          overBlind,
          mean(convergence),
          mean(ratesBps),
          seconds / seeds);
    }

    private List<Double> column(Metric metric) {
      return values.computeIfAbsent(metric, key -> new ArrayList<>());
    }

    private List<Double> mean(double[] sums) {
      return failed == seeds
          ? List.of()
          : Arrays.stream(sums).mapToObj(sum -> sum / (seeds - failed)).toList();
    }
  }
}

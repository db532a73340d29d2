package org.hoverplan.planner;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.network.RateModel;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.Plan;

/**
 * A plan with its score and its story: all that plan.json holds.
 *
 * @param instance on the true channel
 * @param evaluation on the true channel
 * @param predictedObjective on the channel that the planner saw; for a crowd, its mean over fresh
 *     ones
 * @param history on the channel that the planner saw
 * @param counts such as {@link #AIRSPACE_MOVES}, in order of name
 * @param notes what a reader of the figures should know, ready to print
 */
public record Result(
    Instance instance,
    Plan plan,
    Evaluation evaluation,
    double predictedObjective,
    List<Step> history,
    Map<String, Long> counts,
    List<String> notes,
    Analysis analysis) {
  /** The count of proposed positions that had to be moved into the airspace. */
  public static final String AIRSPACE_MOVES = "airspace_moves";

  /** The count of the planner's numerical solves. It is absent if the planner makes none. */
  public static final String SOLVES = "solves";

  /** The count of solves that ran out of iterations or nodes. Any at all brings a note. */
  public static final String EXHAUSTED_SOLVES = "exhausted_solves";

  /** The count of solves that broke down short of an optimum. Any at all brings a note. */
  public static final String FAILED_SOLVES = "failed_solves";

  /** The drones and the objective at one step of the search. */
  public record Step(long step, double objective, List<Point3> positions) {
    public Step {
      positions = List.copyOf(positions);
    }
  }

  public Result {
    history = List.copyOf(history);
    counts = Collections.unmodifiableMap(new TreeMap<>(counts));
    notes = List.copyOf(notes);
  }

  /** Positions chosen by hand, which must be allowed, scored as the planner "fixed" would. */
  public static Result ofPositions(Instance instance, List<Point3> positions) {
    Instance fixed =
        instance.toBuilder()
            .start(positions)
            .set(PlanningKeys.PLANNER, "fixed")
            .set(InstanceKeys.KNOWLEDGE, Knowledge.MAP)
            .build();
    Plan plan = new Plan(positions, fixed.bestAssociation(positions));
    Evaluation evaluation = fixed.evaluate(plan);
    double objective = evaluation.objective();
    List<Step> history = List.of(new Step(0, objective, positions));
    return new Result(
        fixed, plan, evaluation, objective, history, Map.of(), List.of(), Analysis.NONE);
  }

  /** The name of the planner that made it. */
  public String planner() {
    return instance.scenario().get(PlanningKeys.PLANNER);
  }

  /** What the planner saw, which with no map is always the statistical channel. */
  public Knowledge knowledge() {
    return instance.hasMap()
        ? instance.scenario().get(InstanceKeys.KNOWLEDGE)
        : Knowledge.STATISTICAL;
  }

  /** The seed of every random draw. */
  public int seed() {
    return instance.scenario().get(InstanceKeys.SEED);
  }

  /**
   * For a crowd, the objective's mean and percentiles over fresh ones, once they have been scored.
   */
  public Optional<Analysis.Spread> expected() {
    return analysis.freshCrowds().filter(unused -> instance.isCrowd());
  }

  /**
   * The figure by which the plan is judged: the {@link #expected} mean if it has one, or else the
   * objective.
   */
  public double leadingObjective() {
    return expected().map(Analysis.Spread::mean).orElse(objective());
  }

  /**
   * A copy whose positions are scored on fresh crowds, under the best association, if its users are
   * drawn.
   */
  public Result withFreshCrowds(Progress progress) {
    Optional<FreshCrowds> fresh =
        FreshCrowds.of(
            instance, plan.positions(), crowd -> crowd.bestAssociation(plan.positions()), progress);
    return with(notes, analysis.withFreshCrowds(fresh));
  }

  /**
   * A copy whose {@linkplain Analysis#changes analysis} says what a few changes would add, such as
   * one more drone. None is tried under {@code try_changes: false}, if everyone is served, or once
   * the progress asks to stop.
   */
  public Result withChangesTried(Progress progress) {
    return instance.scenario().get(PlanningKeys.TRY_CHANGES)
        ? with(notes, analysis.withChanges(ChangeTrials.of(this, progress)))
        : this;
  }

  /**
   * How many of the users that the plan lists would have service with no drones; empty with no
   * towers.
   */
  public OptionalInt servedWithoutDrones() {
    return servedWithoutDrones(instance);
  }

  static OptionalInt servedWithoutDrones(Instance instance) {
    return instance.towers().isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of(instance.evaluateWithoutDrones().servedUsers());
  }

  /**
   * The {@link #leadingObjective} of the same positions under another rate model, with the best
   * association.
   */
  public double objectiveUnder(RateModel model) {
    Instance other = instance.with(NetworkKeys.RATE_MODEL.key(), model);
    List<Point3> positions = plan.positions();
    return expected().isPresent()
        ? FreshCrowds.meanObjective(
            other, positions, crowd -> crowd.bestAssociation(positions), Progress.NONE)
        : other.evaluate(positions).objective();
  }

  /** The achieved objective, on the users that the plan lists. */
  public double objective() {
    return evaluation.objective();
  }

  /** How far the objective is below the bound, as a share of it. On a grid, 0 is not optimal. */
  public Optional<Double> gap() {
    return analysis
        .bound()
        .map(bound -> bound.value() > 0 ? Math.max(0, 1 - objective() / bound.value()) : 0);
  }

  Result with(List<String> notes, Analysis analysis) {
    return new Result(
        instance, plan, evaluation, predictedObjective, history, counts, notes, analysis);
  }
}

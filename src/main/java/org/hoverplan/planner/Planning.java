package org.hoverplan.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.planner.internal.PlanningMemory;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.internal.airspace.AnchorAdvice;

/**
 * Runs a planner on an instance, with the knowledge that its scenario gives, and scores the plan.
 */
public final class Planning {
  private Planning() {}

  /**
   * Runs the instance's planner: the one that its builder was handed, or that its scenario names.
   */
  public static Result run(Instance instance) {
    return run(instance, Progress.NONE);
  }

  /**
   * The same, reporting to the progress. If that asks to stop, the best plan so far is returned.
   */
  public static Result run(Instance instance, Progress progress) {
    return run(instance, Planners.of(instance), progress);
  }

  /**
   * Runs this planner, which need not be registered, in place of the instance's.
   *
   * @throws ProviderFailureException if the planner throws, or its plan is illegal
   */
  public static Result run(Instance instance, Planner planner, Progress progress) {
    PlanningMemory.of(instance, planner.name()).require();
    Instance truth = instance.knowing(Knowledge.MAP).toBuilder().planner(planner).build();
    PlannerRun run = new PlannerRun(planner, progress);
    if (truth.givenLosses().isPresent()) {
      requirePads(truth);
      return GivenLossScoring.run(truth, truth.givenLosses().get(), run);
    }
    Result result;
    if (PlanningKeys.sizesFleet(truth.scenario())) {
      result = new FleetSizing(truth, run).smallest();
      requirePads(result.instance());
    } else {
      requirePads(truth);
      result = run.on(truth).result();
    }
    List<String> notes = new ArrayList<>(result.notes());
    if (progress.stopRequested()) {
      notes.add("The search was stopped early, and this is the best plan that it had.");
      return result.with(notes, result.analysis());
    }
    Optional<Analysis.Bound> bound =
        truth.scenario().get(PlanningKeys.BOUND)
            ? UpperBound.of(
                result.instance(), result.plan().positions(), result.objective(), progress)
            : Optional.empty();
    Optional<Analysis.Spread> spread = ErrorTrials.of(result.instance(), result.plan(), progress);
    if (truth.scenario().get(PlanningKeys.HEIGHT_ERROR).isEmpty()
        && truth.city().estimateErrorFactor() == 1) {
      notes.add(
          "error.height_m=estimated moves no roof here, since the map has no estimated heights with a known error.");
    }
    AnchorAdvice.of(truth.airspace()).flatMap(AnchorAdvice::unusable).ifPresent(notes::add);
    notes.addAll(PlanAdvice.notes(result, progress));
    if (progress.stopRequested()) {
      notes.add(
          "The run was stopped after the search, so the bound or the spread under errors may be missing.");
    }
    return result.with(notes, result.analysis().withBoundAndSpread(bound, spread));
  }

  static void requirePads(Instance instance) {
    if (instance.scenario().get(FlightKeys.RULES) > 1) {
      Optional<String> shortage =
          instance.airspace().fleetRules().whyNoPadsFor(instance.drones().size());
      if (shortage.isPresent()) {
        throw new BadInputException(shortage.get());
      }
    }
  }
}

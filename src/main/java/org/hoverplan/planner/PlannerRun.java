package org.hoverplan.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hoverplan.Plugins;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.planner.internal.baseline.FixedPlanner;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.IllegalPlanException;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.Plan;
import org.hoverplan.problem.internal.evaluator.Evaluator;

/**
 * One planner on one fleet: it proposes on the channel that it knows, and the truth scores it. For
 * a crowd, it is handed other people than the plan lists.
 */
record PlannerRun(Planner planner, Progress progress) {
  /** Steps of another problem's history that are scored again: each needs an association. */
  private static final int RESCORED_STEPS = 12;

  /** A plan, with the figures by which it is judged: for a crowd, their means over fresh ones. */
  record Outcome(Result result, FreshCrowds.Score judged) {}

  Outcome on(Instance truth) {
    return guarded(
        () -> {
          if (!BaseStationChoice.isWanted(truth)) {
            return planAndScore(truth);
          }
          Outcome outcome =
              planAndScore(
                  BaseStationChoice.sited(
                      truth, clear -> planAndScore(clear).result().plan().positions()));
          Result result = outcome.result();
          List<String> notes = new ArrayList<>(result.notes());
          notes.add(
              "The base station was put on open ground at "
                  + result.instance().scenario().get(InstanceKeys.BASE_STATION)
                  + ".");
          return new Outcome(result.with(notes, result.analysis()), outcome.judged());
        });
  }

  /** Names the planner in whatever the work throws. */
  <T> T guarded(Supplier<T> work) {
    return Plugins.call("planner", planner.name(), planner, work);
  }

  private Outcome planAndScore(Instance truth) {
    Instance known = known(truth);
    Instance seen = shown(known);
    Instance posed = posed(seen);
    Task task = new Task(posed, progress);
    boolean trivial = truth.users().isEmpty() || truth.drones().isEmpty();
    Proposal proposal = trivial ? Proposal.of(parked(task)) : planner.plan(task);
    List<Point3> positions = allowed(proposal, task);

    boolean ownRule = plansFor(truth) && !trivial && !isNetworked(truth);
    Association promised =
        proposal
            .association()
            .filter(unused -> ownRule && !truth.isCrowd() && positions.equals(proposal.positions()))
            .orElseGet(() -> associate(known, positions, ownRule, task));
    Plan plan = new Plan(positions, promised);
    Evaluation evaluation = known.evaluate(plan);
    double predicted = evaluation.objective();
    boolean blind = known.knowledge() != truth.knowledge();
    if (blind) {
      plan = new Plan(positions, associate(truth, positions, ownRule, task));
      evaluation = truth.evaluate(plan);
    }

    // Each crowd has a task of its own, since they are scored side by side.
    Function<Instance, Association> rule =
        crowd -> associate(crowd, positions, ownRule, new Task(crowd, Progress.NONE));
    Optional<FreshCrowds> fresh = FreshCrowds.of(truth, positions, rule, progress);
    FreshCrowds.Score judged = FreshCrowds.Score.of(truth, evaluation);
    double lastStep = predicted;
    if (truth.isCrowd() && fresh.isPresent()) {
      judged = fresh.get().mean();
      predicted =
          blind ? FreshCrowds.meanObjective(known, positions, rule, progress) : judged.objective();
      lastStep = seen.evaluate(new Plan(positions, rule.apply(seen))).objective();
    }
    List<Result.Step> history = task.historyEndingAt(positions, lastStep);
    List<String> notes = task.notes();
    if (truth.start().filter(proposal.positions()::equals).isPresent()) {
      notes.addAll(moves(truth, proposal.positions(), positions));
    }
    if (!plansFor(truth)) {
      history = rescored(history, seen);
      notes.add(
          "%s plans for the %s problem. It gave the positions, and %s gave its best association."
              .formatted(planner.name(), posed.problem(), truth.problem()));
    } else if (seesDronesAlone(truth)) {
      history = rescored(history, seen);
      notes.add(
          "%s knows nothing of towers that serve, or of backhaul. It gave the positions, and %s gave its best association."
              .formatted(planner.name(), truth.problem()));
    }
    Analysis analysis = Analysis.NONE.withFreshCrowds(fresh);
    return new Outcome(
        new Result(truth, plan, evaluation, predicted, history, task.counts(), notes, analysis),
        judged);
  }

  private boolean plansFor(Instance instance) {
    return planner.problems().contains(instance.problem());
  }

  private static boolean isNetworked(Instance instance) {
    return !instance.towers().isEmpty() || instance.hasBackhaulLimit();
  }

  private boolean seesDronesAlone(Instance instance) {
    return isNetworked(instance) && (!plansFor(instance) || planner.plansDronesAlone());
  }

  /** The instance in terms that the planner's method knows. */
  private Instance posed(Instance seen) {
    Instance posed = seesDronesAlone(seen) ? seen.withDronesAlone() : seen;
    return plansFor(seen)
        ? posed
        : posed.with(InstanceKeys.PROBLEM.key(), planner.problems().get(0));
  }

  /** A note for each of the user's own positions that could not be kept. */
  private static List<String> moves(Instance instance, List<Point3> given, List<Point3> allowed) {
    return IntStream.range(0, given.size())
        .filter(drone -> given.get(drone).distanceTo(allowed.get(drone)) > 0.05)
        .mapToObj(
            drone ->
                "Drone %s was moved %s m, because its position %s."
                    .formatted(
                        instance.drones().get(drone).id(),
                        Decimals.places(given.get(drone).distanceTo(allowed.get(drone)), 1),
                        instance
                            .airspace()
                            .violation(given.get(drone))
                            .orElse(
                                instance.airspace().isTethered()
                                    ? "leaves it no anchor of its own with the cables separation_m apart"
                                    : "does not suit the fleet's flights")))
        .toList();
  }

  private Association associate(
      Instance instance, List<Point3> positions, boolean ownRule, Task task) {
    return ownRule
        ? planner.associate(instance, positions, task)
        : instance.bestAssociation(positions);
  }

  /** With nobody to serve, the drones stay where they were put, or anywhere. */
  private static List<Point3> parked(Task task) {
    Instance instance = task.instance();
    return instance
        .start()
        .orElseGet(
            () ->
                instance.drones().stream()
                    .map(unused -> instance.airspace().randomPosition(task.random()))
                    .toList());
  }

  /**
   * In the airspace, and fit to fly as a fleet. The user's own positions are spaced out only if
   * they need anchors.
   */
  private List<Point3> allowed(Proposal proposal, Task task) {
    int drones = task.instance().drones().size();
    if (proposal.positions().size() != drones) {
      throw new IllegalPlanException(
          "It gave %d positions for %d drones.".formatted(proposal.positions().size(), drones));
    }
    Airspace airspace = task.instance().airspace();
    List<Point3> each = proposal.positions().stream().map(airspace::nearestAllowed).toList();
    List<Point3> fleet =
        planner instanceof FixedPlanner
            ? airspace.fleetRules().anchored(each)
            : airspace.fleetRules().mended(each);
    task.count(
        Result.AIRSPACE_MOVES,
        IntStream.range(0, drones)
            .filter(drone -> !fleet.get(drone).equals(proposal.positions().get(drone)))
            .count());
    return fleet;
  }

  private static List<Result.Step> rescored(List<Result.Step> history, Instance instance) {
    Evaluator evaluator = instance.evaluator();
    int last = history.size() - 1;
    return IntStream.range(0, RESCORED_STEPS)
        .map(i -> i * last / (RESCORED_STEPS - 1))
        .distinct()
        .mapToObj(history::get)
        .filter(step -> step.positions().size() == instance.drones().size())
        .map(
            step ->
                new Result.Step(
                    step.step(),
                    evaluator.bestObjective(LinkTable.of(instance, step.positions())),
                    step.positions()))
        .toList();
  }

  /** The instance on the channel that its planner knows. */
  static Instance known(Instance truth) {
    return truth.knowing(truth.scenario().get(InstanceKeys.KNOWLEDGE));
  }

  /** What the planner is shown of that: for a crowd, other people than the plan lists. */
  static Instance shown(Instance known) {
    return known.isCrowd() ? known.anotherCrowd("planner") : known;
  }
}

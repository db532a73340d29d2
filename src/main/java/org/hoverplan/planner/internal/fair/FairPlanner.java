package org.hoverplan.planner.internal.fair;

import java.util.List;
import java.util.OptionalInt;
import org.hoverplan.BadInputException;
import org.hoverplan.Setting;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.PaperPlanner;
import org.hoverplan.planner.internal.sqp.SolverStatus;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.evaluator.FairBand;

/**
 * Section III of Dohadwalla, Peer and Bohara: balanced clusters, then subchannels, then rounds of
 * the subclass's method for powers and heights.
 */
abstract class FairPlanner extends PaperPlanner {
  private static final int MAX_ROUNDS = 30;
  private static final double CONVERGED_BELOW = 0.01;

  /** An SQP iteration's work grows with the cube of this. */
  private static final int MAX_POWERS = 1000;

  FairPlanner(String name, String description) {
    super(name, description, Problem.FAIR);
  }

  /** One pass of the loop in Algorithm 2, which returns a legal state that is no worse. */
  abstract double[] round(MaxMinSolver solver, double[] state);

  @Override
  public final List<Setting<?>> settings() {
    return List.of(ElbowRule.THRESHOLD);
  }

  @Override
  public final OptionalInt fleetSize(Instance instance, int maxDrones) {
    return ElbowRule.fleetSize(instance, maxDrones);
  }

  @Override
  public final Proposal plan(Task task) {
    Instance instance = task.instance();
    refuseIfTooLarge(instance);
    List<Point3> users = userPositions(instance);
    BalancedClusters clusters =
        instance
            .start()
            .map(start -> BalancedClusters.from(users, start))
            .orElseGet(() -> BalancedClusters.best(users, instance.drones().size(), task.random()));
    List<HeightRange> ranges =
        clusters.centres().stream().map(c -> HeightRange.over(c, task)).toList();
    SmoothRates model = new SmoothRates(instance, ranges, clusters);
    MaxMinSolver solver = new MaxMinSolver(model, task, instance.sight().isPresent());
    double[] state = model.initialState();
    double worst = model.worstRate(state);
    task.record(model.positions(state), worst);
    for (int round = 1; round <= MAX_ROUNDS && !task.progress().stopRequested(); round++) {
      double before = worst;
      state = round(solver, state);
      worst = model.worstRate(state);
      task.count("rounds", 1);
      task.record(model.positions(state), worst);
      task.progress().report(name(), round, MAX_ROUNDS);
      if (worst <= before * (1 + CONVERGED_BELOW)) {
        break;
      }
      if (round == MAX_ROUNDS) {
        SolverStatus.EXHAUSTED.countIn(task);
      }
    }
    return Proposal.of(model.positions(state), model.association(state));
  }

  /** The same three steps, with the drones held where they are. */
  @Override
  public final Association associate(Instance instance, List<Point3> positions, Task task) {
    refuseIfTooLarge(instance);
    SmoothRates model =
        new SmoothRates(
            instance,
            positions.stream().map(position -> new HeightRange(position, 0)).toList(),
            BalancedClusters.around(userPositions(instance), positions));
    return model.association(
        new MaxMinSolver(model, task, instance.sight().isPresent())
            .bestPowers(model.initialState()));
  }

  private static List<Point3> userPositions(Instance instance) {
    return instance.users().stream().map(User::position).toList();
  }

  private void refuseIfTooLarge(Instance instance) {
    int drones = instance.drones().size();
    int subchannels = new FairBand(instance).subchannels();
    if ((long) drones * subchannels > MAX_POWERS) {
      throw new BadInputException(
          "%s would solve for the powers of %d drones on %d subchannels each, and takes at most %d powers. Lower subchannels or users, or use the planner skysearch."
              .formatted(name(), drones, subchannels, MAX_POWERS));
    }
  }
}

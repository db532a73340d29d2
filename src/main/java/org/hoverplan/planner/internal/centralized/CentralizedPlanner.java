package org.hoverplan.planner.internal.centralized;

import java.util.List;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.Starts;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Plan;
import org.hoverplan.problem.Problem;

/** Alternates an integer program for the association and a continuous one for the positions. */
public final class CentralizedPlanner implements Planner {
  private static final int MAX_ROUNDS = 15;
  private static final int ROUNDS_WITHOUT_GAIN = 2;

  /** Users times drones squared, which is the work of one gradient. */
  private static final double MAX_GRADIENT_WORK = 2e7;

  @Override
  public String name() {
    return "centralized";
  }

  @Override
  public String description() {
    return "An integer program and continuous positions, in turn";
  }

  @Override
  public List<Problem> problems() {
    return List.of(Problem.DEMAND, Problem.SUM_RATE);
  }

  @Override
  public Proposal plan(Task task) {
    Instance instance = task.instance();
    refuseIfTooLarge(instance);
    List<Point3> positions = Starts.givenOrRandom(task);
    Proposal best = Proposal.of(positions);
    double bestObjective = -1;
    int idle = 0;
    for (int round = 1; ; round++) {
      Association association = associate(instance, positions);
      Evaluation evaluation = instance.evaluate(new Plan(positions, association));
      task.record(positions, evaluation.objective());
      task.progress().report(name(), round, MAX_ROUNDS);
      idle++;
      if (evaluation.objective() > bestObjective) {
        bestObjective = evaluation.objective();
        best = Proposal.of(positions, association);
        idle = 0;
      }
      if (round == MAX_ROUNDS || idle == ROUNDS_WITHOUT_GAIN || task.progress().stopRequested()) {
        return best;
      }
      positions =
          new PositionProgram(instance, association, evaluation)
              .solveFrom(positions, task.progress()).stream().map(task::allowed).toList();
    }
  }

  /** The sum-rate program is an assignment problem, which the evaluator solves exactly. */
  @Override
  public Association associate(Instance instance, List<Point3> positions) {
    Association known = instance.bestAssociation(positions);
    return instance.problem() == Problem.DEMAND
        ? new AssociationProgram(instance, positions).improve(known)
        : known;
  }

  private static void refuseIfTooLarge(Instance instance) {
    int users = instance.users().size();
    int drones = instance.drones().size();
    long most = (long) (MAX_GRADIENT_WORK / drones / drones);
    if (users > most) {
      throw new BadInputException(
          "centralized would move %d drones together for %d users, and takes at most %d users with that fleet. Lower users or drones."
              .formatted(drones, users, most));
    }
  }
}

package org.hoverplan.planner.internal.centralized;

import java.util.List;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.PaperPlanner;
import org.hoverplan.planner.internal.Starts;
import org.hoverplan.planner.internal.sqp.SolverStatus;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.Plan;
import org.hoverplan.problem.Problem;

/** Alternates an integer program for the association and a continuous one for the positions. */
public final class CentralizedPlanner extends PaperPlanner {
  private static final int MAX_ROUNDS = 30;
  private static final double WORTHWHILE_GAIN = 1e-3;
  private static final int ROUNDS_WITHOUT_GAIN = 2;

  /** Users times drones squared, which is the work of one gradient. */
  private static final double MAX_GRADIENT_WORK = 2e7;

  public CentralizedPlanner() {
    super(
        "centralized",
        "An integer program and continuous positions, in turn",
        Problem.DEMAND,
        Problem.SUM_RATE);
  }

  @Override
  public boolean plansDronesAlone() {
    return true;
  }

  @Override
  public Proposal plan(Task task) {
    Instance instance = task.instance();
    refuseIfTooLarge(instance);
    List<Point3> start = Starts.givenOrRandom(task);
    if (instance.sight().isPresent()) {
      // Held links pull a drone only toward users it sees already. The S-curve also shows the
      // others.
      start = alternate(instance.knowing(Knowledge.STATISTICAL), start, task).positions();
    }
    Plan best = alternate(instance, start, task);
    return Proposal.of(best.positions(), best.association());
  }

  /** The best plan of the rounds, on this instance's channel. */
  private Plan alternate(Instance instance, List<Point3> start, Task task) {
    List<Point3> positions = start;
    Plan best = new Plan(start, Association.none(instance.users().size()));
    double bestObjective = 0;
    int idle = 0;
    for (int round = 1; ; round++) {
      Plan plan = new Plan(positions, associate(instance, positions, task));
      Evaluation evaluation = instance.evaluate(plan);
      double objective = evaluation.objective();
      boolean onTasksChannel = instance.knowledge() == task.instance().knowledge();
      task.record(
          positions, onTasksChannel ? objective : task.instance().evaluate(positions).objective());
      task.count("rounds", 1);
      task.progress().report(name(), round, MAX_ROUNDS);
      idle = objective > bestObjective * (1 + WORTHWHILE_GAIN) ? 0 : idle + 1;
      if (objective > bestObjective) {
        bestObjective = objective;
        best = plan;
      }
      if (idle == ROUNDS_WITHOUT_GAIN || task.progress().stopRequested()) {
        return best;
      }
      if (round == MAX_ROUNDS) {
        SolverStatus.EXHAUSTED.countIn(task);
        return best;
      }
      ServedUsers users = new ServedUsers(instance, plan.association(), evaluation);
      positions = new PositionStep(instance, users, task).from(positions);
    }
  }

  /** The sum-rate program is an assignment problem, which the evaluator solves exactly. */
  @Override
  public Association associate(Instance instance, List<Point3> positions, Task task) {
    Association known = instance.bestAssociation(positions);
    return instance.problem().definition().servesDemands()
        ? new AssociationProgram(instance, positions).improve(known, status -> status.countIn(task))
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

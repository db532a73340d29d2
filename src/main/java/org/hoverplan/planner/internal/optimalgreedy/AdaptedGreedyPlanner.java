package org.hoverplan.planner.internal.optimalgreedy;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.PaperPlanner;
import org.hoverplan.planner.internal.Starts;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Problem;

/** Algorithm 4: each drone in turn takes the grid point that is best for the users left. */
public final class AdaptedGreedyPlanner extends PaperPlanner {
  public AdaptedGreedyPlanner() {
    super(
        "adapted-greedy",
        "El Hammouti et al.: one drone at a time, at its best grid point",
        Problem.SUM_RATE);
  }

  @Override
  public Proposal plan(Task task) {
    Instance instance = task.instance();
    BestGridPointSearch search = new BestGridPointSearch(instance, task.progress());
    List<Point3> positions = new ArrayList<>(Starts.givenOrRandom(task));
    SequentialDeployment deployment = new SequentialDeployment(instance);
    task.record(positions, 0);
    int placed = 0;
    for (int drone : deployment.order()) {
      search.takeBest(deployment, drone).ifPresent(best -> positions.set(drone, best));
      deployment.deploy(drone, positions.get(drone));
      task.record(positions, deployment.sumRateBps());
      task.progress().report(name(), ++placed, positions.size());
    }
    return Proposal.of(positions);
  }

  @Override
  public Association associate(Instance instance, List<Point3> positions) {
    SequentialDeployment deployment = new SequentialDeployment(instance);
    deployment.order().forEach(drone -> deployment.deploy(drone, positions.get(drone)));
    return deployment.association();
  }
}

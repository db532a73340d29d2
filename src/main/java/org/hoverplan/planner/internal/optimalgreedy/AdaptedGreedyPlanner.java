package org.hoverplan.planner.internal.optimalgreedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.Candidates;
import org.hoverplan.planner.internal.Starts;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Problem;

/** Algorithm 4: each drone in turn takes the grid point that is best for the users left. */
public final class AdaptedGreedyPlanner implements Planner {
  private static final long MAX_LINKS = 100_000_000;

  /** Covers rounding and the fading integral's error, so that the bound never cuts the best. */
  private static final double BOUND_MARGIN = 1.01;

  @Override
  public String name() {
    return "adapted-greedy";
  }

  @Override
  public String description() {
    return "El Hammouti et al.: one drone at a time, at its best grid point";
  }

  @Override
  public List<Problem> problems() {
    return List.of(Problem.SUM_RATE);
  }

  @Override
  public Proposal plan(Task task) {
    Instance instance = task.instance();
    Candidates candidates = wholeGrid(task);
    List<Point3> positions = new ArrayList<>(Starts.givenOrRandom(task));
    Deployment deployment = new Deployment(instance);
    Set<Integer> taken = new HashSet<>();
    for (int drone : deployment.order()) {
      if (task.progress().stopRequested() || taken.size() == candidates.size()) {
        break;
      }
      int quota = instance.drones().get(drone).quota();
      int best = bestCandidate(deployment, drone, quota, candidates, taken);
      taken.add(best);
      positions.set(drone, candidates.position(best));
      deployment.putUp(drone, candidates.position(best));
      task.record(positions, deployment.sumRateBps());
      task.progress().report(name(), taken.size(), positions.size());
    }
    return Proposal.of(positions);
  }

  @Override
  public Association associate(Instance instance, List<Point3> positions) {
    Deployment deployment = new Deployment(instance);
    deployment.order().forEach(drone -> deployment.putUp(drone, positions.get(drone)));
    return deployment.association();
  }

  /** Line 7. A point is scored in full only if a bound says that it could be the best so far. */
  private static int bestCandidate(
      Deployment deployment, int drone, int quota, Candidates candidates, Set<Integer> taken) {
    int[] users = deployment.usersLeft();
    int places = Math.min(quota, users.length);
    double[] sinrSum = new double[candidates.size()];
    for (int user : users) {
      double sinrPerGain = BOUND_MARGIN * deployment.sinrPerGain(drone, user);
      for (int c = 0; c < sinrSum.length; c++) {
        sinrSum[c] += sinrPerGain * candidates.gain(user, c);
      }
    }
    int best = -1;
    double bestSum = -1;
    double neededSinrSum = -1;
    double[] efficiencies = new double[users.length];
    for (int c = 0; c < sinrSum.length; c++) {
      if (sinrSum[c] > neededSinrSum && !taken.contains(c)) {
        for (int i = 0; i < users.length; i++) {
          efficiencies[i] = deployment.efficiencyAt(drone, users[i], candidates.gain(users[i], c));
        }
        double sum = sumOfLargest(efficiencies, places);
        if (sum > bestSum) {
          best = c;
          bestSum = sum;
          // The logarithm is concave: the least SINR that reaches a sum is shared out equally.
          neededSinrSum = places == 0 ? 0 : places * (Math.pow(2, sum / places) - 1);
        }
      }
    }
    return best;
  }

  private static double sumOfLargest(double[] values, int count) {
    Arrays.sort(values);
    double sum = 0;
    for (int i = values.length - count; i < values.length; i++) {
      sum += values[i];
    }
    return sum;
  }

  private static Candidates wholeGrid(Task task) {
    Instance instance = task.instance();
    Candidates.Lattice lattice = Candidates.Lattice.of(instance.airspace());
    int users = instance.users().size();
    long most = MAX_LINKS / Candidates.linkCost(instance) / Math.max(users, 20);
    if (lattice.size() > most) {
      throw new BadInputException(
          "adapted-greedy would try %d grid points for %d users, and takes at most %d. Raise grid_step_m or height_step_m, or shrink the area."
              .formatted(lattice.size(), users, most));
    }
    Candidates candidates = new Candidates(instance, lattice, List.of(), task.progress());
    if (candidates.size() == 0) {
      throw new BadInputException(
          "adapted-greedy has no point of %s in the airspace. Lower grid_step_m, or raise max_height_m."
              .formatted(lattice));
    }
    return candidates;
  }
}

package org.hoverplan.planner.internal.relays;

import java.util.List;
import org.hoverplan.BadInputException;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.PaperPlanner;
import org.hoverplan.planner.internal.problem.ThresholdSearch;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.planner.internal.search.Candidates.Lattice;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Problem;

/**
 * The exhaustive baseline of Esrafilian and Gesbert, "Simultaneous User Association and Placement
 * in Multi-UAV Enabled Wireless Networks": the best plan on the airspace's grid. With statistical
 * knowledge it is their probabilistic baseline.
 */
public final class ExhaustivePlanner extends PaperPlanner {
  private static final long MAX_LINKS = 100_000_000;
  private static final int MAX_USERS_TIMES_DRONES = 4000;
  private static final long WORK = 150_000_000_000L;

  public ExhaustivePlanner() {
    super(
        "exhaustive",
        "Esrafilian and Gesbert's baseline: the best plan on the grid",
        Problem.RELAY);
  }

  @Override
  public Proposal plan(Task task) {
    Instance instance = task.instance();
    Lattice lattice = Lattice.of(instance.airspace());
    refuseIfTooLarge(instance, lattice);
    Candidates candidates = new Candidates(instance, lattice, List.of(), task.progress());
    if (candidates.size() == 0) {
      throw new BadInputException(
          "No point of "
              + lattice
              + " is in the airspace. Lower grid_step_m, or raise max_height_m.");
    }
    ThresholdSearch search =
        new ThresholdSearch(instance, candidates).telling(task::record).run(WORK, task.progress());
    if (!search.isOptimal() && !task.progress().stopRequested()) {
      throw new BadInputException(
          "exhaustive could not prove the optimum on %s: it lies from %s to %s. Raise grid_step_m, or use the planner skysearch."
              .formatted(
                  lattice,
                  Problem.RELAY.format(search.objective()),
                  Problem.RELAY.format(search.bound())));
    }
    return Proposal.of(search.positions());
  }

  private static void refuseIfTooLarge(Instance instance, Lattice lattice) {
    int users = instance.users().size();
    int drones = instance.drones().size();
    long limit = MAX_LINKS / Candidates.linkCost(instance);
    long links = lattice.size() * Math.max(users, 20);
    if (links > limit) {
      throw new BadInputException(
          "exhaustive would try %d grid points for %d users, and it takes at most %d points. Raise grid_step_m or height_step_m, or shrink the area."
              .formatted(lattice.size(), users, limit / Math.max(users, 20)));
    }
    if (drones > 2 && drones < users && (long) users * drones > MAX_USERS_TIMES_DRONES) {
      throw new BadInputException(
          "exhaustive would cover %d users with %d drones, and takes a product of at most %d. Lower users or drones, or use the planner skysearch."
              .formatted(users, drones, MAX_USERS_TIMES_DRONES));
    }
  }
}

package org.hoverplan.planner.internal.bound;

import java.util.List;
import java.util.Optional;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Analysis.Bound;
import org.hoverplan.planner.internal.Candidates;
import org.hoverplan.planner.internal.Candidates.Lattice;
import org.hoverplan.planner.internal.cover.ThresholdSearch;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.User;

/**
 * An objective that no plan beats while its drones are at candidates: the allowed points of the
 * airspace's grid, thinned for a large instance, and the plan's own positions.
 */
public final class UpperBound {
  /** The most links between users and candidates: beyond it the grid is thinned. */
  public static final double MAX_LINKS = 2e7;

  private static final long COVER_WORK = 3_000_000_000L;

  private UpperBound() {}

  /** Empty if the work is stopped. {@code objective} is the plan's, and steers the search. */
  public static Optional<Bound> of(
      Instance instance, List<Point3> positions, double objective, Progress progress) {
    if (instance.users().isEmpty() || positions.isEmpty()) {
      return Optional.of(new Bound(0, "all positions"));
    }
    double demandBps = instance.users().stream().mapToDouble(User::demandBps).sum();
    if (instance.problem() == Problem.DEMAND && objective >= demandBps) {
      return Optional.of(new Bound(objective, "all positions"));
    }
    Lattice lattice = Lattice.within(instance, MAX_LINKS);
    Candidates candidates = new Candidates(instance, lattice, positions, progress);
    if (progress.stopRequested()) {
      return Optional.empty();
    }
    double value =
        switch (instance.problem()) {
          case RELAY ->
              new ThresholdSearch(instance, candidates)
                  .fromLast()
                  .run(COVER_WORK, progress)
                  .bound();
          case DEMAND, SUM_RATE -> new LoadBound(instance, candidates).tightenedTowards(objective);
          case FAIR -> new FairBound(instance, candidates).value();
        };
    return Optional.of(new Bound(value, lattice + " and the plan's own positions"));
  }
}

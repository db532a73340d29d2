package org.hoverplan.planner;

import java.util.List;
import java.util.Optional;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Analysis.Bound;
import org.hoverplan.planner.internal.problem.ProblemSearch;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.problem.Instance;

/**
 * An objective that no plan beats while its drones are at candidates: the allowed points of the
 * airspace's grid, thinned for a large instance, and the plan's own positions.
 */
final class UpperBound {
  private UpperBound() {}

  /**
   * Empty if the work is stopped, or towers alone serve some. {@code objective} is the plan's, and
   * steers the search.
   */
  static Optional<Bound> of(
      Instance instance, List<Point3> positions, double objective, Progress progress) {
    if (instance.users().isEmpty() || (positions.isEmpty() && instance.towers().isEmpty())) {
      return Optional.of(new Bound(0, Bound.ALL_POSITIONS));
    }

    if (objective >= instance.problem().definition().fullScore(instance)) {
      return Optional.of(new Bound(objective, Bound.ALL_POSITIONS));
    }
    if (positions.isEmpty()) {
      return Optional.empty();
    }
    Candidates candidates = Candidates.affordable(instance, positions, progress);
    if (progress.stopRequested()) {
      return Optional.empty();
    }
    double value = ProblemSearch.of(instance).upperBound(instance, candidates, objective, progress);
    return Optional.of(new Bound(value, candidates.lattice() + " and the plan's own positions"));
  }
}

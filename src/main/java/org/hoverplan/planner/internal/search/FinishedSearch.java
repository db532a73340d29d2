package org.hoverplan.planner.internal.search;

import java.util.List;
import java.util.SplittableRandom;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.internal.problem.ProblemSearch;
import org.hoverplan.problem.Instance;

/** What a run of skysearch lends to {@link ProblemSearch#finish} once it has annealed. */
public interface FinishedSearch {
  Instance instance();

  /** Multiplies the usual amount of work. */
  double effort();

  /** Whether the search took the mean of several samples, of which the evaluator sees one. */
  boolean hasSeveralSamples();

  SplittableRandom random();

  Progress progress();

  /** Climbs from these positions in short steps, without ever going down. */
  List<Point3> refine(List<Point3> start);

  /** Adds the plan to the history. */
  void record(ScoredPlan plan);
}

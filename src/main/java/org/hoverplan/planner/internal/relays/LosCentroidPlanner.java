package org.hoverplan.planner.internal.relays;

import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.PaperPlanner;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.Problem;

/** The paper's map-based planner. See {@link LosCentroid} for the method. */
public final class LosCentroidPlanner extends PaperPlanner {
  public LosCentroidPlanner() {
    super(
        "los-centroid", "Esrafilian and Gesbert: centroids weighted by LoS factor", Problem.RELAY);
  }

  @Override
  public Proposal plan(Task task) {
    return Proposal.of(new LosCentroid(task).run());
  }

  @Override
  public Association associate(Instance instance, List<Point3> positions) {
    return LosCentroid.strongestSignal(LinkTable.of(instance, positions));
  }
}

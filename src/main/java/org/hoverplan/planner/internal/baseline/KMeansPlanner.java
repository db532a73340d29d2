package org.hoverplan.planner.internal.baseline;

import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.KMeans;
import org.hoverplan.planner.internal.search.CrowdSamples;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;

/**
 * A drone over each K-means centre, all at the best of a few heights from floor to ceiling. For a
 * crowd it pools several samples.
 */
public final class KMeansPlanner implements Planner {
  private static final int HEIGHTS = 6;
  private static final int POOLED_USERS = 2500;

  @Override
  public String name() {
    return "kmeans";
  }

  @Override
  public String description() {
    return "Over the users' K-means centres, at the best common height";
  }

  @Override
  public Proposal plan(Task task) {
    Instance instance = task.instance();
    Airspace airspace = instance.airspace();
    List<Instance> samples = CrowdSamples.of(instance, POOLED_USERS);
    List<Point3> users =
        samples.stream().flatMap(sample -> sample.users().stream()).map(User::position).toList();
    List<Point3> centres = KMeans.centres(users, instance.drones().size(), task.random());
    List<Point3> best = centres;
    double bestObjective = -1;
    for (int step = 0; step < HEIGHTS && !task.progress().stopRequested(); step++) {
      double heightM =
          airspace.minHeightM()
              + (airspace.maxHeightM() - airspace.minHeightM()) * step / (HEIGHTS - 1);
      List<Point3> wanted =
          centres.stream().map(c -> instance.city().pointAt(c.x(), c.y(), heightM)).toList();
      List<Point3> allowed = wanted.stream().map(airspace::nearestAllowed).toList();
      double objective =
          samples.stream()
              .mapToDouble(sample -> sample.evaluate(allowed).objective())
              .average()
              .orElseThrow();
      task.record(allowed, objective);
      task.progress().report(name(), step + 1, HEIGHTS);
      if (objective > bestObjective) {
        bestObjective = objective;
        best = wanted;
      }
    }
    return Proposal.of(best);
  }
}

package org.hoverplan.planner.internal.gspa;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Seeds;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.PaperPlanner;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Problem;

/** The {@link GroupSparsePlacer} on an instance's {@link RadioMap}. */
public final class GspaPlanner extends PaperPlanner {
  public GspaPlanner() {
    super(
        "gspa",
        "Romero, Viet and Shrestha: the fewest grid points whose links and backhaul carry everyone",
        Problem.DEMAND);
  }

  @Override
  public OptionalInt fleetSize(Instance instance, int maxDrones) {
    return instance.problem() == Problem.DEMAND
        ? OptionalInt.of(
            Math.max(
                1,
                Math.min(
                    maxDrones,
                    place(instance, new RadioMap(instance, Progress.NONE), Progress.NONE).count())))
        : OptionalInt.empty();
  }

  /**
   * A fixed fleet takes the heaviest positions. Any drones beyond the grid's points go anywhere.
   */
  @Override
  public Proposal plan(Task task) {
    Instance instance = task.instance();
    RadioMap map = new RadioMap(instance, task.progress());
    GroupSparsePlacer.Placement placement = place(instance, map, task.progress());
    placement.solves().forEach(status -> status.countIn(task));
    task.count("drones_needed_by_gspa", placement.count());
    if (map.unreachable > 0) {
      task.note(
          "gspa left out %d users whom no points of its grid could serve."
              .formatted(map.unreachable));
    }
    Stream<Point3> anywhere =
        Stream.generate(() -> instance.airspace().randomPosition(task.random()));
    return Proposal.of(
        Stream.concat(placement.ranking().stream().map(map.positions::get), anywhere)
            .limit(instance.drones().size())
            .toList());
  }

  private static GroupSparsePlacer.Placement place(
      Instance instance, RadioMap map, Progress progress) {
    if (map.demand.length == 0) {
      return new GroupSparsePlacer.Placement(List.of(), 0, List.of());
    }
    return GroupSparsePlacer.place(
        map.demand,
        map.capacity,
        map.backhaul,
        Seeds.stream(instance.scenario().get(InstanceKeys.SEED), "gspa"),
        progress::stopRequested);
  }
}

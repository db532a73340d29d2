package org.hoverplan.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hoverplan.Scenario;
import org.hoverplan.io.Maps;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.InstanceBuilder;
import org.hoverplan.sight.LineOfSight;

/**
 * What the benchmarks of plans share: the cities, the shipped scenarios, and seeds that nothing was
 * tuned on.
 */
final class PlanningRuns {
  static final List<String> MAPS = List.of("shinjuku.geojson", "manhattan.osm.pbf");
  private static final int FIRST_SEED = 1001;

  private PlanningRuns() {}

  static LineOfSight city(String map) {
    return LineOfSight.over(Maps.read(Path.of("..", "shared", "maps", map)));
  }

  /** A shipped scenario without the extras that no table shows. */
  static Scenario shipped(String name) {
    return Scenarios.read(Path.of("scenarios", name + ".yaml"))
        .with("bound", false)
        .with("find_spare", false)
        .with("crowd_trials", 0);
  }

  static IntStream seeds(int count) {
    return IntStream.range(FIRST_SEED, FIRST_SEED + count);
  }

  /** The plan's positions, kept as they are, on the true channel and under these further keys. */
  static Result rescored(Result plan, Map<String, ?> keys) {
    InstanceBuilder fixed =
        plan.instance().toBuilder()
            .start(plan.plan().positions())
            .set("planner", "fixed")
            .set("knowledge", "map");
    keys.forEach(fixed::set);
    return Planning.run(fixed.build());
  }

  static <T> double mean(List<T> runs, ToDoubleFunction<T> figure) {
    return runs.stream().mapToDouble(figure).average().orElseThrow();
  }
}

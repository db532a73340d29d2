package org.hoverplan.benchmark;

import java.nio.file.Path;
import java.util.Map;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.io.Scenarios;
import org.hoverplan.problem.Instance;
import org.hoverplan.simulation.Simulation;
import org.hoverplan.simulation.Simulator;
import org.hoverplan.simulation.Timeline;

/**
 * Whether following a crowd pays: ten minutes of 200 people and 5 drones on Manhattan, beside
 * drones that stay at the plan for that crowd.
 */
public final class FollowingBenchmark {
  private static final String BOWLING_GREEN = "-74.0137,40.7049";

  private FollowingBenchmark() {}

  public static void main(String[] args) {
    Instance manhattan =
        Scenarios.load(
            Scenario.defaults()
                .with("map", Path.of("..", "shared", "maps", "manhattan.osm.pbf"))
                .with(Map.of("crowd", "200", "drones", "5", "step_s", "6", "crowd_trials", "1")));
    System.out.println(
        "Mbit/s each, gathering, seed: users served following, staying; handovers following, staying; km flown");
    measure(manhattan, 1, "none");
    measure(manhattan, 4, "none");
    measure(manhattan, 4, BOWLING_GREEN);
  }

  private static void measure(Instance manhattan, int demandMbps, String gatherAt) {
    for (int seed = 11; seed <= 13; seed++) {
      Instance instance =
          manhattan.toBuilder()
              .set("demand_bps", demandMbps + "e6")
              .set("gather_at", gatherAt)
              .set("seed", seed)
              .build();
      Simulation simulation = Simulator.walking(instance).run(Progress.NONE);
      Timeline following = Timeline.of(simulation, Progress.NONE);
      Timeline staying = Timeline.of(simulation.stayingPut(), Progress.NONE);
      System.out.printf(
          "%d, %s, %d: %.1f, %.1f; %d, %d; %.1f%n",
          demandMbps,
          gatherAt,
          seed,
          following.meanServedUsers(),
          staying.meanServedUsers(),
          following.handovers(),
          staying.handovers(),
          following.flownM() / 1000);
    }
  }
}

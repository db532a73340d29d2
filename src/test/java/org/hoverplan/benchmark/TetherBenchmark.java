package org.hoverplan.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hoverplan.Scenario;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Planning;
import org.hoverplan.problem.Instance;
import org.hoverplan.sight.LineOfSight;

/**
 * Prints the table of docs/tethers.md: the Mbit/s served on fresh crowds by free drones under a 100
 * m ceiling and by drones on a 100 m tether. Its argument is the number of seeds (default: 5).
 */
public final class TetherBenchmark {
  private static final OperatingSystemMXBean SYSTEM =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

  private record Run(double servedMbps, double cpuS) {}

  private TetherBenchmark() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 5;
    Scenario demo = PlanningRuns.shipped("demo").with("crowd_trials", 100);
    printRow("Demo", demo, Scenarios.load(demo).sight().orElseThrow(), seeds);
    printRow("Manhattan", demo, PlanningRuns.city("manhattan.osm.pbf"), seeds);
  }

  private static void printRow(String city, Scenario scenario, LineOfSight sight, int seeds) {
    List<Run> free = new ArrayList<>();
    List<Run> tethered = new ArrayList<>();
    for (int seed : PlanningRuns.seeds(seeds).toArray()) {
      free.add(run(scenario.with("seed", seed).with("max_height_m", 100), sight));
      tethered.add(run(scenario.with("seed", seed).with("tether_m", 100), sight));
    }
    double freeMbps = PlanningRuns.mean(free, Run::servedMbps);
    double tetheredMbps = PlanningRuns.mean(tethered, Run::servedMbps);
    System.out.printf(
        "| %s | %.1f | %.1f | %.1f%% | %.1f%% | %.2f |%n",
        city,
        freeMbps,
        tetheredMbps,
        100 * tetheredMbps / freeMbps,
        IntStream.range(0, seeds)
            .mapToDouble(i -> 100 * tethered.get(i).servedMbps / free.get(i).servedMbps)
            .min()
            .orElseThrow(),
        PlanningRuns.mean(tethered, Run::cpuS) / PlanningRuns.mean(free, Run::cpuS));
  }

  private static Run run(Scenario scenario, LineOfSight sight) {
    long startNs = SYSTEM.getProcessCpuTime();
    Instance instance = Scenarios.load(scenario, sight);
    double servedBps = Planning.run(instance).leadingObjective();
    return new Run(servedBps / 1e6, (SYSTEM.getProcessCpuTime() - startNs) / 1e9);
  }
}

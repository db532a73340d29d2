package org.hoverplan.planner.internal;

import java.util.List;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Heap;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.PlanningKeys;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.planner.internal.skysearch.SkySearchPlanner;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.internal.FleetDefaults;
import org.hoverplan.problem.internal.ScenarioInputs;

/**
 * The memory that one run needs at its fullest. docs/performance.md says how the figures were
 * measured.
 *
 * @param groundCells the towers and the ground stations
 * @param gridBytes the table of gains that the bound would make
 */
@Door
public record PlanningMemory(
    Scenario scenario,
    String planner,
    boolean hasMap,
    int users,
    int drones,
    int groundCells,
    long gridBytes) {
  private static final long MOST_LINKS = 200_000_000;

  // Bytes for each user, and more for each of a user's links to a drone.
  private static final Cost ANY_PLAN = new Cost(240, 9);
  private static final Cost FRESH_CROWD = new Cost(260, 10);
  private static final Cost BOUND = new Cost(900, 9);
  private static final Cost LAYF = new Cost(230, 100);
  private static final Cost SKYSEARCH = new Cost(550, 22);
  private static final Cost SKYSEARCH_WITH_MARGIN = new Cost(1300, 43);

  /** For each user of each crowd in memory, beside a double for each cell on the ground. */
  private static final int GROUND_SIGNAL_BYTES = 200;

  /** A large crowd is scored on this many fresh ones. */
  private static final int FRESH_CROWDS = 8;

  private record Cost(int userBytes, int linkBytes) {
    double of(int drones) {
      return userBytes + (double) linkBytes * drones;
    }
  }

  public static PlanningMemory of(Instance instance, String planner) {
    return new PlanningMemory(
        instance.scenario(),
        planner,
        instance.hasMap(),
        instance.users().size(),
        instance.drones().size(),
        instance.towers().size() + instance.groundStations().size(),
        hasBound(instance.scenario()) && instance.givenLosses().isEmpty()
            ? Candidates.affordableBytes(instance)
            : 0);
  }

  /** For an instance that has not been built. */
  public static PlanningMemory of(Scenario scenario, ScenarioInputs inputs) {
    int users =
        inputs
            .given()
            .usersIn(scenario, inputs.city())
            .map(List::size)
            .orElseGet(() -> InstanceKeys.usersToDraw(scenario));
    return new PlanningMemory(
        scenario,
        scenario.get(PlanningKeys.PLANNER),
        inputs.hasMap(),
        users,
        FleetDefaults.size(scenario, inputs.given().drones()),
        inputs.given().towersIn(scenario, inputs.city()).size()
            + inputs.given().stationsIn(scenario, inputs.city()).map(List::size).orElse(0),
        0);
  }

  /** Throws a {@link BadInputException} unless the run fits, on the caller's threads. */
  public void require() {
    require(Parallel.threads());
  }

  /** The same for a run on so many threads, each of which scores a fresh crowd. */
  public void require(int threads) {
    if ((long) users * drones > MOST_LINKS) {
      throw new BadInputException(
          "%d users and %d drones make %d links, and there is room for %d. Take a sample of the users, or plan district by district."
              .formatted(users, drones, (long) users * drones, MOST_LINKS));
    }
    Heap.require(
        "Planning for %d users and %d drone%s%s"
            .formatted(
                users,
                drones,
                drones == 1 ? "" : "s",
                bytes(threads) > bytes(1) ? " on " + threads + " threads" : ""),
        users,
        bytes(threads));
  }

  /** How many such runs fit side by side, each on one thread. */
  public int runsAtOnce() {
    return Heap.timesFitting(bytes(1));
  }

  private double bytes(int threads) {
    boolean isCrowd = InstanceKeys.isCrowd(scenario);
    int crowds =
        InstanceKeys.usersToDraw(scenario) == 0
            ? 0
            : scenario
                .find(PlanningKeys.CROWD_TRIALS)
                .filter(asked -> asked > 0 || !isCrowd)
                .orElse(isCrowd ? FRESH_CROWDS : 1);
    double signals =
        groundCells == 0 ? 0 : GROUND_SIGNAL_BYTES + (double) Double.BYTES * groundCells;
    // A crowd's plan lists other people than its planner is shown.
    double held = (isCrowd ? 2 : 1) * signals;
    double scoring =
        ANY_PLAN.of(drones) + Math.min(threads, crowds) * (FRESH_CROWD.of(drones) + signals);
    Cost search =
        switch (planner) {
          case "skysearch" ->
              hasMap && !isCrowd && scenario.get(SkySearchPlanner.MARGIN) > 0
                  ? SKYSEARCH_WITH_MARGIN
                  : SKYSEARCH;
          case "layf" -> LAYF;
          default -> ANY_PLAN;
        };
    double bound = hasBound(scenario) ? users * BOUND.of(drones) + gridBytes : 0;
    return users * held + Math.max(bound, users * Math.max(scoring, search.of(drones)));
  }

  /** A crowd's bound is on a coarser grid, and takes less than its search. */
  private static boolean hasBound(Scenario scenario) {
    return scenario.get(PlanningKeys.BOUND) && !InstanceKeys.isCrowd(scenario);
  }
}

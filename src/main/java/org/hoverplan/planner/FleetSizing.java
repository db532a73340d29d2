package org.hoverplan.planner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.airspace.AnchorAdvice;

/**
 * {@code drones: auto}. Interference can make a larger fleet worse, so small fleets are all tried;
 * beyond them the size grows by a quarter, and the last gap is bisected.
 */
final class FleetSizing {
  private static final int TRY_ALL_UP_TO = 12;

  /** Among hundreds of crowds someone is always left out, so "all" of a crowd is this much. */
  static final double FULL_SERVICE_SHARE = 0.99;

  private final Instance instance;
  private final PlannerRun run;
  private final int maxDrones;
  private final Optional<Double> targetShare;
  private final Optional<Double> targetRateBps;
  private final NavigableMap<Integer, PlannerRun.Outcome> tried = new TreeMap<>();

  FleetSizing(Instance instance, PlannerRun run) {
    this.instance = instance;
    this.run = run;
    Scenario scenario = instance.scenario();
    int allowed = scenario.get(PlanningKeys.MAX_DRONES);
    maxDrones =
        AnchorAdvice.of(instance.airspace())
            .map(anchors -> Math.max(1, anchors.mostDrones(allowed)))
            .orElse(allowed);
    targetShare = scenario.find(PlanningKeys.TARGET_SHARE);
    targetRateBps = scenario.find(PlanningKeys.TARGET_RATE);
  }

  Result smallest() {
    if (targetShare.isEmpty() && targetRateBps.isEmpty()) {
      Instance shown = PlannerRun.shown(PlannerRun.known(instance));
      boolean towersSuffice = fewest() == 0 && meetsTarget(0);
      OptionalInt ownRule =
          towersSuffice
              ? OptionalInt.empty()
              : run.guarded(() -> run.planner().fleetSize(shown, maxDrones));
      if (ownRule.isPresent()) {
        Result result = run.on(instance.withFleetOf(ownRule.getAsInt())).result();
        return noted(result, "The planner's own rule chose " + ownRule.getAsInt() + " drones.");
      }
    }
    if (instance.problem().isMaxMin() && targetRateBps.isEmpty()) {
      throw new BadInputException(
              "drones: auto needs a rate here, because the %s problem serves everyone. Set target.min_rate_bps."
                  .formatted(instance.problem()))
          .onCommandLine("For example: --set target.min_rate_bps=1e6.");
    }
    OptionalInt size = search();
    if (size.isPresent()) {
      return noted(
          plan(size.getAsInt()).result(),
          size.getAsInt() == 0
              ? "No drone is needed: the towers serve at least " + target() + "."
              : "The smallest fleet found that serves "
                  + target()
                  + " is "
                  + size.getAsInt()
                  + ".");
    }
    PlannerRun.Outcome best =
        tried.values().stream()
            .max(Comparator.comparing(each -> each.judged().servedShare()))
            .orElseThrow();
    return noted(
        best.result(),
        "No fleet tried, up to %d drones, serves %s. This one serves the most, %s."
                .formatted(tried.lastKey(), target(), Decimals.percent(best.judged().servedShare()))
            + (maxDrones < instance.scenario().get(PlanningKeys.MAX_DRONES)
                ? " The anchors hold no more drones."
                : "")
            + demandsBelowTarget());
  }

  /** The smallest size found that meets the target. */
  OptionalInt search() {
    int failed = fewest() - 1;
    int size = fewest();
    while (!meetsTarget(size) && size < maxDrones && !run.progress().stopRequested()) {
      failed = size;
      size = Math.min(maxDrones, size < TRY_ALL_UP_TO ? size + 1 : size + size / 4);
    }
    if (!meetsTarget(size)) {
      return OptionalInt.empty();
    }
    while (size - failed > 1 && !run.progress().stopRequested()) {
      int middle = (failed + size) / 2;
      if (meetsTarget(middle)) {
        size = middle;
      } else {
        failed = middle;
      }
    }
    return OptionalInt.of(size);
  }

  /** In the demand problem a user gets what it asks for and no more, whatever the fleet. */
  private String demandsBelowTarget() {
    double leastBps = targetRateBps.orElse(0.0);
    long below = instance.users().stream().filter(user -> user.demandBps() < leastBps).count();
    return instance.problem().definition().servesDemands() && below > 0
        ? " No fleet can bring %d of the users to that rate, as their demand_bps is lower."
            .formatted(below)
        : "";
  }

  private int fewest() {
    return Math.min(maxDrones, instance.problem().definition().fewestDrones(instance));
  }

  private PlannerRun.Outcome plan(int size) {
    return tried.computeIfAbsent(size, count -> run.on(instance.withFleetOf(count)));
  }

  private boolean meetsTarget(int size) {
    return plan(size).judged().servedShare() >= wantedShare() - 1e-12;
  }

  private double wantedShare() {
    return targetShare.orElse(instance.isCrowd() ? FULL_SERVICE_SHARE : 1);
  }

  private String target() {
    return Decimals.percent(wantedShare())
        + (instance.isCrowd() ? " of a fresh crowd" : " of the users")
        + targetRateBps.map(rateBps -> " at " + Decimals.bitRate(rateBps)).orElse("");
  }

  private Result noted(Result result, String note) {
    List<Analysis.Fleet> curve = new ArrayList<>();
    tried.forEach(
        (size, each) -> {
          FreshCrowds.Score score = each.judged();
          curve.add(
              new Analysis.Fleet(size, score.objective(), score.servedShare(), score.minRateBps()));
        });
    List<String> notes = new ArrayList<>(result.notes());
    notes.add(note);
    return result.with(notes, result.analysis().withFleetCurve(curve));
  }
}

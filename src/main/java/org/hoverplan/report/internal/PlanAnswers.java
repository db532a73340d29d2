package org.hoverplan.report.internal;

import static org.hoverplan.report.internal.Wording.people;
import static org.hoverplan.report.internal.Wording.whole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoverplan.Scenario;
import org.hoverplan.internal.Decimals;
import org.hoverplan.network.DroneLimit;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.network.RateModel;
import org.hoverplan.planner.Analysis;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.evaluator.BackhaulLimits;
import org.hoverplan.report.internal.page.Page.Answer;

/** What a plan achieves, how sure that is and what limits it, for a reader who knows no radio. */
final class PlanAnswers {
  /** What a rate in bit/s is good for, from each key up. */
  private static final NavigableMap<Double, String> USES =
      new TreeMap<>(
          Map.of(
              0.0,
              "text messages",
              25e3,
              "calls and messages",
              500e3,
              "web pages and maps",
              2e6,
              "video"));

  private final Result result;
  private final Instance instance;
  private final Optional<Analysis.Headcount> overCrowds;
  private final int everyone;
  private final long served;
  private final long gained;

  PlanAnswers(Result result) {
    this.result = result;
    instance = result.instance();
    everyone = instance.users().size();
    overCrowds = result.analysis().headcount().filter(unused -> instance.isCrowd());
    served =
        Math.round(
            overCrowds
                .map(count -> count.served().mean())
                .orElse((double) result.evaluation().servedUsers()));
    gained =
        overCrowds
            .map(count -> count.gained().map(more -> Math.round(more.mean())).orElse(served))
            .orElseGet(() -> served - result.servedWithoutDrones().orElse(0));
  }

  /** For a crowd, the mean over fresh ones. */
  long served() {
    return served;
  }

  /** How many more than with no drones. It may be negative. */
  long gained() {
    return gained;
  }

  /** The answer in one sentence. */
  String opening() {
    if (everyone == 0) {
      return "There is nobody to serve.";
    }
    String who;
    if (served == 0) {
      who = "Nobody gets";
    } else if (served < everyone) {
      who =
          (overCrowds.isPresent() ? "About " : "")
              + whole(served)
              + " of "
              + people(everyone)
              + (served == 1 ? " gets" : " get");
    } else if (everyone == 1) {
      who = "The one person gets";
    } else {
      boolean someMiss = overCrowds.filter(count -> count.served().mean() < everyone).isPresent();
      who = (someMiss ? "Nearly all " : "All ") + people(everyone) + " get";
    }
    return who
        + (instance.problem() == Problem.COVERAGE ? " a usable signal" : " service")
        + likelyRange()
        + change()
        + ".";
  }

  private String likelyRange() {
    return overCrowds
        .map(Analysis.Headcount::served)
        .filter(spread -> Math.round(spread.p5()) < Math.round(spread.p95()))
        .map(spread -> " (likely " + range(spread) + ")")
        .orElse("");
  }

  private String change() {
    if (instance.drones().isEmpty()) {
      return ", with no drones";
    }
    if (instance.towers().isEmpty()) {
      return served == 0 ? "" : ", where nobody would without drones";
    }
    return gained == 0
        ? ", as many as without drones"
        : ", %s %s than without drones"
            .formatted(whole(Math.abs(gained)), gained > 0 ? "more" : "FEWER");
  }

  /** What the opening means by service. */
  String meaning() {
    if (everyone == 0) {
      return "";
    }
    String sample = instance.isCrowd() ? " in one simulated crowd" : "";
    return switch (instance.problem()) {
      case DEMAND -> demands();
      case COVERAGE -> "That counts the signal alone, however many people share it.";
      case SUM_RATE ->
          "Together they get " + instance.problem().format(result.leadingObjective()) + ".";
      case RELAY, FAIR ->
          "The plan makes the worst connection as good as it can. The slowest gets %s%s."
              .formatted(Decimals.bitRate(result.evaluation().minRateBps()), sample);
    };
  }

  private String demands() {
    DoubleSummaryStatistics range =
        instance.users().stream().mapToDouble(User::demandBps).summaryStatistics();
    if (range.getMin() < range.getMax()) {
      return "Service means all that each person asks for, from %s to %s."
          .formatted(Decimals.bitRate(range.getMin()), Decimals.bitRate(range.getMax()));
    }
    return "Service means %s for each of them at once: roughly enough for %s."
        .formatted(Decimals.bitRate(range.getMax()), USES.floorEntry(range.getMax()).getValue());
  }

  /** In the order in which a reader asks. */
  List<Answer> answers() {
    if (everyone == 0) {
      return List.of();
    }
    List<Answer> answers = new ArrayList<>();
    answers.add(new Answer("How sure is that?", certainty()));
    answers.add(new Answer("What limits it?", limits()));
    ChangeAdvice.answer(result).ifPresent(answers::add);
    HoursTable.of(instance, result.plan().positions())
        .ifPresent(
            hours ->
                answers.add(new Answer("What does it take to stay up?", List.of(hours.answer()))));
    return answers;
  }

  private List<String> certainty() {
    List<String> lines =
        new ArrayList<>(List.of(overCrowds.map(this::rangeOverCrowds).orElseGet(this::ifTheyMove)));
    result
        .analysis()
        .spread()
        .ifPresent(
            spread ->
                lines.add(
                    "With the errors given for positions and heights, 19 trials in 20 reach %s, against %s as planned."
                        .formatted(
                            instance.problem().format(spread.p5()),
                            instance.problem().format(result.leadingObjective()))));
    boolean flatters =
        instance.problem() != Problem.COVERAGE
            && instance.scenario().get(NetworkKeys.RATE_MODEL) == RateModel.SHANNON;
    lines.add(
        instance
                .givenLosses()
                .map(
                    losses ->
                        "This comes from the losses of "
                            + losses.source()
                            + ", whose own error is not counted.")
                .orElse(
                    "This comes from a model of the radio, whose own error is not counted."
                        + (instance.hasMap() ? "" : " It had no map of the buildings."))
            + (flatters
                ? " Its speeds are the theoretical best, which real equipment does not reach."
                : "")
            + (instance.problem() == Problem.DEMAND
                ? " A real network shares itself out less neatly, and serves fewer in full."
                : ""));
    return lines;
  }

  private String rangeOverCrowds(Analysis.Headcount count) {
    Analysis.Spread spread = count.served();
    if (spread.trials() == 1) {
      return "Nobody knows just where people will be, and only one simulated crowd was tried.";
    }
    String start =
        "Nobody knows just where people will be, so %d simulated crowds were tried. "
            .formatted(spread.trials());
    if (instance.problem().isMaxMin()) {
      Analysis.Spread worst = result.expected().orElseThrow();
      return worst.mean() == 0
          ? start + "In each, someone had no useful connection."
          : start
              + "In most, the worst connection was %s%% to %s%% as good as on average."
                  .formatted(
                      whole(100 * worst.p5() / worst.mean()),
                      whole(100 * worst.p95() / worst.mean()));
    }
    return start
        + "In about nine of ten, the number served was %s%s."
            .formatted(
                range(spread),
                count
                    .gained()
                    .filter(unused -> !instance.drones().isEmpty())
                    .map(more -> ", and the drones added " + range(more))
                    .orElse(""));
  }

  private static String range(Analysis.Spread spread) {
    String low = whole(spread.p5());
    return low.equals(whole(spread.p95())) ? low : low + " to " + whole(spread.p95());
  }

  private String ifTheyMove() {
    String elsewhere =
        instance.problem().isMaxMin()
            ? result
                .analysis()
                .freshCrowds()
                .filter(unused -> result.objective() > 0)
                .map(
                    spread ->
                        "the worst connection is about "
                            + whole(100 * spread.mean() / result.objective())
                            + "% as good")
                .orElse("")
            : result
                .analysis()
                .headcount()
                .map(count -> "about " + whole(count.served().mean()) + " are served")
                .orElse("");
    return "It holds while people stay where the plan has them."
        + (elsewhere.isEmpty() ? "" : " If they stand elsewhere, " + elsewhere + ".");
  }

  private List<String> limits() {
    if (instance.problem() == Problem.RELAY) {
      return List.of(
          "The weakest hop: from one person up to a drone, or from that drone on to the base station. Distance and buildings weaken both.");
    }
    if (instance.problem() == Problem.FAIR) {
      return List.of(
          "The worst placed person. The others give up some of their share of the drones' band and power to lift that one.");
    }
    if (served == everyone) {
      return List.of(
          instance.problem() == Problem.SUM_RATE
              ? "Only speed is limited, by the drones' band and the strength of their signals."
              : "Nothing: "
                  + (overCrowds.isPresent() ? "hardly anyone" : "nobody")
                  + " is left out.");
    }
    if (instance.drones().isEmpty()) {
      return List.of("The towers' reach and capacity.");
    }
    if (instance.problem() == Problem.DEMAND) {
      return limitsOfDrones();
    }
    long quota = instance.drones().stream().mapToLong(Drone::quota).sum();
    return List.of(
        instance.problem() == Problem.SUM_RATE && served >= quota
            ? "The drones are full: together they may take only " + people(quota) + "."
            : "Reach. For the rest, the signal is too weak, or is drowned by other transmitters.");
  }

  /** The commonest limit first. */
  private List<String> limitsOfDrones() {
    List<DroneLimit> limits = instance.limits(result.plan());
    List<String> lines =
        limits.stream()
            .distinct()
            .sorted((a, b) -> Collections.frequency(limits, b) - Collections.frequency(limits, a))
            .map(limit -> explained(limit, Collections.frequency(limits, limit)))
            .collect(Collectors.toCollection(ArrayList::new));
    if (limits.contains(DroneLimit.BACKHAUL)
        && !limits.contains(DroneLimit.BAND)
        && bandsAreNearlyFull()) {
      lines.add(
          "The drones' radio bands are nearly full too, so more backhaul alone may add less than it seems.");
    }
    if (limits.contains(DroneLimit.BAND)
        && !limits.contains(DroneLimit.BACKHAUL)
        && backhaulIsNearlyFull()) {
      lines.add(
          "The backhaul%s is nearly full too, so more radio capacity alone adds little."
              .formatted(backhaulSize()));
    }
    return lines;
  }

  private boolean backhaulIsNearlyFull() {
    double carriedBps = 0;
    double limitBps = 0;
    BackhaulLimits limits = new BackhaulLimits(instance);
    for (int drone = 0; drone < instance.drones().size(); drone++) {
      carriedBps += result.evaluation().load(drone).rateBps();
      limitBps += limits.droneBps(drone, result.plan().positions().get(drone));
    }
    return carriedBps > 0.9 * Math.min(limitBps, limits.gatewayBps());
  }

  private boolean bandsAreNearlyFull() {
    return IntStream.range(0, instance.drones().size())
        .allMatch(
            drone ->
                result.evaluation().load(drone).usedBandwidthHz()
                    > 0.9 * instance.drones().get(drone).bandwidthHz());
  }

  private String explained(DroneLimit limit, int drones) {
    int fleet = instance.drones().size();
    String which =
        fleet == 1
            ? "the drone"
            : drones == fleet ? "every drone" : drones + " of the " + fleet + " drones";
    return switch (limit) {
      case BACKHAUL ->
          "Backhaul, the link onward to the internet%s. It is full for %s, with people still waiting in range."
              .formatted(backhaulSize(), which);
      case BAND ->
          "Radio capacity. The band is full on %s, with people still waiting in range."
              .formatted(which);
      case REACH ->
          "Reach. There is room on %s for all who get a good enough signal. For the rest it is too weak, or is drowned by other transmitters."
              .formatted(which);
    };
  }

  private String backhaulSize() {
    Scenario scenario = instance.scenario();
    List<String> sizes = new ArrayList<>();
    scenario
        .find(NetworkKeys.GATEWAY_CAP)
        .ifPresent(bps -> sizes.add(Decimals.bitRate(bps) + " for the fleet"));
    scenario
        .find(NetworkKeys.BACKHAUL_CAP)
        .ifPresent(bps -> sizes.add(Decimals.bitRate(bps) + " for each drone"));
    scenario
        .find(NetworkKeys.BACKHAUL_BANDWIDTH)
        .ifPresent(hz -> sizes.add("by radio to the base station"));
    return " (" + String.join(", ", sizes) + ")";
  }
}

package org.hoverplan.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.planner.internal.problem.ProblemSearch;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.Service;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.evaluator.ProblemDefinition;
import org.hoverplan.radio.RadioKeys;

/**
 * What a reader of a plan should know beyond its score: what hangs by a hair, and what is to spare.
 */
final class PlanAdvice {
  private static final int MOST_NAMED = 8;
  private static final int MOST_GRAZING_NAMED = 3;
  private static final double MOST_DEMAND_FACTOR = 10_000;
  private static final double QUICK_EFFORT = 0.03;
  private static final int QUICK_CROWDS = 30;
  private static final int CROWDS_TO_COMPARE = 10;
  private static final double MOST_LINKS_TO_COMPARE = 200_000;
  private static final int[][] METRE_STEPS = {
    {1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, -1}
  };

  private final Result result;
  private final Instance instance;

  private PlanAdvice(Result result) {
    this.result = result;
    instance = result.instance();
  }

  /** Whole sentences, ready to print. */
  static List<String> notes(Result result, Progress progress) {
    if (result.instance().users().isEmpty()) {
      return List.of();
    }
    PlanAdvice advice = new PlanAdvice(result);
    return Stream.of(
            advice.room(progress),
            advice.idleDrones(),
            advice.needlessDrone(),
            advice.grazingLinks(),
            advice.grazingBackhauls())
        .flatMap(Optional::stream)
        .toList();
  }

  /** The notes that need no link but those of the plan itself. */
  static List<String> onOwnLinks(Result result) {
    PlanAdvice advice = new PlanAdvice(result);
    return Stream.of(advice.idleDrones(), advice.needlessDrone())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> room(Progress progress) {
    ProblemDefinition problem = instance.problem().definition();
    double full = problem.fullScore(instance);
    if (!instance.scenario().get(PlanningKeys.SPARE)
        || result.objective() < full
        || (instance.isCrowd()
            && result.leadingObjective() < FleetSizing.FULL_SERVICE_SHARE * full)) {
      return Optional.empty();
    }
    return Optional.of(
        (problem.servesDemands() ? spareDemand() : "Everyone is served.") + smallerFleet(progress));
  }

  private String spareDemand() {
    double fits = 1;
    double fails = MOST_DEMAND_FACTOR;
    while (fails > 1.03 * fits) {
      double factor = Math.sqrt(fits * fails);
      if (servesAllAt(factor)) {
        fits = factor;
      } else {
        fails = factor;
      }
    }
    return "All demand is served, with "
        + (fits < 1.1
            ? "no room to spare."
            : "room for "
                + Decimals.digits(Math.floor(10 * fits) / 10, 6)
                + " times as much"
                + inTheCrowdShown()
                + ".");
  }

  private boolean servesAllAt(double demandFactor) {
    List<User> asking =
        instance.users().stream()
            .map(user -> new User(user.id(), user.position(), demandFactor * user.demandBps()))
            .toList();
    return instance.withUsers(asking).evaluate(result.plan().positions()).servedUsers()
        == asking.size();
  }

  /** A short search, whose plan is scored like any other: fewer drones still may do. */
  private String smallerFleet(Progress progress) {
    Scenario scenario = instance.scenario();
    int drones = instance.drones().size();
    if (drones <= instance.problem().definition().fewestDrones(instance)
        || PlanningKeys.sizesFleet(scenario)) {
      return "";
    }
    Planner quick = Planners.of(Scenario.defaults());
    Instance trial =
        instance.toBuilder()
            .planner(quick)
            .set("skysearch.effort", QUICK_EFFORT)
            .set(InstanceKeys.KNOWLEDGE, Knowledge.MAP)
            .set(PlanningKeys.CROWD_TRIALS, instance.isCrowd() ? QUICK_CROWDS : 0)
            .set(PlanningKeys.MAX_DRONES, Math.max(1, drones - 1))
            .set(PlanningKeys.TARGET_SHARE.key(), "none")
            .set(PlanningKeys.TARGET_RATE.key(), "none")
            .build();
    OptionalInt fewer = new FleetSizing(trial, new PlannerRun(quick, progress)).search();
    if (fewer.orElse(drones) >= drones) {
      return " A short search found no smaller fleet that does as much.";
    }
    return " %s would do%s."
        .formatted(
            fewer.getAsInt() == 0
                ? "The towers alone"
                : fewer.getAsInt() == 1 ? "One drone" : fewer.getAsInt() + " drones",
            instance.isCrowd()
                ? " for " + Decimals.percent(FleetSizing.FULL_SERVICE_SHARE) + " of a fresh crowd"
                : "");
  }

  private Optional<String> idleDrones() {
    List<String> idle =
        droneIndices()
            .filter(drone -> result.evaluation().load(drone).users() == 0)
            .mapToObj(this::droneId)
            .toList();
    return idle.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (idle.size() == 1 ? "Drone %s serves nobody%s." : "Drones %s serve nobody%s.")
                .formatted(named(idle), inTheCrowdShown()));
  }

  /**
   * On a shared band a drone can take as much as it gives, and the search then sends it far away.
   */
  private Optional<String> needlessDrone() {
    Scenario scenario = instance.scenario();
    ProblemDefinition problem = instance.problem().definition();
    int drones = instance.drones().size();
    int crowds = instance.isCrowd() ? CROWDS_TO_COMPARE : 1;
    double links =
        (double) crowds
            * drones
            * drones
            * instance.users().size()
            * (Candidates.linkCost(instance) + ProblemSearch.of(instance).associationCost());
    boolean sharesOneBand =
        drones + instance.towers().size() > 1
            && problem.hasInterference()
            && scenario.get(RadioKeys.REUSE) == 1;
    if (!sharesOneBand
        || problem.isMaxMin()
        || !scenario.get(PlanningKeys.SPARE)
        || links > MOST_LINKS_TO_COMPARE
        || result.objective() >= problem.fullScore(instance)) {
      return Optional.empty();
    }
    List<Instance> people =
        IntStream.range(0, crowds)
            .mapToObj(i -> instance.isCrowd() ? instance.freshCrowd(i) : instance)
            .toList();
    double withAll = scoreWithout(-1, people);
    return droneIndices()
        .filter(
            drone ->
                result.evaluation().load(drone).users() > 0
                    && scoreWithout(drone, people) >= withAll)
        .mapToObj(this::droneId)
        .findFirst()
        .map(
            id ->
                "The plan does as well without drone "
                    + id
                    + ", which disturbs the others as much as it helps. Fly fewer, or give them bands of their own with frequency_reuse.");
  }

  private double scoreWithout(int drone, List<Instance> people) {
    int[] kept = droneIndices().filter(other -> other != drone).toArray();
    List<Drone> fleet = Arrays.stream(kept).mapToObj(instance.drones()::get).toList();
    List<Point3> positions = Arrays.stream(kept).mapToObj(result.plan().positions()::get).toList();
    return people.stream()
        .mapToDouble(each -> each.withDrones(fleet).evaluate(positions).objective())
        .sum();
  }

  private Optional<String> grazingLinks() {
    List<String> grazing = new ArrayList<>();
    int clear = 0;
    for (int user = 0; user < instance.users().size(); user++) {
      Optional<Service> service =
          result.evaluation().services().get(user).filter(own -> own.los() && !own.isFromTower());
      if (service.isPresent()) {
        clear++;
        User served = instance.users().get(user);
        Point3 drone = result.plan().positions().get(service.get().drone());
        if (isBlockedByMetreMove(drone, served.position(), true)
            || isBlockedByMetreMove(served.position(), drone, false)) {
          grazing.add(served.id());
        }
      }
    }
    return grazing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "A metre's move of either end would block %d of the %d clear serving links%s%s."
                .formatted(
                    grazing.size(),
                    clear,
                    inTheCrowdShown(),
                    // Drawn users' ids mean nothing to a reader, and a long list is not read.
                    grazing.size() > MOST_GRAZING_NAMED
                            || InstanceKeys.usersToDraw(instance.scenario()) > 0
                        ? ""
                        : ": " + named(grazing)));
  }

  private Optional<String> grazingBackhauls() {
    return instance
        .baseStation()
        .filter(
            unused ->
                instance.scenario().get(InstanceKeys.BACKHAUL) != InstanceKeys.BackhaulRule.ASSUMED)
        .map(
            station ->
                droneIndices()
                    .filter(
                        drone -> {
                          Point3 at = result.plan().positions().get(drone);
                          return instance.channel().losProbability(at, station) == 1
                              && isBlockedByMetreMove(at, station, true);
                        })
                    .mapToObj(this::droneId)
                    .toList())
        .filter(grazing -> !grazing.isEmpty())
        .map(
            grazing ->
                "A metre of drift would block the link to the base station from "
                    + named(grazing)
                    + ".");
  }

  /** Moves one end east, west, north and south, and a drone down too. Nobody steps into a wall. */
  private boolean isBlockedByMetreMove(Point3 moving, Point3 fixed, boolean flies) {
    City city = instance.city();
    return instance.sight().isPresent()
        && Arrays.stream(METRE_STEPS)
            .filter(step -> flies || step[2] == 0)
            .map(
                step ->
                    flies
                        ? new Point3(
                            moving.x() + step[0], moving.y() + step[1], moving.z() + step[2])
                        : city.pointAt(
                            moving.x() + step[0], moving.y() + step[1], city.heightOf(moving)))
            .anyMatch(
                moved ->
                    !instance.sight().orElseThrow().isClear(moved, fixed)
                        && (flies || city.buildingAt(moved).isEmpty()));
  }

  private IntStream droneIndices() {
    return IntStream.range(0, instance.drones().size());
  }

  private String droneId(int drone) {
    return instance.drones().get(drone).id();
  }

  private String inTheCrowdShown() {
    return instance.isCrowd() ? " in the crowd shown" : "";
  }

  private static String named(List<String> ids) {
    return String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size())))
        + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "");
  }
}

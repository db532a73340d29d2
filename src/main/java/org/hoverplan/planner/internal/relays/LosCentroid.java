package org.hoverplan.planner.internal.relays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.KMeans;
import org.hoverplan.planner.internal.Starts;
import org.hoverplan.planner.internal.sqp.SolverStatus;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.evaluator.RelayEvaluator;
import org.hoverplan.radio.Channel;

/** Esrafilian and Gesbert's Algorithm 1: association, weighted centroid and height, in turn. */
final class LosCentroid {
  private static final int MAX_PASSES = 30;
  private static final double SETTLED_M = 0.5;
  private static final int HEIGHT_STEPS = 150;

  private final Task task;
  private final Instance instance;
  private final City city;
  private final Airspace airspace;
  private final Point3 baseStation;
  private final RelayEvaluator relay;
  private final Channel averageChannel;
  private final LosFactors losFactors;

  LosCentroid(Task task) {
    this.task = task;
    instance = task.instance();
    city = instance.city();
    airspace = instance.airspace();
    baseStation = instance.baseStation().orElseThrow();
    relay = new RelayEvaluator(instance);
    averageChannel = Channel.statistical(instance.scenario(), city);
    losFactors = new LosFactors(instance);
  }

  /** The fixed point or, where the passes cycle, the best of them. */
  List<Point3> run() {
    List<Point3> positions = Starts.given(task).orElseGet(this::farApart);
    List<Point3> best = positions;
    double bestObjective = -1;
    for (int pass = 0; pass < MAX_PASSES && !task.progress().stopRequested(); pass++) {
      LinkTable links = LinkTable.of(instance, positions);
      Association association = strongestSignal(links);
      double objective = relay.evaluate(links, association).objective();
      task.record(positions, objective);
      task.count("rounds", 1);
      task.progress().report("los-centroid", pass, MAX_PASSES);
      if (objective > bestObjective) {
        bestObjective = objective;
        best = positions;
      }
      List<Point3> from = positions;
      List<Point3> to =
          IntStream.range(0, from.size())
              .mapToObj(drone -> place(drone, from.get(drone), association.usersOf(drone)))
              .toList();
      if (IntStream.range(0, to.size())
          .allMatch(drone -> to.get(drone).distanceTo(from.get(drone)) < SETTLED_M)) {
        SolverStatus.CONVERGED.countIn(task);
        return to;
      }
      positions = to;
    }
    (task.progress().stopRequested() ? SolverStatus.STOPPED : SolverStatus.EXHAUSTED).countIn(task);
    return best;
  }

  /** Formula (7). */
  static Association strongestSignal(LinkTable links) {
    int[] droneOf = new int[links.instance().users().size()];
    for (int user = 0; user < droneOf.length; user++) {
      for (int drone = 1; drone < links.positions().size(); drone++) {
        if (links.gain(drone, user) > links.gain(droneOf[user], user)) {
          droneOf[user] = drone;
        }
      }
    }
    return Association.of(droneOf);
  }

  /** Above the base station, the south-east corner, and then the user farthest from all so far. */
  private List<Point3> farApart() {
    Rect area = airspace.area();
    List<Point3> spots =
        new ArrayList<>(List.of(baseStation, new Point3(area.maxX(), area.minY(), 0)));
    while (spots.size() < instance.drones().size()) {
      spots.add(
          instance.users().stream()
              .map(User::position)
              .max(
                  Comparator.comparingDouble(
                      user -> user.groundDistanceTo(spots.get(KMeans.nearest(spots, user)))))
              .orElseThrow());
    }
    return spots.stream()
        .limit(instance.drones().size())
        .map(spot -> task.allowed(city.pointAt(spot.x(), spot.y(), airspace.minHeightM())))
        .toList();
  }

  private Point3 place(int drone, Point3 position, int[] users) {
    if (users.length == 0) {
      return position;
    }
    Point3 centre = centreOfGravity(users, city.heightOf(position));
    return task.allowed(atBestHeight(drone, airspace.clamp(centre), users));
  }

  /**
   * Formula (8). The base station has a LoS factor of 1, and so no weight. Where every user sees
   * the whole area too, they weigh alike.
   */
  private Point3 centreOfGravity(int[] users, double heightM) {
    double[] factors = losFactors.of(users, heightM);
    boolean allInTheOpen = Arrays.stream(factors).allMatch(factor -> factor >= 1);
    double x = 0;
    double y = 0;
    double weights = 0;
    for (int i = 0; i < users.length; i++) {
      Point3 user = instance.users().get(users[i]).position();
      double weight = allInTheOpen ? 1 : 1 - factors[i];
      x += weight * user.x();
      y += weight * user.y();
      weights += weight;
    }
    return city.pointAt(x / weights, y / weights, heightM);
  }

  /** Problem (11): the worse of the farthest user's average link and the backhaul. */
  private Point3 atBestHeight(int drone, Point3 centre, int[] users) {
    Point3 farthest =
        Arrays.stream(users)
            .mapToObj(user -> instance.users().get(user).position())
            .max(Comparator.comparingDouble(centre::groundDistanceTo))
            .orElseThrow();
    double stepM = (airspace.maxHeightM() - airspace.minHeightM()) / HEIGHT_STEPS;
    return IntStream.rangeClosed(0, HEIGHT_STEPS)
        .mapToObj(i -> city.pointAt(centre.x(), centre.y(), airspace.minHeightM() + i * stepM))
        .max(
            Comparator.comparingDouble(
                at ->
                    Math.min(
                        relay.accessSnr(drone, averageChannel.gain(at, farthest)),
                        relay.backhaulSnr(drone, at))))
        .orElseThrow();
  }
}

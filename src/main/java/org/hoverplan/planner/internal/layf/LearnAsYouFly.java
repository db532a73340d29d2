package org.hoverplan.planner.internal.layf;

import static org.hoverplan.problem.Association.UNSERVED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.Setting;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.KMeans;
import org.hoverplan.planner.internal.Levels;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.planner.internal.Starts;
import org.hoverplan.problem.Instance;
import org.hoverplan.radio.Decibels;

/** The loop of Figure 3: matching, K-means on the served users, and best-response heights. */
final class LearnAsYouFly {
  static final Setting<Double> THRESHOLD =
      Setting.number(
              "layf.threshold_dbm",
              -300,
              100,
              "Two stations are neighbours if some user can hear both above this.")
          .withDefault("-69");
  static final Setting<Integer> ROUNDS =
      Setting.integer("layf.rounds", 1, 10_000, "The most rounds of positions and then heights.")
          .withDefault("20");

  private static final int ROUNDS_WITHOUT_GAIN = 3;
  private static final int MAX_PASSES = 10;
  private static final double SETTLED_M = 0.5;

  /** Users times drones squared: a pass matches everyone again after each drone's move. */
  private static final double MAX_PASS_WORK = 5e7;

  private final Task task;
  private final Instance instance;
  private final DeferredAcceptance.Rule rule;
  private final Receivers receivers;
  private final double[] heightsM;
  private final int[] levelOf;
  private final List<Point3> positions;
  private final double[][] gains;
  private DeferredAcceptance matching;
  private List<Point3> best;
  private double bestBps = -1;

  LearnAsYouFly(Task task, DeferredAcceptance.Rule rule) {
    this.task = task;
    this.rule = rule;
    instance = task.instance();
    refuseIfTooLarge(instance);
    receivers = new Receivers(instance);
    heightsM = instance.airspace().gridHeightsM();
    positions = new ArrayList<>(Starts.givenOrRandom(task));
    levelOf = positions.stream().mapToInt(this::nearestLevel).toArray();
    if (instance.start().isEmpty()) {
      for (int drone = 0; drone < levelOf.length; drone++) {
        positions.set(drone, above(positions.get(drone), levelOf[drone]));
      }
    }
    gains = receivers.gainsFrom(positions);
    best = List.copyOf(positions);
    matching = match();
  }

  /** The last of the best positions seen, since the drones can oscillate. */
  List<Point3> run() {
    int rounds = instance.scenario().get(ROUNDS);
    int idle = 0;
    for (int round = 0; round < rounds && idle < ROUNDS_WITHOUT_GAIN && !stopped(); round++) {
      double beforeBps = bestBps;
      moveToCentroids();
      adjustHeights();
      task.count("rounds", 1);
      idle = bestBps > beforeBps ? 0 : idle + 1;
      task.progress().report("layf", round + 1, rounds);
    }
    return best;
  }

  /** Algorithm 2. A drone with no users stays put. */
  private void moveToCentroids() {
    boolean moved = true;
    for (int pass = 0; pass < MAX_PASSES && moved; pass++) {
      moved = false;
      for (int drone = 0; drone < gains.length && !stopped(); drone++) {
        int[] cluster = matching.association().usersOf(drone);
        task.count("messages", cluster.length);
        Point3 target =
            cluster.length == 0 ? positions.get(drone) : above(centroid(cluster), levelOf[drone]);
        if (target.distanceTo(positions.get(drone)) > SETTLED_M) {
          fly(drone, target, receivers.gainsFrom(target));
          moved = true;
        }
      }
    }
  }

  /** Algorithm 3: best responses, each followed by a new matching, until none changes. */
  private void adjustHeights() {
    List<List<Point3>> columns = positions.stream().map(this::column).toList();
    double[][][] gainsAtLevel =
        columns.stream().map(receivers::gainsFrom).toArray(double[][][]::new);
    double thresholdW = Decibels.dbmToWatts(instance.scenario().get(THRESHOLD));
    HeightGame game = new HeightGame(instance, receivers, gainsAtLevel, thresholdW);
    boolean moved = true;
    for (int pass = 0; pass < MAX_PASSES && moved; pass++) {
      moved = false;
      for (int drone = 0; drone < gains.length && !stopped(); drone++) {
        int level = bestResponse(game, drone, gainsAtLevel[drone]);
        if (level != levelOf[drone]) {
          levelOf[drone] = level;
          fly(drone, columns.get(drone).get(level), gainsAtLevel[drone][level]);
          moved = true;
        }
      }
    }
  }

  /** Line 6. At each height that is tried, every neighbour reports its throughput. */
  private int bestResponse(HeightGame game, int drone, double[][] gainsAtLevel) {
    double[][] trial = gains.clone();
    int bestLevel = levelOf[drone];
    double bestUtility = game.utility(drone, matching, gains);
    for (int level = 0; level < heightsM.length; level++) {
      trial[drone] = gainsAtLevel[level];
      double utility = game.utility(drone, matching, trial);
      if (utility > bestUtility) {
        bestUtility = utility;
        bestLevel = level;
      }
    }
    task.count("messages", (long) heightsM.length * game.neighbourCount(drone));
    return bestLevel;
  }

  private void fly(int drone, Point3 position, double[] newGains) {
    positions.set(drone, position);
    gains[drone] = newGains;
    matching = match();
  }

  private DeferredAcceptance match() {
    DeferredAcceptance found = DeferredAcceptance.of(instance, receivers, positions, gains, rule);
    double servedBps =
        IntStream.range(0, instance.users().size())
            .filter(user -> found.droneOf(user) != UNSERVED)
            .mapToDouble(user -> instance.users().get(user).demandBps())
            .sum();
    task.count("messages", found.messages());
    task.record(positions, servedBps);
    if (servedBps >= bestBps) {
      bestBps = servedBps;
      best = List.copyOf(positions);
    }
    return found;
  }

  private Point3 centroid(int[] cluster) {
    List<Point3> points = Arrays.stream(cluster).mapToObj(receivers.positions()::get).toList();
    return KMeans.centroids(points, new int[cluster.length], points.subList(0, 1)).get(0);
  }

  private List<Point3> column(Point3 spot) {
    return IntStream.range(0, heightsM.length).mapToObj(level -> above(spot, level)).toList();
  }

  private Point3 above(Point3 spot, int level) {
    return task.allowed(instance.city().pointAt(spot.x(), spot.y(), heightsM[level]));
  }

  private int nearestLevel(Point3 position) {
    return Levels.nearest(heightsM, instance.city().heightOf(position));
  }

  private boolean stopped() {
    return task.progress().stopRequested();
  }

  private static void refuseIfTooLarge(Instance instance) {
    int users = instance.users().size();
    int drones = instance.drones().size();
    long most = (long) (MAX_PASS_WORK / drones / drones);
    if (users > most) {
      throw new BadInputException(
          "LAYF would match %d users again after each move of %d drones, and takes at most %d users with that fleet. Lower users or drones."
              .formatted(users, drones, most));
    }
  }
}

package org.hoverplan.planner.internal.optimalgreedy;

import static org.hoverplan.problem.Association.UNSERVED;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.hoverplan.BadInputException;
import org.hoverplan.Setting;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.planner.internal.Starts;
import org.hoverplan.planner.internal.optimalgreedy.GridWalk.GridPoint;
import org.hoverplan.planner.internal.optimalgreedy.SumRateGame.Action;
import org.hoverplan.problem.Instance;

/**
 * Algorithm 1 of "The Optimal and the Greedy": binary log-linear learning (BLLL) of the drones'
 * grid points and users.
 */
final class Blll {
  static final Setting<Integer> TRIALS =
      Setting.integer("blll.trials", 1, 2_000_000_000, "How many trial actions the drones make.")
          .withDefault("1000000");
  static final Setting<Double> TEMPERATURE =
      Setting.number(
              "blll.temperature", 1e-6, 1e6, "T0 in T0 / log(1 + t), in bit/s/Hz on a subchannel.")
          .withDefault("12");

  /** Trials times the links that each weighs: some minutes of work. */
  private static final double MAX_WORK = 5e10;

  /**
   * The history has a step at every hundredth of the trials, and more early on, where it is steep.
   */
  private static final int REPORTS = 100;

  private static final double RELEASE_CHANCE = 0.1;
  private static final int DRAWS_PER_NEW_USER = 8;

  private final Task task;
  private final SplittableRandom random;
  private final OptionalDouble thresholdW;
  private final int trials;
  private final int users;
  private final SubchannelQuotas subchannels;
  private final GridWalk walk;
  private final GridPoint[] points;
  private final SumRateGame game;
  private double sumRateBps;

  /** With a threshold, a drone's utility counts only the neighbours that it defines. */
  Blll(Task task, OptionalDouble thresholdW) {
    this.task = task;
    this.thresholdW = thresholdW;
    Instance instance = task.instance();
    random = task.random();
    trials = instance.scenario().get(TRIALS);
    users = instance.users().size();
    refuseIfTooLarge(instance, trials);
    subchannels = new SubchannelQuotas(instance);
    walk = new GridWalk(instance);
    points = Starts.givenOrRandom(task).stream().map(walk::nearest).toArray(GridPoint[]::new);
    game = new SumRateGame(instance, positions());
  }

  /**
   * The best positions that the drones passed through. The state that they end in, which is what
   * the paper reports, goes to the history, the counts and a note.
   */
  List<Point3> run() {
    double firstBps = task.instance().scenario().get(TEMPERATURE) * subchannels.meanWidthHz();
    int reportEvery = Math.max(1, trials / REPORTS);
    List<Point3> best = positions();
    double bestBps = 0;
    long trial = 0;
    long nextReport = 0;
    for (long round = 1; trial < trials && !task.progress().stopRequested(); round++) {
      double temperatureBps = firstBps / Math.log(1.0 + (double) round);
      for (int drone = 0; drone < points.length && trial < trials; drone++) {
        if (random.nextBoolean()) {
          if (trial == nextReport) {
            nextReport += Math.min(reportEvery, 1 + trial / 4);
            task.record(trial, positions(), sumRateBps);
            task.progress().report("blll", trial, trials);
          }
          trial++;
          tryAnAction(drone, temperatureBps);
          if (sumRateBps > bestBps) {
            bestBps = sumRateBps;
            best = positions();
          }
        }
      }
    }
    task.count("trials", trial);
    task.record(trial, positions(), sumRateBps);
    task.count("final_sum_rate_bps", Math.round(sumRateBps));
    thresholdW.ifPresent(leastW -> task.count("final_neighbours", game.neighbourCount(leastW)));
    task.note(
        "BLLL ended at a sum rate of %s, with the users that it had chosen. The plan has the best positions that it passed through, with their best association."
            .formatted(Decimals.bitRate(sumRateBps)));
    return best;
  }

  /** Lines 8 to 13. With full knowledge, a change in utility (8) is the change in the sum rate. */
  private void tryAnAction(int drone, double temperatureBps) {
    boolean local = thresholdW.isPresent();
    Action current = game.actionOf(drone);
    double beforeBps = local ? game.utility(drone, thresholdW.getAsDouble()) : sumRateBps;
    GridPoint point = walk.randomStep(points[drone], random);
    game.play(drone, new Action(point.gains, trialUsers(drone, point, current.users)));
    double afterBps = local ? game.utility(drone, thresholdW.getAsDouble()) : game.sumRate();
    if (random.nextDouble() < adoptionChance(afterBps - beforeBps, temperatureBps)) {
      points[drone] = point;
      sumRateBps = game.disconnectUnsatisfied();
    } else {
      game.play(drone, current);
    }
  }

  /** Formula (9). */
  static double adoptionChance(double gainBps, double temperatureBps) {
    return 1 / (1 + Math.exp(-gainBps / temperatureBps));
  }

  /**
   * Line 9. A random number of unconnected users join, each in the place of a random member once
   * the quota is full. Now and then a member is released, so that another drone can take it.
   */
  private int[] trialUsers(int drone, GridPoint point, int[] members) {
    int[] chosen = members;
    if (chosen.length > 0 && random.nextDouble() < RELEASE_CHANCE) {
      chosen = Arrays.copyOf(members, members.length - 1);
      int released = random.nextInt(members.length);
      if (released < chosen.length) {
        chosen[released] = members[chosen.length];
      }
    }
    while (random.nextBoolean()) {
      int newcomer = newcomer(drone, point, chosen);
      if (newcomer != UNSERVED) {
        boolean full = chosen.length == subchannels.quota(drone);
        chosen = Arrays.copyOf(chosen, full ? chosen.length : chosen.length + 1);
        chosen[full ? random.nextInt(chosen.length) : chosen.length - 1] = newcomer;
      }
    }
    return chosen;
  }

  private int newcomer(int drone, GridPoint point, int[] chosen) {
    for (int draw = 0; draw < DRAWS_PER_NEW_USER; draw++) {
      int user = random.nextInt(users);
      if (!game.isConnected(user)
          && !contains(chosen, user)
          && game.wouldSatisfy(drone, point.gains, user)) {
        return user;
      }
    }
    return UNSERVED;
  }

  private static boolean contains(int[] users, int user) {
    for (int member : users) {
      if (member == user) {
        return true;
      }
    }
    return false;
  }

  private List<Point3> positions() {
    return Arrays.stream(points).map(point -> point.position).toList();
  }

  private static void refuseIfTooLarge(Instance instance, int trials) {
    int users = instance.users().size();
    int drones = instance.drones().size();
    long most = (long) (MAX_WORK / users / drones / Receivers.efficiencyCost(instance));
    if (trials > most) {
      throw new BadInputException(
          "BLLL would make %d trials with %d users and %d drones, and takes at most %d at that size. Lower blll.trials."
              .formatted(trials, users, drones, most));
    }
  }
}

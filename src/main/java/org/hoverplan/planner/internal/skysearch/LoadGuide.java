package org.hoverplan.planner.internal.skysearch;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.User;

/**
 * The guide of the demand and sum-rate problems. Users go to the drone that they hear best, which
 * fills its bandwidth or quota with the most efficient of them.
 *
 * <p>Served demand moves in whole users, so two terms smooth it: credit for the part of the next
 * user that would fit, which fades as the search ends, and a little for every link's quality, which
 * also leaves bandwidth to spare once everyone is served.
 */
final class LoadGuide implements Guide {
  private static final double QUALITY_WEIGHT = 0.03;

  /** Holds the table's error back from a drone's last hertz. */
  private static final double SAFETY = 0.998;

  private final Reception reception;
  private final boolean demand;
  private final double leastEfficiency;
  private final double[] demandBps;
  private final Drone[] drones;

  /** For each drone, its users: efficiency as float bits above the user's index. */
  private final long[][] queue;

  private final int[] queued;
  private final double[] neededHz;
  private final double[] queuedBps;
  private final boolean[] served;
  private double partCredit;

  LoadGuide(Instance instance, EfficiencyTable table) {
    reception = new Reception(instance, table);
    demand = instance.problem() == Problem.DEMAND;
    leastEfficiency = Math.max(1e-9, instance.scenario().get(InstanceKeys.MIN_EFFICIENCY) / SAFETY);
    demandBps = instance.users().stream().mapToDouble(User::demandBps).toArray();
    drones = instance.drones().toArray(Drone[]::new);
    queue = new long[drones.length][16];
    queued = new int[drones.length];
    neededHz = new double[drones.length];
    queuedBps = new double[drones.length];
    served = new boolean[demandBps.length];
  }

  @Override
  public double adopt(Site[] sites, double done) {
    partCredit = Math.min(1, 2.7 - 2.5 * done);
    reception.adopt(sites);
    Arrays.fill(served, false);
    return score(0, sites[0], true);
  }

  @Override
  public double trial(int drone, Site site, double needed) {
    return score(drone, site, false);
  }

  @Override
  public int needyUser(SplittableRandom random) {
    int user = random.nextInt(served.length);
    return served[user] && demand ? random.nextInt(served.length) : user;
  }

  private double score(int moved, Site site, boolean mark) {
    Arrays.fill(queued, 0);
    Arrays.fill(neededHz, 0);
    Arrays.fill(queuedBps, 0);
    double quality = 0;
    for (int user = 0; user < demandBps.length; user++) {
      int drone = reception.strongest(user, moved, site);
      double efficiency = reception.efficiency(user, drone, moved, site);
      quality += demandBps[user] * efficiency / (efficiency + 2);
      if (efficiency >= leastEfficiency) {
        if (queued[drone] == queue[drone].length) {
          queue[drone] = Arrays.copyOf(queue[drone], 2 * queued[drone]);
        }
        queue[drone][queued[drone]++] =
            ((long) Float.floatToRawIntBits((float) efficiency) << 32) | user;
        neededHz[drone] += demandBps[user] / efficiency;
        queuedBps[drone] += demandBps[user];
      }
    }
    double sum = (demand ? QUALITY_WEIGHT : 1e-9) * quality + Double.MIN_NORMAL;
    for (int drone = 0; drone < drones.length; drone++) {
      sum += demand ? servedDemand(drone, mark) : sumRate(drone);
    }
    return Math.log(sum);
  }

  private double servedDemand(int drone, boolean mark) {
    double freeHz = SAFETY * drones[drone].bandwidthHz();
    if (neededHz[drone] <= freeHz && !mark) {
      return queuedBps[drone];
    }
    Arrays.sort(queue[drone], 0, queued[drone]);
    double sumBps = 0;
    for (int i = queued[drone] - 1; i >= 0; i--) {
      int user = (int) queue[drone][i];
      double efficiency = efficiencyOf(queue[drone][i]);
      if (demandBps[user] > freeHz * efficiency) {
        return sumBps + partCredit * freeHz * efficiency;
      }
      freeHz -= demandBps[user] / efficiency;
      sumBps += demandBps[user];
      served[user] |= mark;
    }
    return sumBps;
  }

  private double sumRate(int drone) {
    int quota = drones[drone].quota();
    if (queued[drone] > quota) {
      Arrays.sort(queue[drone], 0, queued[drone]);
    }
    double sum = 0;
    for (int i = Math.max(0, queued[drone] - quota); i < queued[drone]; i++) {
      sum += efficiencyOf(queue[drone][i]);
    }
    return sum * drones[drone].bandwidthHz() / quota;
  }

  private static double efficiencyOf(long entry) {
    return Float.intBitsToFloat((int) (entry >> 32));
  }
}

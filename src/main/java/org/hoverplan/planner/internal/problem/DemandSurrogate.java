package org.hoverplan.planner.internal.problem;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.network.internal.TracedPosition;
import org.hoverplan.planner.internal.search.LoadSurrogate;
import org.hoverplan.problem.Instance;

/**
 * The surrogate of the demand problem. Served demand moves in whole users, so two terms smooth it:
 * credit for the part of the next user that would fit, which fades as the search ends, and a little
 * for every link's quality, which also leaves bandwidth to spare once everyone is served.
 */
final class DemandSurrogate extends LoadSurrogate {
  private static final double QUALITY_WEIGHT = 0.03;

  private final boolean[] served;
  private double partCredit;

  DemandSurrogate(Instance instance, EfficiencyTable table) {
    super(instance, table, QUALITY_WEIGHT);
    served = new boolean[demandBps.length];
  }

  @Override
  public double adopt(TracedPosition[] sites, double done) {
    partCredit = Math.min(1, 2.7 - 2.5 * done);
    Arrays.fill(served, false);
    return super.adopt(sites, done);
  }

  @Override
  public int needyUser(SplittableRandom random) {
    int user = random.nextInt(served.length);
    return served[user] ? random.nextInt(served.length) : user;
  }

  @Override
  protected double carriedBps(int drone, boolean adopted) {
    double freeHz = SAFETY * drones[drone].bandwidthHz();
    if (queuedHz(drone) <= freeHz && !adopted) {
      return queuedBps(drone);
    }
    // Those from the place "to" on are served, and those before "from" are turned away.
    int from = 0;
    int to = queueLength(drone);
    double sumBps = 0;
    while (from < to) {
      int split = splitQueue(drone, from, to);
      double betterHz = 0;
      double betterBps = 0;
      for (int place = split; place < to; place++) {
        betterHz += needHz(userAt(drone, place));
        betterBps += demandBps[userAt(drone, place)];
      }
      if (betterHz <= freeHz) {
        freeHz -= betterHz;
        sumBps += betterBps;
        to = split;
      } else {
        from = split + 1;
      }
    }
    for (int place = to; adopted && place < queueLength(drone); place++) {
      served[userAt(drone, place)] = true;
    }
    return to == 0 ? sumBps : sumBps + partCredit * freeHz * efficiencyAt(drone, to - 1);
  }
}

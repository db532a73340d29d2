package org.hoverplan.planner.internal.problem.demand;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hoverplan.planner.internal.search.EfficiencyTable;
import org.hoverplan.planner.internal.search.LoadSurrogate;
import org.hoverplan.planner.internal.search.TracedPosition;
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
    sortQueue(drone);
    double sumBps = 0;
    for (int place = queueLength(drone) - 1; place >= 0; place--) {
      int user = userAt(drone, place);
      double efficiency = efficiencyAt(drone, place);
      if (demandBps[user] > freeHz * efficiency) {
        return sumBps + partCredit * freeHz * efficiency;
      }
      freeHz -= demandBps[user] / efficiency;
      sumBps += demandBps[user];
      served[user] |= adopted;
    }
    return sumBps;
  }
}

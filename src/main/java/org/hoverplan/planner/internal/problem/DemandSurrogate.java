package org.hoverplan.planner.internal.problem;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.hoverplan.network.Tower;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.network.internal.TracedPosition;
import org.hoverplan.planner.internal.search.LoadSurrogate;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.evaluator.BackhaulLimits;

/**
 * The surrogate of the demand problem. Served demand moves in whole users, so two terms smooth it:
 * credit for the part of the next user that would fit, which fades as the search ends, and a little
 * for every link's quality, which also leaves bandwidth to spare once everyone is served.
 */
class DemandSurrogate extends LoadSurrogate {
  private static final double QUALITY_WEIGHT = 0.03;

  private final BackhaulLimits backhaul;
  private final boolean[] served;
  private final double[] adoptedBackhaulBps;

  // By cell: its band, and what is left and what is carried in the plan being scored.
  private final double[] bandHz;
  private final double[] freeHz;
  private final double[] freeBps;
  private final double[] carriedBps;

  private double partCredit;

  DemandSurrogate(Instance instance, EfficiencyTable table) {
    super(instance, table, QUALITY_WEIGHT);
    backhaul = new BackhaulLimits(instance);
    served = new boolean[demandBps.length];
    adoptedBackhaulBps = new double[drones.length];
    bandHz =
        DoubleStream.concat(
                instance.drones().stream().mapToDouble(Drone::bandwidthHz),
                instance.towers().stream().mapToDouble(Tower::bandwidthHz))
            .toArray();
    freeHz = new double[bandHz.length];
    freeBps = new double[bandHz.length];
    carriedBps = new double[bandHz.length];
  }

  @Override
  public double adopt(TracedPosition[] sites, double done) {
    partCredit = Math.min(1, 2.7 - 2.5 * done);
    Arrays.fill(served, false);
    Arrays.setAll(adoptedBackhaulBps, drone -> backhaul.droneBps(drone, sites[drone].position()));
    return super.adopt(sites, done);
  }

  @Override
  public int needyUser(SplittableRandom random) {
    int user = random.nextInt(served.length);
    return served[user] ? random.nextInt(served.length) : user;
  }

  @Override
  protected double carriedBps(int moved, TracedPosition site, boolean adopted) {
    emptyCells(moved, site, adopted);
    for (int drone = 0; drone < drones.length; drone++) {
      admitQueue(drone, adopted);
    }
    return totalBps();
  }

  /** Gives each cell all of its band and backhaul again. */
  final void emptyCells(int moved, TracedPosition site, boolean adopted) {
    for (int cell = 0; cell < bandHz.length; cell++) {
      freeHz[cell] = SAFETY * bandHz[cell];
      freeBps[cell] = cell < drones.length ? adoptedBackhaulBps[cell] : Double.POSITIVE_INFINITY;
      carriedBps[cell] = 0;
    }
    if (!adopted) {
      freeBps[moved] = backhaul.droneBps(moved, site.position());
    }
  }

  /** Whether the cell has turned nobody away. */
  final boolean hasRoom(int cell) {
    return freeHz[cell] > 0;
  }

  /**
   * Lets the cell take the most efficient of its queue. Returns how many it turned away, who are
   * then first in the queue.
   */
  final int admitQueue(int cell, boolean adopted) {
    // Those from the place "to" on are served, and those before "from" are turned away.
    int from = 0;
    int to = queueLength(cell);
    if (take(cell, queuedHz(cell), queuedBps(cell))) {
      to = 0;
    }
    while (from < to) {
      int split = splitQueue(cell, from, to);
      double betterHz = 0;
      double betterBps = 0;
      for (int place = split; place < to; place++) {
        betterHz += needHz(userAt(cell, place));
        betterBps += demandBps[userAt(cell, place)];
      }
      if (take(cell, betterHz, betterBps)) {
        to = split;
      } else {
        from = split + 1;
      }
    }
    for (int place = to; adopted && place < queueLength(cell); place++) {
      served[userAt(cell, place)] = true;
    }
    if (to > 0) {
      carriedBps[cell] +=
          Math.min(
              partCredit * freeHz[cell] * efficiencyAt(cell, to - 1), partCredit * freeBps[cell]);
      freeHz[cell] = 0;
    }
    return to;
  }

  /** What the towers carry, and as much of what the drones do as the gateway passes. */
  final double totalBps() {
    double ofDrones = 0;
    double ofTowers = 0;
    for (int cell = 0; cell < carriedBps.length; cell++) {
      if (cell < drones.length) {
        ofDrones += carriedBps[cell];
      } else {
        ofTowers += carriedBps[cell];
      }
    }
    return Math.min(ofDrones, backhaul.gatewayBps()) + ofTowers;
  }

  private boolean take(int cell, double hz, double bps) {
    if (hz > freeHz[cell] || bps > freeBps[cell]) {
      return false;
    }
    freeHz[cell] -= hz;
    freeBps[cell] -= bps;
    carriedBps[cell] += bps;
    return true;
  }
}

package org.hoverplan.planner.internal.problem;

import java.util.List;
import java.util.SplittableRandom;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.network.internal.GroundSignals;
import org.hoverplan.network.internal.ReceivedPowers;
import org.hoverplan.network.internal.TracedPosition;
import org.hoverplan.planner.internal.search.SurrogateObjective;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.evaluator.ServiceThreshold;

/**
 * The surrogate of the coverage problem. Each user counts by a logistic function of the decibels by
 * which its strongest drone or tower clears the thresholds, and that sharpens into a step as the
 * search ends.
 */
final class CoverageSurrogate implements SurrogateObjective {
  private static final int MOST_SQUARINGS = 6;

  private final ReceivedPowers powers;
  private final ServiceThreshold threshold;
  private final boolean[] covered;
  private final GroundSignals ground;
  private final int drones;
  private int squarings;

  CoverageSurrogate(Instance instance, EfficiencyTable table, ServiceThreshold threshold) {
    this.threshold = threshold;
    ground = instance.groundSignals();
    drones = instance.drones().size();
    powers = SurrogateObjective.powersOf(instance, table);
    covered = new boolean[instance.users().size()];
  }

  @Override
  public double adopt(TracedPosition[] sites, double done) {
    squarings = 1 + (int) ((MOST_SQUARINGS - 1) * done * done + 0.5);
    powers.adopt(sites);
    return score(0, sites[0], true);
  }

  @Override
  public double trial(int drone, TracedPosition site, double needed) {
    return score(drone, site, false);
  }

  @Override
  public int needyUser(SplittableRandom random) {
    int user = random.nextInt(covered.length);
    for (int draws = 0; draws < 4 && covered[user]; draws++) {
      user = random.nextInt(covered.length);
    }
    return user;
  }

  private double score(int moved, TracedPosition site, boolean adopted) {
    double sum = Double.MIN_NORMAL;
    for (int user = 0; user < covered.length; user++) {
      int drone = powers.strongest(user, moved, site);
      double signalW = powers.signalW(user, drone, moved, site);
      double shortfall = shortfall(user, drone, signalW, moved, site);
      List<GroundSignals.TowerLink> towers = ground.towerLinks(user);
      if (!towers.isEmpty()) {
        GroundSignals.TowerLink best = towers.get(0);
        shortfall =
            Math.min(
                shortfall, shortfall(user, drones + best.tower(), best.signalW(), moved, site));
      }
      if (adopted) {
        covered[user] = shortfall <= 1;
      }
      // The limits keep the squares from the slow subnormal numbers, and from infinity.
      for (int i = 0; i < squarings && shortfall > 1e-9 && shortfall < 1e9; i++) {
        shortfall *= shortfall;
      }
      sum += 1 / (1 + shortfall);
    }
    return Math.log(sum);
  }

  /** The factor by which the cell's signal falls short of covering the user. */
  private double shortfall(int user, int cell, double signalW, int moved, TracedPosition site) {
    return Math.max(
            threshold.receivedW(),
            threshold.sinr() * powers.unwantedW(user, cell, signalW, moved, site))
        / signalW;
  }
}

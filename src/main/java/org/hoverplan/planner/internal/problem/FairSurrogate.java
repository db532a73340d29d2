package org.hoverplan.planner.internal.problem;

import java.util.SplittableRandom;
import org.hoverplan.internal.CapacitatedAssignment;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.network.internal.ReceivedPowers;
import org.hoverplan.network.internal.TracedPosition;
import org.hoverplan.planner.internal.search.SurrogateObjective;
import org.hoverplan.problem.Instance;

/**
 * The surrogate of the fair problem. A user with spectral efficiency e needs about 1 / e
 * subchannels for each unit of rate, so the surrogate lowers the sum of those needs under balanced
 * groups. Power control lifts the poorest links, which a small constant added to e stands for.
 */
final class FairSurrogate implements SurrogateObjective {
  private static final double LIFT = 1.5;

  /** Above this many links, groups are formed again only between stages, not for each trial. */
  private static final int REGROUP_LINKS = 1500;

  private final ReceivedPowers reception;
  private final int users;
  private final int drones;
  private final double[][] need;
  private int[] droneOf = {};
  private double groupedAt = -1;

  FairSurrogate(Instance instance, EfficiencyTable table) {
    reception = SurrogateObjective.powersOf(instance, table);
    users = instance.users().size();
    drones = instance.drones().size();
    need = new double[users][drones];
  }

  @Override
  public double adopt(TracedPosition[] sites, double done) {
    reception.adopt(sites);
    if (regroups() || done != groupedAt) {
      fillNeeds(0, sites[0]);
      droneOf = CapacitatedAssignment.balanced(need, drones);
      groupedAt = done;
    }
    return score(droneOf, 0, sites[0]);
  }

  @Override
  public double trial(int drone, TracedPosition site, double needed) {
    if (!regroups()) {
      return score(droneOf, drone, site);
    }
    double ungrouped = -Math.log(fillNeeds(drone, site));
    return ungrouped < needed
        ? ungrouped
        : score(CapacitatedAssignment.balanced(need, drones), drone, site);
  }

  @Override
  public int needyUser(SplittableRandom random) {
    int first = random.nextInt(users);
    int second = random.nextInt(users);
    TracedPosition site = reception.site(0);
    return need(first, droneOf[first], 0, site) > need(second, droneOf[second], 0, site)
        ? first
        : second;
  }

  private boolean regroups() {
    return (long) users * drones <= REGROUP_LINKS;
  }

  /** Returns the sum of needs if every user could have its best drone. */
  private double fillNeeds(int moved, TracedPosition site) {
    double sum = 0;
    for (int user = 0; user < users; user++) {
      double least = Double.POSITIVE_INFINITY;
      for (int drone = 0; drone < drones; drone++) {
        need[user][drone] = need(user, drone, moved, site);
        least = need[user][drone] < least ? need[user][drone] : least;
      }
      sum += least;
    }
    return sum;
  }

  private double score(int[] droneOf, int moved, TracedPosition site) {
    double sum = 0;
    for (int user = 0; user < users; user++) {
      sum += need(user, droneOf[user], moved, site);
    }
    return -Math.log(sum);
  }

  private double need(int user, int drone, int moved, TracedPosition site) {
    return 1 / (LIFT + reception.efficiency(user, drone, moved, site));
  }
}

package org.hoverplan.planner.internal.search;

import java.util.SplittableRandom;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.network.internal.ReceivedPowers;
import org.hoverplan.network.internal.TracedPosition;
import org.hoverplan.problem.Instance;

/**
 * A quick, smooth stand-in for a problem's objective, which steers one search. Scores are
 * logarithms, so a difference is a relative gain whatever the problem's unit.
 */
public interface SurrogateObjective {
  /** Takes these sites as the fleet's and scores them. {@code done} runs from 0 to 1. */
  double adopt(TracedPosition[] sites, double done);

  /**
   * The score if one drone moved. A score that is surely below {@code needed} may be given as
   * anything below it.
   */
  double trial(int drone, TracedPosition site, double needed);

  /** A user that a relocated drone should try to help. */
  int needyUser(SplittableRandom random);

  /** The received powers of the instance's users, for a surrogate to keep up to date. */
  static ReceivedPowers powersOf(Instance instance, EfficiencyTable table) {
    return new ReceivedPowers(
        instance.downlink().network(), instance.groundSignals(), instance.users().size(), table);
  }
}

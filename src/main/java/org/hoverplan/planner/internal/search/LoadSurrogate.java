package org.hoverplan.planner.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.network.internal.ReceivedPowers;
import org.hoverplan.network.internal.TracedPosition;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.User;

/**
 * A surrogate in which users go to the drone that they hear best, and each drone then takes the
 * most efficient of those who asked. A little is added for every link's quality, which smooths the
 * score.
 */
public abstract class LoadSurrogate implements SurrogateObjective {

  /** Holds the table's error back from a drone's last hertz. */
  protected static final double SAFETY = 0.998;

  private final ReceivedPowers reception;
  private final double qualityWeight;
  private final double leastEfficiency;
  protected final double[] demandBps;
  protected final Drone[] drones;

  /** For each drone, its users: efficiency as float bits above the user's index. */
  private final long[][] queue;

  private final int[] queued;
  private final double[] neededHz;
  private final double[] userNeedsHz;
  private final double[] queuedBps;

  protected LoadSurrogate(Instance instance, EfficiencyTable table, double qualityWeight) {
    reception = SurrogateObjective.powersOf(instance, table);
    this.qualityWeight = qualityWeight;
    leastEfficiency = Math.max(1e-9, instance.scenario().get(InstanceKeys.MIN_EFFICIENCY) / SAFETY);
    demandBps = instance.users().stream().mapToDouble(User::demandBps).toArray();
    drones = instance.drones().toArray(Drone[]::new);
    queue = new long[drones.length][16];
    queued = new int[drones.length];
    neededHz = new double[drones.length];
    userNeedsHz = new double[demandBps.length];
    queuedBps = new double[drones.length];
  }

  @Override
  public double adopt(TracedPosition[] sites, double done) {

    reception.adopt(sites);

    return score(0, sites[0], true);
  }

  @Override
  public double trial(int drone, TracedPosition site, double needed) {
    return score(drone, site, false);
  }

  @Override
  public int needyUser(SplittableRandom random) {
    return random.nextInt(demandBps.length);
  }

  private double score(int moved, TracedPosition site, boolean adopted) {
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
        userNeedsHz[user] = demandBps[user] / efficiency;
        neededHz[drone] += userNeedsHz[user];
        queuedBps[drone] += demandBps[user];
      }
    }
    double sum = qualityWeight * quality + Double.MIN_NORMAL;
    for (int drone = 0; drone < drones.length; drone++) {
      sum += carriedBps(drone, adopted);
    }
    return Math.log(sum);
  }

  /** What the drone makes of its queue, in the fleet's {@code adopted} state or in a trial. */
  protected abstract double carriedBps(int drone, boolean adopted);

  /** How many users ask the drone for service. */
  protected final int queueLength(int drone) {
    return queued[drone];
  }

  /** The bandwidth that their demands would take. */
  protected final double queuedHz(int drone) {
    return neededHz[drone];
  }

  /** The bandwidth that a queued user's demand would take. */
  protected final double needHz(int user) {
    return userNeedsHz[user];
  }

  /** The sum of their demands. */
  protected final double queuedBps(int drone) {
    return queuedBps[drone];
  }

  /**
   * One step of Hoare's selection, which costs less than a sort. It splits these places of the
   * queue about one user, and returns that user's place: the more efficient ones now come after it.
   */
  protected final int splitQueue(int drone, int from, int to) {
    long[] entries = queue[drone];
    int last = to - 1;
    long pivot = entries[last];
    int split = from;
    for (int place = from; place < last; place++) {
      // Swapping every time spares the processor a branch that it could only guess.
      long entry = entries[place];
      entries[place] = entries[split];
      entries[split] = entry;
      split += (int) ((entry - pivot) >>> 63);
    }
    entries[last] = entries[split];
    entries[split] = pivot;
    return split;
  }

  protected final int userAt(int drone, int place) {
    return (int) queue[drone][place];
  }

  protected final double efficiencyAt(int drone, int place) {
    return Float.intBitsToFloat((int) (queue[drone][place] >> 32));
  }
}

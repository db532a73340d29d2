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

  protected final ReceivedPowers reception;
  protected final double qualityWeight;
  protected final double leastEfficiency;
  protected final double[] demandBps;
  protected final Drone[] drones;

  /**
   * For each drone and then each tower, its users: efficiency as float bits above the user's index.
   */
  private final long[][] queue;

  private final int[] queued;
  private final double[] neededHz;
  private final double[] userNeedsHz;
  private final double[] queuedBps;

  protected LoadSurrogate(Instance instance, EfficiencyTable table, double qualityWeight) {
    reception = SurrogateObjective.powersOf(instance, table);
    this.qualityWeight = qualityWeight;
    leastEfficiency =
        Math.max(
            1e-9,
            Math.max(
                    instance.scenario().get(InstanceKeys.MIN_EFFICIENCY),
                    instance.downlink().network().rateModel().lowestEfficiency())
                / SAFETY);
    demandBps = instance.users().stream().mapToDouble(User::demandBps).toArray();
    drones = instance.drones().toArray(Drone[]::new);
    int cells = drones.length + instance.towers().size();
    queue = new long[cells][16];
    queued = new int[cells];
    neededHz = new double[cells];
    userNeedsHz = new double[demandBps.length];
    queuedBps = new double[cells];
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

  /**
   * The score were {@code moved} at the site, which is where it is if the fleet is {@code adopted}.
   */
  protected double score(int moved, TracedPosition site, boolean adopted) {
    clearQueues();
    double quality = 0;
    for (int user = 0; user < demandBps.length; user++) {
      int drone = reception.strongest(user, moved, site);
      double efficiency = reception.efficiency(user, drone, moved, site);
      quality += quality(user, efficiency);
      enqueue(drone, user, efficiency);
    }
    return Math.log(qualityWeight * quality + Double.MIN_NORMAL + carriedBps(moved, site, adopted));
  }

  protected final double quality(int user, double efficiency) {
    return demandBps[user] * efficiency / (efficiency + 2);
  }

  protected final void clearQueues() {
    Arrays.fill(queued, 0);
    Arrays.fill(neededHz, 0);
    Arrays.fill(queuedBps, 0);
  }

  /** Lets the user ask the cell for service, unless the link is too poor. */
  protected final void enqueue(int cell, int user, double efficiency) {
    if (efficiency >= leastEfficiency) {
      if (queued[cell] == queue[cell].length) {
        queue[cell] = Arrays.copyOf(queue[cell], 2 * queued[cell]);
      }
      queue[cell][queued[cell]++] =
          ((long) Float.floatToRawIntBits((float) efficiency) << 32) | user;
      userNeedsHz[user] = demandBps[user] / efficiency;
      neededHz[cell] += userNeedsHz[user];
      queuedBps[cell] += demandBps[user];
    }
  }

  /** What the drones make of their queues. */
  protected abstract double carriedBps(int moved, TracedPosition site, boolean adopted);

  /** How many users ask the cell for service. */
  protected final int queueLength(int cell) {
    return queued[cell];
  }

  /** The bandwidth that their demands would take. */
  protected final double queuedHz(int cell) {
    return neededHz[cell];
  }

  /** The bandwidth that a queued user's demand would take. */
  protected final double needHz(int user) {
    return userNeedsHz[user];
  }

  /** The sum of their demands. */
  protected final double queuedBps(int cell) {
    return queuedBps[cell];
  }

  /**
   * One step of Hoare's selection, which costs less than a sort. It splits these places of the
   * queue about one user, and returns that user's place: the more efficient ones now come after it.
   */
  protected final int splitQueue(int cell, int from, int to) {
    long[] entries = queue[cell];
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

  protected final int userAt(int cell, int place) {
    return (int) queue[cell][place];
  }

  protected final double efficiencyAt(int cell, int place) {
    return Float.intBitsToFloat((int) (queue[cell][place] >> 32));
  }
}

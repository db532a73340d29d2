package org.hoverplan.planner.internal.problem.fair;

import static org.hoverplan.problem.Association.UNSERVED;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hoverplan.planner.internal.CapacitatedAssignment;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.radio.Fading;

/**
 * A search over the fair problem's users, subchannels and powers. Every state is legal.
 *
 * <p>The worst rate alone is flat under nearly every move, so the search lowers a smooth stand-in,
 * the sum of (reference / rate)^sharpness, and sharpens it as it cools. It works on mean powers,
 * without fading.
 */
public final class FairAllocation {
  private static final int MOVES_A_SLOT = 600;
  private static final long MAX_WORK = 100_000_000;
  private static final int STAGES = 40;

  private final Downlink downlink;
  private final int users;
  private final int drones;
  private final int subchannels;
  private final double[][] gain;
  private final double[][] backgroundW;
  private final int[] droneOf;
  private final int[] held;
  private final int[][] userOf;
  private final double[][] powerW;
  private final double[] usedW;
  private final double[][] slotRate;
  private final double[] rate;
  private final double[] penalty;
  private double reference = 1;
  private double sharpness = 1;

  // What the move on trial changed, to undo it.
  private final int[] changedSubchannels = new int[2];
  private final double[][] oldSlotRates;
  private final int[] touched;
  private final double[] oldRate;
  private final double[] oldPenalty;
  private final boolean[] isTouched;
  private int changedCount;
  private int touchedCount;

  /** Starts from balanced groups by signal-to-interference ratio, at equal powers. */
  public FairAllocation(LinkTable links, FairBand band) {
    downlink = links.instance().downlink();
    users = links.instance().users().size();
    drones = links.positions().size();
    subchannels = band.subchannels();
    gain = new double[users][drones];
    backgroundW = new double[users][drones];
    double[][] cost = new double[users][drones];
    for (int user = 0; user < users; user++) {
      for (int drone = 0; drone < drones; drone++) {
        gain[user][drone] = links.gain(drone, user);
        backgroundW[user][drone] = band.backgroundW(drone, user);
        cost[user][drone] = -Math.log(Fading.shannon(links.sinr(drone, user)) + 1e-12);
      }
    }
    droneOf = CapacitatedAssignment.balanced(cost, drones);
    held = new int[users];
    userOf = new int[drones][subchannels];
    powerW = new double[drones][subchannels];
    usedW = new double[drones];
    slotRate = new double[subchannels][drones];
    rate = new double[users];
    penalty = new double[users];
    oldSlotRates = new double[2][drones];
    touched = new int[users];
    oldRate = new double[users];
    oldPenalty = new double[users];
    isTouched = new boolean[users];
    Association groups = Association.of(droneOf);
    for (int drone = 0; drone < drones; drone++) {
      deal(drone, groups.usersOf(drone), links);
    }
    refresh();
  }

  /** The problem's own association for the positions. It is the same on every call. */
  static Association best(LinkTable links, FairBand band) {
    return new FairAllocation(links, band).anneal(1, new SplittableRandom(0));
  }

  /** Searches for {@code effort} times the usual number of moves, and returns the best state. */
  public Association anneal(double effort, SplittableRandom random) {
    Association best = association();
    double bestWorst = worstRate();
    long slots = (long) drones * subchannels;
    long usual = Math.min(MOVES_A_SLOT * slots, MAX_WORK / ((long) drones * (drones + 20)));
    for (int stage = 0; stage < STAGES && users > 0; stage++) {
      double done = (double) stage / (STAGES - 1);
      sharpen(4 * Math.pow(50, done));
      double temperature = 0.015 * (1 - done) * (1 - done) / users;
      double total = Arrays.stream(penalty).sum();
      for (long move = 0; move < effort * usual / STAGES; move++) {
        double allowance = -temperature * sharpness * total * Math.log(1 - random.nextDouble());
        total += tryMove(random, allowance, Math.pow(0.05, done * done));
      }
      refresh();
      if (worstRate() > bestWorst) {
        bestWorst = worstRate();
        best = association();
      }
    }
    return best;
  }

  public double worstRate() {
    return Arrays.stream(rate).min().orElse(0);
  }

  private Association association() {
    return Association.of(droneOf).withSubchannels(userOf, powerW);
  }

  /** Gives each next subchannel to the user that has the least so far. */
  private void deal(int drone, int[] own, LinkTable links) {
    Arrays.fill(userOf[drone], UNSERVED);
    // A poor link is better helped by power control than by a great many subchannels.
    double[] worth =
        Arrays.stream(own)
            .mapToDouble(user -> 1 + Fading.shannon(links.sinr(drone, user)))
            .toArray();
    for (int k = 0; k < subchannels && own.length > 0; k++) {
      int least = 0;
      for (int i = 1; i < own.length; i++) {
        least = held[own[i]] * worth[i] < held[own[least]] * worth[least] ? i : least;
      }
      userOf[drone][k] = own[least];
      held[own[least]]++;
      powerW[drone][k] = downlink.powerW(drone) / subchannels;
    }
  }

  /** Works every sum out afresh, so that rounding never builds up. */
  private void refresh() {
    Arrays.fill(rate, 0);
    for (int drone = 0; drone < drones; drone++) {
      usedW[drone] = Arrays.stream(powerW[drone]).sum();
      for (int k = 0; k < subchannels && userOf[drone][k] != UNSERVED; k++) {
        slotRate[k][drone] = slotRate(drone, k, userOf[drone][k]);
        rate[userOf[drone][k]] += slotRate[k][drone];
      }
    }
  }

  private void sharpen(double sharpness) {
    this.sharpness = sharpness;
    reference = Math.max(1e-12, worstRate());
    Arrays.setAll(penalty, user -> penaltyOf(rate[user]));
  }

  private double penaltyOf(double rate) {
    return Math.exp(sharpness * Math.log(reference / Math.max(1e-12, rate)));
  }

  private double slotRate(int drone, int k, int user) {
    double unwantedW = backgroundW[user][drone];
    for (int other = 0; other < drones; other++) {
      unwantedW += downlink.interferes(drone, other) ? powerW[other][k] * gain[user][other] : 0;
    }
    return Fading.shannon(powerW[drone][k] * gain[user][drone] / unwantedW);
  }

  /** Returns the change in the summed penalty, which is 0 if the move was undone. */
  private double tryMove(SplittableRandom random, double allowance, double powerStep) {
    int drone = random.nextInt(drones);
    int k = random.nextInt(subchannels);
    int other = random.nextInt(subchannels);
    if (userOf[drone][k] == UNSERVED) {
      return 0;
    }
    int kind = random.nextInt(20);
    if (kind < 10) {
      return changePower(drone, k, other, powerStep * (2 * random.nextDouble() - 1), allowance);
    }
    if (kind < 15) {
      return k == other ? 0 : swapSubchannels(drone, k, other, allowance);
    }
    if (kind < 19) {
      return handOver(drone, k, userOf[drone][other], allowance);
    }
    return swapUsers(userOf[drone][k], random.nextInt(users), allowance);
  }

  /** Scales a subchannel's power, taking what the budget lacks from another one. */
  private double changePower(int drone, int k, int donor, double logFactor, double allowance) {
    double beforeW = powerW[drone][k];
    double donorW = powerW[drone][donor];
    double usedBeforeW = usedW[drone];
    double afterW = Math.max(beforeW * Math.exp(logFactor), 1e-7 * downlink.powerW(drone));
    double lackW = Math.max(0, usedBeforeW + afterW - beforeW - downlink.powerW(drone));
    if (lackW > 0 && (donor == k || lackW >= donorW)) {
      return 0;
    }
    powerW[drone][donor] -= lackW;
    powerW[drone][k] = afterW;
    usedW[drone] += afterW - beforeW - lackW;
    rescore(k);
    if (lackW > 0) {
      rescore(donor);
    }
    double change = settle(allowance);
    if (Double.isNaN(change)) {
      powerW[drone][donor] = donorW;
      powerW[drone][k] = beforeW;
      usedW[drone] = usedBeforeW;
      return 0;
    }
    return change;
  }

  private double swapSubchannels(int drone, int k, int other, double allowance) {
    exchange(drone, k, other);
    rescore(k);
    rescore(other);
    double change = settle(allowance);
    if (Double.isNaN(change)) {
      exchange(drone, k, other);
      return 0;
    }
    return change;
  }

  private void exchange(int drone, int k, int other) {
    int user = userOf[drone][k];
    userOf[drone][k] = userOf[drone][other];
    userOf[drone][other] = user;
    double watts = powerW[drone][k];
    powerW[drone][k] = powerW[drone][other];
    powerW[drone][other] = watts;
    double slot = slotRate[k][drone];
    slotRate[k][drone] = slotRate[other][drone];
    slotRate[other][drone] = slot;
  }

  /** Gives a subchannel to another user of the same drone. */
  private double handOver(int drone, int k, int taker, double allowance) {
    int giver = userOf[drone][k];
    if (giver == taker || held[giver] == 1) {
      return 0;
    }
    double takerSlot = slotRate(drone, k, taker);
    addRate(giver, -slotRate[k][drone]);
    addRate(taker, takerSlot);
    double change = settle(allowance);
    if (Double.isNaN(change)) {
      return 0;
    }
    userOf[drone][k] = taker;
    slotRate[k][drone] = takerSlot;
    held[giver]--;
    held[taker]++;
    return change;
  }

  /** Two users of different drones take over each other's subchannels. */
  private double swapUsers(int first, int second, double allowance) {
    int firstDrone = droneOf[first];
    int secondDrone = droneOf[second];
    if (firstDrone == secondDrone) {
      return 0;
    }
    addRate(first, rateInPlaceOf(second, first) - rate[first]);
    addRate(second, rateInPlaceOf(first, second) - rate[second]);
    double change = settle(allowance);
    if (Double.isNaN(change)) {
      return 0;
    }
    replace(firstDrone, first, second);
    replace(secondDrone, second, first);
    return change;
  }

  private double rateInPlaceOf(int holder, int newcomer) {
    double sum = 0;
    for (int k = 0; k < subchannels; k++) {
      sum += userOf[droneOf[holder]][k] == holder ? slotRate(droneOf[holder], k, newcomer) : 0;
    }
    return sum;
  }

  private void replace(int drone, int holder, int newcomer) {
    droneOf[newcomer] = drone;
    held[newcomer] = 0;
    for (int k = 0; k < subchannels; k++) {
      if (userOf[drone][k] == holder) {
        userOf[drone][k] = newcomer;
        slotRate[k][drone] = slotRate(drone, k, newcomer);
        held[newcomer]++;
      }
    }
  }

  private void rescore(int k) {
    System.arraycopy(slotRate[k], 0, oldSlotRates[changedCount], 0, drones);
    changedSubchannels[changedCount++] = k;
    for (int drone = 0; drone < drones; drone++) {
      int user = userOf[drone][k];
      if (user != UNSERVED) {
        double slot = slotRate(drone, k, user);
        addRate(user, slot - slotRate[k][drone]);
        slotRate[k][drone] = slot;
      }
    }
  }

  private void addRate(int user, double change) {
    if (!isTouched[user]) {
      isTouched[user] = true;
      touched[touchedCount++] = user;
      oldRate[user] = rate[user];
      oldPenalty[user] = penalty[user];
    }
    rate[user] += change;
  }

  /** Keeps the new rates and returns the penalty's change, or restores the old and returns NaN. */
  private double settle(double allowance) {
    double change = 0;
    for (int i = 0; i < touchedCount; i++) {
      int user = touched[i];
      penalty[user] = penaltyOf(rate[user]);
      change += penalty[user] - oldPenalty[user];
      isTouched[user] = false;
    }
    boolean kept = change <= allowance;
    for (int i = 0; i < touchedCount && !kept; i++) {
      rate[touched[i]] = oldRate[touched[i]];
      penalty[touched[i]] = oldPenalty[touched[i]];
    }
    for (int i = 0; i < changedCount && !kept; i++) {
      System.arraycopy(oldSlotRates[i], 0, slotRate[changedSubchannels[i]], 0, drones);
    }
    touchedCount = 0;
    changedCount = 0;
    return kept ? change : Double.NaN;
  }
}

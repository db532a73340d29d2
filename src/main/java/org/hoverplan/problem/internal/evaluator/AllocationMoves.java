package org.hoverplan.problem.internal.evaluator;

import java.util.SplittableRandom;
import org.hoverplan.problem.Association;

/** The changes of power, subchannel and user that {@link FairAllocation} tries. All are legal. */
final class AllocationMoves {
  private final SubchannelTable table;
  private final RatePenalty penalty;

  // The subchannels that the move on trial has rescored, and their rates before it.
  private final int[] changedSubchannels = new int[2];
  private final double[][] oldSlotRates;
  private int changedCount;

  AllocationMoves(SubchannelTable table, RatePenalty penalty) {
    this.table = table;
    this.penalty = penalty;
    oldSlotRates = new double[2][table.drones];
  }

  /**
   * Tries a random move, and keeps it unless it raises the penalty by more than the allowance.
   *
   * @param powerStep the most that the logarithm of a power changes
   * @return the change in the penalty, which is 0 if the move was undone
   */
  double tryMove(SplittableRandom random, double allowance, double powerStep) {
    int drone = random.nextInt(table.drones);
    int k = random.nextInt(table.subchannels);
    int other = random.nextInt(table.subchannels);
    if (table.userOf[drone][k] == Association.UNSERVED) {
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
      return handOver(drone, k, table.userOf[drone][other], allowance);
    }
    return swapUsers(table.userOf[drone][k], random.nextInt(table.users), allowance);
  }

  /** Scales a subchannel's power, taking what the budget lacks from another one. */
  private double changePower(int drone, int k, int donor, double logFactor, double allowance) {
    double beforeW = table.powerW[drone][k];
    double donorW = table.powerW[drone][donor];
    double usedBeforeW = table.usedW[drone];
    double afterW = Math.max(beforeW * Math.exp(logFactor), 1e-7 * table.budgetW(drone));
    double lackW = Math.max(0, usedBeforeW + afterW - beforeW - table.budgetW(drone));
    if (lackW > 0 && (donor == k || lackW >= donorW)) {
      return 0;
    }
    table.powerW[drone][donor] -= lackW;
    table.powerW[drone][k] = afterW;
    table.usedW[drone] += afterW - beforeW - lackW;
    rescore(k);
    if (lackW > 0) {
      rescore(donor);
    }
    double change = settle(allowance);
    if (Double.isNaN(change)) {
      table.powerW[drone][donor] = donorW;
      table.powerW[drone][k] = beforeW;
      table.usedW[drone] = usedBeforeW;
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
    int user = table.userOf[drone][k];
    table.userOf[drone][k] = table.userOf[drone][other];
    table.userOf[drone][other] = user;
    double watts = table.powerW[drone][k];
    table.powerW[drone][k] = table.powerW[drone][other];
    table.powerW[drone][other] = watts;
    double slot = table.slotRate[k][drone];
    table.slotRate[k][drone] = table.slotRate[other][drone];
    table.slotRate[other][drone] = slot;
  }

  /** Gives a subchannel to another user of the same drone. */
  private double handOver(int drone, int k, int taker, double allowance) {
    int giver = table.userOf[drone][k];
    if (giver == taker || table.held[giver] == 1) {
      return 0;
    }
    double takerSlot = table.rateFor(drone, k, taker);
    penalty.addRate(giver, -table.slotRate[k][drone]);
    penalty.addRate(taker, takerSlot);
    double change = settle(allowance);
    if (Double.isNaN(change)) {
      return 0;
    }
    table.userOf[drone][k] = taker;
    table.slotRate[k][drone] = takerSlot;
    table.held[giver]--;
    table.held[taker]++;
    return change;
  }

  /** Two users of different drones take over each other's subchannels. */
  private double swapUsers(int first, int second, double allowance) {
    int firstDrone = table.droneOf[first];
    int secondDrone = table.droneOf[second];
    if (firstDrone == secondDrone) {
      return 0;
    }
    penalty.addRate(first, rateInPlaceOf(second, first) - penalty.rateOf(first));
    penalty.addRate(second, rateInPlaceOf(first, second) - penalty.rateOf(second));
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
    for (int k = 0; k < table.subchannels; k++) {
      sum +=
          table.userOf[table.droneOf[holder]][k] == holder
              ? table.rateFor(table.droneOf[holder], k, newcomer)
              : 0;
    }
    return sum;
  }

  private void replace(int drone, int holder, int newcomer) {
    table.droneOf[newcomer] = drone;
    table.held[newcomer] = 0;
    for (int k = 0; k < table.subchannels; k++) {
      if (table.userOf[drone][k] == holder) {
        table.userOf[drone][k] = newcomer;
        table.slotRate[k][drone] = table.rateFor(drone, k, newcomer);
        table.held[newcomer]++;
      }
    }
  }

  private void rescore(int k) {
    System.arraycopy(table.slotRate[k], 0, oldSlotRates[changedCount], 0, table.drones);
    changedSubchannels[changedCount++] = k;
    for (int drone = 0; drone < table.drones; drone++) {
      int user = table.userOf[drone][k];
      if (user != Association.UNSERVED) {
        double slot = table.rateFor(drone, k, user);
        penalty.addRate(user, slot - table.slotRate[k][drone]);
        table.slotRate[k][drone] = slot;
      }
    }
  }

  /** Keeps the new rates and returns the penalty's change, or restores the old and returns NaN. */
  private double settle(double allowance) {
    double change = penalty.keepIfAtMost(allowance);
    for (int i = 0; i < changedCount && Double.isNaN(change); i++) {
      System.arraycopy(oldSlotRates[i], 0, table.slotRate[changedSubchannels[i]], 0, table.drones);
    }
    changedCount = 0;
    return change;
  }
}

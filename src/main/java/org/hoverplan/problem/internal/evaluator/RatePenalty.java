package org.hoverplan.problem.internal.evaluator;

import java.util.Arrays;

/**
 * A smooth stand-in for the worst rate, which alone is flat under nearly every move: the sum over
 * users of (reference / rate)^sharpness, where the reference is the worst rate at the outset.
 * Changes of rate are on trial until they are {@linkplain #keepIfAtMost kept or undone}.
 */
final class RatePenalty {
  private static final double LEAST_RATE = 1e-12;

  private final double reference;
  private final double sharpness;
  private final double[] rate;
  private final double[] penalty;

  // The users that the trial has changed, and what they had before it.
  private final int[] touched;
  private final boolean[] isTouched;
  private final double[] oldRate;
  private final double[] oldPenalty;
  private int touchedCount;

  RatePenalty(double[] rates, double sharpness) {
    this.sharpness = sharpness;
    rate = rates.clone();
    reference = Math.max(LEAST_RATE, Arrays.stream(rates).min().orElse(0));
    penalty = Arrays.stream(rates).map(this::penaltyOf).toArray();
    touched = new int[rates.length];
    isTouched = new boolean[rates.length];
    oldRate = new double[rates.length];
    oldPenalty = new double[rates.length];
  }

  double total() {
    return Arrays.stream(penalty).sum();
  }

  double rateOf(int user) {
    return rate[user];
  }

  void addRate(int user, double change) {
    if (!isTouched[user]) {
      isTouched[user] = true;
      touched[touchedCount++] = user;
      oldRate[user] = rate[user];
      oldPenalty[user] = penalty[user];
    }
    rate[user] += change;
  }

  /** Returns the total's rise if it is within the allowance. Else undoes the trial, and is NaN. */
  double keepIfAtMost(double allowance) {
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
    touchedCount = 0;
    return kept ? change : Double.NaN;
  }

  private double penaltyOf(double rate) {
    return Math.exp(sharpness * Math.log(reference / Math.max(LEAST_RATE, rate)));
  }
}

package org.hoverplan.planner.internal.fair;

import org.hoverplan.Progress;

/** The paper's second baseline. Heights are searched one drone at a time. */
public final class FairGoldenPlanner extends FairPlanner {
  @Override
  public String name() {
    return "fair-golden";
  }

  @Override
  public String description() {
    return "Dohadwalla et al.: SQP on power, golden-section search on height";
  }

  @Override
  double[] round(Network network, double[] state, Progress progress) {
    double[] best = MaxMinProgram.bestPowers(network, state, progress);
    for (int drone = 0; drone < network.drones(); drone++) {
      int index = network.heightIndex(drone);
      double[] from = best;
      double found = GoldenSection.maximise(share -> network.worstRate(with(from, index, share)));
      double[] moved = with(from, index, found);
      best = network.worstRate(moved) > network.worstRate(from) ? moved : from;
    }
    return best;
  }

  private static double[] with(double[] state, int index, double value) {
    double[] changed = state.clone();
    changed[index] = value;
    return changed;
  }
}

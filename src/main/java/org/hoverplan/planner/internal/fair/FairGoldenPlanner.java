package org.hoverplan.planner.internal.fair;

/** The paper's second baseline. Heights are searched one drone at a time. */
public final class FairGoldenPlanner extends FairPlanner {
  public FairGoldenPlanner() {
    super("fair-golden", "Dohadwalla et al.: SQP on power, golden-section search on height");
  }

  @Override
  double[] round(MaxMinSolver solver, double[] state) {
    SmoothRates model = solver.model();
    double[] best = solver.bestPowers(state);
    for (int drone = 0; drone < model.drones(); drone++) {
      int index = model.heightIndex(drone);
      double[] from = best;
      double found = GoldenSection.maximise(share -> model.worstRate(with(from, index, share)));
      double[] moved = with(from, index, found);
      best = model.worstRate(moved) > model.worstRate(from) ? moved : from;
    }
    return best;
  }

  private static double[] with(double[] state, int index, double value) {
    double[] changed = state.clone();
    changed[index] = value;
    return changed;
  }
}

package org.hoverplan.network.internal;

import org.hoverplan.internal.Door;
import org.hoverplan.radio.Fading;

/**
 * Spectral efficiency by look-up, indexed by the bits of the SINR so that no logarithm is taken.
 * The rate model's cut-off is left to the caller. Under fading it also depends on how much one
 * interferer dominates, which is taken as the root of the interferers' summed squares over all
 * unwanted power.
 */
@Door
public final class EfficiencyTable {
  private static final int FRACTION_BITS = 20;
  private static final int FIRST = Float.floatToIntBits(0x1p-24f) >> FRACTION_BITS;
  private static final int LAST = Float.floatToIntBits(0x1p40f) >> FRACTION_BITS;
  private static final int DOMINANCE_STEPS = 8;

  private final double[][] rows;

  public EfficiencyTable(Network network) {
    Fading fading = network.fading();
    rows = new double[fading.isNone() ? 1 : DOMINANCE_STEPS + 1][LAST - FIRST + 1];
    for (int row = 0; row < rows.length; row++) {
      double[] interferer = {0.999 * row / DOMINANCE_STEPS};
      for (int i = 0; i < rows[row].length; i++) {
        double sinr = Float.intBitsToFloat((FIRST + i) << FRACTION_BITS);
        rows[row][i] =
            network
                .rateModel()
                .uncutEfficiency(fading.spectralEfficiency(sinr, interferer, 1, 1 - interferer[0]));
      }
    }
  }

  double at(double signalW, double unwantedW, double interfererSquares) {
    int bits = Float.floatToRawIntBits((float) (signalW / unwantedW));
    int index = (bits >> FRACTION_BITS) - FIRST;
    if (index < 0) {
      return 0;
    }
    index = Math.min(index, LAST - FIRST - 1);
    double fraction = (bits & ((1 << FRACTION_BITS) - 1)) / (double) (1 << FRACTION_BITS);
    if (rows.length == 1) {
      return between(rows[0], index, fraction);
    }
    double dominance =
        interfererSquares > 0 ? DOMINANCE_STEPS * Math.sqrt(interfererSquares) / unwantedW : 0;
    int row = Math.min((int) dominance, DOMINANCE_STEPS - 1);
    double lower = between(rows[row], index, fraction);
    return lower + Math.min(1, dominance - row) * (between(rows[row + 1], index, fraction) - lower);
  }

  private static double between(double[] row, int index, double fraction) {
    return row[index] + fraction * (row[index + 1] - row[index]);
  }
}

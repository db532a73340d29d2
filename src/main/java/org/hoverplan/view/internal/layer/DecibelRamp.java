package org.hoverplan.view.internal.layer;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.internal.Decimals;
import org.hoverplan.report.internal.Colours;

/** Colours for a power or a ratio, even in decibels between two limits and held beyond them. */
final class DecibelRamp {
  /** A float's exponent and its 6 leading bits tell levels 0.07 dB apart, with no logarithm. */
  private static final int DROPPED_BITS = 17;

  private static final int TICKS = 5;
  private static final int BANDS = 100;

  private final int[] argbOfBits = new int[1 << (31 - DROPPED_BITS)];
  private final ColourKey key;

  /** {@code offsetDb} is added to a value's decibels: 30 turns watts into dBm. */
  DecibelRamp(String title, double lowDb, double highDb, double offsetDb) {
    for (int bits = 0; bits < argbOfBits.length; bits++) {
      double levelDb = 10 * Math.log10(Float.intBitsToFloat(bits << DROPPED_BITS)) + offsetDb;
      argbOfBits[bits] = Colours.ramp((levelDb - lowDb) / (highDb - lowDb)).getRGB();
    }
    List<Color> colours =
        IntStream.range(0, BANDS).mapToObj(band -> Colours.ramp(band / (BANDS - 1.0))).toList();
    List<String> labels =
        IntStream.range(0, TICKS)
            .mapToObj(
                tick ->
                    Decimals.places(lowDb + (highDb - lowDb) * tick / (TICKS - 1), 0)
                        .replace('-', '−'))
            .toList();
    key = new ColourKey(title, colours, labels, true);
  }

  ColourKey key() {
    return key;
  }

  int argb(double linear) {
    return argbOfBits[Float.floatToRawIntBits((float) Math.abs(linear)) >>> DROPPED_BITS];
  }
}

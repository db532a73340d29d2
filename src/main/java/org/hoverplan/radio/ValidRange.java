package org.hoverplan.radio;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;

/**
 * The carrier frequencies and the transmitter heights that a path-loss model was made for, ends
 * included. Heights are metres above the ground.
 */
public record ValidRange(double lowestHz, double highestHz, double lowestM, double highestM) {
  /** Every frequency and height. */
  public static final ValidRange UNLIMITED = ofFrequencies(0, Double.POSITIVE_INFINITY);

  /** These frequencies, at any height. */
  public static ValidRange ofFrequencies(double lowestHz, double highestHz) {
    return new ValidRange(lowestHz, highestHz, 0, Double.POSITIVE_INFINITY);
  }

  /** What to say of a use beyond half or twice this range. */
  @Door
  public List<String> warnings(String model, ValidRange used) {
    List<String> warnings = new ArrayList<>();
    if (used.lowestHz < lowestHz / 2 || used.highestHz > 2 * highestHz) {
      warnings.add(
          "%s was made for %s GHz, and may be far wrong at %s GHz."
              .formatted(
                  model,
                  span(lowestHz / 1e9, highestHz / 1e9),
                  span(used.lowestHz / 1e9, used.highestHz / 1e9)));
    }
    if (used.lowestM < lowestM / 2 || used.highestM > 2 * highestM) {
      warnings.add(
          "%s was made for heights of %s m, and may be far wrong at %s m."
              .formatted(model, span(lowestM, highestM), span(used.lowestM, used.highestM)));
    }
    return warnings;
  }

  private static String span(double from, double to) {
    String first = Decimals.digits(from, 3);
    String last = Decimals.digits(to, 3);
    return first.equals(last) ? first : first + " to " + last;
  }
}

package org.hoverplan.io.internal.map;

import java.util.ArrayList;
import java.util.List;

/**
 * What reading a map turned up.
 *
 * @param dropped features that are broken
 * @param leftOut features that are sound, and block nothing or are no buildings
 */
public record Findings(Tally repaired, Tally dropped, Tally leftOut, List<String> warnings) {
  Findings() {
    this(new Tally(), new Tally(), new Tally(), new ArrayList<>());
  }
}

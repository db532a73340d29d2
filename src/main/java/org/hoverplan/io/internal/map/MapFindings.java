package org.hoverplan.io.internal.map;

import java.util.ArrayList;
import java.util.List;

/**
 * What reading a map turned up.
 *
 * @param dropped features that are broken
 * @param leftOut features that are sound, and block nothing or are no buildings
 */
record MapFindings(
    CountsByCause repaired, CountsByCause dropped, CountsByCause leftOut, List<String> warnings) {
  MapFindings() {
    this(new CountsByCause(), new CountsByCause(), new CountsByCause(), new ArrayList<>());
  }
}

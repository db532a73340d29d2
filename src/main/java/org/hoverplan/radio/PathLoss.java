package org.hoverplan.radio;

import java.util.List;
import org.hoverplan.sight.LineOfSight;

/** A path-loss law with its constants fixed. It is called from many threads at once. */
@FunctionalInterface
public interface PathLoss {
  /**
   * The loss in dB between isotropic antennas, for a link that is clear or is blocked, when nothing
   * else is known of the map. It must be finite. The statistical channel uses it, and so does a
   * {@linkplain Channel#standIn stand-in}.
   */
  double lossDb(Link link, boolean clear);

  /** The same as a ratio of powers. Override it only to be faster. */
  default double gain(Link link, boolean clear) {
    return Decibels.toRatio(-lossDb(link, clear));
  }

  /** The gain of a link that is clear on the map. Override it to look at what stands beside it. */
  default double clearGain(Link link, LineOfSight sight) {
    return gain(link, true);
  }

  /** The gain of a link that the map blocks. Override it to look at what is in the way. */
  default double blockedGain(Link link, LineOfSight sight) {
    return gain(link, false);
  }

  /**
   * The paths whose powers add up to the link's gain on this map, in any order. It is empty for a
   * law that traces none.
   */
  default List<PropagationPath> paths(Link link, LineOfSight sight) {
    return List.of();
  }
}

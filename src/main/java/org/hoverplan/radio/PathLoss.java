package org.hoverplan.radio;

import org.hoverplan.sight.LineOfSight;

/** A path-loss law with its constants fixed. It is called from many threads at once. */
@FunctionalInterface
public interface PathLoss {
  /** The loss between isotropic antennas, for a link that is clear or is blocked. */
  double lossDb(Link link, boolean clear);

  /** The same as a ratio of powers. Override it only to be faster. */
  default double gain(Link link, boolean clear) {
    return Decibels.toRatio(-lossDb(link, clear));
  }

  /** The gain of a link that the map blocks. Override it to look at what is in the way. */
  default double blockedGain(Link link, LineOfSight sight) {
    return gain(link, false);
  }
}

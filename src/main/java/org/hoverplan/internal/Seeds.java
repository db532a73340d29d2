package org.hoverplan.internal;

import java.util.SplittableRandom;

/** Random streams from one seed. Each purpose has its own, so one never shifts another's draws. */
public final class Seeds {
  private Seeds() {}

  /** The same seed and purpose always give the same stream. */
  public static SplittableRandom stream(long seed, String purpose) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() ^ purpose.hashCode()).split();
  }

  /** A standard normal draw by the Box-Muller method: the JDK's own differs between versions. */
  public static double gaussian(SplittableRandom random) {
    return Math.sqrt(-2 * Math.log(1 - random.nextDouble()))
        * Math.cos(2 * Math.PI * random.nextDouble());
  }
}

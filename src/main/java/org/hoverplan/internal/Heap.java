package org.hoverplan.internal;

import org.hoverplan.BadInputException;

/** Refuses a crowd that Java's heap cannot hold, before the work that would run out of memory. */
@Door
public final class Heap {
  /** The collector needs the rest. */
  private static final double USABLE_SHARE = 0.85;

  /** What a process holds with a small map and no users. */
  private static final double BASE_BYTES = 8 << 20;

  /** Enough for any later step, such as the search or writing the plan. */
  private static final double AMPLE_BYTES_PER_USER = 4000;

  private Heap() {}

  /** How many times so many bytes fit. */
  public static int timesFitting(double bytes) {
    return (int)
        Math.max(
            0, (USABLE_SHARE * Runtime.getRuntime().maxMemory() - BASE_BYTES) / Math.max(1, bytes));
  }

  /**
   * Throws a {@link BadInputException} unless so many bytes fit.
   *
   * @param work such as "Planning for 500000 users and 5 drones"
   */
  public static void require(String work, int users, double bytes) {
    if (timesFitting(bytes) == 0) {
      throw new BadInputException(
          "%s needs at least %d MB of memory, and Java may use %d MB. Give Java more, as in JAVA_OPTS=-Xmx%dg, or take fewer users."
              .formatted(
                  work,
                  (long) Math.ceil((bytes + BASE_BYTES) / USABLE_SHARE / (1 << 20)),
                  Runtime.getRuntime().maxMemory() >> 20,
                  (long) Math.ceil(Math.max(2 * bytes, AMPLE_BYTES_PER_USER * users) / (1 << 30))));
    }
  }
}

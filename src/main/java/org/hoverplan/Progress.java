package org.hoverplan;

/** Hears how long work is going, and may ask it to stop. It is called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing and never stops the work. */
  Progress NONE = (task, done, total) -> {};

  /** Says that {@code done} of the task's {@code total} steps are finished. */
  void report(String task, long done, long total);

  /** Once true, a search returns the best that it has, and other work is abandoned. */
  default boolean stopRequested() {
    return false;
  }
}

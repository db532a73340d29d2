package org.hoverplan.internal;

import java.util.concurrent.ForkJoinPool;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Loops over all cores. Work runs in the caller's fork-join pool, so {@link #withThreads} limits
 * every loop beneath it and nested loops share the threads. For repeatable results, a body writes
 * only to its own slot.
 */
public final class Parallel {
  private Parallel() {}

  /** Calls the body with 0 to count - 1, in no set order. */
  public static void forEach(int count, IntConsumer body) {
    IntStream.range(0, count).parallel().forEach(body);
  }

  /** Runs the work with at most this many threads, and passes on what it throws unwrapped. */
  public static <T> T withThreads(int threads, Supplier<T> work) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(work::get).join();
    } catch (RuntimeException e) {
      // A pool rethrows a copy of the exception with the original as its cause.
      RuntimeException original = e;
      while (original.getCause() instanceof RuntimeException cause
          && cause.getClass() == e.getClass()) {
        original = cause;
      }
      throw original;
    } finally {
      pool.shutdown();
    }
  }
}

package org.hoverplan.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Loops over all cores. Work runs in the caller's fork-join pool, so {@link #withThreads} limits
 * every loop beneath it and nested loops share the threads. For repeatable results, a body writes
 * only to its own slot.
 */
public final class Parallel {
  private Parallel() {}

  /** How many threads the caller's loops run on. */
  public static int threads() {
    return ForkJoinTask.inForkJoinPool()
        ? ForkJoinTask.getPool().getParallelism()
        : ForkJoinPool.getCommonPoolParallelism() + 1;
  }

  /** Calls the body with 0 to count - 1, in no set order. */
  public static void forEach(int count, IntConsumer body) {
    IntStream.range(0, count).parallel().forEach(body);
  }

  /** Runs so many copies of the work side by side, each with its loops held to its own thread. */
  public static void onThreads(int threads, Runnable work) {
    List<CompletableFuture<Void>> copies =
        Stream.generate(
                () ->
                    CompletableFuture.runAsync(
                        () -> limit(1, work), copy -> new Thread(copy).start()))
            .limit(threads)
            .toList();
    try {
      copies.forEach(CompletableFuture::join);
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** {@link #withThreads} for work with no result. */
  public static void limit(int threads, Runnable work) {
    withThreads(
        threads,
        () -> {
          work.run();
          return true;
        });
  }

  /** Runs the work with at most this many threads, and passes on what it throws unwrapped. */
  public static <T> T withThreads(int threads, Supplier<T> work) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(work::get).join();
    } catch (RuntimeException e) {
      // A pool may rethrow a copy, which has the original as its cause and no message of its own.
      RuntimeException original = e;
      while (original.getCause() instanceof RuntimeException cause
          && cause.getClass() == e.getClass()
          && (original.getMessage() == null || original.getMessage().equals(cause.toString()))) {
        original = cause;
      }
      throw original;
    } finally {
      pool.shutdown();
    }
  }
}

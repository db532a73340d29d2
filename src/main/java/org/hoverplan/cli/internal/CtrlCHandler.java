package org.hoverplan.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Turns Ctrl-C into a request to stop, and holds the exit until the work has saved what it has. */
public final class CtrlCHandler {
  private static final int TIMEOUT_S = 60;

  private CtrlCHandler() {}

  /** Runs the work, which must look at the progress to see whether it should stop. */
  public static <T> T letFinish(ConsoleProgress progress, Supplier<T> work) {
    CountDownLatch finished = new CountDownLatch(1);
    Thread hook =
        new Thread(
            () -> {
              progress.requestStop();
              try {
                finished.await(TIMEOUT_S, TimeUnit.SECONDS);
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            });
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      return work.get();
    } finally {
      finished.countDown();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException exiting) {
        // The hook is running, and has just been released.
      }
    }
  }
}

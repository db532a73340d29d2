package org.hoverplan.cli.internal;

import org.hoverplan.BadInputException;
import org.hoverplan.internal.Parallel;
import picocli.CommandLine.Option;

/** The {@code --threads} flag. */
public final class ThreadsOption {
  private static final int MOST = 4096;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores). Results do not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  public int count() {
    if (threads < 1 || threads > MOST) {
      throw new BadInputException("--threads takes 1 to " + MOST + ", not " + threads + ".");
    }
    return threads;
  }

  /** Runs the work with every parallel loop in it held to the flag. */
  public void limit(Runnable work) {
    Parallel.limit(count(), work);
  }
}

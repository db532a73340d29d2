package org.hoverplan.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.hoverplan.Progress;

/**
 * A progress bar with the time left, on standard error. Short work shows nothing. A terminal gets
 * one line redrawn in place, and a log a new line every few seconds. Work that reports nothing for
 * long is said to be going on.
 */
public final class ConsoleProgress implements Progress, AutoCloseable {
  private static final int WIDTH = 24;
  private static final long QUIET_NS = TimeUnit.SECONDS.toNanos(1);

  private static final Duration SILENCE = Duration.ofSeconds(10);

  private final PrintWriter err;
  private final Timer heartbeat = new Timer("progress", true);
  private final long startNs = System.nanoTime();
  private boolean silent = true;
  private final boolean terminal = Terminal.showsErrors();
  private final long intervalNs = TimeUnit.MILLISECONDS.toNanos(terminal ? 100 : 5000);
  private String task = "";
  private long taskStartNs;
  private long taskStartDone;
  private long nextDrawNs = System.nanoTime() + QUIET_NS;
  private int drawnLength;
  private volatile boolean stopRequested;

  ConsoleProgress(PrintWriter err) {
    this(err, SILENCE);
  }

  ConsoleProgress(PrintWriter err, Duration longestSilence) {
    this.err = err;
    heartbeat.schedule(
        new TimerTask() {
          @Override
          public void run() {
            breakSilence();
          }
        },
        longestSilence.toMillis(),
        longestSilence.toMillis());
  }

  @Override
  public synchronized void report(String task, long done, long total) {
    long now = System.nanoTime();
    if (!task.equals(this.task) || done < taskStartDone) {
      this.task = task;
      taskStartNs = now;
      taskStartDone = done;
    }
    if (now - nextDrawNs < 0 || total <= 0 || done >= total) {
      return;
    }
    nextDrawNs = now + intervalNs;
    int filled = (int) (WIDTH * done / total);
    String line =
        "%s [%s%s] %d%%"
            .formatted(task, "#".repeat(filled), "-".repeat(WIDTH - filled), 100 * done / total);
    if (done > taskStartDone) {
      long left = Math.round((now - taskStartNs) / 1e9 * (total - done) / (done - taskStartDone));
      line += ", %d:%02d left".formatted(left / 60, left % 60);
    }
    show(line);
    silent = false;
  }

  private synchronized void breakSilence() {
    if (silent) {
      long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startNs);
      show("Still working, after %d:%02d".formatted(seconds / 60, seconds % 60));
    }
    silent = true;
  }

  private void show(String line) {
    if (terminal) {
      redraw(line);
    } else {
      err.println(line);
    }
  }

  void requestStop() {
    stopRequested = true;
  }

  @Override
  public boolean stopRequested() {
    return stopRequested;
  }

  /** Wipes the bar. */
  @Override
  public synchronized void close() {
    heartbeat.cancel();
    silent = false;
    if (drawnLength > 0) {
      redraw("");
    }
  }

  private void redraw(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())) + "\r");
    err.flush();
    drawnLength = line.length();
  }
}

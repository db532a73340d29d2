package org.hoverplan.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import org.hoverplan.Progress;

/**
 * A progress bar with the time left, on standard error. Short work shows nothing. A terminal gets
 * one line redrawn in place, and a log a new line every few seconds.
 */
final class ConsoleProgress implements Progress, AutoCloseable {
  private static final int WIDTH = 24;
  private static final long QUIET_NS = TimeUnit.SECONDS.toNanos(1);

  private final PrintWriter err;
  private final boolean terminal = Boolean.getBoolean("hoverplan.terminal");
  private final long intervalNs = TimeUnit.MILLISECONDS.toNanos(terminal ? 100 : 5000);
  private String task = "";
  private long taskStartNs;
  private long taskStartDone;
  private long nextDrawNs = System.nanoTime() + QUIET_NS;
  private int drawnLength;
  private volatile boolean stopRequested;

  ConsoleProgress(PrintWriter err) {
    this.err = err;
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

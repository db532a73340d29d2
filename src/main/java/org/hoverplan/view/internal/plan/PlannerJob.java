package org.hoverplan.view.internal.plan;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.hoverplan.Progress;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;

/** One run of a planner, or one scoring of a plan on fresh crowds, on a thread of its own. */
public final class PlannerJob implements Progress {
  private final CompletableFuture<Result> outcome;
  private volatile Report latest = new Report("Planning", 0);
  private volatile boolean cancelled;

  /** What the planner is doing, and the share of that which is done. */
  public record Report(String task, double share) {}

  private PlannerJob(Function<Progress, Result> work) {
    outcome =
        new CompletableFuture<Result>()
            .completeAsync(() -> work.apply(this), PlannerJob::inBackground);
  }

  public static PlannerJob start(Instance instance, Planner planner) {
    return new PlannerJob(progress -> Planning.run(instance, planner, progress));
  }

  static PlannerJob scoring(Result result) {
    return new PlannerJob(result::withFreshCrowds);
  }

  @Override
  public void report(String task, long done, long total) {
    latest = new Report(task, total > 0 ? Math.rint(100.0 * done / total) / 100 : 0);
  }

  @Override
  public boolean stopRequested() {
    return cancelled;
  }

  public Report latest() {
    return latest;
  }

  public void cancel() {
    cancelled = true;
  }

  public boolean isDone() {
    return outcome.isDone();
  }

  /** The finished job's result. A planner's failure is thrown from here. */
  public Result result() {
    try {
      return outcome.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "Planner");
    thread.setDaemon(true);
    thread.start();
  }
}

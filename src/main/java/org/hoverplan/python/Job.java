package org.hoverplan.python;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.hoverplan.Progress;
import org.hoverplan.internal.Door;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.jspecify.annotations.Nullable;

/**
 * Work on a thread of its own, which Python waits for in short spells so that it sees Ctrl-C. Java
 * never calls into Python: a planner that is a Python function queues a {@link Call}, and the
 * waiting thread answers it. So the function's exceptions never pass through Java.
 */
@Door
public final class Job implements Progress {
  /** A task for the function that has this planner's name. */
  public record Call(String planner, Task task, CompletableFuture<Proposal> proposal) {
    /** Takes x, y and z of each drone. */
    public void answer(double[] positions) {
      proposal.complete(Proposal.of(Points.of(positions)));
    }
  }

  /** An empty element says that the work has ended. */
  private final BlockingQueue<Optional<Call>> calls = new LinkedBlockingQueue<>();

  private final CompletableFuture<Object> result = new CompletableFuture<>();
  private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();

  /** A planner whose tasks come out of {@link #nextCall}. */
  public Planner planner(String name) {
    return new Planner() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Proposal plan(Task task) {
        Call call = new Call(name, task, new CompletableFuture<>());
        var unused = stopped.thenRun(() -> call.proposal().cancel(false));
        calls.add(Optional.of(call));
        return call.proposal().join();
      }
    };
  }

  /** Begins the work, on a thread that does not keep the process alive. */
  public void start(Function<Progress, ?> work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                result.complete(work.apply(this));
              } catch (RuntimeException | Error e) {
                result.completeExceptionally(e);
              }
              calls.add(Optional.empty());
            },
            "hoverplan-job");
    thread.setDaemon(true);
    thread.start();
  }

  /** Null if the time runs out, or the work ends, before there is a call. */
  public @Nullable Call nextCall(long timeoutMs) throws InterruptedException {
    Optional<Call> call = calls.poll(timeoutMs, TimeUnit.MILLISECONDS);
    return call == null ? null : call.orElse(null);
  }

  public boolean isDone() {
    return result.isDone();
  }

  /** Waits for what the work returns, or throws what it threw. */
  public Object result() throws Throwable {
    try {
      return result.join();
    } catch (CompletionException e) {
      throw e.getCause() == null ? e : e.getCause();
    }
  }

  /** Asks the work to end, and cancels every call that is not answered. */
  public void stop() {
    stopped.complete(true);
  }

  @Override
  public boolean stopRequested() {
    return stopped.isDone();
  }

  @Override
  public void report(String task, long done, long total) {}
}

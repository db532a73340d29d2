package org.hoverplan.view.internal.plan;

import org.jspecify.annotations.Nullable;

/**
 * Keeps the expected figures of edited plans up to date, in the background, so that a drag never
 * waits for them.
 */
public final class CrowdScorer {
  private record Scoring(EditablePlan plan, PlannerJob job) {}

  private final EditHistory history;
  private @Nullable Scoring running;

  /** A plan whose scoring threw, which is not tried again. */
  private @Nullable EditablePlan failed;

  public CrowdScorer(EditHistory history) {
    this.history = history;
  }

  /**
   * Starts on a plan that lacks its score, or puts a finished one into the history, and says
   * whether it did the latter.
   */
  public boolean advance() {
    Scoring scoring = running;
    if (scoring == null) {
      running =
          history.plans().stream()
              .filter(plan -> plan.lacksExpectedScore() && !plan.equals(failed))
              .findFirst()
              .map(plan -> new Scoring(plan, PlannerJob.scoring(plan.result().orElseThrow())))
              .orElse(null);
      return false;
    }
    if (!scoring.job().isDone()) {
      return false;
    }
    running = null;
    try {
      history.substitute(scoring.plan(), EditablePlan.of(scoring.job().result()));
    } catch (RuntimeException e) {
      failed = scoring.plan();
      throw e;
    }
    return true;
  }

  /** Drops the scoring that is under way, as its plan may be gone. */
  public void cancel() {
    if (running != null) {
      running.job().cancel();
      running = null;
    }
  }
}

package org.hoverplan.planner.internal.sqp;

import java.util.function.ToDoubleFunction;
import org.hoverplan.planner.Task;

/**
 * Improves a state whose true merit has jumps, as on a map, where a link is clear or blocked. Each
 * step solves a smooth model of the merit within a radius, and is kept only if the true merit
 * rises. Otherwise the radius shrinks. So the result is never worse than the start.
 */
public final class TrustRegion {
  private static final int MAX_STEPS = 60;
  private static final double SHRINK = 3;
  private static final double SMALLEST_RADIUS_M = 2;

  /** A step that raises the merit by less than this share is kept, but the radius shrinks. */
  private static final double WORTHWHILE_GAIN = 5e-3;

  /** The smooth model's best state within the radius, made legal. */
  public interface Step<S> {
    S from(S state, double radiusM);
  }

  private TrustRegion() {}

  /** The search counts as one solve of the task. Merits are not negative. */
  public static <S> S improve(
      S start, ToDoubleFunction<S> trueMerit, Step<S> step, double firstRadiusM, Task task) {
    S best = start;
    double bestMerit = trueMerit.applyAsDouble(start);
    double radiusM = firstRadiusM;
    for (int done = 0; radiusM >= SMALLEST_RADIUS_M; done++) {
      if (done == MAX_STEPS || task.progress().stopRequested()) {
        (done == MAX_STEPS ? SolverStatus.EXHAUSTED : SolverStatus.STOPPED).countIn(task);
        return best;
      }
      S tried = step.from(best, radiusM);
      double merit = trueMerit.applyAsDouble(tried);
      if (!(merit > bestMerit * (1 + WORTHWHILE_GAIN))) {
        radiusM /= SHRINK;
      }
      if (merit > bestMerit) {
        best = tried;
        bestMerit = merit;
      }
    }
    SolverStatus.CONVERGED.countIn(task);
    return best;
  }
}

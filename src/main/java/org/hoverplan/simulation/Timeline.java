package org.hoverplan.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hoverplan.Progress;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Association;

/**
 * The scores of a simulation, step by step.
 *
 * @param outagesS the length of each unbroken time that a user went unserved, shortest first; one
 *     that runs into the start or the end is cut there
 */
@Door
public record Timeline(List<Step> steps, List<Double> outagesS) {
  /**
   * One step.
   *
   * @param handovers users whose drone is another than at the step before, when they had one too
   * @param flownM by the whole fleet, since the start
   */
  public record Step(
      double timeS, double objective, int servedUsers, int handovers, double flownM) {}

  private record Score(double objective, int servedUsers, Association association) {}

  /** Scores every step. */
  public static Timeline of(Simulation simulation, Progress progress) {
    Score[] scores = new Score[simulation.steps()];
    AtomicInteger done = new AtomicInteger();
    Parallel.forEach(
        scores.length,
        step -> {
          Result result = simulation.resultAt(simulation.timeS(step));
          scores[step] =
              new Score(
                  result.objective(),
                  result.evaluation().servedUsers(),
                  result.plan().association());
          progress.report("Scoring steps", done.incrementAndGet(), scores.length);
        });
    List<Step> steps = new ArrayList<>();
    for (int step = 0; step < scores.length; step++) {
      double timeS = simulation.timeS(step);
      Score score = scores[step];
      steps.add(
          new Step(
              timeS,
              score.objective(),
              score.servedUsers(),
              handovers(scores[Math.max(0, step - 1)].association(), score.association()),
              simulation.drones().stream()
                  .mapToDouble(track -> track.until(timeS).route().lengthM())
                  .sum()));
    }
    return new Timeline(List.copyOf(steps), outagesS(simulation, scores));
  }

  public double meanObjective() {
    return steps.stream().mapToDouble(Step::objective).average().orElse(0);
  }

  public double meanServedUsers() {
    return steps.stream().mapToInt(Step::servedUsers).average().orElse(0);
  }

  public long handovers() {
    return steps.stream().mapToLong(Step::handovers).sum();
  }

  public double flownM() {
    return steps.get(steps.size() - 1).flownM();
  }

  private static int handovers(Association before, Association after) {
    return (int)
        IntStream.range(0, after.userCount())
            .filter(
                user ->
                    before.droneOf(user) != Association.UNSERVED
                        && after.droneOf(user) != Association.UNSERVED)
            .filter(user -> before.droneOf(user) != after.droneOf(user))
            .count();
  }

  /** A step stands for the time until the next, so the last one counts for none. */
  private static List<Double> outagesS(Simulation simulation, Score[] scores) {
    List<Double> outagesS = new ArrayList<>();
    for (int user = 0; user < simulation.people().size(); user++) {
      int since = 0;
      for (int step = 0; step < scores.length; step++) {
        if (step == scores.length - 1
            || scores[step].association().droneOf(user) != Association.UNSERVED) {
          if (step > since) {
            outagesS.add(simulation.timeS(step) - simulation.timeS(since));
          }
          since = step + 1;
        }
      }
    }
    return outagesS.stream().sorted().toList();
  }
}

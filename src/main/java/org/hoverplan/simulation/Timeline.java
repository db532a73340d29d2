package org.hoverplan.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hoverplan.Progress;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Association;

/** The scores of a simulation, step by step. */
public final class Timeline {
  /** The figures of one step. */
  public static final class Step {
    private final double timeS;
    private final double objective;
    private final int servedUsers;
    private final int handovers;
    private final double flownM;

    private Step(double timeS, Score score, int handovers, double flownM) {
      this.timeS = timeS;
      objective = score.objective();
      servedUsers = score.servedUsers();
      this.handovers = handovers;
      this.flownM = flownM;
    }

    /** Seconds from the start. */
    public double timeS() {
      return timeS;
    }

    /** The evaluator's objective, in the problem's unit. */
    public double objective() {
      return objective;
    }

    /** How many users have a drone or a tower. */
    public int servedUsers() {
      return servedUsers;
    }

    /** How many users were served at the step before too, but by another drone or tower. */
    public int handovers() {
      return handovers;
    }

    /** By the whole fleet, since the start. */
    public double flownM() {
      return flownM;
    }
  }

  private record Score(double objective, int servedUsers, Association association) {}

  private final List<Step> steps;
  private final List<Double> outagesS;

  private Timeline(List<Step> steps, List<Double> outagesS) {
    this.steps = steps;
    this.outagesS = outagesS;
  }

  /** Scores every step, on all cores. */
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
              score,
              handovers(scores[Math.max(0, step - 1)].association(), score.association()),
              simulation.drones().stream()
                  .mapToDouble(track -> track.until(timeS).route().lengthM())
                  .sum()));
    }
    return new Timeline(List.copyOf(steps), outagesS(simulation, scores));
  }

  /** In order of time, with one at the start and one at the end. */
  public List<Step> steps() {
    return steps;
  }

  /**
   * The length of each unbroken time for which a user was not served, shortest first. One that runs
   * into the start or the end is cut there.
   */
  public List<Double> outagesS() {
    return outagesS;
  }

  /** The mean over the steps. */
  public double meanObjective() {
    return steps.stream().mapToDouble(Step::objective).average().orElse(0);
  }

  /** The mean over the steps. */
  public double meanServedUsers() {
    return steps.stream().mapToInt(Step::servedUsers).average().orElse(0);
  }

  /** The sum over the steps. */
  public long handovers() {
    return steps.stream().mapToLong(Step::handovers).sum();
  }

  /** By the whole fleet. */
  public double flownM() {
    return steps.get(steps.size() - 1).flownM();
  }

  private static int handovers(Association before, Association after) {
    return (int)
        IntStream.range(0, after.userCount())
            .filter(user -> before.isServed(user) && after.isServed(user))
            .filter(
                user ->
                    before.droneOf(user) != after.droneOf(user)
                        || before.towerOf(user) != after.towerOf(user))
            .count();
  }

  /** A step stands for the time until the next, so the last one adds no time. */
  private static List<Double> outagesS(Simulation simulation, Score[] scores) {
    List<Double> outagesS = new ArrayList<>();
    for (int user = 0; user < simulation.people().size(); user++) {
      int since = 0;
      for (int step = 0; step < scores.length; step++) {
        if (step == scores.length - 1 || scores[step].association().isServed(user)) {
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

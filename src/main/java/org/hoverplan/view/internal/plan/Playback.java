package org.hoverplan.view.internal.plan;

import java.util.List;
import org.hoverplan.planner.Result;

/** A place in a plan's history, which moves on while it plays. Its last step is the plan itself. */
public final class Playback {
  private static final double LONGEST_S = 10;
  private static final double LONGEST_STEP_S = 0.5;

  private final EditablePlan plan;
  private final List<Result.Step> steps;
  private double place;
  private boolean playing;
  private int shownStep;
  private EditablePlan shown;

  public Playback(EditablePlan plan) {
    this.plan = plan;
    steps =
        plan.result().map(Result::history).orElse(List.of()).stream()
            .filter(step -> step.positions().size() == plan.positions().size())
            .toList();
    place = lastStep();
    shownStep = lastStep();
    shown = plan;
  }

  public int lastStep() {
    return Math.max(0, steps.size() - 1);
  }

  public int step() {
    return (int) place;
  }

  public boolean isPlaying() {
    return playing;
  }

  public boolean isAtEnd() {
    return step() == lastStep();
  }

  public void goTo(int step) {
    playing = false;
    place = Math.max(0, Math.min(lastStep(), step));
  }

  /** Pauses, plays on, or from the end starts again. */
  public void toggle() {
    playing = !playing;
    if (playing && isAtEnd()) {
      place = 0;
    }
  }

  public void advance(double seconds) {
    if (playing) {
      place =
          Math.min(
              lastStep(), place + seconds * Math.max(1 / LONGEST_STEP_S, lastStep() / LONGEST_S));
      playing = !isAtEnd();
    }
  }

  /** The drones where they were at this step, scored on the true channel. */
  public EditablePlan shown() {
    if (shownStep != step()) {
      shown = isAtEnd() ? plan : plan.withDronesAt(steps.get(step()).positions());
      shownStep = step();
    }
    return shown;
  }

  public List<Result.Step> trails() {
    return steps.subList(0, Math.min(steps.size(), step() + 1));
  }

  /** The step of the search that is shown. There must be a history. */
  public Result.Step shownStep() {
    return steps.get(step());
  }
}

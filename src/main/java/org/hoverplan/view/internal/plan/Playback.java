package org.hoverplan.view.internal.plan;

/** A place in a plan's {@link Recording}, which moves on while it plays. */
public final class Playback {
  private final Recording recording;
  private double place;
  private boolean playing;
  private int shownStep;
  private EditablePlan shown;

  public Playback(EditablePlan plan) {
    recording = Recording.of(plan);
    shownStep = recording.openingStep();
    place = shownStep;
    shown = recording.at(shownStep);
  }

  public Recording recording() {
    return recording;
  }

  public int lastStep() {
    return recording.lastStep();
  }

  public int step() {
    return (int) place;
  }

  public boolean isPlaying() {
    return playing;
  }

  /** Whether it shows the plan itself, and not a step before or after. */
  public boolean showsThePlan() {
    return recording.isThePlan(step());
  }

  public void goTo(int step) {
    playing = false;
    place = Math.max(0, Math.min(lastStep(), step));
  }

  /** Pauses, plays on, or from the end starts again. */
  public void toggle() {
    playing = !playing;
    if (playing && step() == lastStep()) {
      place = 0;
    }
  }

  public void advance(double seconds) {
    if (playing) {
      place = Math.min(lastStep(), place + seconds * recording.stepsPerSecond());
      playing = step() < lastStep();
    }
  }

  /** The same object until the step changes. */
  public EditablePlan shown() {
    if (shownStep != step()) {
      shown = recording.at(step());
      shownStep = step();
    }
    return shown;
  }
}

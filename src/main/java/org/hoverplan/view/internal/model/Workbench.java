package org.hoverplan.view.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Airspace;
import org.hoverplan.view.Layer;
import org.jspecify.annotations.Nullable;

/** The state of one window, and the edits that its mouse, keys and panel make. */
public final class Workbench {
  /** What a click in the scene does. */
  public enum Tool {
    SELECT,
    ADD_DRONE,
    ADD_USER
  }

  private final Study study;
  private final Navigator navigator;
  private final PlannerChoice choice;
  private Playback playback;
  private Look look;
  private Tool tool = Tool.SELECT;
  private String message = "";
  private boolean helpShown;
  private @Nullable PlannerJob job;
  private @Nullable Content content;

  public Workbench(List<Setup> setups, Look look) {
    Setup first = setups.get(0);
    this.look = look;
    study = new Study(setups);
    navigator = new Navigator(first.city().terrain());
    choice = new PlannerChoice(first.instance().scenario());
    playback = new Playback(first);
    if (first.result().isEmpty()) {
      message = "Add drones and users, or press Run. H shows the keys.";
    }
  }

  public Study study() {
    return study;
  }

  public Navigator navigator() {
    return navigator;
  }

  public PlannerChoice choice() {
    return choice;
  }

  public Playback playback() {
    return playback;
  }

  /** What is on the screen: the current setup, or a step of its history. */
  public Setup shown() {
    return playback.shown();
  }

  /** The same object until something in it changes. */
  public Content content() {
    Content known = content;
    if (known == null) {
      known =
          new Content(
              shown(),
              look,
              playback.isAtEnd() ? study.metrics() : playback.metrics(),
              playback.trails());
      content = known;
    }
    return known;
  }

  public Look look() {
    return look;
  }

  public void setLook(Look newLook) {
    look = newLook;
    content = null;
  }

  public void select(Selection selection) {
    setLook(look.with(selection));
  }

  public Tool tool() {
    return tool;
  }

  void setTool(Tool newTool) {
    tool = newTool;
  }

  public String message() {
    return message;
  }

  public void say(String text) {
    message = text;
  }

  public boolean isHelpShown() {
    return helpShown;
  }

  public void showHelp(boolean shown) {
    helpShown = shown;
  }

  public Optional<PlannerJob> job() {
    return Optional.ofNullable(job);
  }

  /** Does the work, and turns its failure into a message: nothing may cost the user their edits. */
  public void attempt(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException e) {
      say(e.getMessage() == null ? e.toString() : e.getMessage());
    }
  }

  /**
   * Puts a changed setup in place of the current one.
   *
   * @param continued whether it belongs to the same undo step as the last edit
   */
  void edit(Setup changed, boolean continued) {
    changePlans(continued ? () -> study.amend(changed) : () -> study.change(changed));
  }

  /** Makes a change to the study, unless a planner is at work on it. */
  void changePlans(Runnable change) {
    if (job != null) {
      throw new BadInputException("A planner is running. Wait for it, or cancel it.");
    }
    change.run();
    playback = new Playback(study.current());
    select(look.selection().within(shown()));
  }

  /** The height that the slider and keys change: the selected drone's, or the sky layer's. */
  public OptionalDouble heightM() {
    Selection selection = look.selection();
    if (selection.isDrone()) {
      return OptionalDouble.of(shown().city().heightOf(shown().positions().get(selection.index())));
    }
    return look.layer() == Layer.SKY
        ? OptionalDouble.of(look.skyHeightIn(shown()))
        : OptionalDouble.empty();
  }

  public void setHeight(double heightM, boolean continued) {
    Selection selection = look.selection();
    if (selection.isDrone()) {
      Point3 position = shown().positions().get(selection.index());
      edit(
          shown()
              .withDroneMoved(
                  selection.index(), shown().city().pointAt(position.x(), position.y(), heightM)),
          continued);
    } else {
      Airspace airspace = shown().instance().airspace();
      setLook(
          look.withSkyHeight(
              Math.max(airspace.minHeightM(), Math.min(airspace.maxHeightM(), heightM))));
    }
  }

  public void scrubTo(int step) {
    playback.goTo(step);
    setLook(look.with(Look.Part.TRAILS, true));
  }

  void togglePlayback() {
    playback.toggle();
    setLook(look.with(Look.Part.TRAILS, true));
  }

  void startPlanner() {
    job = PlannerJob.start(study.current().forPlanning(choice.knowledge()), choice.planner());
  }

  public void cancelPlanner() {
    if (job != null) {
      job.cancel();
      job = null;
      say("Cancelled. The plan is as it was.");
    }
  }

  /** Lets time pass: the history plays on, and a finished planner hands over its plan. */
  public void advance(double seconds) {
    int step = playback.step();
    playback.advance(seconds);
    if (playback.step() != step) {
      content = null;
    }
    PlannerJob finished = job;
    if (finished != null && finished.isDone()) {
      job = null;
      attempt(() -> adopt(finished.result()));
    }
  }

  private void adopt(Result result) {
    edit(Setup.of(result), false);
    say(String.join(" ", result.notes()));
  }
}

package org.hoverplan.view.internal.control;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Airspace;
import org.hoverplan.view.Layer;
import org.hoverplan.view.internal.camera.Navigator;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.content.PlanFigures;
import org.hoverplan.view.internal.content.SceneContent;
import org.hoverplan.view.internal.plan.CrowdScorer;
import org.hoverplan.view.internal.plan.EditHistory;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.PlannerChoice;
import org.hoverplan.view.internal.plan.PlannerJob;
import org.hoverplan.view.internal.plan.Playback;
import org.hoverplan.view.internal.plan.Selection;
import org.jspecify.annotations.Nullable;

/** The state of one window, and the edits that its mouse, keys and panel make. */
public final class Workbench {
  /** What a click in the scene does. */
  public enum Tool {
    SELECT,
    ADD_DRONE,
    ADD_USER
  }

  /** Slow work on a plan waits until it has been left alone for this long. */
  private static final double SETTLING_S = 0.4;

  private final EditHistory history;
  private final CrowdScorer scorer;
  private final Navigator navigator;
  private final PlannerChoice choice;
  private Playback playback;
  private DisplayOptions options;
  private Tool tool = Tool.SELECT;
  private String message = "";
  private double unsettledS;
  private boolean helpShown;
  private List<String> warnings = List.of();
  private boolean warningsShown;
  private @Nullable PlannerJob job;
  private @Nullable SceneContent content;

  public Workbench(List<EditablePlan> plans, DisplayOptions options) {
    EditablePlan first = plans.get(0);
    this.options = options;
    history = new EditHistory(plans);
    scorer = new CrowdScorer(history);
    navigator = new Navigator(first.city().terrain());
    choice = new PlannerChoice(first.instance().scenario());
    playback = new Playback(first);

    if (first.result().isEmpty()) {
      message = "Add drones and users, or press Run. H shows the keys.";
    } else if (first.simulation().isPresent()) {
      message = "Space plays the simulation, and the slider moves through it.";
    }
  }

  public EditHistory history() {
    return history;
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

  /** What is on the screen: the current plan, or a step of its history. */
  public EditablePlan shown() {
    return playback.shown();
  }

  /** The same object until something in it changes. */
  public SceneContent content() {
    SceneContent known = content;
    if (known == null) {
      known =
          new SceneContent(
              shown(),
              isSettled() ? options : options.with(DisplayOptions.Part.ROUTES, false),
              PlanFigures.of(history, playback),
              playback.recording().trails(playback.step()));
      content = known;
    }
    return known;
  }

  public DisplayOptions options() {
    return options;
  }

  public void setOptions(DisplayOptions newOptions) {
    options = newOptions;
    content = null;
  }

  public void select(Selection selection) {
    setOptions(options.with(selection));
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

  /** What was said of the map and the other files when they were read. */
  public List<String> warnings() {
    return warnings;
  }

  /** Keeps the warnings, and shows them if there are any. */
  public void warnOf(List<String> texts) {
    warnings = List.copyOf(texts);
    warningsShown = !texts.isEmpty();
  }

  public boolean areWarningsShown() {
    return warningsShown;
  }

  void showWarnings(boolean shown) {
    warningsShown = shown;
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
   * Puts a changed plan in place of the current one.
   *
   * @param continued whether it belongs to the same undo step as the last edit
   */
  void edit(EditablePlan changed, boolean continued) {
    boolean wasCrowd = history.current().instance().isCrowd();
    changePlans(continued ? () -> history.amend(changed) : () -> history.change(changed));
    unsettledS = SETTLING_S;
    if (wasCrowd && !changed.instance().isCrowd()) {
      say("The users now stand at known places, and are no longer a crowd. Undo goes back.");
    }
  }

  /** Changes the plans, unless a planner is at work on it. */
  void changePlans(Runnable change) {
    if (job != null) {
      throw new BadInputException("A planner is running. Wait for it, or cancel it.");
    }
    scorer.cancel();
    change.run();
    playback = new Playback(history.current());
    select(options.selection().within(shown()));
  }

  /** The height that the slider and keys change: the selected drone's, or the sky layer's. */
  public OptionalDouble heightM() {
    Selection selection = options.selection();
    if (selection.isDrone()) {
      return OptionalDouble.of(shown().city().heightOf(shown().positions().get(selection.index())));
    }
    return options.layer() == Layer.SKY
        ? OptionalDouble.of(options.skyHeightIn(shown()))
        : OptionalDouble.empty();
  }

  public void setHeight(double heightM, boolean continued) {
    Selection selection = options.selection();
    if (selection.isDrone()) {
      Point3 position = shown().positions().get(selection.index());
      edit(
          shown()
              .withDroneMoved(
                  selection.index(), shown().city().pointAt(position.x(), position.y(), heightM)),
          continued);
    } else {
      Airspace airspace = shown().instance().airspace();
      setOptions(
          options.withSkyHeight(
              Math.max(airspace.minHeightM(), Math.min(airspace.maxHeightM(), heightM))));
    }
  }

  public void scrubTo(int step) {
    message = "";
    playback.goTo(step);
    setOptions(options.with(DisplayOptions.Part.TRAILS, true));
  }

  void togglePlayback() {
    playback.toggle();
    setOptions(options.with(DisplayOptions.Part.TRAILS, true));
  }

  void startPlanner() {
    job = PlannerJob.start(history.current().forPlanning(choice.knowledge()), choice.planner());
  }

  public void cancelPlanner() {
    if (job != null) {
      job.cancel();
      job = null;
      say("Cancelled. The plan is as it was.");
    }
  }

  /** Lets time pass: the history plays on, and finished work is handed over. */
  public void advance(double seconds) {
    int step = playback.step();
    playback.advance(seconds);
    boolean settles = unsettledS > 0 && unsettledS <= seconds;
    unsettledS -= seconds;
    if (playback.step() != step || settles) {
      content = null;
    }
    if (unsettledS <= 0 && scorer.advance()) {
      playback = playback.showsThePlan() ? new Playback(history.current()) : playback;
      content = null;
    }
    PlannerJob finished = job;
    if (finished != null && finished.isDone()) {
      job = null;
      attempt(() -> adopt(finished.result()));
    }
  }

  /** Routes take too long to find for each step of a drag or of the history. */
  private boolean isSettled() {
    return unsettledS <= 0 && playback.showsThePlan();
  }

  private void adopt(Result result) {
    edit(EditablePlan.of(result), false);
    say(String.join(" ", result.notes()));
  }
}

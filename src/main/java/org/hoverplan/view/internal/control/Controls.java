package org.hoverplan.view.internal.control;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hoverplan.problem.Problem;
import org.hoverplan.view.Layer;
import org.hoverplan.view.internal.camera.Framing;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.camera.Navigator;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.plan.EditHistory;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;
import org.hoverplan.view.internal.plan.UserEdits;

/** Carries out actions, and says which are available and which are switched on. */
public final class Controls {
  private static final double HEIGHT_STEP_M = 5;
  private static final double ZOOM_STEP = 1.4;
  private static final int SCATTERED_USERS = 50;

  private static final Map<Action, Layer> LAYERS =
      Map.of(
          Action.LAYER_NONE, Layer.NONE,
          Action.LAYER_LOS, Layer.LOS,
          Action.LAYER_POWER, Layer.POWER,
          Action.LAYER_SINR, Layer.SINR,
          Action.LAYER_SERVER, Layer.SERVER,
          Action.LAYER_SKY, Layer.SKY);
  private static final Map<Action, DisplayOptions.Part> PARTS =
      Map.of(
          Action.LINKS,
          DisplayOptions.Part.LINKS,
          Action.ROUTES,
          DisplayOptions.Part.ROUTES,
          Action.TRAILS,
          DisplayOptions.Part.TRAILS,
          Action.GUESSED,
          DisplayOptions.Part.GUESSED);

  private final Workbench bench;
  private final EditHistory history;
  private final Navigator navigator;
  private final SaveController saver;

  public Controls(Workbench bench, SaveController saver) {
    this.bench = bench;
    this.saver = saver;
    history = bench.history();
    navigator = bench.navigator();
  }

  /** An action that is not available says why. */
  public void perform(Action action) {
    String obstacle = obstacle(action);
    bench.say(obstacle);
    if (obstacle.isEmpty()) {
      bench.attempt(() -> carryOut(action));
    }
  }

  /** An arrow key: it pans or, with Shift, orbits. */
  public void arrow(int right, int up, boolean shifted) {
    if (shifted) {
      navigator.turn(10 * right, 5 * up);
    } else {
      navigator.nudge(right, up);
    }
  }

  public boolean isAvailable(Action action) {
    return obstacle(action).isEmpty();
  }

  public boolean isOn(Action action) {
    return switch (action) {
      case ADD_DRONE -> bench.tool() == Workbench.Tool.ADD_DRONE;
      case ADD_USER -> bench.tool() == Workbench.Tool.ADD_USER;
      case VIEW_FROM -> navigator.viewpoint().isStanding();
      case HELP -> bench.isHelpShown();
      case WARNINGS -> bench.areWarningsShown();
      case RUN -> true;
      default ->
          LAYERS.get(action) == bench.options().layer()
              || (PARTS.containsKey(action) && bench.options().shows(PARTS.get(action)));
    };
  }

  public String label(Action action) {
    return switch (action) {
      case RUN -> bench.job().isPresent() ? "Cancel" : action.label();
      case PLAY -> bench.playback().isPlaying() ? "Pause" : action.label();
      case KNOWLEDGE -> "Knowledge: " + bench.choice().knowledge();
      default -> action.label();
    };
  }

  private String obstacle(Action action) {
    Selection selection = bench.options().selection();
    boolean selected = selection.isDrone() || selection.isUser();
    return switch (action) {
      case VIEW_FROM ->
          selected || navigator.viewpoint().isStanding() ? "" : "Select a drone or a user first.";
      case REMOVE -> selected ? "" : "Select a drone or a user first.";
      case RAISE, LOWER ->
          bench.heightM().isPresent() ? "" : "Select a drone, or show the sky layer.";
      case UNDO -> history.canUndo() ? "" : "There is nothing to undo.";
      case REDO -> history.canRedo() ? "" : "There is nothing to redo.";
      case PLAY, STEP_BACK, STEP_ON ->
          bench.playback().lastStep() > 0 ? "" : "This plan has no history. Run a planner.";
      case WARNINGS -> bench.warnings().isEmpty() ? "The map gave no warnings." : "";
      case FLIP -> history.hasTwo() ? "" : "There is one plan. Copy it to B, and change that.";
      case SAVE_PLAN -> bench.shown().result().isPresent() ? "" : SaveController.NOTHING_TO_SAVE;
      default -> "";
    };
  }

  private void carryOut(Action action) {
    EditablePlan plan = bench.shown();
    Lens lens = navigator.lens();
    switch (action) {
      case RESET_VIEW -> navigator.goTo(Framing.oblique(plan, lens.width(), lens.height()));
      case TOP_VIEW -> navigator.goTo(Framing.facing(plan, 0, 0, lens.width(), lens.height()));
      case VIEW_FROM -> toggleStanding();
      case ZOOM_IN -> navigator.zoom(ZOOM_STEP, navigator.viewpoint().focus());
      case ZOOM_OUT -> navigator.zoom(1 / ZOOM_STEP, navigator.viewpoint().focus());
      case ADD_DRONE ->
          toggle(Workbench.Tool.ADD_DRONE, "Click the spot for the drone to hover over.");
      case ADD_USER -> toggle(Workbench.Tool.ADD_USER, "Click where users stand. Esc ends.");
      case SCATTER_USERS -> bench.edit(UserEdits.scattered(plan, SCATTERED_USERS), false);
      case REMOVE -> remove(plan, bench.options().selection());
      case RAISE -> bench.setHeight(bench.heightM().orElseThrow() + HEIGHT_STEP_M, false);
      case LOWER -> bench.setHeight(bench.heightM().orElseThrow() - HEIGHT_STEP_M, false);
      case UNDO -> bench.changePlans(history::undo);
      case REDO -> bench.changePlans(history::redo);
      case NEXT_PROBLEM -> stepProblem(plan, 1);
      case PREVIOUS_PROBLEM -> stepProblem(plan, -1);
      case NEXT_PLANNER -> stepPlanner(1);
      case PREVIOUS_PLANNER -> stepPlanner(-1);
      case KNOWLEDGE -> bench.choice().stepKnowledge();
      case RUN -> bench.job().ifPresentOrElse(job -> bench.cancelPlanner(), bench::startPlanner);
      case PLAY -> bench.togglePlayback();
      case STEP_BACK -> bench.scrubTo(bench.playback().step() - 1);
      case STEP_ON -> bench.scrubTo(bench.playback().step() + 1);
      case FORK -> bench.changePlans(history::fork);
      case FLIP -> bench.changePlans(history::flip);
      case SAVE_PLAN -> saver.askToSavePlan();
      case SAVE_PICTURE -> saver.askToSavePicture();
      case HELP -> bench.showHelp(!bench.isHelpShown());
      case WARNINGS -> bench.showWarnings(!bench.areWarningsShown());
      case BACK -> back();
      case QUIT -> saver.askToClose();
      default -> changeOptions(action);
    }
  }

  private void changeOptions(Action action) {
    DisplayOptions options = bench.options();
    DisplayOptions.Part part = PARTS.get(action);
    if (part != null) {
      bench.setOptions(options.with(part, !options.shows(part)));
      return;
    }
    Layer layer = Objects.requireNonNull(LAYERS.get(action));
    bench.setOptions(options.with(layer));
    if (layer == Layer.SKY && !options.selection().isUser()) {
      bench.say("Click a user to see its sky.");
    } else if (layer != Layer.SKY && layer != Layer.NONE && !bench.shown().hasCells()) {
      bench.say("Add a drone to see this layer.");
    }
  }

  private void toggleStanding() {
    if (navigator.viewpoint().isStanding()) {
      navigator.stopStanding(bench.shown());
    } else {
      Framing.from(bench.shown(), bench.options().selection()).ifPresent(navigator::goTo);
      bench.say("Drag to look around. Esc goes back.");
    }
  }

  private void toggle(Workbench.Tool tool, String hint) {
    boolean takeUp = bench.tool() != tool;
    bench.setTool(takeUp ? tool : Workbench.Tool.SELECT);
    bench.say(takeUp ? hint : "");
  }

  private void remove(EditablePlan plan, Selection selection) {
    bench.edit(
        selection.isDrone()
            ? plan.withoutDrone(selection.index())
            : UserEdits.removed(plan, selection.index()),
        false);
    bench.select(Selection.NONE);
  }

  private void stepProblem(EditablePlan plan, int by) {
    List<Problem> problems =
        Stream.of(Problem.values())
            .filter(
                problem -> plan.instance().towers().isEmpty() || problem.definition().takesTowers())
            .toList();
    Problem next =
        problems.get(
            Math.floorMod(problems.indexOf(plan.instance().problem()) + by, problems.size()));
    bench.edit(plan.withProblem(next), false);
    bench.say(next.description());
  }

  private void stepPlanner(int by) {
    bench.choice().stepPlanner(by);
    bench.say(bench.choice().planner().description());
  }

  /** Leaves the innermost thing that is going on. */
  private void back() {
    if (bench.isHelpShown()) {
      bench.showHelp(false);
    } else if (bench.tool() != Workbench.Tool.SELECT) {
      bench.setTool(Workbench.Tool.SELECT);
    } else if (navigator.viewpoint().isStanding()) {
      navigator.stopStanding(bench.shown());
    } else if (bench.job().isPresent()) {
      bench.cancelPlanner();
    } else if (bench.areWarningsShown()) {
      bench.showWarnings(false);
    } else {
      bench.select(Selection.NONE);
    }
  }
}

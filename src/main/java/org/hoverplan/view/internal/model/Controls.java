package org.hoverplan.view.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hoverplan.problem.Problem;
import org.hoverplan.view.Layer;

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
  private static final Map<Action, Look.Part> PARTS =
      Map.of(
          Action.LINKS,
          Look.Part.LINKS,
          Action.TRAILS,
          Look.Part.TRAILS,
          Action.GUESSED,
          Look.Part.GUESSED);

  private final Workbench bench;
  private final Study study;
  private final Navigator navigator;
  private final Saving saving;

  public Controls(Workbench bench, Saving saving) {
    this.bench = bench;
    this.saving = saving;
    study = bench.study();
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
      case RUN -> true;
      default ->
          LAYERS.get(action) == bench.look().layer()
              || (PARTS.containsKey(action) && bench.look().shows(PARTS.get(action)));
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
    Selection selection = bench.look().selection();
    boolean selected = selection.isDrone() || selection.isUser();
    return switch (action) {
      case VIEW_FROM ->
          selected || navigator.viewpoint().isStanding() ? "" : "Select a drone or a user first.";
      case REMOVE -> selected ? "" : "Select a drone or a user first.";
      case RAISE, LOWER ->
          bench.heightM().isPresent() ? "" : "Select a drone, or show the sky layer.";
      case UNDO -> study.canUndo() ? "" : "There is nothing to undo.";
      case REDO -> study.canRedo() ? "" : "There is nothing to redo.";
      case PLAY, STEP_BACK, STEP_ON ->
          bench.playback().lastStep() > 0 ? "" : "This plan has no history. Run a planner.";
      case FLIP -> study.hasTwo() ? "" : "There is one plan. Copy it to B, and change that.";
      case SAVE_PLAN -> bench.shown().result().isPresent() ? "" : Saving.NOTHING_TO_SAVE;
      default -> "";
    };
  }

  private void carryOut(Action action) {
    Setup setup = bench.shown();
    Lens lens = navigator.lens();
    switch (action) {
      case RESET_VIEW -> navigator.goTo(Framing.oblique(setup, lens.width(), lens.height()));
      case TOP_VIEW -> navigator.goTo(Framing.facing(setup, 0, 0, lens.width(), lens.height()));
      case VIEW_FROM -> toggleStanding();
      case ZOOM_IN -> navigator.zoom(ZOOM_STEP, navigator.viewpoint().focus());
      case ZOOM_OUT -> navigator.zoom(1 / ZOOM_STEP, navigator.viewpoint().focus());
      case ADD_DRONE ->
          toggle(Workbench.Tool.ADD_DRONE, "Click the spot for the drone to hover over.");
      case ADD_USER -> toggle(Workbench.Tool.ADD_USER, "Click where users stand. Esc ends.");
      case SCATTER_USERS -> bench.edit(setup.withUsersScattered(SCATTERED_USERS), false);
      case REMOVE -> remove(setup, bench.look().selection());
      case RAISE -> bench.setHeight(bench.heightM().orElseThrow() + HEIGHT_STEP_M, false);
      case LOWER -> bench.setHeight(bench.heightM().orElseThrow() - HEIGHT_STEP_M, false);
      case UNDO -> bench.changePlans(study::undo);
      case REDO -> bench.changePlans(study::redo);
      case NEXT_PROBLEM -> stepProblem(setup, 1);
      case PREVIOUS_PROBLEM -> stepProblem(setup, -1);
      case NEXT_PLANNER -> stepPlanner(1);
      case PREVIOUS_PLANNER -> stepPlanner(-1);
      case KNOWLEDGE -> bench.choice().toggleKnowledge();
      case RUN -> bench.job().ifPresentOrElse(job -> bench.cancelPlanner(), bench::startPlanner);
      case PLAY -> bench.togglePlayback();
      case STEP_BACK -> bench.scrubTo(bench.playback().step() - 1);
      case STEP_ON -> bench.scrubTo(bench.playback().step() + 1);
      case FORK -> bench.changePlans(study::fork);
      case FLIP -> bench.changePlans(study::flip);
      case SAVE_PLAN -> saving.askToSavePlan();
      case SAVE_PICTURE -> saving.askToSavePicture();
      case HELP -> bench.showHelp(!bench.isHelpShown());
      case BACK -> back();
      case QUIT -> saving.askToClose();
      default -> changeLook(action);
    }
  }

  private void changeLook(Action action) {
    Look look = bench.look();
    Look.Part part = PARTS.get(action);
    if (part != null) {
      bench.setLook(look.with(part, !look.shows(part)));
      return;
    }
    Layer layer = Objects.requireNonNull(LAYERS.get(action));
    bench.setLook(look.with(layer));
    if (layer == Layer.SKY && !look.selection().isUser()) {
      bench.say("Click a user to see its sky.");
    } else if (layer != Layer.SKY && layer != Layer.NONE && bench.shown().positions().isEmpty()) {
      bench.say("Add a drone to see this layer.");
    }
  }

  private void toggleStanding() {
    if (navigator.viewpoint().isStanding()) {
      navigator.stopStanding(bench.shown());
    } else {
      Framing.from(bench.shown(), bench.look().selection()).ifPresent(navigator::goTo);
      bench.say("Drag to look around. Esc goes back.");
    }
  }

  private void toggle(Workbench.Tool tool, String hint) {
    boolean takeUp = bench.tool() != tool;
    bench.setTool(takeUp ? tool : Workbench.Tool.SELECT);
    bench.say(takeUp ? hint : "");
  }

  private void remove(Setup setup, Selection selection) {
    bench.edit(
        selection.isDrone()
            ? setup.withoutDrone(selection.index())
            : setup.withoutUser(selection.index()),
        false);
    bench.select(Selection.NONE);
  }

  private void stepProblem(Setup setup, int by) {
    List<Problem> problems = List.of(Problem.values());
    Problem next =
        problems.get(
            Math.floorMod(problems.indexOf(setup.instance().problem()) + by, problems.size()));
    bench.edit(setup.withProblem(next), false);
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
    } else {
      bench.select(Selection.NONE);
    }
  }
}

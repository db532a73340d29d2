package org.hoverplan.view.internal.window;

import com.jme3.math.Vector3f;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.ProgressBar;
import com.simsilica.lemur.VAlignment;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.Airspace;
import org.hoverplan.view.internal.control.Action;
import org.hoverplan.view.internal.control.Controls;
import org.hoverplan.view.internal.control.Workbench;
import org.hoverplan.view.internal.hud.Pen;
import org.hoverplan.view.internal.plan.PlannerJob;
import org.hoverplan.view.internal.plan.Playback;

/** The Lemur panel down the left of the window. It shows the workbench, and keeps no state. */
final class ControlPanel {
  static final double WIDTH = 248;

  /** In a window that is lower than this, in points, everything is drawn smaller. */
  static final double HEIGHT = 630;

  private static final double PAD = 10;

  private final Theme theme;
  private final Workbench bench;
  private final Controls controls;
  private final Container root;
  private final Map<Action, Button> buttons = new EnumMap<>(Action.class);
  private final Label problem;
  private final Label planner;
  private final Label height;
  private final Label step;
  private final Scrubber heightSlider;
  private final Scrubber historySlider;
  private final ProgressBar progress = new ProgressBar();

  ControlPanel(Theme theme, Workbench bench, Controls controls) {
    this.theme = theme;
    this.bench = bench;
    this.controls = controls;
    root = theme.column();
    root.setBackground(
        new QuadBackgroundComponent(
            Theme.PANEL, theme.pixels(PAD), theme.pixels(PAD), 0.1f, false));
    problem = value(170, HAlignment.Center);
    planner = value(170, HAlignment.Center);
    height = value(100, HAlignment.Left);
    step = value(70, HAlignment.Right);
    heightSlider =
        new Scrubber(
            theme,
            "HEIGHT",
            (share, continued) -> bench.attempt(() -> setHeight(share, continued)));
    historySlider =
        new Scrubber(
            theme,
            "HISTORY",
            (share, continued) ->
                bench.scrubTo((int) Math.round(share * bench.playback().lastStep())));
    layOut();
  }

  Container widget() {
    return root;
  }

  void fitTo(int windowHeight) {
    root.setPreferredSize(new Vector3f(theme.pixels(WIDTH), windowHeight, 5));
    root.setLocalTranslation(0, windowHeight, 10);
  }

  void refresh() {
    buttons.forEach(
        (action, button) -> {
          button.setText(controls.label(action));
          button.setColor(controls.isAvailable(action) ? Theme.TEXT : Theme.DISABLED);
          Theme.paint(button, controls.isOn(action) ? Theme.ACCENT : Theme.BUTTON);
        });
    problem.setText("Problem: " + bench.shown().instance().problem());
    planner.setText(Pen.shortened(bench.choice().planner().name(), 20));
    refreshHeight();
    Playback playback = bench.playback();
    boolean hasSteps = playback.lastStep() > 0;
    historySlider.show(
        hasSteps
            ? OptionalDouble.of((double) playback.step() / playback.lastStep())
            : OptionalDouble.empty());
    step.setText(hasSteps ? playback.recording().label(playback.step()) : "");
    Optional<PlannerJob.Report> report = bench.job().map(PlannerJob::latest);
    progress.setProgressPercent(report.map(PlannerJob.Report::share).orElse(0.0));
  }

  private void refreshHeight() {
    OptionalDouble heightM = bench.heightM();
    Airspace airspace = bench.shown().instance().airspace();
    double rangeM = Math.max(1e-9, airspace.maxHeightM() - airspace.minHeightM());
    heightSlider.show(
        heightM.stream().map(metres -> (metres - airspace.minHeightM()) / rangeM).findAny());
    String name = heightM.isEmpty() || bench.options().selection().isDrone() ? "Height" : "Sky at";
    height.setText(
        heightM.isPresent() ? name + " " + Decimals.places(heightM.getAsDouble(), 0) + " m" : name);
    height.setColor(heightM.isPresent() ? Theme.TEXT : Theme.DISABLED);
  }

  private void setHeight(double share, boolean continued) {
    Airspace airspace = bench.shown().instance().airspace();
    bench.setHeight(
        Math.rint(airspace.minHeightM() + share * (airspace.maxHeightM() - airspace.minHeightM())),
        continued);
  }

  private void layOut() {
    add(
        theme.sized(theme.title("Hoverplan"), 98, Theme.ROW),
        button(Action.WARNINGS, 80),
        button(Action.HELP, 50));
    heading("LAYER");
    addButtons(Action.LAYER_NONE, Action.LAYER_LOS, Action.LAYER_POWER);
    addButtons(Action.LAYER_SINR, Action.LAYER_SERVER, Action.LAYER_SKY);
    heading("VIEW");
    addButtons(Action.RESET_VIEW, Action.TOP_VIEW, Action.VIEW_FROM);
    add(
        button(Action.LINKS, 48),
        button(Action.ROUTES, 58),
        button(Action.TRAILS, 51),
        button(Action.GUESSED, 71));
    heading("EDIT");
    addButtons(Action.ADD_DRONE, Action.ADD_USER, Action.SCATTER_USERS);
    addButtons(Action.REMOVE, Action.UNDO, Action.REDO);
    add(height, theme.sized(heightSlider.widget(), 128, Theme.ROW));
    heading("PLAN");
    add(button(Action.PREVIOUS_PROBLEM, 29), problem, button(Action.NEXT_PROBLEM, 29));
    add(button(Action.PREVIOUS_PLANNER, 29), planner, button(Action.NEXT_PLANNER, 29));
    addButtons(Action.KNOWLEDGE);
    addButtons(Action.RUN);
    progress.setBackground(new QuadBackgroundComponent(Theme.PANEL));
    progress.getValueIndicator().setBackground(new QuadBackgroundComponent(Theme.TEXT));
    progress.setInsets(new Insets3f(0, theme.pixels(2), 0, theme.pixels(2)));
    add(theme.sized(progress, 228, 4));
    heading("HISTORY");
    add(button(Action.PLAY, 58), theme.sized(historySlider.widget(), 100, Theme.ROW), step);
    heading("COMPARE AND SAVE");
    addButtons(Action.FORK, Action.FLIP);
    addButtons(Action.SAVE_PLAN, Action.SAVE_PICTURE);
  }

  private void heading(String text) {
    Label label = theme.label(text, Theme.MUTED, 10.5);
    label.setTextVAlignment(VAlignment.Bottom);
    root.addChild(theme.sized(label, 228, 28));
  }

  private void addButtons(Action... actions) {
    add(
        Arrays.stream(actions)
            .map(action -> button(action, 228.0 / actions.length))
            .toArray(Panel[]::new));
  }

  private void add(Panel... cells) {
    root.addChild(theme.row(cells));
  }

  private Button button(Action action, double width) {
    Button button =
        theme.sized(theme.button(action.label(), () -> controls.perform(action)), width, Theme.ROW);
    button.setName(action.name());
    buttons.put(action, button);
    return button;
  }

  private Label value(double width, HAlignment alignment) {
    Label label = theme.sized(theme.label("", Theme.TEXT, 13), width, Theme.ROW);
    label.setTextHAlignment(alignment);
    return label;
  }
}

package org.hoverplan.view.internal.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.io.Plans;
import org.hoverplan.io.internal.plan.PlanFeatures;
import org.hoverplan.io.internal.plan.PlanFeatures.Kind;
import org.hoverplan.network.Tower;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Problem;
import org.hoverplan.report.internal.CoverageLayer;
import org.hoverplan.report.internal.Style;
import org.hoverplan.view.Layer;
import org.hoverplan.view.Town;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.camera.Viewpoint;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.content.Marks;
import org.hoverplan.view.internal.content.SelectionFigures;
import org.hoverplan.view.internal.layer.Layers;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TowerClickTest {
  @TempDir Path folder;
  private Workbench bench;
  private Controls controls;

  @BeforeEach
  void open() {
    open(Town.planWithTowers(folder));
  }

  private void open(Result result) {
    bench =
        new Workbench(List.of(EditablePlan.of(result)), DisplayOptions.DEFAULT.with(Layer.SERVER));
    bench.navigator().resize(1000, 800);
    bench.navigator().goTo(new Viewpoint(new Point3(0, 0, 0), 600, 10, 20));
    controls = new Controls(bench, new SaveController(bench, () -> new byte[0], () -> {}));
  }

  @Test
  void aClickTakesAMastDownAndTheCoverageFollows() {
    Layers layers = new Layers();
    List<Integer> before = colours(layers);
    assertThat(bench.shown().cellFor(2)).contains(Selection.tower(0));

    click(Town.MAST, Pointer.Grip.PLAIN);
    assertThat(bench.shown().instance().scenario().given())
        .containsEntry("towers_down", "mast-s,mast-n");
    assertThat(bench.shown().cellFor(2)).contains(Selection.drone(0));
    assertThat(colours(layers)).isNotEqualTo(before);
    assertThat(new Marks(bench.content()).legend())
        .contains(Style.TOWER_DOWN)
        .doesNotContain(Style.TOWER, Style.USER_OF_TOWER);

    controls.perform(Action.UNDO);
    assertThat(upStates()).containsExactly(true, true, false);
    controls.perform(Action.REDO);
    click(Town.MAST, Pointer.Grip.PLAIN);
    assertThat(bench.shown().instance().scenario().given()).doesNotContainKey("towers_down");
    assertThat(colours(layers)).isEqualTo(before);
  }

  @Test
  void aClickOnASectorsPointerTakesOnlyThatDown() {
    Point3 tip =
        new PlanFeatures(bench.shown().result().orElseThrow())
            .of(Kind.SECTOR)
            .toList()
            .get(1)
            .points()
            .get(1);
    assertThat(tip.distanceTo(new Point3(Town.MAST.x(), Town.MAST.y() + 14, 30))).isLessThan(0.1);
    click(tip, Pointer.Grip.PLAIN);
    assertThat(upStates()).containsExactly(true, false, false);
  }

  @Test
  void withShiftAClickOnlyShowsTheFiguresAndLinks() {
    click(Town.MAST, Pointer.Grip.LIFT);
    assertThat(bench.history().canUndo()).isFalse();
    assertThat(SelectionFigures.of(bench.shown(), bench.options().selection()).rows())
        .contains(
            List.of("Status", "up"), List.of("Users", "1"), List.of("Up on this mast", "2 of 2"));
    assertThat(new Marks(bench.content()).legend()).contains(Style.LINK_OF_TOWER);
    assertThat(SelectionFigures.of(bench.shown(), Selection.user(2)).rows())
        .contains(List.of("Served by", "tower mast-s"), List.of("Link", "clear"));
  }

  @Test
  void whatWasSwitchedIsSavedAndCanBeSwitchedBack() {
    click(Town.MAST, Pointer.Grip.PLAIN);
    reopen();
    assertThat(upStates()).containsExactly(false, false, false);
    click(Town.RUIN, Pointer.Grip.PLAIN);
    reopen();
    assertThat(upStates()).containsExactly(false, false, true);
    click(Town.MAST, Pointer.Grip.PLAIN);
    reopen();
    assertThat(upStates()).containsExactly(true, true, true);
    assertThat(bench.shown().instance().towers().get(0).powerDbm()).isEqualTo(20);
  }

  @Test
  void aTowerWhoseIdTheKeyCannotHoldGoesDownToo() {
    Instance odd =
        bench.shown().instance().toBuilder()
            .towers(List.of(new Tower("a, b", Town.MAST, 20, 20e6)))
            .build();
    open(Result.ofPositions(odd, List.of(Town.DRONE)));
    click(Town.MAST, Pointer.Grip.PLAIN);
    assertThat(upStates()).containsExactly(false);
  }

  @Test
  void towersAloneAreAPlanWithALayer() {
    bench.select(Selection.drone(0));
    controls.perform(Action.REMOVE);
    reopen();
    assertThat(bench.shown().positions()).isEmpty();
    assertThat(bench.content().metrics().rows()).contains(List.of("People gained", "0"));
    assertThat(new Layers().of(bench.shown(), bench.options())).isPresent();
  }

  @Test
  void onlyProblemsThatTakeTowersAreOffered() {
    controls.perform(Action.NEXT_PROBLEM);
    assertThat(bench.shown().instance().problem()).isEqualTo(Problem.COVERAGE);
  }

  private void reopen() {
    Plans.write(bench.shown().result().orElseThrow(), folder.resolve("saved"));
    open(Plans.read(folder.resolve("saved").resolve("plan.json")));
  }

  private List<Boolean> upStates() {
    return bench.shown().instance().towers().stream().map(Tower::isUp).toList();
  }

  private List<Integer> colours(Layers layers) {
    CoverageLayer.Raster raster =
        layers.of(bench.shown(), bench.options().withCell(20)).orElseThrow();
    return IntStream.range(0, raster.grid().size()).map(raster.argb()).boxed().toList();
  }

  private void click(Point3 point, Pointer.Grip grip) {
    Lens.Pixel pixel = bench.navigator().lens().project(point);
    Pointer pointer = new Pointer(bench);
    pointer.press(pixel.x(), pixel.y(), grip);
    pointer.release(pixel.x(), pixel.y());
  }
}

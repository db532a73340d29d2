package org.hoverplan.view.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.hoverplan.city.Point3;
import org.hoverplan.io.Plans;
import org.hoverplan.planner.Result;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.Style;
import org.hoverplan.view.Layer;
import org.hoverplan.view.Pixels;
import org.hoverplan.view.Town;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.control.Action;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewerWindowTest {
  @TempDir Path folder;

  @Test
  void selectDragPlanSaveAndReopen() {
    Path out = folder.resolve("out");
    Result saved;
    try (Driver window = new Driver(EditablePlan.of(Town.plan(folder)))) {
      selectingAUserPaintsItsBlocker(window);
      coverageFollowsADrag(window);

      window.click(Action.PREVIOUS_PLANNER);
      window.click(Action.NEXT_PLANNER);
      window.click(Action.RUN);
      window.await(bench -> !bench.shown().result().orElseThrow().planner().equals("fixed"));
      saved = window.read(bench -> bench.shown().result().orElseThrow());

      window.send("key", "ctrl+s");
      window.enter(out);
      window.await(bench -> bench.history().isSaved());
      window.send("key", "ctrl+q");
      window.awaitClosed();
    }

    Result reopened = Plans.read(out);
    assertThat(reopened.planner()).isEqualTo(saved.planner());
    assertThat(reopened.plan().positions().get(0).distanceTo(saved.plan().positions().get(0)))
        .isLessThan(1e-3);
    try (Driver window = new Driver(EditablePlan.of(reopened))) {
      window.click(saved.plan().positions().get(0));
      window.await(bench -> bench.options().selection().isDrone());
      assertThat(Pixels.difference(window.pixels().at(Town.SOUTH), Colours.series(0)))
          .isLessThan(40);
    }
  }

  private static void selectingAUserPaintsItsBlocker(Driver window) {
    Point3 roof = new Point3(0, 10, 100);
    assertThat(Pixels.difference(window.pixels().at(roof), Color.WHITE)).isLessThan(30);
    window.click(Town.EAST);
    window.await(bench -> bench.options().selection().equals(Selection.user(2)));
    assertThat(Pixels.difference(window.pixels().at(roof), Style.BLOCKER.colour())).isLessThan(30);
  }

  private static void coverageFollowsADrag(Driver window) {
    Point3 behindTower = new Point3(150, -12, 0);
    Point3 open = new Point3(-150, -100, 0);
    Point3 target = new Point3(60, -120, 80);
    window.click(Action.LAYER_LOS);
    window.await(bench -> bench.options().layer() == Layer.LOS);
    Pixels before = window.pixels();
    assertThat(Pixels.difference(before.at(behindTower), before.at(open))).isGreaterThan(50);

    window.moveTo(Town.DRONE);
    window.send("mousedown", "1");
    window.moveTo(target);
    window.await(bench -> bench.shown().positions().get(0).distanceTo(target) < 4);
    Pixels during = window.pixels();
    window.send("mouseup", "1");

    assertThat(Pixels.difference(during.at(behindTower), before.at(open))).isLessThan(15);
    assertThat(window.<Boolean>read(bench -> bench.shown().service(2).orElseThrow().los()))
        .isTrue();
    window.send("key", "0");
  }

  @Test
  void theHistoryIsScrubbedAndPlaysByItself() {
    try (Driver window =
        new Driver(EditablePlan.of(Town.planFrom(new Point3(100, 100, 60), folder)))) {
      window.click("HISTORY", 0.1);
      window.await(bench -> bench.shown().positions().get(0).x() == 100);
      window.send("key", "space");
      window.await(bench -> bench.shown().positions().equals(List.of(Town.DRONE)));
      assertThat(window.<Boolean>read(bench -> bench.playback().isPlaying())).isFalse();
    }
  }

  @Test
  void cameraHeightUndoPictureAndClosing() throws IOException {
    try (Driver window = new Driver(EditablePlan.of(Town.plan(folder)))) {
      window.send("click", "4");
      window.await(bench -> bench.navigator().viewpoint().distanceM() < 900);
      window.send("mousedown", "3", "mousemove_relative", "40", "0", "mouseup", "3");
      window.await(bench -> bench.navigator().viewpoint().bearingDeg() > 10);
      window.send("key", "t");
      window.await(bench -> bench.navigator().viewpoint().tiltDeg() == 0);

      window.click(Town.DRONE);
      window.click("HEIGHT", 0.97);
      window.await(bench -> bench.heightM().orElse(0) > 110);
      window.send("key", "ctrl+z", "Prior");
      window.await(bench -> Math.abs(bench.heightM().orElse(0) - 85) < 1e-6);

      window.click(Action.SAVE_PICTURE);
      window.enter(folder.resolve("shot"));
      window.await(bench -> bench.message().startsWith("Saved"));
      Lens lens = window.read(bench -> bench.navigator().lens());
      Pixels picture =
          new Pixels(
              ImageIO.read(folder.resolve("shot.png").toFile()),
              new Lens(lens.viewpoint(), 2 * lens.width(), 2 * lens.height()));
      assertThat(Pixels.difference(picture.at(Town.SOUTH), Colours.series(0))).isLessThan(10);

      window.send("key", "ctrl+q");
      window.click("Cancel", 0.5);
      assertThat(window.isOpen()).isTrue();
      window.send("key", "ctrl+q");
      window.click("Discard", 0.5);
      window.awaitClosed();
    }
  }
}

package org.hoverplan.benchmark;

import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.hoverplan.Scenario;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Planning;
import org.hoverplan.view.Layer;
import org.hoverplan.view.internal.camera.Framing;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.control.Pointer;
import org.hoverplan.view.internal.control.Workbench;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.render.GlApplication;
import org.hoverplan.view.internal.render.OffscreenImage;
import org.hoverplan.view.internal.render.Stage;
import org.hoverplan.view.internal.scene.WorldAxes;
import org.hoverplan.view.internal.window.ViewerWindow;

/**
 * Opens west Tokyo in a window, then drags a drone over Shinjuku. It needs a display. The argument
 * "open" or "drag" picks one of the two, and a map after "open" replaces Tokyo.
 */
public final class ViewerBenchmark {
  private static final Path MAPS = Path.of("..", "shared", "maps");
  private static final int STEPS = 60;
  private static final int WARM_UP_STEPS = 40;

  private ViewerBenchmark() {}

  public static void main(String[] args) {
    if (!List.of(args).contains("drag")) {
      open(args.length > 1 ? Path.of(args[1]) : MAPS.resolve("tokyo-west.geojsonl.gz"));
    }
    if (!List.of(args).contains("open")) {
      drag();
    }
  }

  /** From the start of Java to the first finished frame. */
  private static void open(Path map) {
    EditablePlan plan = EditablePlan.of(Scenarios.load(onMap(map).with("users", 0)));
    double readS = uptimeS();
    ViewerWindow.Start start =
        new ViewerWindow.Start(
            1360,
            850,
            OptionalDouble.empty(),
            lens -> Framing.oblique(plan, lens.width(), lens.height()));
    ViewerWindow window =
        new ViewerWindow("Benchmark", new Workbench(List.of(plan), DisplayOptions.DEFAULT), start);
    Runnable afterFirstFrame =
        () -> {
          OffscreenImage.read(
              window.getRenderer(), null, 1360, 850); // Waits for the driver to finish.
          int drawCalls =
              window.getViewPort().getScenes().stream().mapToInt(ViewerBenchmark::geometries).sum();
          System.out.printf(
              Locale.ROOT,
              "open: %d buildings, read by %.1f s, drawn by %.1f s, at most %d draw calls for the scene%n",
              plan.city().buildingCount(),
              readS,
              uptimeS(),
              drawCalls);
          window.stop();
        };
    // The first turn of the loop runs the outer task and draws; the inner one must wait for that.
    window.enqueue(
        () ->
            CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS)
                .execute(() -> window.enqueue(afterFirstFrame)));
    window.runHere();
  }

  /** All that a step of a drag works out before a frame is drawn: scores, layer, meshes and HUD. */
  private static void drag() {
    Scenario scenario =
        onMap(MAPS.resolve("shinjuku.geojson"))
            .with("users", 200)
            .with("drones", 5)
            .with("planner", "kmeans")
            .with("bound", false);
    EditablePlan plan = EditablePlan.of(Planning.run(Scenarios.load(scenario)));
    new GlApplication(64, 64, false) {
      @Override
      protected void begin() {
        Stage stage = new Stage(plan.city(), this);
        for (Layer layer : List.of(Layer.NONE, Layer.LOS, Layer.POWER, Layer.SINR, Layer.SERVER)) {
          double[] stepsMs = dragged(plan, layer, stage, cam);
          System.out.printf(
              Locale.ROOT,
              "drag, layer %-6s median %.1f ms, 90th percentile %.1f ms%n",
              layer,
              stepsMs[STEPS / 2],
              stepsMs[9 * STEPS / 10]);
        }
        stop();
      }

      @Override
      protected boolean frame() {
        return true;
      }
    }.runHere();
  }

  private static double[] dragged(EditablePlan plan, Layer layer, Stage stage, Camera camera) {
    Workbench bench = new Workbench(List.of(plan), DisplayOptions.DEFAULT.with(layer).withCell(2));
    bench.navigator().resize(1100, 850);
    bench.navigator().goTo(Framing.oblique(plan, 1100, 850));
    WorldAxes.aim(camera, bench.navigator().viewpoint());
    Lens.Pixel start = bench.navigator().lens().project(plan.positions().get(0));
    Pointer pointer = new Pointer(bench);
    pointer.press(start.x(), start.y(), Pointer.Grip.PLAIN);
    double[] stepsMs = new double[WARM_UP_STEPS + STEPS];
    for (int step = 0; step < stepsMs.length; step++) {
      EditablePlan before = bench.shown();
      long begun = System.nanoTime();
      pointer.moveTo(
          start.x() + 60 * Math.sin(0.2 * (step + 1)),
          start.y() + 60 - 60 * Math.cos(0.2 * (step + 1)));
      stage.show(bench.content());
      stage.follow(camera, 1);
      stepsMs[step] = (System.nanoTime() - begun) / 1e6;
      if (bench.shown().positions().equals(before.positions())) {
        throw new IllegalStateException("The drone did not move: " + bench.message());
      }
    }
    return Arrays.stream(stepsMs).skip(WARM_UP_STEPS).sorted().toArray();
  }

  private static int geometries(Spatial scene) {
    return scene instanceof Node node
        ? node.getChildren().stream().mapToInt(ViewerBenchmark::geometries).sum()
        : 1;
  }

  private static Scenario onMap(Path map) {
    return Scenario.defaults().with("map", map.toAbsolutePath());
  }

  private static double uptimeS() {
    return ManagementFactory.getRuntimeMXBean().getUptime() / 1e3;
  }
}

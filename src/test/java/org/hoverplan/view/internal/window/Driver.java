package org.hoverplan.view.internal.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.simsilica.lemur.Panel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.testing.Requires;
import org.hoverplan.view.Pixels;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.camera.Viewpoint;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.control.Action;
import org.hoverplan.view.internal.control.Workbench;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.render.OffscreenImage;

/** Opens a real window, and works it from outside through the X server with xdotool. */
final class Driver implements AutoCloseable {
  private static final long PATIENCE_S = 90;

  private final Workbench bench;
  private final ViewerWindow window;
  private final CompletableFuture<Void> running;

  Driver(EditablePlan plan) {
    Requires.display();
    // On a desktop, the events would take over someone's mouse and land in their other windows.
    boolean virtual = System.getenv().getOrDefault("XAUTHORITY", "").contains("xvfb-run");
    Requires.that(
        virtual || Boolean.getBoolean("hoverplan.requireAll"), "this is not xvfb-run's display");
    Requires.that(
        Stream.of(System.getenv("PATH").split(":", -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "xdotool"))),
        "xdotool is absent");
    bench = new Workbench(List.of(plan), DisplayOptions.DEFAULT);
    Viewpoint viewpoint = new Viewpoint(new Point3(0, 0, 0), 1000, 0, 25);
    window =
        new ViewerWindow(
            "Test",
            bench,
            new ViewerWindow.Start(760, 480, OptionalDouble.empty(), lens -> viewpoint));
    running =
        CompletableFuture.runAsync(window::runHere, work -> new Thread(work, "Window").start());
    settle();
    // With no window manager, the keys go to the window under the pointer.
    moveTo(new Point3(0, 100, 0));
  }

  /** Reads the state on the window's thread. */
  <T> T read(Function<Workbench, T> reader) {
    return onWindow(() -> reader.apply(bench));
  }

  void await(Predicate<Workbench> condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_S);
    while (!read(condition::test)) {
      assertThat(System.nanoTime() - deadline)
          .as("waited in vain, with the message '%s'", read(Workbench::message))
          .isNegative();
    }
  }

  Pixels pixels() {
    return onWindow(
        () -> {
          window.draw();
          Camera camera = window.getCamera();
          return new Pixels(
              OffscreenImage.read(
                  window.getRenderer(), null, camera.getWidth(), camera.getHeight()),
              bench.navigator().lens());
        });
  }

  void moveTo(Point3 point) {
    Lens.Pixel pixel = read(state -> state.navigator().lens().project(point));
    moveTo(onWindow(() -> window.widgets().panelWidth()) + pixel.x(), pixel.y());
  }

  void click(Point3 point) {
    moveTo(point);
    send("click", "1");
  }

  /** Clicks the widget of this name, a share of the way across it. */
  void click(String name, double share) {
    await(state -> window.widgets().node().getChild(name) != null);
    settle();
    Vector3f at =
        onWindow(
            () -> {
              Panel widget = (Panel) window.widgets().node().getChild(name);
              return widget
                  .getWorldTranslation()
                  .add((float) share * widget.getSize().x, -widget.getSize().y / 2, 0);
            });
    moveTo(at.x, at.y);
    send("click", "1");
  }

  void click(Action action) {
    click(action.name(), 0.5);
  }

  /** Replaces the text of the open dialog, and presses Enter. */
  void enter(Path path) {
    await(state -> window.widgets().node().getChild("Cancel") != null);
    send("key", "ctrl+a");
    send("type", "--delay", "1", path.toString());
    send("key", "Return");
  }

  /** Runs one xdotool command, and lets the window take in its events. */
  void send(String... arguments) {
    try {
      List<String> command = Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toList();
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue()).as(output).isZero();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    settle();
  }

  boolean isOpen() {
    return !running.isDone();
  }

  void awaitClosed() {
    running.orTimeout(PATIENCE_S, TimeUnit.SECONDS).join();
  }

  @Override
  public void close() {
    if (isOpen()) {
      window.enqueue(() -> window.stop());
    }
    awaitClosed();
  }

  private void moveTo(double x, double y) {
    int[] corner =
        onWindow(
            () ->
                new int[] {
                  window.getContext().getWindowXPosition(),
                  window.getContext().getWindowYPosition() + window.getCamera().getHeight()
                });
    send(
        "mousemove",
        String.valueOf(Math.round(corner[0] + x)),
        String.valueOf(Math.round(corner[1] - y)));
  }

  /** Waits for three turns of the loop: to fetch the events, to handle them, and to draw. */
  private void settle() {
    for (int turn = 0; turn < 3; turn++) {
      CompletableFuture<Boolean> turned = new CompletableFuture<>();
      Runnable task = () -> turned.complete(true);
      window.enqueue(task);
      CompletableFuture.anyOf(turned, running).orTimeout(PATIENCE_S, TimeUnit.SECONDS).join();
      // Tasks that follow at once would run in the same turn.
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
    }
  }

  private <T> T onWindow(Callable<T> work) {
    try {
      return window.enqueue(work).get(PATIENCE_S, TimeUnit.SECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      throw new AssertionError("The window does not answer", e);
    }
  }
}

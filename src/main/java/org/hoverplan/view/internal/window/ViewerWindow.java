package org.hoverplan.view.internal.window;

import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.event.MouseAppState;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.camera.Viewpoint;
import org.hoverplan.view.internal.control.Controls;
import org.hoverplan.view.internal.control.SaveController;
import org.hoverplan.view.internal.control.Workbench;
import org.hoverplan.view.internal.plan.PlannerJob;
import org.hoverplan.view.internal.render.GlApplication;
import org.hoverplan.view.internal.render.OffscreenImage;
import org.hoverplan.view.internal.render.Stage;
import org.hoverplan.view.internal.scene.WorldAxes;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/** The window of {@code hoverplan view}. It draws a frame only when something has changed. */
public final class ViewerWindow extends GlApplication {
  private final String name;
  private final Workbench bench;
  private final SaveController saver;
  private final Controls controls;
  private final Start opening;
  private final Node gui = new Node("GUI");
  private @Nullable Stage stage;
  private @Nullable WindowWidgets widgets;
  private List<?> drawn = List.of();
  private long changes;
  private String title = "";

  /**
   * How the window starts.
   *
   * @param width in points, as is {@code height}
   * @param scale the pixels in a point; empty to follow the screen
   * @param viewpoint the first view, for a scene of the lens's size
   */
  public record Start(
      int width, int height, OptionalDouble scale, Function<Lens, Viewpoint> viewpoint) {}

  /** Call {@link #runHere} to open it. */
  public ViewerWindow(String name, Workbench bench, Start opening) {
    super(opening.width(), opening.height(), true);
    this.name = name;
    this.bench = bench;
    this.opening = opening;
    saver = new SaveController(bench, this::picture, this::stop);
    controls = new Controls(bench, saver);
  }

  @Override
  protected void begin() {
    GLFW.glfwSetWindowSizeLimits(handle(), 480, 360, GLFW.GLFW_DONT_CARE, GLFW.GLFW_DONT_CARE);
    inputManager.addRawInputListener(
        new InputRouter(bench, controls, saver, this::widgets, this::clipboard, this::damaged));
    GuiGlobals.initialize(this);
    MouseAppState mouse = stateManager.getState(MouseAppState.class);
    mouse.setIncludeDefaultCollisionRoots(false);
    mouse.addCollisionRoot(gui, guiViewPort);
    stateManager.detach(GuiGlobals.getInstance().getFocusNavigationState());
    gui.setQueueBucket(RenderQueue.Bucket.Gui);
    gui.setCullHint(Spatial.CullHint.Never);

    Stage built = new Stage(bench.shown().city(), this);
    stage = built;
    viewPort.attachScene(built.world());
    guiViewPort.attachScene(built.hud());
    guiViewPort.attachScene(gui);
    layOut();
    bench.navigator().goTo(opening.viewpoint().apply(bench.navigator().lens()));
    built.show(bench.content());
  }

  @Override
  protected boolean frame() {
    float seconds = timer.getTimePerFrame();
    stateManager.update(seconds);
    bench.attempt(() -> bench.advance(Math.min(seconds, 0.25)));
    // Content is compared by identity, as it is the same object until something in it changes.
    List<?> state =
        List.of(
            changes,
            System.identityHashCode(bench.content()),
            bench.message(),
            bench.job().map(PlannerJob::latest),
            bench.playback().isPlaying());
    if (state.equals(drawn)) {
      return false;
    }
    drawn = state;
    draw();
    return true;
  }

  @Override
  protected void damaged() {
    changes++;
  }

  @Override
  public void reshape(int width, int height) {
    if (width > 0 && height > 0) {
      super.reshape(width, height);
      damaged();
    }
  }

  @Override
  public void requestClose(boolean byEscape) {
    GLFW.glfwSetWindowShouldClose(handle(), false);
    saver.askToClose();
    damaged();
  }

  /** Draws into the back buffer. */
  void draw() {
    layOut();
    Stage shown = Objects.requireNonNull(stage);
    bench.attempt(() -> shown.show(bench.content()));
    WorldAxes.aim(cam, bench.navigator().viewpoint());
    shown.follow(cam, widgets().scale());
    widgets().refresh(cam.getWidth(), cam.getHeight());
    // Twice: a slider puts its thumb by the layout that the first pass makes.
    gui.updateLogicalState(0);
    gui.updateLogicalState(0);
    List.of(shown.world(), shown.hud(), gui).forEach(Node::updateGeometricState);
    shown.prepare(renderManager, cam);
    renderManager.render(0, true);
    retitle();
  }

  WindowWidgets widgets() {
    return Objects.requireNonNull(widgets);
  }

  /** Follows the window's size and the density of its screen. */
  private void layOut() {
    double room =
        Math.min(
            cam.getHeight() / ControlPanel.HEIGHT, cam.getWidth() / (3.2 * ControlPanel.WIDTH));
    double scale =
        Math.min(opening.scale().orElse(density()), Math.max(0.5, Math.floor(20 * room) / 20));
    if (widgets == null || widgets.scale() != scale) {
      widgets = new WindowWidgets(assetManager, scale, bench, controls, saver);
      gui.detachAllChildren();
      gui.attachChild(widgets.node());
    }
    int left = Math.min(widgets.panelWidth(), cam.getWidth() - 1);
    cam.setViewPort((left + 0.01f) / cam.getWidth(), 1, 0, 1);
    bench.navigator().resize(WorldAxes.width(cam), WorldAxes.height(cam));
  }

  private void retitle() {
    String wanted = (bench.history().isSaved() ? "" : "*") + name + " - Hoverplan";
    if (!wanted.equals(title)) {
      title = wanted;
      context.setTitle(title);
    }
  }

  /** The scene as the window shows it, at two pixels to a point or more, for print. */
  private byte[] picture() {
    Lens lens = bench.navigator().lens();
    int factor = widgets().scale() < 2 ? 2 : 1;
    Stage shown = Objects.requireNonNull(stage);
    shown.show(bench.content());
    return OffscreenImage.png(
        shown,
        renderManager,
        new Lens(lens.viewpoint(), factor * lens.width(), factor * lens.height()),
        factor * widgets().scale());
  }

  private String clipboard() {
    return Objects.requireNonNullElse(GLFW.glfwGetClipboardString(handle()), "");
  }
}

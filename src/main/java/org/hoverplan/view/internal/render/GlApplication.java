package org.hoverplan.view.internal.render;

import com.jme3.app.LegacyApplication;
import com.jme3.renderer.Caps;
import com.jme3.renderer.Limits;
import com.jme3.system.AppSettings;
import com.jme3.system.lwjgl.LwjglDisplay;
import java.util.Objects;
import org.hoverplan.view.internal.hud.Pen;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL30;

/**
 * A jMonkeyEngine application that runs on its caller's thread, as macOS demands, throws its
 * failures to that caller, and sleeps while there is nothing new to draw.
 */
public abstract class GlApplication extends LegacyApplication {
  private static final double LONGEST_SLEEP_S = 0.05;

  private final boolean visible;
  private @Nullable Context window;
  private @Nullable String startFault;
  private boolean started;

  /** A visible window takes this size in points, or as much of it as the screen has room for. */
  protected GlApplication(int width, int height, boolean visible) {
    this.visible = visible;
    AppSettings chosen = new AppSettings(true);
    chosen.setTitle("Hoverplan");
    chosen.setRenderer(AppSettings.LWJGL_OPENGL32);
    chosen.setResolution(width, height);
    chosen.setResizable(true);
    chosen.setSamples(visible ? 4 : 0);
    chosen.setGammaCorrection(false);
    chosen.setUseRetinaFrameBuffer(true);
    chosen.setAudioRenderer(null);
    chosen.setUseInput(visible);
    setSettings(chosen);
    setPauseOnLostFocus(false);
  }

  /** Builds the scene, once there is a context. */
  protected abstract void begin();

  /** Does one frame's work, and returns whether it drew anything. */
  protected abstract boolean frame();

  /** Says that the window's picture was lost, as when it is uncovered. */
  protected void damaged() {}

  /** Runs until {@link #stop} is called. */
  public final void runHere() {
    Thread.UncaughtExceptionHandler handler = Thread.currentThread().getUncaughtExceptionHandler();
    try {
      Display.prepare();
      Context created = new Context();
      window = created;
      context = created;
      created.setSettings(settings);
      created.setSystemListener(this);
      created.runToEnd();
    } catch (LinkageError e) {
      throw Display.unusable("A library for drawing is missing (" + e.getMessage() + ").");
    } finally {
      Thread.currentThread().setUncaughtExceptionHandler(handler);
    }
    if (!started) {
      throw Display.unusable("The display cannot be used (" + startFault + ").");
    }
  }

  @Override
  public final void initialize() {
    super.initialize();
    started = true;
    allowMultisampling();
    if (visible) {
      GLFW.glfwSetWindowRefreshCallback(handle(), unused -> damaged());
    }
    try {
      Pen.width("Hoverplan", Pen.BODY);
    } catch (RuntimeException | InternalError e) {
      throw Display.withoutFonts(e);
    }
    begin();
  }

  /** GLFW reports here what a platform merely lacks, so only a failure to start counts. */
  @Override
  public final void handleError(String message, Throwable cause) {
    if (startFault == null) {
      startFault = message;
    }
  }

  /** GLFW's name for the window. */
  protected final long handle() {
    return Objects.requireNonNull(window).getWindowHandle();
  }

  /** The pixels in a point, on the screen that the window is on. */
  protected final double density() {
    float[] scale = {1};
    GLFW.glfwGetWindowContentScale(handle(), scale, null);
    return scale[0] > 0 ? scale[0] : 1;
  }

  private final class Context extends LwjglDisplay {
    void runToEnd() {
      try {
        run();
      } finally {
        if (created.get()) {
          deinitInThread();
        }
      }
    }

    @Override
    protected void showWindow() {
      if (visible) {
        fitToScreen();
        super.showWindow();
      }
    }

    @Override
    protected void runLoop() {
      runQueuedTasks();
      GlApplication.this.getTimer().update();
      if (inputManager != null) {
        inputManager.update(GlApplication.this.getTimer().getTimePerFrame());
      }
      if (frame()) {
        GLFW.glfwSwapBuffers(handle());
        renderer.postFrame();
        GLFW.glfwPollEvents();
      } else {
        GLFW.glfwWaitEventsTimeout(LONGEST_SLEEP_S);
      }
    }

    /** Windows and X11 size a window in pixels, and macOS and Wayland in points. */
    private void fitToScreen() {
      int[] left = {0};
      int[] top = {0};
      int[] width = {0};
      int[] height = {0};
      GLFW.glfwGetMonitorWorkarea(GLFW.glfwGetPrimaryMonitor(), left, top, width, height);
      if (width[0] > 0 && height[0] > 0) {
        double factor = density() / getWindowContentScale(null).x;
        int fitWidth = (int) Math.min(factor * settings.getWindowWidth(), 0.96 * width[0]);
        int fitHeight = (int) Math.min(factor * settings.getWindowHeight(), 0.92 * height[0]);
        GLFW.glfwSetWindowSize(handle(), fitWidth, fitHeight);
        GLFW.glfwSetWindowPos(
            handle(), left[0] + (width[0] - fitWidth) / 2, top[0] + (height[0] - fitHeight) / 2);
      }
    }
  }

  /**
   * Multisampled frame buffers are part of OpenGL 3, yet the engine uses them only where the driver
   * also lists GL_EXT_framebuffer_multisample, which those of macOS do not.
   */
  private void allowMultisampling() {
    renderer.getCaps().add(Caps.FrameBufferMultisample);
    renderer.getLimits().put(Limits.FrameBufferSamples, GL11.glGetInteger(GL30.GL_MAX_SAMPLES));
  }
}

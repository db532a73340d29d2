package org.hoverplan.view.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.Door;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.camera.Viewpoint;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.content.SceneContent;
import org.hoverplan.view.internal.control.Workbench;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.render.Display;
import org.hoverplan.view.internal.render.HeadlessRenderer;
import org.hoverplan.view.internal.window.ViewerWindow;

/** Opens the window, and takes pictures without one. Both run on the caller's thread. */
@Door
public final class Viewer {
  private Viewer() {}

  /** The first view of a scene that is so many pixels wide and high. */
  @FunctionalInterface
  public interface FirstView {
    Viewpoint at(int width, int height);
  }

  /**
   * How a window or a picture starts.
   *
   * @param width in points for a window and in pixels for a picture, as is {@code height}
   * @param scale the pixels in a point; empty to suit the screen or the picture
   */
  public record Canvas(int width, int height, OptionalDouble scale, FirstView view) {}

  /** Whether there seems to be a screen to draw on. This loads no native code. */
  public static boolean hasDisplay() {
    return Display.isPresent();
  }

  /**
   * Throws {@link BadInputException} if there is no screen, so call it before a long map is read.
   */
  public static void requireDisplay() {
    Display.require();
  }

  /** Shows one or two plans in one city, and returns when the window is closed. */
  public static void open(
      String title,
      List<EditablePlan> plans,
      List<String> warnings,
      DisplayOptions options,
      Canvas canvas) {
    Workbench bench = new Workbench(plans, options);
    bench.warnOf(warnings);
    new ViewerWindow(
            title,
            bench,
            new ViewerWindow.Start(
                canvas.width(),
                canvas.height(),
                canvas.scale(),
                lens -> canvas.view().at(lens.width(), lens.height())))
        .runHere();
  }

  /** The scene as a PNG. */
  public static byte[] picture(EditablePlan plan, DisplayOptions options, Canvas canvas) {
    int width = canvas.width();
    int height = canvas.height();
    return HeadlessRenderer.png(
        SceneContent.of(plan.withExpectedScore(), options),
        new Lens(canvas.view().at(width, height), width, height),
        canvas.scale().orElse(HeadlessRenderer.scaleFor(width, height)));
  }
}

package org.hoverplan.view.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.view.internal.camera.Framing;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.camera.Viewpoint;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.content.SceneContent;
import org.hoverplan.view.internal.control.Workbench;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;
import org.hoverplan.view.internal.render.Display;
import org.hoverplan.view.internal.render.HeadlessRenderer;
import org.hoverplan.view.internal.window.ViewerWindow;

/** Opens the window, and takes pictures without one. Both run on the caller's thread. */
@Door
public final class Viewer {
  private Viewer() {}

  /**
   * Where the camera starts. Whatever is empty is chosen to suit the plan.
   *
   * @param drone the drone that it looks from; with none, and no user, it takes in the whole plan
   * @param user the user that it looks from
   * @param centre the place in the middle of a view of the whole plan
   * @param zoom so many times closer than the whole plan
   */
  public record Camera(
      OptionalInt drone,
      OptionalInt user,
      OptionalDouble bearingDeg,
      OptionalDouble tiltDeg,
      Optional<Point3> centre,
      OptionalDouble zoom) {
    /** The most that a view of the whole plan may be tilted. */
    public static final double MAX_ORBIT_TILT_DEG = Viewpoint.MAX_ORBIT_TILT_DEG;

    public static final Camera OBLIQUE =
        new Camera(
            OptionalInt.empty(),
            OptionalInt.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Optional.empty(),
            OptionalDouble.empty());

    private Viewpoint on(EditablePlan plan, int width, int height) {
      if (drone.isPresent() || user.isPresent()) {
        Selection eye =
            drone.isPresent() ? Selection.drone(drone.getAsInt()) : Selection.user(user.getAsInt());
        Viewpoint view = Framing.from(plan, eye).orElseThrow();
        return view.facing(bearingDeg.orElse(view.bearingDeg()), tiltDeg.orElse(view.tiltDeg()));
      }
      Viewpoint whole =
          Framing.facing(
              plan,
              bearingDeg.orElse(Framing.BEARING_DEG),
              tiltDeg.orElse(Framing.TILT_DEG),
              width,
              height);
      Viewpoint view = centre.map(whole::centredOn).orElse(whole);
      return zoom.isPresent() ? view.zoomed(zoom.getAsDouble(), view.focus()) : view;
    }
  }

  /**
   * How a window or a picture starts.
   *
   * @param width in points for a window and in pixels for a picture, as is {@code height}
   * @param scale the pixels in a point; empty to suit the screen or the picture
   */
  public record Canvas(int width, int height, OptionalDouble scale, Camera camera) {}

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
                lens -> canvas.camera().on(plans.get(0), lens.width(), lens.height())))
        .runHere();
  }

  /** The scene as a PNG. */
  public static byte[] picture(EditablePlan plan, DisplayOptions options, Canvas canvas) {
    int width = canvas.width();
    int height = canvas.height();
    return HeadlessRenderer.png(
        SceneContent.of(plan.withExpectedScore(), options),
        new Lens(canvas.camera().on(plan, width, height), width, height),
        canvas.scale().orElse(HeadlessRenderer.scaleFor(width, height)));
  }
}

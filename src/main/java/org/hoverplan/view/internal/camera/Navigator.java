package org.hoverplan.view.internal.camera;

import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.jspecify.annotations.Nullable;

/**
 * Moves the camera as a web map does. An orbit's focus stays on the ground, and its eye above it.
 */
public final class Navigator {
  private static final double EYE_CLEARANCE_M = 2;

  private final Terrain terrain;
  private Lens lens = new Lens(new Viewpoint(new Point3(0, 0, 0), 1000, 0, 0), 1, 1);
  private @Nullable Viewpoint lastOrbit;

  public Navigator(Terrain terrain) {
    this.terrain = terrain;
  }

  public Lens lens() {
    return lens;
  }

  public Viewpoint viewpoint() {
    return lens.viewpoint();
  }

  public void resize(int width, int height) {
    lens = new Lens(viewpoint(), width, height);
  }

  public void goTo(Viewpoint viewpoint) {
    if (!viewpoint.isStanding()) {
      lastOrbit = grounded(viewpoint);
      viewpoint = lastOrbit;
    }
    lens = new Lens(viewpoint, lens.width(), lens.height());
  }

  /** Goes back to the view from above, or to the whole plan if there has been none. */
  public void stopStanding(EditablePlan plan) {
    goTo(lastOrbit == null ? Framing.oblique(plan, lens.width(), lens.height()) : lastOrbit);
  }

  public void turn(double bearingDeg, double tiltDeg) {
    Viewpoint now = viewpoint();
    tryGoingTo(now.facing(now.bearingDeg() + bearingDeg, now.tiltDeg() + tiltDeg));
  }

  /** Slides the view so that a point of the scene comes under the pixel. */
  public void drag(Point3 grabbed, double x, double y) {
    lens.rayThrough(x, y)
        .atLevel(grabbed.z())
        .filter(under -> under.distanceTo(grabbed) < 5 * viewpoint().distanceM())
        .ifPresent(
            under ->
                tryGoingTo(viewpoint().movedBy(grabbed.x() - under.x(), grabbed.y() - under.y())));
  }

  /** Slides by tenths of the view, or turns the head of someone standing. */
  public void nudge(int right, int ahead) {
    Viewpoint now = viewpoint();
    if (now.isStanding()) {
      turn(10 * right, 5 * ahead);
    } else {
      Point3 way = now.facing(now.bearingDeg(), 0).direction(right, ahead);
      double stepM = lens.pixelM(now.distanceM()) * lens.height() / 10;
      tryGoingTo(now.movedBy(stepM * way.x(), stepM * way.y()));
    }
  }

  public void zoom(double factor, Point3 anchor) {
    tryGoingTo(viewpoint().zoomed(factor, anchor));
  }

  private void tryGoingTo(Viewpoint viewpoint) {
    if (viewpoint.isStanding()
        || eyeHeightM(viewpoint) >= Math.min(EYE_CLEARANCE_M, eyeHeightM(viewpoint()))) {
      goTo(viewpoint);
    }
  }

  private double eyeHeightM(Viewpoint viewpoint) {
    Point3 eye = viewpoint.eye();
    return eye.z() - terrain.elevationAt(eye.x(), eye.y());
  }

  /** The same picture, with the focus slid along the line of view to the ground. */
  private Viewpoint grounded(Viewpoint viewpoint) {
    Point3 eye = viewpoint.eye();
    return new Ray(eye, viewpoint.direction(0, 0))
        .overGround(terrain, 0)
        .filter(ground -> ground.distanceTo(eye) > EYE_CLEARANCE_M)
        .map(
            ground ->
                new Viewpoint(
                    ground, ground.distanceTo(eye), viewpoint.bearingDeg(), viewpoint.tiltDeg()))
        .orElse(viewpoint);
  }
}

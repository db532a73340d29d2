package org.hoverplan.view.internal.control;

import java.util.List;
import java.util.Optional;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.network.Tower;
import org.hoverplan.problem.Airspace;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.camera.Navigator;
import org.hoverplan.view.internal.camera.Ray;
import org.hoverplan.view.internal.plan.Blockage;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;
import org.hoverplan.view.internal.plan.TowerEdits;
import org.hoverplan.view.internal.plan.UserEdits;
import org.jspecify.annotations.Nullable;

/** Turns presses, drags and the wheel into selections, edits and camera moves. */
public final class Pointer {
  /** A press that moves fewer points than this is a click. */
  private static final double CLICK_SLACK = 4;

  private static final double ORBIT_DEG_PER_POINT = 0.3;
  private static final double ZOOM_PER_NOTCH = 1.25;
  private static final double ON_ROOF_M = 0.2;

  private final Workbench bench;
  private final Navigator navigator;
  private double scale = 1;
  private @Nullable Gesture gesture;

  /** How a button is held. */
  public enum Grip {
    PLAIN,
    /** With Shift: a drone goes up and down, and a click on a tower only selects it. */
    LIFT,
    /** The right or middle button, or with Ctrl. */
    ORBIT
  }

  @FunctionalInterface
  private interface Drag {
    void to(double x, double y, Gesture gesture);
  }

  private static final class Gesture {
    final Drag drag;
    final Runnable click;
    double lastX;
    double lastY;
    boolean dragging;
    boolean edited;

    Gesture(double x, double y, Drag drag, Runnable click) {
      this.drag = drag;
      this.click = click;
      lastX = x;
      lastY = y;
    }
  }

  public Pointer(Workbench bench) {
    this.bench = bench;
    navigator = bench.navigator();
  }

  /** Sets the pixels in a point. */
  public void setScale(double newScale) {
    scale = newScale;
  }

  public void press(double x, double y, Grip grip) {
    bench.say("");
    bench.showWarnings(false);
    if (grip == Grip.ORBIT) {
      gesture = new Gesture(x, y, this::orbit, () -> {});
      return;
    }
    Selection under = bench.tool() == Workbench.Tool.SELECT ? picker().at(x, y) : Selection.NONE;
    Optional<Point3> held = under.positionIn(bench.shown());
    Drag drag =
        held.isPresent() && !under.isTower() && !navigator.viewpoint().isStanding()
            ? carry(under, held.get(), x, y, grip)
            : pan(x, y);
    gesture = new Gesture(x, y, drag, () -> click(under, x, y, grip));
  }

  public void moveTo(double x, double y) {
    Gesture held = gesture;
    if (held != null
        && Math.hypot(x - held.lastX, y - held.lastY) > (held.dragging ? 0 : CLICK_SLACK * scale)) {
      held.dragging = true;
      bench.attempt(() -> held.drag.to(x, y, held));
      held.lastX = x;
      held.lastY = y;
    }
  }

  public void release(double x, double y) {
    moveTo(x, y);
    if (gesture != null && !gesture.dragging) {
      bench.attempt(gesture.click);
    }
    abandon();
  }

  /** Ends a gesture where it is, as when a key changes what it was holding. */
  public void abandon() {
    gesture = null;
  }

  /** Zooms in on what is under the pixel, or out for negative notches. */
  public void wheel(double x, double y, double notches) {
    Point3 anchor =
        picker().surfaceAt(x, y).map(Blockage::point).orElse(navigator.viewpoint().focus());
    navigator.zoom(Math.pow(ZOOM_PER_NOTCH, notches), anchor);
  }

  private void orbit(double x, double y, Gesture held) {
    double rate = (navigator.viewpoint().isStanding() ? -0.4 : 1) * ORBIT_DEG_PER_POINT / scale;
    navigator.turn(rate * (x - held.lastX), rate * (y - held.lastY));
  }

  private Drag pan(double x, double y) {
    Optional<Point3> grabbed = picker().surfaceAt(x, y).map(Blockage::point);
    return grabbed.isEmpty() || navigator.viewpoint().isStanding()
        ? this::orbit
        : (toX, toY, held) -> navigator.drag(grabbed.get(), toX, toY);
  }

  /** Moves a drone or user with the pointer, which keeps the hold on it that it took. */
  private Drag carry(Selection carried, Point3 start, double pressX, double pressY, Grip grip) {
    Lens.Pixel centre = navigator.lens().project(start);
    return (x, y, held) -> {
      bench.select(carried);
      Ray ray = navigator.lens().rayThrough(x - pressX + centre.x(), y - pressY + centre.y());
      Optional<EditablePlan> moved;
      if (carried.isUser()) {
        moved = userMoved(carried.index(), start, ray);
      } else if (grip == Grip.LIFT) {
        double riseM = (y - pressY) * navigator.lens().pixelM(centre.depthM());
        moved =
            Optional.of(
                droneMoved(carried.index(), new Point3(start.x(), start.y(), start.z() + riseM)));
      } else {
        moved = ray.atLevel(start.z()).map(wanted -> droneMoved(carried.index(), wanted));
      }
      moved.ifPresent(
          plan -> {
            bench.edit(plan, held.edited);
            held.edited = true;
          });
    };
  }

  private EditablePlan droneMoved(int drone, Point3 wanted) {
    EditablePlan plan = bench.shown();
    bench.say(
        plan.instance()
            .airspace()
            .violation(wanted)
            .map(why -> "That position " + why + ", so the drone takes the nearest allowed one.")
            .orElse(""));
    return plan.withDroneMoved(drone, wanted);
  }

  /** A user keeps its height, and waits outside a building that the pointer crosses. */
  private Optional<EditablePlan> userMoved(int user, Point3 start, Ray ray) {
    City city = bench.shown().city();
    return ray.overGround(city.terrain(), city.heightOf(start))
        .filter(position -> city.buildingAt(position).isEmpty())
        .map(position -> UserEdits.moved(bench.shown(), user, position));
  }

  private void click(Selection under, double x, double y, Grip grip) {
    switch (bench.tool()) {
      case SELECT -> {
        bench.select(under);
        if (under.isTower() && grip == Grip.PLAIN) {
          switchTower(under.index(), picker().sectorAt(x, y).isEmpty());
        }
      }
      case ADD_DRONE -> picker().surfaceAt(x, y).ifPresent(surface -> addDrone(surface.point()));
      case ADD_USER -> picker().surfaceAt(x, y).ifPresent(this::addUser);
    }
  }

  private void switchTower(int index, boolean wholeMast) {
    EditablePlan plan = bench.shown();
    Tower tower = plan.instance().towers().get(index);
    List<Integer> towers = wholeMast ? TowerEdits.onMastOf(plan, index) : List.of(index);
    bench.edit(TowerEdits.switched(plan, towers, !tower.isUp()), false);
    bench.say(
        (towers.size() > 1 ? "The mast of " : "Tower ")
            + tower.id()
            + (tower.isUp() ? " is down. Another click brings it up." : " is up.")
            + " Shift+click only shows its figures.");
  }

  private void addDrone(Point3 below) {
    EditablePlan plan = bench.shown();
    Airspace airspace = plan.instance().airspace();
    double heightM = Math.min(airspace.maxHeightM(), Math.max(airspace.minHeightM(), 100));
    bench.edit(plan.withDroneAdded(plan.city().pointAt(below.x(), below.y(), heightM)), false);
    bench.select(Selection.drone(plan.positions().size()));
    bench.setTool(Workbench.Tool.SELECT);
  }

  private void addUser(Blockage surface) {
    EditablePlan plan = bench.shown();
    Point3 hit = surface.point();
    double floorZ =
        surface.building().stream().mapToDouble(plan.city()::topZ).findAny().orElse(hit.z());
    if (hit.z() < floorZ - ON_ROOF_M) {
      bench.say("That is a wall. Click the ground or a roof.");
      return;
    }
    bench.edit(UserEdits.added(plan, new Point3(hit.x(), hit.y(), floorZ)), false);
    bench.select(Selection.user(plan.users().size()));
  }

  private Picker picker() {
    return new Picker(bench.shown(), navigator.lens(), scale);
  }
}

package org.hoverplan.view.internal.camera;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;

/** Viewpoints that show a plan whole. */
public final class Framing {
  public static final double BEARING_DEG = 20;
  public static final double TILT_DEG = 48;

  /** The share of the picture that the framed points may take up. */
  private static final double FILL = 0.92;

  /** In a wide picture of a plan, this share of the width is left to the figures and the legend. */
  private static final double CARDS_SHARE = 0.21;

  /** The share of the height that is left above the highest point, for its label. */
  private static final double LABEL_SHARE = 0.05;

  private static final double LEAST_SPAN_M = 250;

  private Framing() {}

  public static Viewpoint oblique(EditablePlan plan, int width, int height) {
    return facing(plan, BEARING_DEG, TILT_DEG, width, height);
  }

  /**
   * Takes in the users, the drones, the base station and the launch point or, with no users, the
   * whole area.
   */
  public static Viewpoint facing(
      EditablePlan plan, double bearingDeg, double tiltDeg, int width, int height) {
    List<Point3> points = pointsOfInterest(plan);
    Rect bounds = bounds(points);
    Point3 centre = plan.city().pointAt(bounds.centreX(), bounds.centreY(), 0);
    double farM =
        5 * (bounds.width() + bounds.depth())
            + 4 * points.stream().mapToDouble(centre::distanceTo).max().orElse(0);
    Viewpoint viewpoint = new Viewpoint(centre, farM, 0, 0).facing(bearingDeg, tiltDeg);
    double cardsWidth =
        plan.result().isPresent() && width > 1.25 * height ? CARDS_SHARE * width : 0;
    for (int round = 0; round < 20; round++) {
      viewpoint = closer(new Lens(viewpoint, width, height), points, cardsWidth);
    }
    return viewpoint;
  }

  /**
   * From the selected drone towards its users, or from the selected user towards its drone or
   * tower.
   */
  public static Optional<Viewpoint> from(EditablePlan plan, Selection selection) {
    return selection
        .positionIn(plan)
        .map(
            eye ->
                selection.isDrone()
                    ? fromDrone(plan, selection.index(), eye)
                    : fromUser(plan, selection.index(), eye));
  }

  private static Viewpoint fromDrone(EditablePlan plan, int drone, Point3 eye) {
    List<Point3> own =
        IntStream.range(0, plan.users().size())
            .filter(
                user -> plan.service(user).filter(service -> service.drone() == drone).isPresent())
            .mapToObj(user -> plan.users().get(user).position())
            .toList();
    Rect bounds = own.isEmpty() ? plan.instance().airspace().area() : bounds(own);
    Viewpoint towards =
        Viewpoint.standingAt(eye, new Point3(bounds.centreX(), bounds.centreY(), 0));
    return towards.facing(towards.bearingDeg(), 62);
  }

  private static Viewpoint fromUser(EditablePlan plan, int user, Point3 eye) {
    Optional<Point3> server = plan.cellFor(user).flatMap(cell -> cell.positionIn(plan));
    if (server.isEmpty()) {
      return new Viewpoint(eye, 0, 0, 105);
    }
    Viewpoint towards = Viewpoint.standingAt(eye, server.get());
    return towards.facing(towards.bearingDeg(), Math.max(95, towards.tiltDeg() - 12));
  }

  /** One step towards the view in which the points are centred and just fit. */
  private static Viewpoint closer(Lens lens, List<Point3> points, double cardsWidth) {
    Rect seen =
        bounds(
            points.stream()
                .map(lens::project)
                .map(pixel -> new Point3(pixel.x(), pixel.y(), 0))
                .toList());
    Viewpoint viewpoint = lens.viewpoint();
    double labelHeight = LABEL_SHARE * lens.height();
    Point3 focus =
        lens.rayThrough(seen.centreX() - cardsWidth / 2, seen.centreY() + labelHeight / 2)
            .at(viewpoint.distanceM());
    double fill =
        Math.max(
                seen.width() / (lens.width() - cardsWidth),
                seen.depth() / (lens.height() - labelHeight))
            / FILL;
    return new Viewpoint(
        focus,
        viewpoint.distanceM() * Math.sqrt(fill),
        viewpoint.bearingDeg(),
        viewpoint.tiltDeg());
  }

  private static List<Point3> pointsOfInterest(EditablePlan plan) {
    List<Point3> points = new ArrayList<>(plan.positions());
    plan.users().forEach(user -> points.add(user.position()));
    plan.instance().baseStation().ifPresent(points::add);
    // The schedule of no drones gives the launch point without a search for routes.
    plan.instance()
        .airspace()
        .flights(List.of())
        .map(FlightSchedule::launch)
        .ifPresent(points::add);
    Rect around = plan.instance().airspace().area();
    if (!plan.users().isEmpty()) {
      Rect bounds = bounds(points);
      around = Rect.centred(bounds.centreX(), bounds.centreY(), LEAST_SPAN_M, LEAST_SPAN_M);
    }
    for (double x : new double[] {around.minX(), around.maxX()}) {
      points.add(plan.city().pointAt(x, around.minY(), 0));
      points.add(plan.city().pointAt(x, around.maxY(), 30));
    }
    return points;
  }

  private static Rect bounds(List<Point3> points) {
    return points.stream()
        .map(point -> Rect.centred(point.x(), point.y(), 0, 0))
        .reduce(Rect::union)
        .orElseThrow();
  }
}

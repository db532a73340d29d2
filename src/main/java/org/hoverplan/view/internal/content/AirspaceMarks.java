package org.hoverplan.view.internal.content;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.Instance;
import org.hoverplan.report.internal.Colours;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;

/** The marks of the area, the no-fly zones, the stations and the routes. */
final class AirspaceMarks {
  private static final int PIECES_OVER_TERRAIN = 300;

  /** An outline is lifted this much, to stay in view on the ground. */
  private static final double LIFT_M = 0.3;

  private final MarkList marks;
  private final Instance instance;
  private final City city;

  AirspaceMarks(MarkList marks, Instance instance) {
    this.marks = marks;
    this.instance = instance;
    city = instance.city();
  }

  void addLimits() {
    Rect area = instance.airspace().area();
    Coordinate[] corners =
        new GeometryFactory()
            .toGeometry(new Envelope(area.minX(), area.maxX(), area.minY(), area.maxY()))
            .getCoordinates();
    addOutline(corners, at -> city.pointAt(at.x, at.y, 0), Colours.faded(SceneColours.INK, 0.4), 1);
    for (ZoneSolid solid : ZoneSolid.allOf(instance)) {
      for (Coordinate[] ring : PolygonRings.of(solid.zone().outline())) {
        addOutline(ring, solid::bottom, SceneColours.NO_FLY, 1.6);
        addOutline(ring, solid::top, SceneColours.NO_FLY, 1.2);
      }
      marks.legend().add(LegendEntry.NO_FLY);
    }
  }

  void addStations() {
    for (GroundStation station : instance.groundStations()) {
      addMast(station.position(), SceneColours.STATION, 7.5, LegendEntry.GROUND_STATION);
    }
    instance
        .baseStation()
        .ifPresent(station -> addMast(station, SceneColours.INK, 11, LegendEntry.BASE_STATION));
  }

  /** Each route is a line in a white casing, which tells it from a link. */
  void addRoutes(FlightSchedule schedule) {
    for (int drone = 0; drone < schedule.flights().size(); drone++) {
      List<Point3> waypoints = schedule.flights().get(drone).route().waypoints();
      marks.addPolyline(waypoints, Color.WHITE, 5.4, 0);
      marks.addPolyline(waypoints, SceneColours.route(drone), 2.8, 0);
      for (Point3 turn : waypoints.subList(0, waypoints.size() - 1)) {
        marks.symbols().add(new Symbol(turn, Symbol.Shape.DISC, SceneColours.route(drone), 2.4));
      }
    }
    marks.symbols().add(new Symbol(schedule.launch(), Symbol.Shape.RING, SceneColours.INK, 7));
    marks.callouts().add(new Callout(schedule.launch(), "Launch", SceneColours.INK));
    marks.legend().add(LegendEntry.ROUTE);
  }

  private void addOutline(
      Coordinate[] ring, Function<Coordinate, Point3> level, Color colour, double width) {
    int pieces = city.terrain().isFlat() ? 1 : Math.max(1, PIECES_OVER_TERRAIN / ring.length);
    List<Coordinate> along = new ArrayList<>(List.of(ring[0]));
    for (int corner = 1; corner < ring.length; corner++) {
      LineSegment side = new LineSegment(ring[corner - 1], ring[corner]);
      for (int piece = 1; piece <= pieces; piece++) {
        along.add(side.pointAlong((double) piece / pieces));
      }
    }
    marks.addPolyline(
        along.stream().map(level).map(at -> new Point3(at.x(), at.y(), at.z() + LIFT_M)).toList(),
        colour,
        width,
        0);
  }

  private void addMast(Point3 top, Color colour, double radius, LegendEntry entry) {
    marks.strokes().add(new Stroke(top, city.pointAt(top.x(), top.y(), 0), colour, radius / 4, 0));
    marks.symbols().add(new Symbol(top, Symbol.Shape.TRIANGLE, colour, radius));
    marks.legend().add(entry);
  }
}

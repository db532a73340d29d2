package org.hoverplan.view.internal.content;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Service;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.view.internal.camera.Ray;
import org.hoverplan.view.internal.content.DisplayOptions.Layer;
import org.hoverplan.view.internal.plan.Blockage;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * The lines and symbols that stand for a plan, and the kinds of them that a legend must explain.
 */
public final class Marks {
  /** With more users than this, links would hide the city, so only the selection's are drawn. */
  private static final int MOST_LINKS = 3000;

  private static final int PIECES_OVER_TERRAIN = 60;

  private final EditablePlan plan;
  private final City city;
  private final DisplayOptions options;
  private final MarkList marks = new MarkList();
  private final List<Stroke> strokes = marks.strokes();
  private final List<Symbol> symbols = marks.symbols();
  private final Set<LegendEntry> keys = marks.legend();
  private final IntStream.Builder blockers = IntStream.builder();
  private final int[] highlighted;

  /** From 1 for a few users down to about a half for a crowd. */
  private final double weight;

  public Marks(SceneContent content) {
    plan = content.plan();
    city = plan.city();
    options = content.options();
    weight = Math.max(0.45, Math.min(1, Math.pow(80.0 / Math.max(1, plan.users().size()), 0.22)));
    addAirspace();
    addStations();
    if (options.shows(DisplayOptions.Part.TRAILS)) {
      addTrails(content.trails());
    }
    IntStream.range(0, plan.users().size()).forEach(this::addUser);
    IntStream.range(0, plan.positions().size()).forEach(this::addDrone);
    addSelection();
    if (options.shows(DisplayOptions.Part.GUESSED)) {
      keys.add(LegendEntry.GUESSED);
    }
    highlighted = blockers.build().toArray();
  }

  public List<Stroke> strokes() {
    return strokes;
  }

  public List<Symbol> symbols() {
    return symbols;
  }

  public List<Callout> callouts() {
    return marks.callouts();
  }

  public Set<LegendEntry> keys() {
    return keys;
  }

  /** The selected building, or the one that blocks the selected user's link. */
  public int[] highlighted() {
    return highlighted.clone();
  }

  private void addAirspace() {
    Airspace airspace = plan.instance().airspace();
    Rect area = airspace.area();
    Coordinate[] corners =
        new GeometryFactory()
            .toGeometry(new Envelope(area.minX(), area.maxX(), area.minY(), area.maxY()))
            .getCoordinates();
    addOutline(corners, 0.3, Colours.faded(SceneColours.INK, 0.4), 1);
    for (Polygon zone : airspace.noFlyZones()) {
      for (Coordinate[] ring : PolygonRings.of(zone)) {
        addOutline(ring, 0.3, SceneColours.NO_FLY, 1.6);
        addOutline(ring, airspace.maxHeightM(), SceneColours.NO_FLY, 1.2);
      }
      keys.add(LegendEntry.NO_FLY);
    }
  }

  private void addOutline(Coordinate[] ring, double heightM, Color colour, double width) {
    int pieces = city.terrain().isFlat() ? 1 : Math.max(1, 5 * PIECES_OVER_TERRAIN / ring.length);
    Point3 last = city.pointAt(ring[0].x, ring[0].y, heightM);
    for (int corner = 1; corner < ring.length; corner++) {
      Ray side = Ray.between(last, new Point3(ring[corner].x, ring[corner].y, 0));
      for (int piece = 1; piece <= pieces; piece++) {
        Point3 along = side.at((double) piece / pieces);
        Point3 next = city.pointAt(along.x(), along.y(), heightM);
        strokes.add(new Stroke(last, next, colour, width, 0));
        last = next;
      }
    }
  }

  private void addStations() {
    for (GroundStation station : plan.instance().groundStations()) {
      addMast(station.position(), SceneColours.STATION, 7.5, LegendEntry.GROUND_STATION);
    }
    plan.instance()
        .baseStation()
        .ifPresent(station -> addMast(station, SceneColours.INK, 11, LegendEntry.BASE_STATION));
  }

  private void addMast(Point3 top, Color colour, double radius, LegendEntry key) {
    strokes.add(new Stroke(top, city.pointAt(top.x(), top.y(), 0), colour, radius / 4, 0));
    symbols.add(new Symbol(top, Symbol.Shape.TRIANGLE, colour, radius));
    keys.add(key);
  }

  private void addTrails(List<Result.Step> steps) {
    for (int step = 1; step < steps.size(); step++) {
      List<Point3> before = steps.get(step - 1).positions();
      List<Point3> after = steps.get(step).positions();
      for (int drone = 0; drone < Math.min(before.size(), after.size()); drone++) {
        if (!before.get(drone).equals(after.get(drone))) {
          Color colour =
              Colours.faded(SceneColours.drone(drone), 0.35 + 0.55 * step / steps.size());
          strokes.add(new Stroke(before.get(drone), after.get(drone), colour, 3.2, 0));
          symbols.add(new Symbol(before.get(drone), Symbol.Shape.DIAMOND, colour, 2.6));
          keys.add(LegendEntry.TRAIL);
        }
      }
    }
  }

  private void addUser(int user) {
    Point3 position = plan.users().get(user).position();
    double radius = 4.8 * weight;
    Service service = plan.service(user).orElse(null);
    if (service == null) {
      symbols.add(new Symbol(position, Symbol.Shape.CROSS, SceneColours.UNSERVED, 1.15 * radius));
      keys.add(LegendEntry.USER_UNSERVED);
      return;
    }
    Color colour = SceneColours.drone(service.drone());
    symbols.add(
        new Symbol(
            position, service.los() ? Symbol.Shape.DISC : Symbol.Shape.RING, colour, radius));
    keys.add(service.los() ? LegendEntry.USER_CLEAR : LegendEntry.USER_BLOCKED);
    Selection selection = options.selection();
    boolean ofSelected = selection.equals(Selection.drone(service.drone()));
    if (options.shows(DisplayOptions.Part.LINKS)
        && (ofSelected || plan.users().size() <= MOST_LINKS)) {
      boolean aside =
          !ofSelected
              && (selection.isDrone() || selection.isUser() || keys.contains(LegendEntry.TRAIL));
      double opacity = (aside ? 0.35 : 0.9) * weight;
      Point3 drone = plan.positions().get(service.drone());
      keys.add(
          addLink(drone, position, Colours.faded(colour, opacity), 1.5 * weight)
              ? LegendEntry.LINK_CLEAR
              : LegendEntry.LINK_BLOCKED);
    }
  }

  /** Returns whether the link is clear. */
  private boolean addLink(Point3 drone, Point3 end, Color colour, double width) {
    Optional<Point3> blockedAt = Blockage.between(plan, drone, end).map(Blockage::point);
    if (options.layer() != Layer.NONE && options.layer() != Layer.SKY) {
      // A pale casing keeps a link in view over ground of its own colour.
      strokes.add(
          new Stroke(
              drone,
              end,
              Colours.faded(Color.WHITE, 0.6 * colour.getAlpha() / 255),
              width + 1.2,
              0));
    }
    strokes.add(new Stroke(drone, blockedAt.orElse(end), colour, width, 0));
    blockedAt.ifPresent(
        point -> {
          Color blocked =
              Colours.faded(SceneColours.INK, Math.min(1, 1.3 * colour.getAlpha() / 255));
          strokes.add(new Stroke(point, end, blocked, width, 2.5 + width));
          symbols.add(new Symbol(point, Symbol.Shape.DIAMOND, blocked, 1.2 + width));
        });
    return blockedAt.isEmpty();
  }

  private void addDrone(int drone) {
    Point3 position = plan.positions().get(drone);
    Point3 ground = city.pointAt(position.x(), position.y(), 0);
    Point3 foot = Blockage.between(plan, position, ground).map(Blockage::point).orElse(ground);
    strokes.add(new Stroke(position, foot, Colours.faded(SceneColours.INK, 0.8), 1.2, 0));
    symbols.add(new Symbol(foot, Symbol.Shape.DISC, SceneColours.INK, 2));
    plan.instance()
        .baseStation()
        .ifPresent(
            station -> {
              if (plan.instance().scenario().get(InstanceKeys.BACKHAUL)
                  == InstanceKeys.BackhaulRule.ASSUMED) {
                strokes.add(new Stroke(position, station, SceneColours.BACKHAUL, 3, 0));
              } else if (!addLink(position, station, SceneColours.BACKHAUL, 3)) {
                keys.add(LegendEntry.LINK_BLOCKED);
              }
              keys.add(LegendEntry.BACKHAUL);
            });
  }

  private void addSelection() {
    Selection selection = options.selection();
    if (selection.kind() == Selection.Kind.BUILDING) {
      blockers.add(selection.index());
    }
    if (!selection.isUser()) {
      return;
    }
    Point3 position = plan.users().get(selection.index()).position();
    symbols.add(new Symbol(position, Symbol.Shape.HALO, SceneColours.INK, 10));
    if (options.layer() == Layer.SKY) {
      Point3 above = city.pointAt(position.x(), position.y(), options.skyHeightIn(plan));
      strokes.add(new Stroke(position, above, SceneColours.INK, 1.6, 0));
      symbols.add(new Symbol(above, Symbol.Shape.DISC, SceneColours.INK, 2.5));
    }
    plan.droneFor(selection.index()).ifPresent(drone -> addSelectedLink(drone, selection.index()));
    PathMarks.addTo(marks, plan, selection.index());
  }

  private void addSelectedLink(int drone, int user) {
    Point3 from = plan.positions().get(drone);
    Point3 to = plan.users().get(user).position();
    Color colour =
        plan.service(user).isPresent() ? SceneColours.drone(drone) : SceneColours.STATION;
    keys.add(addLink(from, to, colour, 3) ? LegendEntry.LINK_CLEAR : LegendEntry.LINK_BLOCKED);
    Blockage.between(plan, from, to).stream()
        .flatMapToInt(blockage -> blockage.building().stream())
        .forEach(
            building -> {
              blockers.add(building);
              keys.add(LegendEntry.BLOCKER);
            });
  }
}

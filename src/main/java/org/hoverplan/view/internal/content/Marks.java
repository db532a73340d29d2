package org.hoverplan.view.internal.content;

import java.awt.Color;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.io.internal.plan.PlanFeatures;
import org.hoverplan.io.internal.plan.PlanFeatures.Feature;
import org.hoverplan.io.internal.plan.PlanFeatures.Kind;
import org.hoverplan.io.internal.plan.ZoneSolid;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.Style;
import org.hoverplan.view.Layer;
import org.hoverplan.view.internal.plan.Blockage;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;

/** The lines, symbols and callouts that draw a plan, and the styles that a legend must explain. */
public final class Marks {
  /** With more users than this, links would hide the city, so only the selection's are drawn. */
  private static final int MOST_LINKS = 3000;

  private static final Color UNUSED_LINK = new Color(0x687287);
  private static final int PIECES_OVER_TERRAIN = 300;

  /** An outline is lifted this much, to stay in view on the ground. */
  private static final double LIFT_M = 0.3;

  private final EditablePlan plan;
  private final City city;
  private final DisplayOptions options;
  private final PlanFeatures features;
  private final List<Stroke> strokes = new ArrayList<>();
  private final List<Symbol> symbols = new ArrayList<>();
  private final List<Callout> callouts = new ArrayList<>();
  private final Set<Style> legend = EnumSet.noneOf(Style.class);
  private final List<Integer> highlighted = new ArrayList<>();

  /** Scales users and links, from 1 for a few users down to about a half for a crowd. */
  private final double crowdScale;

  public Marks(SceneContent content) {
    plan = content.plan();
    city = plan.city();
    options = content.options();
    features =
        new PlanFeatures(plan.instance(), plan.positions(), plan.result().map(Result::evaluation));
    crowdScale =
        Math.max(0.45, Math.min(1, Math.pow(80.0 / Math.max(1, plan.users().size()), 0.22)));
    addLimits();
    for (Kind kind : Kind.bottomUp()) {
      switch (kind) {
        case LINK, BACKHAUL -> {} // Each is drawn with its user or its drone.
        case USER -> {
          addTrails(content.trails());
          features.of(kind).forEach(this::addUser);
        }
        case DRONE -> features.of(kind).forEach(this::addDrone);
        case TOWER ->
            TowerMarks.addMasts(this, features, city, options.shows(DisplayOptions.Part.LABELS));
        case SECTOR -> TowerMarks.addSectors(this, features);
        case ROUTE -> ifRoutesShown(kind).forEach(this::addLine);
        case ANCHOR -> features.of(kind).forEach(this::addAnchor);
        case LAUNCH -> ifRoutesShown(kind).forEach(this::addLaunch);
        default -> features.of(kind).forEach(this::addLineOrMast);
      }
    }
    addSelection();
    if (options.shows(DisplayOptions.Part.GUESSED)) {
      legend.add(Style.GUESSED);
    }
  }

  public List<Stroke> strokes() {
    return strokes;
  }

  public List<Symbol> symbols() {
    return symbols;
  }

  public List<Callout> callouts() {
    return callouts;
  }

  public Set<Style> legend() {
    return legend;
  }

  /** The selected building, or the one that blocks the selected user's link. */
  public int[] highlighted() {
    return highlighted.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Adds a stroke from each point to the next. */
  void addPolyline(List<Point3> points, Color colour, double width) {
    for (int i = 1; i < points.size(); i++) {
      strokes.add(new Stroke(points.get(i - 1), points.get(i), colour, width, 0));
    }
  }

  private Stream<Feature> ifRoutesShown(Kind kind) {
    return options.shows(DisplayOptions.Part.ROUTES) ? features.of(kind) : Stream.empty();
  }

  /** The outlines of the area and of the no-fly zones. */
  private void addLimits() {
    Rect area = plan.instance().airspace().area();
    Envelope box = new Envelope(area.minX(), area.maxX(), area.minY(), area.maxY());
    Coordinate[] corners = new GeometryFactory().toGeometry(box).getCoordinates();
    addOutline(corners, at -> city.pointAt(at.x, at.y, 0), Colours.faded(Colours.INK, 0.4), 1);
    for (ZoneSolid solid : ZoneSolid.allOf(plan.instance())) {
      for (Coordinate[] ring : solid.outlines()) {
        addOutline(ring, solid::bottom, Style.NO_FLY.colour(), 1.6);
        addOutline(ring, solid::top, Style.NO_FLY.colour(), 1.2);
      }
      legend.add(Style.NO_FLY);
    }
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
    addPolyline(
        along.stream().map(level).map(at -> new Point3(at.x(), at.y(), at.z() + LIFT_M)).toList(),
        colour,
        width);
  }

  private void addLineOrMast(Feature feature) {
    if (feature.isLine()) {
      addLine(feature);
      return;
    }
    Style style = Style.of(feature);
    Color colour = Style.colourOf(feature);
    Point3 top = feature.position();
    addPolyline(List.of(top, city.pointAt(top.x(), top.y(), 0)), colour, style.screenSize() / 4);
    symbols.add(new Symbol(top, Symbol.Shape.TRIANGLE, colour, style.screenSize()));
    legend.add(style);
  }

  /** A white casing tells the line from a link. */
  private void addLine(Feature line) {
    Style style = Style.of(line);
    Color colour = Style.colourOf(line);
    addPolyline(line.points(), Color.WHITE, style.screenSize() + 2.6);
    addPolyline(line.points(), colour, style.screenSize());
    for (Point3 turn : line.points().subList(0, line.points().size() - 1)) {
      symbols.add(new Symbol(turn, Symbol.Shape.DISC, colour, 2.4));
    }
    legend.add(style);
  }

  private void addAnchor(Feature anchor) {
    symbols.add(
        new Symbol(
            anchor.position(),
            Symbol.Shape.DIAMOND,
            Style.colourOf(anchor),
            Style.ANCHOR.screenSize()));
    legend.add(Style.ANCHOR);
  }

  private void addLaunch(Feature launch) {
    Color colour = Style.colourOf(launch);
    symbols.add(
        new Symbol(launch.position(), Symbol.Shape.RING, colour, Style.LAUNCH.screenSize()));
    callouts.add(new Callout(launch.position(), launch.name(), colour));
  }

  /** A trail fades towards its start. */
  private void addTrails(List<List<Point3>> trails) {
    for (int drone = 0;
        options.shows(DisplayOptions.Part.TRAILS) && drone < trails.size();
        drone++) {
      List<Point3> trail = trails.get(drone);
      for (int step = 1; step < trail.size(); step++) {
        if (!trail.get(step - 1).equals(trail.get(step))) {
          Color colour = Colours.faded(Colours.series(drone), 0.35 + 0.55 * step / trail.size());
          strokes.add(new Stroke(trail.get(step - 1), trail.get(step), colour, 3.2, 0));
          symbols.add(new Symbol(trail.get(step - 1), Symbol.Shape.DIAMOND, colour, 2.6));
          legend.add(Style.TRAIL);
        }
      }
    }
  }

  private void addUser(Feature user) {
    Style style = Style.of(user);
    Color colour = Style.colourOf(user);
    double radius = style.screenSize() * crowdScale;
    legend.add(style);
    if (style == Style.USER_UNSERVED) {
      symbols.add(new Symbol(user.position(), Symbol.Shape.CROSS, colour, 1.15 * radius));
      return;
    }
    if (style == Style.USER_OF_TOWER) {
      symbols.add(new Symbol(user.position(), Symbol.Shape.SQUARE, colour, radius));
      addTowerLink(user);
      return;
    }
    Symbol.Shape shape = style == Style.USER_CLEAR ? Symbol.Shape.DISC : Symbol.Shape.RING;
    symbols.add(new Symbol(user.position(), shape, colour, radius));
    Selection selection = options.selection();
    boolean ofSelected = selection.equals(Selection.drone(user.drone()));
    if (options.shows(DisplayOptions.Part.LINKS)
        && (ofSelected || plan.users().size() <= MOST_LINKS)) {
      boolean dimmed =
          !ofSelected
              && (selection.isDrone()
                  || selection.isUser()
                  || selection.isTower()
                  || legend.contains(Style.TRAIL));
      Color faded = Colours.faded(colour, (dimmed ? 0.35 : 0.9) * crowdScale);
      Point3 from = features.linkTo(user).orElseThrow().position();
      legend.add(addLink(from, user.position(), faded, Style.LINK_CLEAR.screenSize() * crowdScale));
    }
  }

  /** Only the selected tower's links are drawn, so that the drones' stand out. */
  private void addTowerLink(Feature user) {
    if (options.shows(DisplayOptions.Part.LINKS)
        && plan.cellFor(user.index()).equals(Optional.of(options.selection()))) {
      Style style = Style.LINK_OF_TOWER;
      addPolyline(
          features.linkTo(user).orElseThrow().points(),
          Colours.faded(style.colour(), 0.9 * crowdScale),
          style.screenSize() * crowdScale);
      legend.add(style);
    }
  }

  /** Returns the style that it turns out to have: clear or blocked. */
  private Style addLink(Point3 drone, Point3 end, Color colour, double width) {
    Optional<Point3> blockedAt = Blockage.between(plan, drone, end).map(Blockage::point);
    if (options.layer() != Layer.NONE && options.layer() != Layer.SKY) {
      // A pale casing keeps a link in view over ground of its own colour.
      Color casing = Colours.faded(Color.WHITE, 0.6 * colour.getAlpha() / 255);
      strokes.add(new Stroke(drone, end, casing, width + 1.2, 0));
    }
    strokes.add(new Stroke(drone, blockedAt.orElse(end), colour, width, 0));
    if (blockedAt.isEmpty()) {
      return Style.LINK_CLEAR;
    }
    Color blocked = Colours.faded(Colours.INK, Math.min(1, 1.3 * colour.getAlpha() / 255));
    strokes.add(new Stroke(blockedAt.get(), end, blocked, width, 2.5 + width));
    symbols.add(new Symbol(blockedAt.get(), Symbol.Shape.DIAMOND, blocked, 1.2 + width));
    return Style.LINK_BLOCKED;
  }

  /** The drone itself is a mesh. This adds its plumb line and its backhaul. */
  private void addDrone(Feature drone) {
    Point3 position = drone.position();
    Point3 ground = city.pointAt(position.x(), position.y(), 0);
    Point3 foot = Blockage.between(plan, position, ground).map(Blockage::point).orElse(ground);
    strokes.add(new Stroke(position, foot, Colours.faded(Colours.INK, 0.8), 1.2, 0));
    symbols.add(new Symbol(foot, Symbol.Shape.DISC, Colours.INK, 2));
    features.backhaulOf(drone).ifPresent(backhaul -> addBackhaul(position, backhaul.position()));
  }

  private void addBackhaul(Point3 drone, Point3 station) {
    Style style = Style.BACKHAUL;
    if (plan.instance().scenario().get(InstanceKeys.BACKHAUL)
        == InstanceKeys.BackhaulRule.ASSUMED) {
      strokes.add(new Stroke(drone, station, style.colour(), style.screenSize(), 0));
    } else if (addLink(drone, station, style.colour(), style.screenSize()) == Style.LINK_BLOCKED) {
      legend.add(Style.LINK_BLOCKED);
    }
    legend.add(style);
  }

  private void addSelection() {
    Selection selection = options.selection();
    if (selection.kind() == Selection.Kind.BUILDING) {
      highlighted.add(selection.index());
    }
    if (selection.isTower()) {
      symbols.add(
          new Symbol(selection.positionIn(plan).orElseThrow(), Symbol.Shape.HALO, Colours.INK, 17));
    }
    if (!selection.isUser()) {
      return;
    }
    Point3 position = plan.users().get(selection.index()).position();
    symbols.add(new Symbol(position, Symbol.Shape.HALO, Colours.INK, 10));
    if (options.layer() == Layer.SKY) {
      Point3 above = city.pointAt(position.x(), position.y(), options.skyHeightIn(plan));
      strokes.add(new Stroke(position, above, Colours.INK, 1.6, 0));
      symbols.add(new Symbol(above, Symbol.Shape.DISC, Colours.INK, 2.5));
    }
    plan.cellFor(selection.index()).ifPresent(cell -> addSelectedLink(cell, selection.index()));
    PathMarks.addTo(this, plan, selection.index());
  }

  private void addSelectedLink(Selection cell, int user) {
    Point3 from = cell.positionIn(plan).orElseThrow();
    Point3 to = plan.users().get(user).position();
    Color own = cell.isTower() ? Colours.TOWER : Colours.series(cell.index());
    Color colour = plan.service(user).isPresent() ? own : UNUSED_LINK;
    legend.add(addLink(from, to, colour, 3));
    Blockage.between(plan, from, to).stream()
        .flatMapToInt(blockage -> blockage.building().stream())
        .forEach(
            building -> {
              highlighted.add(building);
              legend.add(Style.BLOCKER);
            });
  }
}

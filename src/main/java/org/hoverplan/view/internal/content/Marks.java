package org.hoverplan.view.internal.content;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Service;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.view.internal.content.DisplayOptions.Layer;
import org.hoverplan.view.internal.plan.Blockage;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;

/**
 * The lines and symbols that stand for a plan, and the kinds of them that a legend must explain.
 */
public final class Marks {
  /** With more users than this, links would hide the city, so only the selection's are drawn. */
  private static final int MOST_LINKS = 3000;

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
    AirspaceMarks airspace = new AirspaceMarks(marks, plan.instance());
    airspace.addLimits();
    airspace.addStations();
    if (options.shows(DisplayOptions.Part.ROUTES) && !plan.positions().isEmpty()) {
      plan.instance().airspace().flights(plan.positions()).ifPresent(airspace::addRoutes);
    }
    if (options.shows(DisplayOptions.Part.TRAILS)) {
      IntStream.range(0, content.trails().size())
          .forEach(drone -> addTrail(drone, content.trails().get(drone)));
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

  /** A trail fades towards its start. */
  private void addTrail(int drone, List<Point3> trail) {
    for (int step = 1; step < trail.size(); step++) {
      if (!trail.get(step - 1).equals(trail.get(step))) {
        Color colour = Colours.faded(SceneColours.drone(drone), 0.35 + 0.55 * step / trail.size());
        strokes.add(new Stroke(trail.get(step - 1), trail.get(step), colour, 3.2, 0));
        symbols.add(new Symbol(trail.get(step - 1), Symbol.Shape.DIAMOND, colour, 2.6));
        keys.add(LegendEntry.TRAIL);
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

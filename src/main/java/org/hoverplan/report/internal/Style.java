package org.hoverplan.report.internal;

import java.awt.Color;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hoverplan.internal.Door;
import org.hoverplan.io.internal.plan.PlanFeatures.Feature;
import org.hoverplan.problem.Service;

/**
 * How each kind of mark looks, on a map, in the viewer and in the exports. Marks that differ in
 * meaning also differ in shape, never in hue alone. The viewer's legend lists them in this order.
 */
@Door
public enum Style {
  USER_CLEAR("User, in its drone's colour", Colours::series, Form.POINT, 4.8, 0.22, "clear"),
  USER_BLOCKED(
      "User served without line of sight", Colours::series, Form.POINT, 4.8, 0.22, "blocked"),
  USER_OF_TOWER(
      "User served by a tower", drone -> Colours.TOWER, Form.POINT, 4, 0.18, "tower-user"),
  USER_UNSERVED("Unserved user", drone -> Colours.ALERT, Form.POINT, 4.8, 0.22, "unserved"),
  LINK_CLEAR("Clear link", Colours::series, Form.LINE, 1.5, 0.03, "clear"),
  LINK_BLOCKED(
      "Link, dashed from where it is blocked", Colours::series, Form.LINE, 1.5, 0.03, "blocked"),
  LINK_OF_TOWER("Link from a tower", drone -> Colours.TOWER, Form.LINE, 1.5, 0.015, "tower-user"),
  TOWER("Tower", drone -> Colours.TOWER, Form.POINT, 12, 0.6, "tower"),
  TOWER_DOWN("Tower that is down", drone -> Colours.TOWER_DOWN, Form.POINT, 12, 0.4, "tower-down"),
  SECTOR("Where a sector points", drone -> Colours.TOWER, Form.LINE, 3, 0.12, "tower"),
  SECTOR_DOWN(
      "Sector that is down", drone -> Colours.TOWER_DOWN, Form.LINE, 1.6, 0.06, "tower-down"),
  PATH("Path of the signal, with its loss", rgb(0xb5179e)),
  BLOCKER("Building in the way", rgb(0xff8a65)),
  BACKHAUL("Backhaul", rgb(0x4b2a85), Form.LINE, 3, 0.07, "backhaul"),
  BASE_STATION("Base station", drone -> Colours.INK, Form.POINT, 11, 0.5, "backhaul"),
  GROUND_STATION("Interfering ground station", rgb(0x687287), Form.POINT, 7.5, 0.35, "station"),
  NO_FLY("No-fly zone", rgb(0xc8283c)),
  ROUTE("Route from the launch point", Colours::route, Form.LINE, 2.8, 0.08, "route"),
  TRAIL("Where a drone has been", Colours::series),
  GUESSED("Height guessed", rgb(0xf7d9a8)),
  LAUNCH("Launch", drone -> Colours.INK, Form.POINT, 7, 0.4, "route"),
  CABLE("Tether", drone -> Colours.INK, Form.LINE, 2.6, 0.08, "route"),
  ANCHOR("Anchor of a tether", Colours::series, Form.POINT, 7, 0.4, "anchor"),
  DRONE("Drone", Colours::series, Form.POINT, 28, 1, "drone");

  /** What a legend shows for a mark that has no sample of its own. */
  public enum Form {
    POINT,
    LINE
  }

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // The functions above keep no state.
  private final IntFunction<Color> colourByDrone;

  private final Form form;
  private final double screenSize;
  private final double modelSize;
  private final String kmlId;

  Style(
      String label,
      IntFunction<Color> colourByDrone,
      Form form,
      double screenSize,
      double modelSize,
      String kmlId) {
    this.label = label;
    this.colourByDrone = colourByDrone;
    this.form = form;
    this.screenSize = screenSize;
    this.modelSize = modelSize;
    this.kmlId = kmlId;
  }

  /** For a mark that is no feature, and that its picture sizes itself. */
  Style(String label, IntFunction<Color> colourByDrone) {
    this(label, colourByDrone, Form.POINT, 0, 0, "");
  }

  public static Style of(Feature feature) {
    if (feature.isServedByTower()) {
      return feature.isLine() ? LINK_OF_TOWER : USER_OF_TOWER;
    }
    Optional<Boolean> inSight = feature.service().map(Service::los);
    return switch (feature.kind()) {
      case USER -> inSight.map(clear -> clear ? USER_CLEAR : USER_BLOCKED).orElse(USER_UNSERVED);
      case LINK -> inSight.orElseThrow() ? LINK_CLEAR : LINK_BLOCKED;
      case TOWER -> feature.isDown() ? TOWER_DOWN : TOWER;
      case SECTOR -> feature.isDown() ? SECTOR_DOWN : SECTOR;
      default -> valueOf(feature.kind().name());
    };
  }

  public static Color colourOf(Feature feature) {
    return of(feature).colourByDrone.apply(feature.drone());
  }

  /** Its colour in a legend: that of the first drone, if it takes its drone's. */
  public Color colour() {
    return colourByDrone.apply(0);
  }

  public String label() {
    return label;
  }

  public Form form() {
    return form;
  }

  /** A point's radius or a line's width in the viewer, in typographic points. */
  public double screenSize() {
    return screenSize;
  }

  /** Its radius in a 3D model, as a share of a drone's. */
  public double modelSize() {
    return modelSize;
  }

  public String kmlId() {
    return kmlId;
  }

  private static IntFunction<Color> rgb(int rgb) {
    return drone -> new Color(rgb);
  }
}

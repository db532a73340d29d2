package org.hoverplan.cli.internal.picture;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.User;
import org.hoverplan.view.internal.camera.Framing;
import org.hoverplan.view.internal.camera.Viewpoint;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that place the camera. */
final class CameraFlags {
  private static final int MOST_IDS_LISTED = 5;

  @Option(
      names = "--camera",
      paramLabel = "VIEW",
      description = "oblique (the default), top, drone:ID or user:ID.")
  private String camera = "oblique";

  @Option(
      names = "--bearing",
      paramLabel = "DEG",
      description = "The way it faces, clockwise from north.")
  private @Nullable Double bearingDeg;

  @Option(
      names = "--tilt",
      paramLabel = "DEG",
      description = "0 looks straight down, and 90 at the horizon.")
  private @Nullable Double tiltDeg;

  @Option(
      names = "--zoom",
      paramLabel = "X",
      description = "So many times closer than the whole plan.")
  private @Nullable Double zoom;

  @Option(
      names = "--centre",
      paramLabel = "LON,LAT",
      description = "The place in the middle of the view.")
  private @Nullable String centre;

  Viewpoint viewpoint(EditablePlan plan, int width, int height) {
    String[] parts = camera.strip().split(":", 2);
    return switch (parts[0].toLowerCase(Locale.ROOT) + (parts.length > 1 ? ":" : "")) {
      case "oblique" -> orbiting(plan, Framing.BEARING_DEG, Framing.TILT_DEG, width, height);
      case "top" -> orbiting(plan, 0, 0, width, height);
      case "drone:" ->
          standing(
              plan,
              Selection.drone(
                  indexOf(
                      "--camera",
                      "drone",
                      parts[1],
                      plan.instance().drones().stream().map(Drone::id).toList())));
      case "user:" -> standing(plan, user(plan, "--camera", parts[1]));
      default ->
          throw new BadInputException(
              "--camera takes oblique, top, drone:ID or user:ID, not '" + camera + "'.");
    };
  }

  static Selection user(EditablePlan plan, String flag, String id) {
    return Selection.user(indexOf(flag, "user", id, plan.users().stream().map(User::id).toList()));
  }

  static double inRange(String flag, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          "%s takes %s to %s, not %s."
              .formatted(flag, Decimals.exact(least), Decimals.exact(most), Decimals.exact(value)));
    }
    return value;
  }

  private Viewpoint orbiting(
      EditablePlan plan, double usualBearingDeg, double usualTiltDeg, int width, int height) {
    Viewpoint view =
        Framing.facing(
            plan,
            bearing(usualBearingDeg),
            tilt(usualTiltDeg, Viewpoint.MAX_ORBIT_TILT_DEG),
            width,
            height);
    if (centre != null) {
      view = view.centredOn(place(plan.city(), centre));
    }
    return zoom == null ? view : view.zoomed(inRange("--zoom", zoom, 0.05, 500), view.focus());
  }

  private Viewpoint standing(EditablePlan plan, Selection at) {
    if (zoom != null || centre != null) {
      throw new BadInputException(
          "--zoom and --centre do not go with --camera "
              + camera
              + ". Turn it with --bearing and --tilt.");
    }
    Viewpoint view = Framing.from(plan, at).orElseThrow();
    return view.facing(bearing(view.bearingDeg()), tilt(view.tiltDeg(), 179));
  }

  private double bearing(double usualDeg) {
    return bearingDeg == null ? usualDeg : inRange("--bearing", bearingDeg, -360, 360);
  }

  private double tilt(double usualDeg, double mostDeg) {
    return tiltDeg == null ? usualDeg : inRange("--tilt", tiltDeg, 0, mostDeg);
  }

  private static Point3 place(City city, String text) {
    Matcher numbers =
        Pattern.compile("\\s*(-?\\d+\\.?\\d*)\\s*,\\s*(-?\\d+\\.?\\d*)\\s*").matcher(text);
    if (numbers.matches() && Math.abs(Double.parseDouble(numbers.group(2))) <= 90) {
      double[] xy =
          city.frame()
              .toLocal(Double.parseDouble(numbers.group(1)), Double.parseDouble(numbers.group(2)));
      if (city.extent().grownBy(20_000).contains(xy[0], xy[1])) {
        return city.pointAt(xy[0], xy[1], 0);
      }
    }
    throw new BadInputException(
        "--centre takes LON,LAT on the map, such as %s,%s, not '%s'."
            .formatted(
                Decimals.places(city.frame().originLon(), 5),
                Decimals.places(city.frame().originLat(), 5),
                text));
  }

  private static int indexOf(String flag, String kind, String id, List<String> ids) {
    if (!ids.contains(id)) {
      String some = String.join(", ", ids.subList(0, Math.min(ids.size(), MOST_IDS_LISTED)));
      throw new BadInputException(
          "%s: no %s has the id '%s'. %s"
              .formatted(
                  flag,
                  kind,
                  id,
                  ids.isEmpty()
                      ? "Give a plan, or a file with --" + kind + "s."
                      : "The first ids are " + some + "."));
    }
    return ids.indexOf(id);
  }
}

package org.hoverplan.cli.internal.picture;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.User;
import org.hoverplan.view.internal.Viewer;
import org.hoverplan.view.internal.plan.EditablePlan;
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

  Viewer.Camera camera(EditablePlan plan) {
    String[] parts = camera.strip().split(":", 2);
    String view = parts[0].toLowerCase(Locale.ROOT) + (parts.length > 1 ? ":" : "");
    if (!List.of("oblique", "top", "drone:", "user:").contains(view)) {
      throw new BadInputException(
          "--camera takes oblique, top, drone:ID or user:ID, not '" + camera + "'.");
    }
    boolean isStanding = parts.length > 1;
    if (isStanding && (zoom != null || centre != null)) {
      throw new BadInputException(
          "--zoom and --centre do not go with --camera "
              + camera
              + ". Turn it with --bearing and --tilt.");
    }
    List<String> drones = plan.instance().drones().stream().map(Drone::id).toList();
    OptionalDouble usualDeg = view.equals("top") ? OptionalDouble.of(0) : OptionalDouble.empty();
    double mostTiltDeg = isStanding ? 179 : Viewer.Camera.MAX_ORBIT_TILT_DEG;
    return new Viewer.Camera(
        view.equals("drone:")
            ? OptionalInt.of(indexOf("--camera", "drone", parts[1], drones))
            : OptionalInt.empty(),
        view.equals("user:")
            ? OptionalInt.of(user(plan, "--camera", parts[1]))
            : OptionalInt.empty(),
        bearingDeg == null
            ? usualDeg
            : OptionalDouble.of(inRange("--bearing", bearingDeg, -360, 360)),
        tiltDeg == null ? usualDeg : OptionalDouble.of(inRange("--tilt", tiltDeg, 0, mostTiltDeg)),
        Optional.ofNullable(centre).map(text -> place(plan.city(), text)),
        zoom == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(inRange("--zoom", zoom, 0.05, 500)));
  }

  static int user(EditablePlan plan, String flag, String id) {
    return indexOf(flag, "user", id, plan.users().stream().map(User::id).toList());
  }

  static double inRange(String flag, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          "%s takes %s to %s, not %s."
              .formatted(flag, Decimals.exact(least), Decimals.exact(most), Decimals.exact(value)));
    }
    return value;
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

package org.hoverplan.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.table.PointFile.Point;

/** Finds points that are probably not where their author meant. It moves and drops none. */
final class PlaceChecks {
  /** The street in front of the outermost buildings is still on the map. */
  static final double MARGIN_M = 100;

  static final double ELSEWHERE_M = 20_000;
  private static final int MOST_NAMED = 10;

  private PlaceChecks() {}

  /**
   * One warning for each kind of doubt, with the ids.
   *
   * @param kind what a point is, such as "user" or "drone"
   * @throws BadInputException if every point is far from the map
   */
  static List<String> warnings(
      String kind, List<Point> points, City city, double defaultHeightM, boolean assumedCodePage) {
    List<String> misread = new ArrayList<>();
    List<String> swapped = new ArrayList<>();
    List<String> offMap = new ArrayList<>();
    List<String> indoors = new ArrayList<>();
    List<String> afloat = new ArrayList<>();
    if (assumedCodePage) {
      points.stream()
          .map(Point::id)
          .filter(id -> id.chars().anyMatch(c -> c > 127))
          .forEach(misread::add);
    }
    // A city with no buildings has no edge to be off.
    List<Point> checked = city.buildingCount() == 0 ? List.of() : points;
    refuseIfAllElsewhere(kind, checked, city);
    for (Point point : checked) {
      if (seemsSwapped(point, city)) {
        swapped.add(point.id());
      } else if (!isWithin(MARGIN_M, city, point.lon(), point.lat())) {
        offMap.add(point.id());
      } else {
        Point3 position = point.position(city, defaultHeightM);
        OptionalInt building = city.buildingAt(position);
        if (building.isPresent()) {
          indoors.add(point.id() + " (in " + city.id(building.getAsInt()) + ")");
        } else if (!kind.equals("drone") && city.ground().isOpenWater(position.x(), position.y())) {
          afloat.add(point.id());
        }
      }
    }
    List<String> warnings = new ArrayList<>();
    add(warnings, kind, swapped, "with longitude and latitude seemingly swapped", "");
    add(warnings, kind, offMap, "off the map, where no buildings are known", "");
    add(
        warnings,
        kind,
        indoors,
        kind.equals("tower") || kind.equals("anchor")
            ? "inside a building, and so raised onto its roof"
            : "inside a building",
        "");
    add(warnings, kind, afloat, "in open water", "");
    add(warnings, kind, misread, "with an id read as Windows-1252", " If wrong, save as UTF-8.");
    return warnings;
  }

  private static void refuseIfAllElsewhere(String kind, List<Point> points, City city) {
    if (points.isEmpty()
        || points.stream()
            .anyMatch(point -> isWithin(ELSEWHERE_M, city, point.lon(), point.lat()))) {
      return;
    }
    Point first = points.get(0);
    boolean swapped = points.stream().anyMatch(point -> seemsSwapped(point, city));
    throw new BadInputException(
            "%s: %s %s is at longitude %s, latitude %s, and no %s is near the map, which is at %s, %s. %s"
                .formatted(
                    first.place(),
                    kind,
                    first.id(),
                    Decimals.places(first.lon(), 5),
                    Decimals.places(first.lat(), 5),
                    kind,
                    Decimals.places(city.frame().originLon(), 3),
                    Decimals.places(city.frame().originLat(), 3),
                    swapped
                        ? "Longitude and latitude seem swapped: exchange the columns."
                        : "Check that the file belongs to this map, and check its CRS."))
        .onCommandLine(
            kind.equals("tower") && !swapped
                ? "Give this map's towers with --towers FILE, or say --towers none."
                : "");
  }

  private static boolean seemsSwapped(Point point, City city) {
    return Math.abs(point.lon()) <= 90
        && !isWithin(MARGIN_M, city, point.lon(), point.lat())
        && isWithin(MARGIN_M, city, point.lat(), point.lon());
  }

  static boolean isWithin(double marginM, City city, double lon, double lat) {
    Rect reach = city.extent().grownBy(marginM);
    double[] xy = city.frame().toLocal(lon, lat);
    return reach.contains(xy[0], xy[1]);
  }

  private static void add(
      List<String> warnings, String kind, List<String> ids, String doubt, String remedy) {
    if (ids.isEmpty()) {
      return;
    }
    String named = ids.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
    String more = ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "";
    warnings.add(
        "%d %s%s %s: %s%s.%s"
            .formatted(ids.size(), kind, ids.size() == 1 ? "" : "s", doubt, named, more, remedy));
  }
}

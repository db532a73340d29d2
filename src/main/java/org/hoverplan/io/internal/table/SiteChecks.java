package org.hoverplan.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;

/** Finds sites that are probably not where their author meant. It moves and drops none. */
@Door
public final class SiteChecks {
  /** The street in front of the outermost buildings is still on the map. */
  private static final double MARGIN_M = 100;

  private static final double ELSEWHERE_M = 20_000;
  private static final int MOST_NAMED = 10;

  private SiteChecks() {}

  /**
   * One warning for each kind of doubt, with the ids.
   *
   * @param kind what a site is, such as "user" or "drone"
   * @throws BadInputException if every site is far from the map
   */
  public static List<String> warnings(
      String kind, List<Site> sites, City city, double defaultHeightM) {
    List<String> misread = new ArrayList<>();
    List<String> swapped = new ArrayList<>();
    List<String> offMap = new ArrayList<>();
    List<String> indoors = new ArrayList<>();
    refuseIfAllElsewhere(kind, sites, city);
    for (Site site : sites) {
      if (site.idMayBeMisread()) {
        misread.add(site.id());
      }
      if (seemsSwapped(site, city)) {
        swapped.add(site.id());
      } else if (!isWithin(MARGIN_M, city, site.lon(), site.lat())) {
        offMap.add(site.id());
      } else {
        double[] xy = city.frame().toLocal(site.lon(), site.lat());
        double heightM = site.number("height_m").orElse(defaultHeightM);
        OptionalInt building = city.buildingAt(city.pointAt(xy[0], xy[1], heightM));
        building.ifPresent(b -> indoors.add(site.id() + " (in " + city.id(b) + ")"));
      }
    }
    List<String> warnings = new ArrayList<>();
    add(warnings, kind, swapped, "with longitude and latitude seemingly swapped", "");
    add(warnings, kind, offMap, "off the map, where no buildings are known", "");
    add(warnings, kind, indoors, "inside a building, so with no line of sight", "");
    add(warnings, kind, misread, "with an id read as Windows-1252", " If wrong, save as UTF-8.");
    return warnings;
  }

  private static void refuseIfAllElsewhere(String kind, List<Site> sites, City city) {
    if (sites.isEmpty()
        || sites.stream().anyMatch(site -> isWithin(ELSEWHERE_M, city, site.lon(), site.lat()))) {
      return;
    }
    Site first = sites.get(0);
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
                sites.stream().anyMatch(site -> seemsSwapped(site, city))
                    ? "Longitude and latitude seem swapped: exchange the columns."
                    : "Check that the file belongs to this map, and check its CRS."));
  }

  private static boolean seemsSwapped(Site site, City city) {
    return Math.abs(site.lon()) <= 90
        && !isWithin(MARGIN_M, city, site.lon(), site.lat())
        && isWithin(MARGIN_M, city, site.lat(), site.lon());
  }

  /** A city with no buildings has no edge to be off. */
  private static boolean isWithin(double marginM, City city, double lon, double lat) {
    Rect reach = city.extent().grownBy(marginM);
    double[] xy = city.frame().toLocal(lon, lat);
    return city.buildingCount() == 0 || reach.contains(xy[0], xy[1]);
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

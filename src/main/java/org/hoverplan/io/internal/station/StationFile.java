package org.hoverplan.io.internal.station;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.city.City;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.internal.table.PointFile;
import org.hoverplan.io.internal.table.PointFile.Point;
import org.hoverplan.io.internal.table.Row;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.internal.ListedNodes.ListedStation;

/** The one reader of {@code towers} and {@code ground_stations}. It says what it had to assume. */
public final class StationFile {

  /** No buildings are known off the map, so the cells there would be heard far too well. */
  private static final double PUBLIC_LIST_MARGIN_M = 1000;

  /** About the radio horizon of a mast. */
  private static final double OWN_LIST_MARGIN_M = 30_000;

  private static final Setting<Double> AZIMUTH =
      Setting.number("azimuth_deg", -360, 360, "Clockwise from north.");
  private static final Setting<Double> TILT =
      Setting.number("tilt_deg", -90, 90, "Below the horizon.");

  private static final int MOST_NAMED = 10;

  private final Path file;
  private final Scenario scenario;
  private final City city;
  private final Rect area;
  private final StationCache cache;
  private final List<String> warnings;

  /** What it has to say of the file is added to {@code warnings}. */
  public StationFile(
      Path file,
      Scenario scenario,
      City city,
      Rect area,
      StationCache cache,
      List<String> warnings) {
    this.file = file;
    this.scenario = scenario;
    this.city = city;
    this.area = area;
    this.cache = cache;
    this.warnings = warnings;
  }

  /** All of a file's towers, wherever they are, for a scenario that has no other place. */
  public static List<Point> towersAnywhere(Path file, Scenario scenario) {
    return new StationRows(file, true, null)
        .read(scenario.find(FileKeys.USERS_CRS).orElse(null), null)
        .points();
  }

  /** The file as ground stations, which have only a place, a power and a status. */
  public List<ListedStation> groundStations() {
    StationCache.Reading reading = read(false);
    PointFile points = reading.points();
    reportDistant(reading.rows().distant(), PUBLIC_LIST_MARGIN_M);
    List<ListedStation> stations =
        points.points().stream()
            .map(
                point ->
                    new ListedStation(
                        point.id(),
                        point.listedPlace(city),
                        point.number("power_dbm", InstanceKeys.POWER),
                        null,
                        null,
                        null,
                        StationStatus.of(point.row()) != StationStatus.DOWN))
            .toList();
    name(
        "marked down, and so silent",
        stations.stream().filter(station -> !station.isUp()).map(ListedStation::id));
    reportUnknownStatus(points);
    warnings.addAll(
        points.warnings("ground station", city, scenario.get(InstanceKeys.STATION_HEIGHT)));
    return stations;
  }

  /** The towers near the area, of the operators and generations that the scenario picks. */
  public List<ListedStation> towers() {
    StationCache.Reading reading = read(true);
    StationRows rows = reading.rows();
    PointFile points = reading.points();
    boolean isOwnList = rows.source() == StationRows.Source.OWN_LIST;
    if (isOwnList) {
      points = near(points);
    } else {
      reportDistant(rows.distant(), PUBLIC_LIST_MARGIN_M);
    }
    for (TowerTrait trait : TowerTrait.values()) {
      points = trait.pick(points, file, scenario, this::warn);
    }
    if (points.points().size() > StationRows.MOST_TOWERS) {
      throw new BadInputException(
          "%s has %d towers near the area, and the limit is %d. Set tower_operator, tower_generation or a smaller tower_margin_m."
              .formatted(file, points.points().size(), StationRows.MOST_TOWERS));
    }
    List<ListedStation> towers =
        points.points().stream().map(point -> tower(point, isOwnList)).toList();
    reportAssumptions(towers, isOwnList);
    reportUnknownStatus(points);
    name(
        "with a tilt but no azimuth, and so isotropic",
        towers.stream()
            .filter(
                tower ->
                    tower.azimuthDeg() == null && tower.tiltDeg() != null && tower.tiltDeg() != 0)
            .map(ListedStation::id));
    // A bare 40 may well be watts.
    name(
        "with a power that names no unit, read as dBm (for watts, call the column power_w)",
        points.points().stream()
            .filter(
                point ->
                    point.row().text("power_dbm").isEmpty()
                        && point.row().text("power", "tx_power").matches("[\\d.,]+"))
            .map(Point::id));
    warnings.addAll(points.warnings("tower", city, scenario.get(NetworkKeys.TOWER_HEIGHT)));
    return towers;
  }

  private StationCache.Reading read(boolean areTowers) {
    String crs = scenario.find(FileKeys.USERS_CRS).orElse(null);
    StationCache.Reading reading =
        cache.read(file, areTowers, crs, city, vicinity(PUBLIC_LIST_MARGIN_M));
    StationRows rows = reading.rows();
    if (rows.source() == StationRows.Source.OPENCELLID) {
      warn(
          "an OpenCelliD list. Each row is a cell, not a mast, at a position estimated from phones, which may be hundreds of metres out.");
    } else if (rows.source() == StationRows.Source.OSM) {
      warn(
          "OpenStreetMap's masts, each taken as one cell. The map may lack many, above all those on roofs.");
    }
    rows.doubts().forEach(this::warn);
    if (rows.source() != StationRows.Source.OPENCELLID) {
      UnreadColumns.doubts(reading.points().points().stream().map(Point::row).toList(), areTowers)
          .forEach(this::warn);
    }
    return reading;
  }

  private Vicinity vicinity(double usualMarginM) {
    return new Vicinity(
        city.frame(), area, scenario.find(FileKeys.TOWER_MARGIN).orElse(usualMarginM));
  }

  private PointFile near(PointFile all) {
    Vicinity vicinity = vicinity(OWN_LIST_MARGIN_M);
    Predicate<Point> isNear = point -> vicinity.contains(point.lon(), point.lat());
    PointFile near = all.keeping(isNear);
    if (near.points().isEmpty()) {
      all.warnings("tower", city, 0); // It knows swapped coordinates, and refuses them by name.
      Point first = all.points().get(0);
      throw StationRows.noneNear(file, all.points().size(), vicinity, first.lon(), first.lat());
    }
    name(
        "left out, over %s m from the area (tower_margin_m)"
            .formatted(Decimals.exact(vicinity.marginM())),
        all.points().stream().filter(isNear.negate()).map(Point::id));
    return near;
  }

  /** A status that is not understood is refused where the user can mend it. */
  private ListedStation tower(Point point, boolean isOwnList) {
    Row row = point.row();
    StationStatus status = StationStatus.of(row);
    if (status == StationStatus.UNKNOWN && isOwnList) {
      throw row.badCell(
          row.header().find(StationStatus.COLUMNS),
          "Write up or down, or leave it empty for a tower that works.");
    }
    return new ListedStation(
        point.id(),
        point.listedPlace(city),
        point.number("power_dbm", NetworkKeys.TOWER_POWER),
        point.number("bandwidth_hz", NetworkKeys.TOWER_BANDWIDTH),
        point.number(AZIMUTH.key(), AZIMUTH),
        point.number(TILT.key(), TILT),
        status != StationStatus.DOWN);
  }

  private void reportAssumptions(List<ListedStation> towers, boolean isOwnList) {
    List<String> assumed = new ArrayList<>();
    Map<String, Predicate<ListedStation>> lacks = new LinkedHashMap<>();
    lacks.put(
        "a height of %s m (tower_height_m)"
            .formatted(Decimals.exact(scenario.get(NetworkKeys.TOWER_HEIGHT))),
        tower -> !tower.place().hasHeight());
    lacks.put(
        "a power of %s dBm (tower_power_dbm)"
            .formatted(Decimals.exact(scenario.get(NetworkKeys.TOWER_POWER))),
        tower -> tower.powerDbm() == null);
    lacks.put(
        "a band of %s MHz (tower_bandwidth_hz)"
            .formatted(Decimals.exact(scenario.get(NetworkKeys.TOWER_BANDWIDTH) / 1e6)),
        tower -> tower.bandwidthHz() == null);
    if (!isOwnList) {
      lacks.put("no azimuth, so an isotropic antenna,", tower -> tower.azimuthDeg() == null);
    }
    lacks.forEach(
        (assumption, isLacking) -> {
          long count = towers.stream().filter(isLacking).count();
          if (count > 0) {
            assumed.add(assumption + " for " + (count == towers.size() ? "all" : count));
          }
        });
    if (!assumed.isEmpty()) {
      warn(
          "%d tower%s. Assumed %s."
              .formatted(towers.size(), towers.size() == 1 ? "" : "s", String.join("; ", assumed)));
    }
  }

  private void reportDistant(long count, double usualMarginM) {
    if (count > 0) {
      warn(
          "left out %d over %s m from the area (tower_margin_m)."
              .formatted(count, Decimals.exact(vicinity(usualMarginM).marginM())));
    }
  }

  private void reportUnknownStatus(PointFile points) {
    name(
        "with a status that is neither up nor down, taken as up",
        points.points().stream()
            .filter(point -> StationStatus.of(point.row()) == StationStatus.UNKNOWN)
            .map(point -> point.id() + " ('" + point.row().text(StationStatus.COLUMNS) + "')"));
  }

  private void name(String doubt, Stream<String> ids) {
    List<String> all = ids.toList();
    if (!all.isEmpty()) {
      warn(
          "%d %s: %s%s."
              .formatted(
                  all.size(),
                  doubt,
                  String.join(", ", all.subList(0, Math.min(MOST_NAMED, all.size()))),
                  all.size() > MOST_NAMED ? " and more" : ""));
    }
  }

  private void warn(String message) {
    warnings.add(file + ": " + message);
  }
}

package org.hoverplan.io.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.city.City;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.LoadedMap;
import org.hoverplan.io.Maps;
import org.hoverplan.io.internal.map.Zones;
import org.hoverplan.io.internal.table.Site;
import org.hoverplan.io.internal.table.SiteChecks;
import org.hoverplan.io.internal.table.Sites;
import org.hoverplan.problem.Area;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.Fleet;
import org.hoverplan.problem.internal.Inputs;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** Reads the files that a scenario names. */
public final class InputFiles {
  private final Scenario scenario;
  private final City city;
  private final List<String> warnings;

  private InputFiles(Scenario scenario, City city, List<String> warnings) {
    this.scenario = scenario;
    this.city = city;
    this.warnings = new ArrayList<>(warnings);
  }

  public static Inputs read(Scenario scenario) {
    return read(scenario, map(scenario));
  }

  public static Inputs read(Scenario scenario, LineOfSight sight) {
    return read(scenario, Inputs.of(sight));
  }

  /** The scenario's other files, on a map from {@link #map} that many scenarios may share. */
  public static Inputs read(Scenario scenario, Inputs map) {
    InputFiles files = new InputFiles(scenario, map.city(), map.warnings());
    Optional<List<User>> users = fileOf(scenario, InstanceKeys.USERS).map(files::users);
    List<Fleet.Given> drones =
        fileOf(scenario, InstanceKeys.DRONES).map(files::drones).orElse(List.of());
    Optional<List<GroundStation>> stations =
        scenario.find(FileKeys.GROUND_STATIONS).map(files::stations);
    List<Polygon> zones =
        scenario
            .find(FileKeys.NO_FLY)
            .map(f -> files.zones(f, map.area(scenario)))
            .orElse(List.of());
    return new Inputs(
        map.sight(),
        users,
        drones,
        stations,
        zones,
        map.heightsNote(),
        List.copyOf(files.warnings));
  }

  /** The scenario's map alone, indexed; with none, empty ground at the area or the users. */
  public static Inputs map(Scenario scenario) {
    Optional<Path> file = scenario.find(FileKeys.MAP);
    if (file.isEmpty()) {
      return emptyGround(frameWithNoMap(scenario));
    }
    LoadedMap map = Maps.load(file.get(), FileKeys.mapOptions(scenario));
    return Inputs.of(LineOfSight.over(map.city()), map.heightsNote(), map.warnings());
  }

  static Inputs emptyGround(LocalFrame frame) {
    return Inputs.of(LineOfSight.over(City.of(frame, List.of())));
  }

  private static LocalFrame frameWithNoMap(Scenario scenario) {
    if (scenario.find(InstanceKeys.AREA).orElse(null) instanceof Area.Box area) {
      return LocalFrame.centredOn(
          area.box().west() + area.box().widthDeg() / 2,
          (area.box().south() + area.box().north()) / 2);
    }
    List<Site> sites =
        fileOf(scenario, InstanceKeys.USERS)
            .or(() -> fileOf(scenario, InstanceKeys.DRONES))
            .map(file -> read(file, scenario))
            .orElse(List.of());
    if (sites.isEmpty()) {
      return LocalFrame.centredOn(0, 0);
    }
    LocalFrame first = LocalFrame.centredOn(sites.get(0).lon(), sites.get(0).lat());
    Rect bounds =
        sites.stream()
            .map(site -> first.toLocal(site.lon(), site.lat()))
            .map(xy -> Rect.centred(xy[0], xy[1], 0, 0))
            .reduce(Rect::union)
            .orElseThrow();
    double[] centre = first.toLonLat(bounds.centreX(), bounds.centreY());
    return LocalFrame.centredOn(centre[0], centre[1]);
  }

  private static Optional<Path> fileOf(Scenario scenario, Setting<CountOrFile> setting) {
    return scenario.get(setting) instanceof CountOrFile.File file
        ? Optional.of(Path.of(file.path()))
        : Optional.empty();
  }

  private static List<Site> read(Path file, Scenario scenario) {
    return Sites.read(file, scenario.find(FileKeys.USERS_CRS).orElse(null));
  }

  private List<User> users(Path file) {
    double heightM = scenario.get(InstanceKeys.USER_HEIGHT);
    double demandBps = scenario.get(InstanceKeys.DEMAND);
    List<Site> sites = sites("user", file, heightM);
    List<User> users = new ArrayList<>();
    for (Site site : sites) {
      Double own = number(file, site, InstanceKeys.DEMAND);
      users.add(new User(site.id(), position(site, heightM), own == null ? demandBps : own));
    }
    List<String> doubtful = sites.get(0).doubtfulColumns();
    if (!doubtful.isEmpty()) {
      warnings.add(
          "%s: passed over %s. Only height_m and demand_bps are read."
              .formatted(file, String.join(", ", doubtful)));
    }
    if (users.stream().allMatch(user -> user.demandBps() < Math.min(1000, demandBps))) {
      warnings.add(
          file + ": every demand is under 1000 bit/s. For Mbit/s, call the column demand_mbps.");
    }
    return users;
  }

  /** A drone with no height of its own is at the ceiling. */
  private List<Fleet.Given> drones(Path file) {
    double heightM = scenario.get(InstanceKeys.MAX_HEIGHT);
    List<Site> sites = sites("drone", file, heightM);
    if (sites.isEmpty() || sites.size() > InstanceKeys.MAX_DRONES) {
      throw new BadInputException(
          "%s lists %d drones. Give 1 to %d."
              .formatted(file, sites.size(), InstanceKeys.MAX_DRONES));
    }
    return sites.stream()
        .map(
            site ->
                new Fleet.Given(
                    site.id(),
                    position(site, heightM),
                    number(file, site, InstanceKeys.POWER),
                    number(file, site, InstanceKeys.BANDWIDTH),
                    number(file, site, InstanceKeys.QUOTA)))
        .toList();
  }

  private List<GroundStation> stations(Path file) {
    double heightM = scenario.get(InstanceKeys.STATION_HEIGHT);
    double powerDbm = scenario.get(InstanceKeys.STATION_POWER);
    return sites("ground station", file, heightM).stream()
        .map(
            site -> {
              Double own = number(file, site, InstanceKeys.POWER);
              return new GroundStation(
                  site.id(), position(site, heightM), own == null ? powerDbm : own);
            })
        .toList();
  }

  private List<Polygon> zones(Path file, Rect area) {
    List<Polygon> zones = Zones.read(file, city.frame(), warnings);
    Envelope box = new Envelope(area.minX(), area.maxX(), area.minY(), area.maxY());
    if (zones.stream().noneMatch(zone -> zone.getEnvelopeInternal().intersects(box))) {
      warnings.add(file + ": no no-fly zone meets the area. Is longitude first?");
    }
    return zones;
  }

  private List<Site> sites(String kind, Path file, double defaultHeightM) {
    List<Site> sites = read(file, scenario);
    if (city.buildingCount() > 0) {
      warnings.addAll(SiteChecks.warnings(kind, sites, city, defaultHeightM));
    }
    return sites;
  }

  private Point3 position(Site site, double defaultHeightM) {
    double[] xy = city.frame().toLocal(site.lon(), site.lat());
    return city.pointAt(xy[0], xy[1], site.number("height_m").orElse(defaultHeightM));
  }

  /** The site's value in the column named as the setting is, held to the setting's range. */
  private static @Nullable Double number(Path file, Site site, Setting<?> setting) {
    OptionalDouble value = site.number(setting.key());
    if (value.isEmpty()) {
      return null;
    }
    try {
      setting.parse(Decimals.exact(value.getAsDouble()));
    } catch (BadInputException e) {
      throw new BadInputException(file + ", id " + site.id() + ": " + e.getMessage(), e);
    }
    return value.getAsDouble();
  }
}

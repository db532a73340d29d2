package org.hoverplan.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.city.City;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.io.internal.map.Zones;
import org.hoverplan.io.internal.table.Site;
import org.hoverplan.io.internal.table.SiteChecks;
import org.hoverplan.io.internal.table.Sites;
import org.hoverplan.problem.Area;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.Given;
import org.hoverplan.problem.Inputs;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** Reads the files that a scenario names. */
@Door
public final class InputFiles {
  private final Scenario scenario;
  private final City city;
  private final List<String> warnings;

  private InputFiles(Scenario scenario, City city, List<String> warnings) {
    this.scenario = scenario;
    this.city = city;
    this.warnings = new ArrayList<>(warnings);
  }

  /** The file's SHA-256, as a plan records it. */
  public static String checksum(Path file) {
    return FileChecksum.of(file);
  }

  /** The scenario's other files, on a map from {@link #map} that many scenarios may share. */
  public static Inputs read(Scenario scenario, Inputs map) {
    InputFiles files = new InputFiles(scenario, map.city(), map.warnings());
    Given given =
        new Given(
            fileOf(scenario, InstanceKeys.USERS).map(files::users).orElse(null),
            fileOf(scenario, InstanceKeys.DRONES).map(files::drones).orElse(List.of()),
            scenario.find(FileKeys.GROUND_STATIONS).map(files::stations).orElse(null),
            scenario
                .find(FileKeys.NO_FLY)
                .map(f -> files.zones(f, map.area(scenario)))
                .orElse(List.of()));
    return new Inputs(
        map.sight(), map.cityFromFile(), given, map.heightsNote(), List.copyOf(files.warnings));
  }

  /** The scenario's map alone, indexed; with none, empty ground at the area or the users. */
  public static Inputs map(Scenario scenario) {
    Optional<Path> file = scenario.find(FileKeys.MAP);
    if (file.isEmpty()) {
      return Inputs.emptyGround(frameWithNoMap(scenario));
    }
    LoadedMap map = Maps.load(file.get(), FileKeys.mapOptions(scenario));
    return new Inputs(
        LineOfSight.over(map.city()), true, Given.NOTHING, map.heightsNote(), map.warnings());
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

  private List<Given.GivenUser> users(Path file) {
    double heightM = scenario.get(InstanceKeys.USER_HEIGHT);
    double demandBps = scenario.get(InstanceKeys.DEMAND);
    List<Site> sites = sites("user", file, heightM);
    List<Given.GivenUser> users =
        sites.stream()
            .map(
                site ->
                    new Given.GivenUser(
                        site.id(), place(site), number(file, site, InstanceKeys.DEMAND)))
            .toList();
    List<String> doubtful = sites.get(0).doubtfulColumns();
    if (!doubtful.isEmpty()) {
      warnings.add(
          "%s: passed over %s. Only height_m and demand_bps are read."
              .formatted(file, String.join(", ", doubtful)));
    }
    if (users.stream()
        .allMatch(
            user ->
                Objects.requireNonNullElse(user.demandBps(), demandBps)
                    < Math.min(1000, demandBps))) {
      warnings.add(
          file + ": every demand is under 1000 bit/s. For Mbit/s, call the column demand_mbps.");
    }
    return users;
  }

  /** A drone with no height of its own is at the ceiling. */
  private List<Given.GivenDrone> drones(Path file) {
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
                new Given.GivenDrone(
                    site.id(),
                    place(site),
                    number(file, site, InstanceKeys.POWER),
                    number(file, site, InstanceKeys.BANDWIDTH),
                    number(file, site, InstanceKeys.QUOTA)))
        .toList();
  }

  private List<Given.GivenStation> stations(Path file) {
    double heightM = scenario.get(InstanceKeys.STATION_HEIGHT);

    return sites("ground station", file, heightM).stream()
        .map(
            site ->
                new Given.GivenStation(
                    site.id(), place(site), number(file, site, InstanceKeys.POWER)))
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

  private Given.Place place(Site site) {
    double[] xy = city.frame().toLocal(site.lon(), site.lat());
    OptionalDouble heightM = site.number("height_m");
    return new Given.Place(city.pointAt(xy[0], xy[1], heightM.orElse(0)), heightM.isPresent());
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

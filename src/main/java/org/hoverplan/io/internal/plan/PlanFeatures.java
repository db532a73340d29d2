package org.hoverplan.io.internal.plan;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.Flight;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.flight.Route;
import org.hoverplan.flight.internal.Cable;
import org.hoverplan.internal.Door;
import org.hoverplan.network.Tower;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Service;
import org.hoverplan.problem.User;
import org.jspecify.annotations.Nullable;

/**
 * The points and lines that stand for a plan. The report's maps, the viewer, KML, glTF and
 * plan.geojson all draw this list. A new kind of thing needs a {@link Kind}, its case in {@link
 * #of(Kind)}, and a {@code Style} of the same name.
 */
@Door
public final class PlanFeatures {
  /** In the order in which files list them. Pictures draw the first over the rest. */
  public enum Kind {
    DRONE("Drones"),
    TOWER("Towers"),
    SECTOR("Towers"),
    USER("Users"),
    LINK("Links"),
    BACKHAUL("Links"),
    LAUNCH("Routes"),
    ROUTE("Routes"),
    ANCHOR("Tethers"),
    CABLE("Tethers"),
    BASE_STATION("Stations"),
    GROUND_STATION("Stations");

    private final String folder;

    Kind(String folder) {
      this.folder = folder;
    }

    /** In the order of drawing. */
    public static List<Kind> bottomUp() {
      return Stream.of(values()).sorted(Comparator.reverseOrder()).toList();
    }
  }

  /**
   * One point, or a line through several.
   *
   * @param index of its drone, user, tower or station; a link has its user's
   * @param drone the drone that it belongs to, or -1
   * @param service that of a served user, or of its link
   * @param tower that of a tower, or of its sector
   * @param properties what an export says of it, under the names that plan.json uses
   */
  public record Feature(
      Kind kind,
      int index,
      String name,
      List<Point3> points,
      int drone,
      Optional<Service> service,
      Optional<Tower> tower,
      Supplier<Map<String, Object>> properties) {
    /** The point, or the start of the line. */
    public Point3 position() {
      return points.get(0);
    }

    public boolean isLine() {
      return points.size() > 1;
    }

    /** Whether it is a tower that is down, or the sector of one. */
    public boolean isDown() {
      return tower.filter(own -> !own.isUp()).isPresent();
    }

    /** Whether it is a user that a tower serves, or its link. */
    public boolean isServedByTower() {
      return service.filter(Service::isFromTower).isPresent();
    }
  }

  /** A sector's pointer is this share of the area's longer side, among few masts. */
  private static final double SECTOR_SHARE = 0.035;

  /** With more masts than this, their marks are smaller and have no names. */
  private static final int FEW_MASTS = 16;

  private final Instance instance;
  private final long masts;
  private final List<Point3> positions;
  private final Optional<Evaluation> evaluation;
  private @Nullable List<Flight> flights;
  private @Nullable List<Cable> cables;

  /** With no evaluation, nobody is served. */
  public PlanFeatures(Instance instance, List<Point3> positions, Optional<Evaluation> evaluation) {
    this.instance = instance;
    this.positions = positions;
    this.evaluation = evaluation;
    masts = instance.towers().stream().map(Tower::position).distinct().count();
  }

  public PlanFeatures(Result result) {
    this(result.instance(), result.plan().positions(), Optional.of(result.evaluation()));
  }

  public Stream<Feature> of(Kind kind) {
    return switch (kind) {
      case DRONE -> each(positions, this::drone);
      case TOWER -> each(instance.towers(), this::tower);
      case SECTOR -> of(Kind.TOWER).flatMap(tower -> sectorOf(tower).stream());
      case USER -> each(instance.users(), this::user);
      case LINK -> of(Kind.USER).flatMap(user -> linkTo(user).stream());
      case BACKHAUL -> of(Kind.DRONE).flatMap(drone -> backhaulOf(drone).stream());
      case LAUNCH ->
          flights().stream()
              .limit(1)
              .map(flight -> point(kind, 0, "Launch", flight.route().start(), Map.of()));
      case ROUTE -> each(flights(), this::route);
      case ANCHOR -> each(cables(), this::anchor);
      case CABLE -> each(cables(), this::cable);
      case BASE_STATION ->
          instance.baseStation().stream().map(at -> point(kind, 0, "Base station", at, Map.of()));
      case GROUND_STATION -> each(instance.groundStations(), this::groundStation);
    };
  }

  /** Every feature, under the name of the folder that an export puts it in. */
  public Map<String, List<Feature>> byFolder() {
    return Stream.of(Kind.values())
        .flatMap(this::of)
        .collect(
            Collectors.groupingBy(
                feature -> feature.kind().folder, LinkedHashMap::new, Collectors.toList()));
  }

  /** One tower for each mast, and one that is up if the mast has any. */
  public List<Feature> masts() {
    Map<Point3, Feature> byPosition = new LinkedHashMap<>();
    of(Kind.TOWER)
        .forEach(
            tower ->
                byPosition.merge(
                    tower.position(),
                    tower,
                    (first, next) -> first.isDown() && !next.isDown() ? next : first));
    return List.copyOf(byPosition.values());
  }

  /** Whether a picture has room for the name of each mast. */
  public boolean hasFewMasts() {
    return masts <= FEW_MASTS;
  }

  /** Scales the marks of towers, from 1 for a few masts down to 0.6 for many. */
  public double towerScale() {
    return hasFewMasts() ? 1 : Math.max(0.6, Math.pow((double) FEW_MASTS / masts, 0.3));
  }

  /** The line from the drone or tower that serves the user. */
  public Optional<Feature> linkTo(Feature user) {
    return user.service()
        .map(
            service ->
                new Feature(
                    Kind.LINK,
                    user.index(),
                    serverId(service) + " to " + user.name(),
                    List.of(
                        service.isFromTower()
                            ? instance.towers().get(service.tower()).position()
                            : positions.get(service.drone()),
                        user.position()),
                    service.drone(),
                    user.service(),
                    Optional.empty(),
                    Map::of));
  }

  /** The line from the base station to the drone. */
  public Optional<Feature> backhaulOf(Feature drone) {
    return instance
        .baseStation()
        .map(station -> List.of(station, drone.position()))
        .map(line -> ofDrone(Kind.BACKHAUL, drone.index(), "Backhaul", line, Map::of));
  }

  private Feature drone(int drone) {
    List<Point3> position = List.of(positions.get(drone));
    return ofDrone(Kind.DRONE, drone, droneId(drone), position, () -> droneProperties(drone));
  }

  private Feature user(int index) {
    User user = instance.users().get(index);
    Optional<Service> service = evaluation.flatMap(scored -> scored.services().get(index));
    return new Feature(
        Kind.USER,
        index,
        user.id(),
        List.of(user.position()),
        service.map(Service::drone).orElse(-1),
        service,
        Optional.empty(),
        () -> userProperties(service));
  }

  private Feature tower(int index) {
    Tower tower = instance.towers().get(index);
    return new Feature(
        Kind.TOWER,
        index,
        tower.id(),
        List.of(tower.position()),
        -1,
        Optional.empty(),
        Optional.of(tower),
        () -> towerProperties(index));
  }

  /** A short level line from the antenna, the way that it points. */
  private Optional<Feature> sectorOf(Feature tower) {
    Rect area = instance.airspace().area();
    double lengthM = SECTOR_SHARE * towerScale() * Math.max(area.width(), area.depth());
    Point3 from = tower.position();
    return tower
        .tower()
        .flatMap(Tower::sector)
        .map(sector -> Math.toRadians(sector.azimuthDeg()))
        .map(
            azimuth ->
                new Point3(
                    from.x() + lengthM * Math.sin(azimuth),
                    from.y() + lengthM * Math.cos(azimuth),
                    from.z()))
        .map(
            tip ->
                new Feature(
                    Kind.SECTOR,
                    tower.index(),
                    "Sector " + tower.name(),
                    List.of(from, tip),
                    -1,
                    Optional.empty(),
                    tower.tower(),
                    Map::of));
  }

  private Feature route(int drone) {
    Route route = flights().get(drone).route();
    return ofDrone(
        Kind.ROUTE,
        drone,
        "Route of " + droneId(drone),
        route.waypoints(),
        () -> Map.of("length_m", Math.round(route.lengthM())));
  }

  private Feature anchor(int drone) {
    Point3 anchor = cables().get(drone).anchor();
    return ofDrone(
        Kind.ANCHOR,
        drone,
        "Anchor of " + droneId(drone),
        List.of(anchor),
        () -> Map.of("height_m", rounded(instance.city().heightOf(anchor))));
  }

  private Feature cable(int drone) {
    Cable cable = cables().get(drone);
    return ofDrone(
        Kind.CABLE,
        drone,
        "Cable of " + droneId(drone),
        List.of(cable.anchor(), cable.drone()),
        () -> Map.of("length_m", rounded(cable.lengthM())));
  }

  private Feature groundStation(int index) {
    GroundStation station = instance.groundStations().get(index);
    return point(
        Kind.GROUND_STATION,
        index,
        station.id(),
        station.position(),
        Map.of("power_dbm", station.powerDbm()));
  }

  private Map<String, Object> droneProperties(int drone) {
    Evaluation.Load load = evaluation.orElseThrow().load(drone);
    Map<String, Object> properties = new LinkedHashMap<>();
    properties.put("height_m", rounded(instance.city().heightOf(positions.get(drone))));
    properties.put("power_dbm", rounded(instance.drones().get(drone).powerDbm()));
    properties.put("users", load.users());
    properties.put("rate_bps", Math.round(load.rateBps()));
    return properties;
  }

  private Map<String, Object> towerProperties(int index) {
    Tower tower = instance.towers().get(index);
    Evaluation.Load load = evaluation.orElseThrow().towerLoad(index);
    Map<String, Object> properties = new LinkedHashMap<>();
    properties.put("status", tower.isUp() ? "up" : "down");
    properties.put("height_m", rounded(instance.city().heightOf(tower.position())));
    properties.put("power_dbm", rounded(tower.powerDbm()));
    tower
        .sector()
        .ifPresent(
            sector -> {
              properties.put("azimuth_deg", rounded(sector.azimuthDeg()));
              properties.put("tilt_deg", rounded(sector.tiltDeg()));
            });
    properties.put("users", load.users());
    properties.put("rate_bps", Math.round(load.rateBps()));
    return properties;
  }

  private Map<String, Object> userProperties(Optional<Service> served) {
    Map<String, Object> properties = new LinkedHashMap<>();
    properties.put("served", served.isPresent());
    served.ifPresent(
        service -> {
          properties.put(service.isFromTower() ? "tower" : "drone", serverId(service));
          properties.put("los", service.los());
          properties.put("sinr_db", rounded(service.sinrDb()));
          properties.put("rate_bps", Math.round(service.rateBps()));
        });
    return properties;
  }

  private List<Cable> cables() {
    if (cables == null) {
      cables = instance.airspace().cables(positions);
    }
    return cables;
  }

  /** Routes are found only for a picture that shows them. A tethered drone's is its cable. */
  private List<Flight> flights() {
    if (flights == null) {
      flights =
          positions.isEmpty() || instance.airspace().isTethered()
              ? List.of()
              : instance
                  .airspace()
                  .flights(positions)
                  .map(FlightSchedule::flights)
                  .orElse(List.of());
    }
    return flights;
  }

  private String serverId(Service service) {
    return service.isFromTower()
        ? instance.towers().get(service.tower()).id()
        : droneId(service.drone());
  }

  private String droneId(int drone) {
    return instance.drones().get(drone).id();
  }

  private static Stream<Feature> each(List<?> things, IntFunction<Feature> feature) {
    return IntStream.range(0, things.size()).mapToObj(feature);
  }

  private static Feature point(
      Kind kind, int index, String name, Point3 at, Map<String, Object> properties) {
    return new Feature(
        kind, index, name, List.of(at), -1, Optional.empty(), Optional.empty(), () -> properties);
  }

  private static Feature ofDrone(
      Kind kind,
      int drone,
      String name,
      List<Point3> points,
      Supplier<Map<String, Object>> properties) {
    return new Feature(
        kind, drone, name, points, drone, Optional.empty(), Optional.empty(), properties);
  }

  private static double rounded(double value) {
    return Math.rint(100 * value) / 100;
  }
}

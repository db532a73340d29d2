package org.hoverplan.problem.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.network.Tower;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.NoFlyZone;
import org.hoverplan.problem.PopulationZone;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.airspace.BaseStationSite;
import org.hoverplan.radio.GivenLosses;
import org.jspecify.annotations.Nullable;

/**
 * The users, drones, stations, zones and anchors that files or a caller listed, in the local frame.
 * Whatever is null or missing comes from the scenario, and so follows it when a key changes.
 */
@Door
public record ListedNodes(
    @Nullable List<ListedUser> users,
    List<ListedDrone> drones,
    @Nullable List<ListedStation> stations,
    List<ListedStation> towers,
    List<NoFlyZone> noFlyZones,
    List<PopulationZone> density,
    List<ListedAnchor> anchors,
    List<ListedLoss> losses)
    implements Serializable {
  public static final ListedNodes NOTHING =
      new ListedNodes(null, List.of(), null, List.of(), List.of(), List.of(), List.of(), List.of());

  /** A point whose z counts only if it has a height of its own. */
  public record Place(Point3 point, boolean hasHeight) implements Serializable {
    public static Place at(Point3 point) {
      return new Place(point, true);
    }

    public Point3 in(City city, double defaultHeightM) {
      return hasHeight ? point : city.pointAt(point.x(), point.y(), defaultHeightM);
    }
  }

  public record ListedUser(String id, Place place, @Nullable Double demandBps)
      implements Serializable {}

  public record ListedAnchor(String id, Place place) implements Serializable {}

  /** The loss to a user from a drone, a tower or a ground station, both by their ids. */
  public record ListedLoss(String transmitter, String user, GivenLosses.Loss loss)
      implements Serializable {}

  public record ListedDrone(
      String id,
      @Nullable Place place,
      @Nullable Double powerDbm,
      @Nullable Double bandwidthHz,
      @Nullable Double quota)
      implements Serializable {
    /** A drone that leaves everything to the scenario. */
    static ListedDrone named(String id) {
      return new ListedDrone(id, null, null, null, null);
    }

    public ListedDrone at(@Nullable Place place) {
      return new ListedDrone(id, place, powerDbm, bandwidthHz, quota);
    }
  }

  /** A tower, or a ground station, of which only the power and {@code isUp} count. */
  public record ListedStation(
      String id,
      Place place,
      @Nullable Double powerDbm,
      @Nullable Double bandwidthHz,
      @Nullable Double azimuthDeg,
      @Nullable Double tiltDeg,
      boolean isUp)
      implements Serializable {
    public ListedStation(String id, Place place, @Nullable Double powerDbm) {
      this(id, place, powerDbm, null, null, null, true);
    }

    public static ListedStation of(Tower tower) {
      return new ListedStation(
          tower.id(),
          Place.at(tower.position()),
          tower.powerDbm(),
          tower.bandwidthHz(),
          tower.sector().map(Tower.Sector::azimuthDeg).orElse(null),
          tower.sector().map(Tower.Sector::tiltDeg).orElse(null),
          tower.isUp());
    }
  }

  public ListedNodes withUsers(@Nullable List<ListedUser> users) {
    return new ListedNodes(users, drones, stations, towers, noFlyZones, density, anchors, losses);
  }

  public ListedNodes withDrones(List<ListedDrone> drones) {
    return new ListedNodes(users, drones, stations, towers, noFlyZones, density, anchors, losses);
  }

  public ListedNodes withStations(List<ListedStation> stations) {
    return new ListedNodes(users, drones, stations, towers, noFlyZones, density, anchors, losses);
  }

  public ListedNodes withTowers(List<ListedStation> towers) {
    return new ListedNodes(users, drones, stations, towers, noFlyZones, density, anchors, losses);
  }

  public ListedNodes withNoFlyZones(List<NoFlyZone> noFlyZones) {
    return new ListedNodes(users, drones, stations, towers, noFlyZones, density, anchors, losses);
  }

  public ListedNodes withDensity(List<PopulationZone> density) {
    return new ListedNodes(users, drones, stations, towers, noFlyZones, density, anchors, losses);
  }

  public ListedNodes withAnchors(List<ListedAnchor> anchors) {
    return new ListedNodes(users, drones, stations, towers, noFlyZones, density, anchors, losses);
  }

  public ListedNodes withLosses(List<ListedLoss> losses) {
    return new ListedNodes(users, drones, stations, towers, noFlyZones, density, anchors, losses);
  }

  public Optional<List<User>> usersIn(Scenario scenario, City city) {
    double heightM = scenario.get(InstanceKeys.USER_HEIGHT);
    Double demandBps = scenario.get(InstanceKeys.DEMAND);
    return Optional.ofNullable(users)
        .map(
            all ->
                all.stream()
                    .map(
                        user ->
                            new User(
                                user.id(),
                                user.place().in(city, heightM),
                                Objects.requireNonNullElse(user.demandBps(), demandBps)))
                    .toList());
  }

  public Optional<List<GroundStation>> stationsIn(Scenario scenario, City city) {
    double heightM = scenario.get(InstanceKeys.STATION_HEIGHT);
    Double powerDbm = scenario.get(InstanceKeys.STATION_POWER);
    return Optional.ofNullable(stations)
        .map(
            all ->
                all.stream()
                    .filter(ListedStation::isUp)
                    .map(
                        station ->
                            new GroundStation(
                                station.id(),
                                station.place().in(city, heightM),
                                Objects.requireNonNullElse(station.powerDbm(), powerDbm)))
                    .toList());
  }

  /** The towers, those that are down too. One inside a building stands on its roof. */
  public List<Tower> towersIn(Scenario scenario, City city) {
    if (towers.isEmpty()) {
      return List.of();
    }
    double heightM = scenario.get(NetworkKeys.TOWER_HEIGHT);
    Double powerDbm = scenario.get(NetworkKeys.TOWER_POWER);
    Double bandwidthHz = scenario.get(NetworkKeys.TOWER_BANDWIDTH);
    Set<String> down = TowersDown.among(towers.stream().map(ListedStation::id).toList(), scenario);
    return towers.stream()
        .map(
            tower ->
                new Tower(
                    tower.id(),
                    BaseStationSite.outOfBuildings(city, tower.place().in(city, heightM)),
                    Objects.requireNonNullElse(tower.powerDbm(), powerDbm),
                    Objects.requireNonNullElse(tower.bandwidthHz(), bandwidthHz),
                    Optional.ofNullable(tower.azimuthDeg())
                        .map(
                            azimuthDeg ->
                                new Tower.Sector(
                                    azimuthDeg, Objects.requireNonNullElse(tower.tiltDeg(), 0.0))),
                    tower.isUp() && !down.contains(tower.id())))
        .toList();
  }

  /**
   * The positions of the drones that have one. With no height of its own, one is at the ceiling.
   */
  public List<Point3> startsIn(Scenario scenario, City city) {
    double ceilingM = scenario.get(InstanceKeys.MAX_HEIGHT);
    return drones.stream()
        .flatMap(drone -> Stream.ofNullable(drone.place()))
        .map(place -> place.in(city, ceilingM))
        .toList();
  }
}

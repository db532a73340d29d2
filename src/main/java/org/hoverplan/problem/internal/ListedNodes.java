package org.hoverplan.problem.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.NoFlyZone;
import org.hoverplan.problem.PopulationZone;
import org.hoverplan.problem.User;
import org.jspecify.annotations.Nullable;

/**
 * The users, drones, stations and zones that files or a caller listed, in the local frame. Whatever
 * is null or missing comes from the scenario, and so follows it when a key changes.
 */
@Door
public record ListedNodes(
    @Nullable List<ListedUser> users,
    List<ListedDrone> drones,
    @Nullable List<ListedStation> stations,
    List<NoFlyZone> noFlyZones,
    List<PopulationZone> density)
    implements Serializable {
  public static final ListedNodes NOTHING =
      new ListedNodes(null, List.of(), null, List.of(), List.of());

  /** A point whose z counts only if it has a height of its own. */
  public record Place(Point3 point, boolean hasHeight) implements Serializable {
    public static Place at(Point3 point) {
      return new Place(point, true);
    }

    Point3 in(City city, double defaultHeightM) {
      return hasHeight ? point : city.pointAt(point.x(), point.y(), defaultHeightM);
    }
  }

  public record ListedUser(String id, Place place, @Nullable Double demandBps)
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

  public record ListedStation(String id, Place place, @Nullable Double powerDbm)
      implements Serializable {}

  public ListedNodes withUsers(@Nullable List<ListedUser> users) {
    return new ListedNodes(users, drones, stations, noFlyZones, density);
  }

  public ListedNodes withDrones(List<ListedDrone> drones) {
    return new ListedNodes(users, drones, stations, noFlyZones, density);
  }

  public ListedNodes withStations(List<ListedStation> stations) {
    return new ListedNodes(users, drones, stations, noFlyZones, density);
  }

  public ListedNodes withNoFlyZones(List<NoFlyZone> noFlyZones) {
    return new ListedNodes(users, drones, stations, noFlyZones, density);
  }

  public ListedNodes withDensity(List<PopulationZone> density) {
    return new ListedNodes(users, drones, stations, noFlyZones, density);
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
                    .map(
                        station ->
                            new GroundStation(
                                station.id(),
                                station.place().in(city, heightM),
                                Objects.requireNonNullElse(station.powerDbm(), powerDbm)))
                    .toList());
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

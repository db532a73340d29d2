package org.hoverplan.problem;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.jspecify.annotations.Nullable;

/**
 * The users, drones, stations and zones that files or a caller listed, in the local frame. Whatever
 * is null or missing comes from the scenario, and so follows it when a key changes.
 */
@Door
public record Given(
    @Nullable List<GivenUser> users,
    List<GivenDrone> drones,
    @Nullable List<GivenStation> stations,
    List<NoFlyZone> noFlyZones,
    List<PopulationZone> density)
    implements Serializable {
  public static final Given NOTHING = new Given(null, List.of(), null, List.of(), List.of());

  /** A point whose z counts only if it has a height of its own. */
  public record Place(Point3 point, boolean hasHeight) implements Serializable {
    public static Place at(Point3 point) {
      return new Place(point, true);
    }

    Point3 in(City city, double defaultHeightM) {
      return hasHeight ? point : city.pointAt(point.x(), point.y(), defaultHeightM);
    }
  }

  public record GivenUser(String id, Place place, @Nullable Double demandBps)
      implements Serializable {}

  public record GivenDrone(
      String id,
      @Nullable Place place,
      @Nullable Double powerDbm,
      @Nullable Double bandwidthHz,
      @Nullable Double quota)
      implements Serializable {
    /** A drone that leaves everything to the scenario. */
    static GivenDrone named(String id) {
      return new GivenDrone(id, null, null, null, null);
    }

    GivenDrone at(@Nullable Place place) {
      return new GivenDrone(id, place, powerDbm, bandwidthHz, quota);
    }
  }

  public record GivenStation(String id, Place place, @Nullable Double powerDbm)
      implements Serializable {}

  public Given withUsers(@Nullable List<GivenUser> users) {
    return new Given(users, drones, stations, noFlyZones, density);
  }

  public Given withDrones(List<GivenDrone> drones) {
    return new Given(users, drones, stations, noFlyZones, density);
  }

  public Given withStations(List<GivenStation> stations) {
    return new Given(users, drones, stations, noFlyZones, density);
  }

  public Given withNoFlyZones(List<NoFlyZone> noFlyZones) {
    return new Given(users, drones, stations, noFlyZones, density);
  }

  public Given withDensity(List<PopulationZone> density) {
    return new Given(users, drones, stations, noFlyZones, density);
  }

  Optional<List<User>> usersIn(Scenario scenario, City city) {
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

  Optional<List<GroundStation>> stationsIn(Scenario scenario, City city) {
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
  List<Point3> startsIn(Scenario scenario, City city) {
    double ceilingM = scenario.get(InstanceKeys.MAX_HEIGHT);
    return drones.stream()
        .flatMap(drone -> Stream.ofNullable(drone.place()))
        .map(place -> place.in(city, ceilingM))
        .toList();
  }
}

package org.hoverplan.problem.internal;

import java.util.List;
import java.util.Optional;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Rect;
import org.hoverplan.problem.Area;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.User;
import org.hoverplan.sight.LineOfSight;
import org.locationtech.jts.geom.Polygon;

/**
 * What a scenario's files hold, in the local frame. Many runs may share one.
 *
 * @param sight over the map, or over a city of no buildings where there is none
 * @param users empty where they are to be drawn from the seed, as are {@code groundStations}
 * @param heightsNote what share of the map's heights was guessed; empty if that is unknown
 * @param warnings about the map and the files, ready to print
 */
public record Inputs(
    LineOfSight sight,
    Optional<List<User>> users,
    List<Fleet.Given> drones,
    Optional<List<GroundStation>> groundStations,
    List<Polygon> noFlyZones,
    String heightsNote,
    List<String> warnings) {
  private static final double SIDE_WITH_NO_MAP_M = 1000;

  /** A map and no other file. */
  public static Inputs of(LineOfSight sight) {
    return of(sight, "", List.of());
  }

  public static Inputs of(LineOfSight sight, String heightsNote, List<String> warnings) {
    return new Inputs(
        sight, Optional.empty(), List.of(), Optional.empty(), List.of(), heightsNote, warnings);
  }

  public City city() {
    return sight.city();
  }

  public boolean hasMap() {
    return city().buildingCount() > 0;
  }

  /** The scenario's area; unset, the map's, or with no map one that holds the given users. */
  public Rect area(Scenario scenario) {
    Optional<Area> given = scenario.find(InstanceKeys.AREA);
    if (given.isPresent() || hasMap()) {
      return given.map(area -> area.in(city())).orElse(city().area());
    }
    return users.orElse(List.of()).stream()
        .map(user -> Rect.centred(user.position().x(), user.position().y(), 0, 0))
        .reduce(Rect.centred(0, 0, SIDE_WITH_NO_MAP_M, SIDE_WITH_NO_MAP_M), Rect::union);
  }

  public Inputs withUsers(List<User> users) {
    return new Inputs(
        sight, Optional.of(users), drones, groundStations, noFlyZones, heightsNote, warnings);
  }

  public Inputs withDrones(List<Fleet.Given> drones) {
    return new Inputs(sight, users, drones, groundStations, noFlyZones, heightsNote, warnings);
  }

  public Inputs withGroundStations(List<GroundStation> stations) {
    return new Inputs(
        sight, users, drones, Optional.of(stations), noFlyZones, heightsNote, warnings);
  }

  public Inputs withNoFlyZones(List<Polygon> noFlyZones) {
    return new Inputs(sight, users, drones, groundStations, noFlyZones, heightsNote, warnings);
  }
}

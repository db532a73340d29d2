package org.hoverplan.problem.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.Area;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.ListedNodes.Place;
import org.hoverplan.sight.LineOfSight;

/**
 * What a scenario's files hold, or a caller gave in their place. Many runs may share one.
 *
 * @param sight over the map, or over a city of no buildings where there is none
 * @param cityFromFile whether the city was read from the scenario's map, so that a plan can name it
 * @param heightsNote what share of the map's heights was guessed; empty if that is unknown
 * @param warnings about the map and the files, ready to print
 */
@Door
public record ScenarioInputs(
    LineOfSight sight,
    boolean cityFromFile,
    ListedNodes given,
    String heightsNote,
    List<String> warnings) {
  private static final double SIDE_WITH_NO_MAP_M = 1000;

  /** A city in memory, and nothing else. */
  public static ScenarioInputs of(LineOfSight sight) {
    return new ScenarioInputs(sight, false, ListedNodes.NOTHING, "", List.of());
  }

  /** Flat ground with no buildings. */
  public static ScenarioInputs emptyGround(LocalFrame frame) {
    return of(LineOfSight.over(City.of(frame, List.of())));
  }

  public City city() {
    return sight.city();
  }

  public boolean hasMap() {
    return city().buildingCount() > 0;
  }

  /** The scenario's area; unset, the map's, or with no map one that holds the given users. */
  public Rect area(Scenario scenario) {
    Optional<Area> area = scenario.find(InstanceKeys.AREA);
    if (area.isPresent() || hasMap()) {
      return area.map(own -> own.in(city())).orElse(city().area());
    }
    return given.usersIn(scenario, city()).orElse(List.of()).stream()
        .map(user -> Rect.centred(user.position().x(), user.position().y(), 0, 0))
        .reduce(Rect.centred(0, 0, SIDE_WITH_NO_MAP_M, SIDE_WITH_NO_MAP_M), Rect::union);
  }

  public ScenarioInputs with(ListedNodes given) {
    return new ScenarioInputs(sight, cityFromFile, given, heightsNote, warnings);
  }

  public ScenarioInputs withMoreWarnings(List<String> more) {
    return new ScenarioInputs(
        sight,
        cityFromFile,
        given,
        heightsNote,
        Stream.concat(warnings.stream(), more.stream()).toList());
  }

  /** With these users listed. */
  public ScenarioInputs withUsers(List<User> users) {
    return with(
        given()
            .withUsers(
                users.stream()
                    .map(
                        user ->
                            new ListedNodes.ListedUser(
                                user.id(), Place.at(user.position()), user.demandBps()))
                    .toList()));
  }
}

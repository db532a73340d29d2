package org.hoverplan.problem;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.network.Tower;
import org.hoverplan.problem.internal.InstanceChecks;
import org.hoverplan.problem.internal.SCurveCalibration;
import org.hoverplan.problem.internal.ScenarioInputs;
import org.hoverplan.problem.internal.airspace.BaseStationSite;
import org.hoverplan.problem.internal.people.UserSampler;
import org.hoverplan.radio.SCurve;
import org.jspecify.annotations.Nullable;

/**
 * The part of an instance that its users and drones leave alone. It can be costly, so instances
 * that differ only in those share one.
 */
final class InstanceEnvironment {
  private static final Map<String, String> WITHOUT_USERS_OR_FLEET =
      Map.of(
          "users",
          "none",
          "crowd",
          "none",
          "drones",
          "none",
          "planner",
          "none",
          "knowledge",
          "none");

  private static final int USERS_FOR_FITTING = 2000;

  final Airspace airspace;
  final UserSampler sampler;
  final List<GroundStation> groundStations;
  final List<Tower> towers;
  final @Nullable Point3 baseStation;

  private final Scenario scenario;
  private final ScenarioInputs inputs;
  private @Nullable SCurve fittedCurve;

  InstanceEnvironment(Scenario scenario, ScenarioInputs inputs) {
    this.scenario = scenario;
    this.inputs = inputs;
    City city = inputs.city();
    Rect area = inputs.area(scenario);
    boolean gateway = scenario.get(InstanceKeys.BACKHAUL) == InstanceKeys.BackhaulRule.REQUIRED;
    boolean hasStation =
        gateway
            || InstanceKeys.hasRadioBackhaul(scenario)
            || scenario.find(InstanceKeys.BASE_STATION).isPresent();
    baseStation = hasStation ? BaseStationSite.of(scenario, city, area) : null;
    InstanceChecks.anchors(inputs.given().anchors());
    airspace =
        new Airspace(
            scenario,
            inputs.sight(),
            area,
            inputs.given().noFlyZones(),
            inputs.given().anchors(),
            gateway ? baseStation : null);
    sampler = new UserSampler(scenario, city, area, inputs.given().density());
    groundStations =
        List.copyOf(inputs.given().stationsIn(scenario, city).orElseGet(sampler::groundStations));
    InstanceChecks.stations(groundStations);
    towers = inputs.given().towersIn(scenario, city);
    InstanceChecks.towers(towers);
  }

  /**
   * The S-curve nearest to the map's, from users and drones that could be there. It needs a map.
   */
  synchronized SCurve fittedCurve() {
    if (fittedCurve == null) {
      fittedCurve =
          SCurveCalibration.measure(
                  inputs.sight(),
                  scenario,
                  airspace.area(),
                  sampler.users(USERS_FOR_FITTING, UserSampler.OWN_USERS + "/fitting"))
              .fit();
    }
    return fittedCurve;
  }

  /** Where each tower and ground station is. */
  List<Map.Entry<String, Point3>> mastsById() {
    return Stream.concat(
            towers.stream().map(tower -> Map.entry(tower.id(), tower.position())),
            groundStations.stream().map(station -> Map.entry(station.id(), station.position())))
        .toList();
  }

  /** Whether making them anew from these would give the same. */
  boolean isReusableFor(Scenario other, ScenarioInputs otherInputs) {
    return inputs.sight().equals(otherInputs.sight())
        && inputs
            .given()
            .withUsers(null)
            .withDrones(List.of())
            .equals(otherInputs.given().withUsers(null).withDrones(List.of()))
        && scenario.with(WITHOUT_USERS_OR_FLEET).equals(other.with(WITHOUT_USERS_OR_FLEET))
        && airspace.area().equals(otherInputs.area(other));
  }
}

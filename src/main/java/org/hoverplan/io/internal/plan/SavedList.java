package org.hoverplan.io.internal.plan;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.io.FileKeys;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.internal.ListedNodes;

/**
 * One of the lists that plan.json holds beside its scenario. A new kind of listed file needs an
 * entry in {@link #ALL}, and any other new key needs nothing here.
 *
 * @param key names the list's file
 * @param content the list as an instance has it
 * @param restore puts the plan's list among the nodes
 * @param hasNoSource whether a scenario that names no file for it could not give the plan's list,
 *     because that was made in the viewer or by a program
 */
record SavedList(
    Setting<?> key,
    Function<Instance, List<?>> content,
    BiFunction<ListedNodes, PlanReader, ListedNodes> restore,
    BiPredicate<SavedPlan, Scenario> hasNoSource) {
  static final SavedList USERS =
      new SavedList(
          InstanceKeys.USERS,
          Instance::users,
          (nodes, plan) -> nodes.withUsers(plan.users()),
          (plan, scenario) -> "0".equals(scenario.given().get(InstanceKeys.USERS.key())));

  /** A fleet that the scenario does give is restored with no values of its own. */
  static final SavedList DRONES =
      new SavedList(
          InstanceKeys.DRONES,
          Instance::drones,
          (nodes, plan) -> nodes.withDrones(plan.drones()),
          (plan, scenario) ->
              scenario.get(InstanceKeys.DRONES).equals(new CountOrFile.Count(plan.size("drones"))));

  static final List<SavedList> ALL =
      List.of(
          USERS,
          DRONES,
          new SavedList(
              FileKeys.GROUND_STATIONS,
              Instance::groundStations,
              (nodes, plan) -> nodes.withStations(plan.stations()),
              (plan, scenario) ->
                  plan.size("ground_stations") > 0
                      && plan.savedScenario().get(InstanceKeys.STATION_DENSITY) == 0
                      && scenario.get(InstanceKeys.STATION_DENSITY) == 0),
          new SavedList(
              FileKeys.TOWERS,
              Instance::towers,
              (nodes, plan) -> nodes.withTowers(plan.towers()),
              (plan, scenario) -> plan.size("towers") > 0),
          new SavedList(
              FileKeys.ANCHORS,
              instance -> instance.inputs().given().anchors(),
              (nodes, plan) -> nodes.withAnchors(plan.anchors()),
              (plan, scenario) -> plan.size("anchors") > 0),
          new SavedList(
              FileKeys.LOSSES,
              instance -> instance.inputs().given().losses(),
              (nodes, plan) -> nodes.withLosses(plan.losses()),
              (plan, scenario) -> false),
          new SavedList(
              FileKeys.NO_FLY,
              instance -> instance.airspace().zones(),
              (nodes, plan) -> nodes.withNoFlyZones(plan.zones()),
              (plan, scenario) -> plan.size(SavedZones.RINGS) > 0));

  boolean namesFile(Scenario scenario) {
    return FileKeys.namesFile(key.key(), scenario.given().getOrDefault(key.key(), "none"));
  }
}

package org.hoverplan.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.internal.Decimals;
import org.hoverplan.network.DroneLimit;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.network.Tower;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceBuilder;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.radio.RadioKeys;

/**
 * One thing that an operator could change, as scenario keys.
 *
 * @param description a noun phrase, such as "one more drone"
 */
record ScenarioChange(String description, Map<String, String> keys) {
  private static final double HEIGHT_FACTOR = 1.5;

  /** The changes that could bear on this plan. */
  static List<ScenarioChange> worthTrying(Result result) {
    Instance instance = result.instance();
    List<ScenarioChange> changes = new ArrayList<>();
    changes.add(of("one more drone", InstanceKeys.DRONES, instance.drones().size() + 1));
    if (instance.hasBackhaulLimit()) {
      changes.add(moreBackhaul(instance.scenario()));
    }
    changes.add(moreHeight(instance.scenario()));
    separateBands(instance).ifPresent(changes::add);
    if (instance.limits(result.plan()).contains(DroneLimit.BAND)) {
      moreBandwidth(instance).ifPresent(changes::add);
    }
    return changes;
  }

  Instance appliedTo(Instance instance) {
    String drones = keys.get(InstanceKeys.DRONES.key());
    if (drones != null) {
      // Setting the key would drop the drones that a file lists.
      return instance.withFleetOf(Integer.parseInt(drones));
    }
    InstanceBuilder builder = instance.toBuilder();
    keys.forEach(builder::set);
    return builder.build();
  }

  private static ScenarioChange moreBackhaul(Scenario scenario) {
    Map<String, String> keys = new TreeMap<>();
    for (Setting<?> setting : NetworkKeys.OF_BACKHAUL) {
      scenario
          .find(setting)
          .ifPresent(limit -> keys.put(setting.key(), Decimals.exact(2 * (Double) limit)));
    }
    return new ScenarioChange("twice the backhaul", keys);
  }

  /** Raises the tether or the ceiling, whichever is lower. */
  private static ScenarioChange moreHeight(Scenario scenario) {
    Optional<Double> shortTetherM =
        scenario
            .find(FlightKeys.TETHER)
            .filter(lengthM -> lengthM < scenario.get(InstanceKeys.MAX_HEIGHT));
    if (shortTetherM.isPresent()) {
      long tetherM = Math.round(HEIGHT_FACTOR * shortTetherM.get());
      return of("a tether of " + tetherM + " m", FlightKeys.TETHER, tetherM);
    }
    long ceilingM = Math.round(HEIGHT_FACTOR * scenario.get(InstanceKeys.MAX_HEIGHT));
    return of("permission to fly up to " + ceilingM + " m", InstanceKeys.MAX_HEIGHT, ceilingM);
  }

  /**
   * Beside working towers, {@code frequency_reuse} would change their bands too, which nobody can.
   */
  private static Optional<ScenarioChange> separateBands(Instance instance) {
    Scenario scenario = instance.scenario();
    int drones = instance.drones().size();
    if (instance.towers().stream().anyMatch(Tower::isUp)) {
      return Optional.of(
              of("a radio band that the towers do not share", NetworkKeys.DRONE_BAND, "own"))
          .filter(unused -> scenario.get(NetworkKeys.DRONE_BAND) == NetworkKeys.DroneBand.SHARED);
    }
    return Optional.of(of("a separate radio band for each drone", RadioKeys.REUSE, drones))
        .filter(
            unused ->
                instance.problem().definition().hasInterference()
                    && scenario.get(RadioKeys.REUSE) < drones);
  }

  /** Empty if the key would change nothing, since each drone lists its own band. */
  private static Optional<ScenarioChange> moreBandwidth(Instance instance) {
    List<Double> bandsHz = instance.scenario().get(InstanceKeys.BANDWIDTH);
    String doubled =
        bandsHz.stream().map(hz -> Decimals.exact(2 * hz)).collect(Collectors.joining(","));
    return Optional.of(
            of(
                "a radio band twice as wide",
                InstanceKeys.BANDWIDTH,
                bandsHz.size() == 1 ? doubled : "[" + doubled + "]"))
        .filter(
            unused ->
                instance.inputs().given().drones().stream()
                    .allMatch(drone -> drone.bandwidthHz() == null));
  }

  private static ScenarioChange of(String description, Setting<?> setting, Object value) {
    return new ScenarioChange(description, Map.of(setting.key(), value.toString()));
  }
}

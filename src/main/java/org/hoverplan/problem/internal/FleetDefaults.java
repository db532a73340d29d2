package org.hoverplan.problem.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.internal.ListedNodes.ListedDrone;
import org.jspecify.annotations.Nullable;

/** Fills in from a scenario what the given drones leave open. */
@Door
public final class FleetDefaults {
  private final List<Double> powersDbm;
  private final List<Double> bandwidthsHz;
  private final List<Double> quotas;

  /** A quota that nobody set is the users over the drones, rounded up. */
  public FleetDefaults(Scenario scenario, int users, int size) {
    powersDbm = scenario.get(InstanceKeys.POWER);
    bandwidthsHz = scenario.get(InstanceKeys.BANDWIDTH);
    quotas =
        scenario
            .find(InstanceKeys.QUOTA)
            .orElse(List.of(Math.max(1, Math.ceil((double) users / size))));
  }

  /** As many as are given, or as the scenario says: one, while that is still "auto". */
  public static int size(Scenario scenario, List<ListedDrone> given) {
    CountOrFile wanted = scenario.get(InstanceKeys.DRONES);
    if (!given.isEmpty() || wanted instanceof CountOrFile.File) {
      return given.size();
    }
    return wanted instanceof CountOrFile.Count count ? count.count() : 1;
  }

  /** The given drones, cut to this size or made up to it with drones of unused ids. */
  public static List<ListedDrone> resized(List<ListedDrone> given, int size) {
    Set<String> taken = given.stream().map(ListedDrone::id).collect(Collectors.toSet());
    Stream<ListedDrone> more =
        Stream.iterate(given.size() + 1, n -> n + 1)
            .map(n -> "d" + n)
            .filter(id -> !taken.contains(id))
            .map(ListedDrone::named);
    return Stream.concat(given.stream(), more).limit(size).toList();
  }

  /** The drone at this index of the fleet. */
  public Drone complete(ListedDrone own, int index) {
    double quota = ownOrInTurn(own.quota(), quotas, index);
    if (quota != Math.rint(quota)) {
      throw new BadInputException(
          "The quota of drone " + own.id() + " is " + quota + ". Give a whole number.");
    }
    return new Drone(
        own.id(),
        ownOrInTurn(own.powerDbm(), powersDbm, index),
        ownOrInTurn(own.bandwidthHz(), bandwidthsHz, index),
        (int) quota);
  }

  /** The drones, leaving to the scenario whatever it would give each at its index. */
  public List<ListedDrone> reduced(List<Drone> drones) {
    return IntStream.range(0, drones.size()).mapToObj(i -> reduced(drones.get(i), i)).toList();
  }

  private ListedDrone reduced(Drone drone, int index) {
    return new ListedDrone(
        drone.id(),
        null,
        unlessInTurn(drone.powerDbm(), powersDbm, index),
        unlessInTurn(drone.bandwidthHz(), bandwidthsHz, index),
        unlessInTurn(drone.quota(), quotas, index));
  }

  private static double ownOrInTurn(@Nullable Double own, List<Double> values, int index) {
    return own != null ? own : values.get(index % values.size());
  }

  private static @Nullable Double unlessInTurn(double own, List<Double> values, int index) {
    return own == values.get(index % values.size()) ? null : own;
  }
}

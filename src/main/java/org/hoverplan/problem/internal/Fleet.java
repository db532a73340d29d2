package org.hoverplan.problem.internal;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.InstanceKeys;
import org.jspecify.annotations.Nullable;

/** The drones that a scenario describes. */
public final class Fleet {
  /** A drone from a file. What it leaves null comes from the scenario. */
  public record Given(
      String id,
      Point3 position,
      @Nullable Double powerDbm,
      @Nullable Double bandwidthHz,
      @Nullable Double quota)
      implements Serializable {}

  private Fleet() {}

  /** The given drones, or as many as the scenario says: one, while that is still "auto". */
  public static List<Drone> of(Scenario scenario, List<Given> given, int users) {
    CountOrFile source = scenario.get(InstanceKeys.DRONES);
    int count = given.size();
    if (given.isEmpty() && !(source instanceof CountOrFile.File)) {
      count = source instanceof CountOrFile.Count wanted ? wanted.count() : 1;
    }
    return of(scenario, given, users, count);
  }

  public static List<Drone> of(Scenario scenario, List<Given> given, int users, int count) {
    List<Double> powersDbm = scenario.get(InstanceKeys.POWER);
    List<Double> bandwidthsHz = scenario.get(InstanceKeys.BANDWIDTH);
    List<Double> quotas =
        scenario
            .find(InstanceKeys.QUOTA)
            .orElse(List.of(Math.max(1, Math.ceil((double) users / count))));
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              Given own =
                  i < given.size()
                      ? given.get(i)
                      : new Given("d" + (i + 1), new Point3(0, 0, 0), null, null, null);
              double quota = ownOrInTurn(own.quota(), quotas, i);
              if (quota != Math.rint(quota)) {
                throw new BadInputException(
                    "The quota of drone " + own.id() + " is " + quota + ". Give a whole number.");
              }
              return new Drone(
                  own.id(),
                  ownOrInTurn(own.powerDbm(), powersDbm, i),
                  ownOrInTurn(own.bandwidthHz(), bandwidthsHz, i),
                  (int) quota);
            })
        .toList();
  }

  /** These drones, as if a file had put them at these positions. */
  public static List<Given> placed(List<Drone> drones, List<Point3> positions) {
    return IntStream.range(0, drones.size())
        .mapToObj(
            i -> {
              Drone drone = drones.get(i);
              return new Given(
                  drone.id(),
                  positions.get(i),
                  drone.powerDbm(),
                  drone.bandwidthHz(),
                  (double) drone.quota());
            })
        .toList();
  }

  private static double ownOrInTurn(@Nullable Double own, List<Double> values, int drone) {
    return own != null ? own : values.get(drone % values.size());
  }
}

package org.hoverplan.simulation.internal.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Setting;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Seeds;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.simulation.Episode;
import org.hoverplan.simulation.Simulator;

/** Begins {@link LearningEpisode}s on one city, which is neither read nor indexed again. */
@Door
public final class LearningEnvironment {
  private static final int TRIES_TO_KEEP_APART = 1000;

  /** Where the drones are at a reset. */
  public enum Start {
    /** Where a file of drones puts them, or else as {@link #RANDOM}. */
    AUTO,
    /** Drawn from the seed, anywhere in the airspace, and {@code separation_m} apart. */
    RANDOM,
    /** At the plan of the scenario's planner. */
    PLANNER
  }

  private final Instance instance;
  private final Simulator simulator;
  private final Observer observer;
  private final Start start;

  /** The simulator and the observer are those of the instance. */
  public LearningEnvironment(
      Instance instance, Simulator simulator, Observer observer, String start) {
    if (instance.scenario().get(InstanceKeys.DRONES) instanceof CountOrFile.Auto
        || instance.drones().isEmpty()) {
      throw new BadInputException(
          "An environment needs a fleet of a fixed size. Set drones to a count or a file.");
    }
    this.instance = instance;
    this.simulator = simulator;
    this.observer = observer;
    this.start = Setting.choice("start", Start.class, "").parse(start);
  }

  /** The seed draws the people and their walks as it does for the command {@code simulate}. */
  public LearningEpisode reset(int seed) {
    Airspace airspace = instance.airspace();
    return switch (start) {
      case AUTO ->
          reset(
              seed,
              instance
                  .start()
                  .map(given -> given.stream().map(airspace::nearestAllowed).toList())
                  .orElseGet(() -> randomPositions(seed)));
      case RANDOM -> reset(seed, randomPositions(seed));
      case PLANNER -> begin(simulator.reset(seed));
    };
  }

  /** With the drones at these positions, which must be allowed. */
  public LearningEpisode reset(int seed, List<Point3> positions) {
    return begin(simulator.reset(seed, positions));
  }

  private LearningEpisode begin(Episode episode) {
    if (episode.users().isEmpty()) {
      throw new BadInputException(
          "An environment needs people to serve. Set crowd, users or tracks.");
    }
    return new LearningEpisode(episode, observer);
  }

  private List<Point3> randomPositions(int seed) {
    SplittableRandom random = Seeds.stream(seed, "start of an episode");
    double separationM = FlightKeys.limits(instance.scenario()).separationM();
    List<Point3> positions = new ArrayList<>();
    while (positions.size() < instance.drones().size()) {
      positions.add(
          Stream.generate(() -> instance.airspace().randomPosition(random))
              .limit(TRIES_TO_KEEP_APART)
              .filter(
                  at -> positions.stream().allMatch(other -> other.distanceTo(at) >= separationM))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "The airspace has no room for %d drones, separation_m apart. Fly fewer, or widen it."
                              .formatted(instance.drones().size()))));
    }
    return positions;
  }
}

package org.hoverplan.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Track;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.PlanningKeys;
import org.hoverplan.planner.Result;
import org.hoverplan.planner.internal.PlanningMemory;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceBuilder;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.User;
import org.hoverplan.simulation.internal.Pedestrians;
import org.hoverplan.simulation.internal.People;
import org.hoverplan.simulation.internal.Replanner;

/**
 * Simulates an instance over time, by its {@link SimulationKeys}. Each reset begins an {@link
 * Episode} on the same city, and the same seed gives the same episode. It is for one thread.
 */
public final class Simulator {
  private static final long MAX_SCORED_USERS = 50_000_000;

  /** The keys as the caller gave them, for the report. */
  private final Scenario scenario;

  private final Instance instance;
  private final Function<Instance, People> peopleOf;

  private Simulator(Scenario scenario, Instance instance, Function<Instance, People> peopleOf) {
    if (instance.givenLosses().isPresent()) {
      throw instance.givenLosses().get().lacksLinksFor("A simulation");
    }
    if (FlightKeys.isTethered(scenario)) {
      throw new BadInputException(
          "A simulation moves drones from place to place, and cannot keep them on their anchors. Set tether_m to none to simulate free drones, or plan for a crowd, which scores tethered drones on people anywhere.");
    }
    double steps = SimulationKeys.durationS(scenario) / scenario.get(SimulationKeys.STEP);
    if (steps * instance.users().size() > MAX_SCORED_USERS) {
      throw new BadInputException(
          "%s steps of %d users are too many to score. Raise step_s, or take fewer minutes or users."
              .formatted(Decimals.places(steps, 0), instance.users().size()));
    }
    // The keys of a simulation apply to a scenario only once it gives its minutes.
    String minutes = Decimals.exact(scenario.get(SimulationKeys.MINUTES));
    this.scenario = scenario.with(SimulationKeys.MINUTES.key(), minutes);
    this.peopleOf = peopleOf;
    // The bound, the spare capacity and the error trials are only for a reader of one plan.
    InstanceBuilder builder =
        instance.toBuilder()
            .set(SimulationKeys.MINUTES.key(), minutes)
            .set(PlanningKeys.BOUND, false)
            .set(PlanningKeys.SPARE, false);
    Stream.of(PlanningKeys.DRONE_ERROR, PlanningKeys.USER_ERROR, PlanningKeys.HEIGHT_ERROR)
        .forEach(setting -> builder.set(setting.key(), "none"));
    this.instance = builder.build();
  }

  /**
   * The instance's users walk. With no {@code user_layout} given, they are drawn on the streets.
   *
   * @throws BadInputException if the scenario names a file of tracks, which {@code
   *     Scenarios.simulator} reads
   */
  public static Simulator walking(Instance instance) {
    Scenario scenario = instance.scenario();
    if (scenario.given().containsKey(SimulationKeys.TRACKS_KEY)) {
      throw new BadInputException(
          "The scenario names a file of tracks. Call Scenarios.simulator, which reads it.");
    }
    Pedestrians pedestrians = new Pedestrians(instance);
    boolean onStreets =
        InstanceKeys.usersToDraw(scenario) > 0
            && !scenario.given().containsKey(InstanceKeys.USER_LAYOUT.key())
            && pedestrians.hasStreets();
    return new Simulator(
        scenario,
        onStreets
            ? instance.toBuilder()
                .set(InstanceKeys.USER_LAYOUT, InstanceKeys.Layout.STREETS)
                .build()
            : instance,
        seeded -> pedestrians.walk(seeded, SimulationKeys.durationS(scenario)));
  }

  /** People follow these tracks, by id and in the map's order, in place of the instance's users. */
  public static Simulator following(Instance instance, Map<String, Track> tracks) {
    Scenario scenario = instance.scenario();
    double demandBps = scenario.get(InstanceKeys.DEMAND);
    List<User> users = new ArrayList<>();
    tracks.forEach((id, track) -> users.add(new User(id, track.at(0), demandBps)));
    People people = People.following(tracks.values(), SimulationKeys.durationS(scenario));
    return new Simulator(scenario, instance.withUsers(users), seeded -> people);
  }

  /** Not offered: how many people walk, or follow tracks. */
  @Door
  public int people() {
    return instance.users().size();
  }

  /** Runs an episode with the scenario's seed to its end, as the command {@code simulate} does. */
  public Simulation run(Progress progress) {
    Episode episode = reset(scenario.get(InstanceKeys.SEED), progress);
    while (!episode.isOver()) {
      episode.step();
    }
    return episode.simulation();
  }

  /** Begins an episode with the drones at the plan that the scenario's planner makes. */
  public Episode reset(int seed) {
    return reset(seed, Progress.NONE);
  }

  /**
   * Begins an episode with the drones at these positions, and runs no planner.
   *
   * @throws org.hoverplan.problem.IllegalPlanException unless each drone has an allowed position
   */
  public Episode reset(int seed, List<Point3> positions) {
    return reset(seed, first -> Result.ofPositions(first, positions), Progress.NONE);
  }

  private Episode reset(int seed, Progress progress) {
    PlanningMemory.of(instance, Planners.of(instance).name()).require();
    return reset(seed, first -> Planning.run(first, progress), progress);
  }

  private Episode reset(int seed, Function<Instance, Result> firstPlan, Progress progress) {
    boolean ownSeed = seed == scenario.get(InstanceKeys.SEED);
    Instance seeded = ownSeed ? instance : instance.with(InstanceKeys.SEED.key(), seed);
    People people = peopleOf.apply(seeded);
    // The first plan for a crowd knows only where people are likely to be, as any other does.
    Instance first = seeded.isCrowd() ? seeded : People.placed(seeded, people.tracks(), 0);
    Result start = firstPlan.apply(first);
    double durationS = SimulationKeys.durationS(scenario);
    List<String> notes = new ArrayList<>(List.of(people.note()));
    start.notes().forEach(each -> notes.add("In the first plan: " + each));
    if (durationS > 60 * scenario.get(FlightKeys.ENDURANCE)) {
      notes.add(
          "The simulation outlasts endurance_min. It takes the drones as staying in the air throughout.");
    }
    return new Episode(
        new Simulation(
            start,
            durationS,
            scenario.get(SimulationKeys.STEP),
            people.tracks(),
            start.plan().positions().stream().map(Track::standing).toList(),
            notes),
        ownSeed ? scenario : scenario.with(InstanceKeys.SEED, seed),
        new Replanner(first, start.instance(), people.tracks(), durationS, progress));
  }
}

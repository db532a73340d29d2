package org.hoverplan.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Track;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.PlanningKeys;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceBuilder;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.User;
import org.hoverplan.simulation.internal.FleetMotion;
import org.hoverplan.simulation.internal.MoveChoice;
import org.hoverplan.simulation.internal.Pedestrians;
import org.hoverplan.simulation.internal.StreetWalkways;

/**
 * Runs a simulation. The drones start on station, at the scenario's own plan. Every {@code
 * replan_s} the planner runs again from where they are, knowing where people are then and nothing
 * of where they will go.
 */
@Door
public final class Simulator {
  private static final long MOST_SCORED_USERS = 50_000_000;

  private static final String EFFORT_KEY = "skysearch.effort";

  /** A search that starts where the drones are needs fewer steps than the first. */
  private static final double REPLAN_EFFORT = 0.1;

  private Simulator() {}

  /**
   * Simulates the instance's users, who walk. With no layout given, they are drawn on the streets.
   */
  public static Simulation walking(Instance given, Progress progress) {
    boolean onStreets =
        InstanceKeys.usersToDraw(given.scenario()) > 0
            && !given.scenario().given().containsKey(InstanceKeys.USER_LAYOUT.key())
            && !new StreetWalkways(given).isEmpty();
    Instance instance =
        onStreets
            ? given.toBuilder().set(InstanceKeys.USER_LAYOUT, InstanceKeys.Layout.STREETS).build()
            : given;
    Pedestrians people = Pedestrians.of(instance, durationS(instance));
    // The first plan for a crowd knows only where people are likely to be, as any other does.
    Instance first =
        instance.isCrowd() ? instance : Simulation.withUsersAt(instance, people.tracks(), 0);
    return run(first, people.tracks(), people.note(), progress);
  }

  /** Simulates people who follow these tracks, by id, in place of the instance's users. */
  public static Simulation following(
      Instance instance, Map<String, Track> tracks, Progress progress) {
    double demandBps = instance.scenario().get(InstanceKeys.DEMAND);
    List<User> users = new ArrayList<>();
    tracks.forEach((id, track) -> users.add(new User(id, track.at(0), demandBps)));
    double durationS = durationS(instance);
    long ended = tracks.values().stream().filter(track -> track.last().timeS() < durationS).count();
    String note =
        "People: %d follow their tracks%s."
            .formatted(
                users.size(),
                ended == 0
                    ? ""
                    : ", and " + ended + " of those stand still once their track has ended");
    return run(
        instance.withUsers(users),
        tracks.values().stream().map(track -> track.until(durationS)).toList(),
        note,
        progress);
  }

  private static Simulation run(
      Instance instance, List<Track> people, String note, Progress progress) {
    Scenario scenario = instance.scenario();
    double durationS = durationS(instance);
    Result start = Planning.run(withoutAnalyses(instance), progress);
    Instance fleet = replanning(start.instance());
    List<Track> drones = start.plan().positions().stream().map(Track::standing).toList();
    double replanS = scenario.get(SimulationKeys.REPLAN);
    int replans = people.isEmpty() ? 0 : (int) Math.ceil(durationS / replanS - 1e-9);
    for (int replan = instance.isCrowd() ? 0 : 1; replan < replans; replan++) {
      progress.report("Following the crowd", replan, replans);
      drones =
          replanned(
              Simulation.withUsersAt(fleet, people, replan * replanS), drones, replan * replanS);
    }
    List<String> notes = new ArrayList<>(List.of(note));
    start.notes().forEach(each -> notes.add("In the first plan: " + each));
    if (durationS > 60 * scenario.get(FlightKeys.ENDURANCE)) {
      notes.add(
          "The simulation outlasts endurance_min. It takes the drones as staying in the air throughout.");
    }
    return new Simulation(
        start,
        durationS,
        scenario.get(SimulationKeys.STEP),
        people,
        drones.stream().map(track -> track.until(durationS)).toList(),
        notes);
  }

  /** Leaves out what is worked out only for a reader of one plan. */
  private static Instance withoutAnalyses(Instance instance) {
    InstanceBuilder builder =
        instance.toBuilder().set(PlanningKeys.BOUND, false).set(PlanningKeys.SPARE, false);
    Stream.of(PlanningKeys.DRONE_ERROR, PlanningKeys.USER_ERROR, PlanningKeys.HEIGHT_ERROR)
        .forEach(setting -> builder.set(setting.key(), "none"));
    return builder.build();
  }

  /** The instance with its fleet settled, and a shorter search unless the scenario sets one. */
  private static Instance replanning(Instance instance) {
    InstanceBuilder builder =
        instance.toBuilder().drones(instance.drones()).set(PlanningKeys.CROWD_TRIALS, 0);
    if (!instance.scenario().given().containsKey(EFFORT_KEY)) {
      builder.set(EFFORT_KEY, REPLAN_EFFORT);
    }
    return builder.users(instance.users()).build();
  }

  private static List<Track> replanned(Instance now, List<Track> drones, double timeS) {
    Instance fromHere = now.startingAt(drones.stream().map(track -> track.at(timeS)).toList());
    List<Point3> proposed = Planning.run(fromHere).plan().positions();
    FleetMotion motion = new FleetMotion(now, drones);
    MoveChoice choice =
        new MoveChoice(now.knowing(now.scenario().get(InstanceKeys.KNOWLEDGE)), motion.stations());
    motion.send(choice.among(proposed), timeS);
    return choice.pays(motion.stations()) ? motion.tracks() : drones;
  }

  private static double durationS(Instance instance) {
    double durationS = 60 * instance.scenario().get(SimulationKeys.MINUTES);
    double steps = durationS / instance.scenario().get(SimulationKeys.STEP);
    if (steps * instance.users().size() > MOST_SCORED_USERS) {
      throw new BadInputException(
          "%s steps of %d users are too many to score. Raise step_s, or take fewer minutes or users."
              .formatted(Decimals.places(steps, 0), instance.users().size()));
    }
    return durationS;
  }
}

package org.hoverplan.simulation.internal;

import java.util.List;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Track;
import org.hoverplan.internal.Decimals;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.PlanningKeys;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceBuilder;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.simulation.SimulationKeys;
import org.jspecify.annotations.Nullable;

/** Runs the planner again every {@code replan_s} of an episode, and sends the drones after it. */
public final class Replanner {
  private static final String EFFORT_KEY = "skysearch.effort";

  /** A search that starts where the drones are needs fewer steps than the first. */
  private static final double REPLAN_EFFORT = 0.1;

  private final Instance first;
  private final Instance settled;
  private final List<Track> people;
  private final Progress progress;
  private final double periodS;
  private final int periods;
  private int nextPeriod;
  private @Nullable Instance forReplanning;

  /**
   * Takes the instance of the first plan, and the same with the fleet and the base station that
   * that plan settled on.
   */
  public Replanner(
      Instance first, Instance settled, List<Track> people, double durationS, Progress progress) {
    this.first = first;
    this.settled = settled;
    this.people = people;
    this.progress = progress;
    periodS = first.scenario().get(SimulationKeys.REPLAN);
    periods =
        people.isEmpty() || settled.drones().isEmpty()
            ? 0
            : (int) Math.ceil(durationS / periodS - 1e-9);
    // The first plan for a crowd has not seen its people, so one is due at once.
    nextPeriod = first.isCrowd() ? 0 : 1;
  }

  /** The drones' tracks after each plan that is due from one time until just before another. */
  public List<Track> replanned(List<Track> drones, double fromS, double toS) {
    List<Track> tracks = drones;
    for (; nextPeriod < periods && nextPeriod * periodS < toS; nextPeriod++) {
      if (nextPeriod * periodS >= fromS) {
        progress.report("Following the crowd", nextPeriod, periods);
        tracks = replannedAt(nextPeriod * periodS, tracks);
      }
    }
    return tracks;
  }

  /** The tracks after a plan at this time, whether or not one is due. */
  public List<Track> replannedAt(double timeS, List<Track> drones) {
    Instance now = People.placed(forReplanning(), people, timeS);
    Instance fromHere = now.startingAt(drones.stream().map(track -> track.at(timeS)).toList());
    List<Point3> proposed = Planning.run(fromHere).plan().positions();
    FleetMotion motion = new FleetMotion(now, drones);
    MoveChoice choice =
        new MoveChoice(now.knowing(now.scenario().get(InstanceKeys.KNOWLEDGE)), motion.stations());
    motion.send(choice.among(proposed), timeS);
    return choice.gainsEnough(motion.stations()) ? motion.tracks() : drones;
  }

  /** The instance with its fleet settled, and a shorter search unless the scenario sets one. */
  private Instance forReplanning() {
    if (forReplanning == null) {
      InstanceBuilder builder =
          first.toBuilder().drones(settled.drones()).set(PlanningKeys.CROWD_TRIALS, 0);
      if (!first.scenario().given().containsKey(EFFORT_KEY)) {
        builder.set(EFFORT_KEY, REPLAN_EFFORT);
      }
      // The van stays where the first plan put it.
      if (first.scenario().find(InstanceKeys.BASE_STATION).filter("auto"::equals).isPresent()) {
        settled
            .baseStation()
            .map(van -> first.city().frame().toLonLat(van.x(), van.y()))
            .ifPresent(
                at ->
                    builder.set(
                        InstanceKeys.BASE_STATION,
                        Decimals.places(at[0], 9) + "," + Decimals.places(at[1], 9)));
      }
      forReplanning = builder.users(first.users()).build();
    }
    return forReplanning;
  }
}

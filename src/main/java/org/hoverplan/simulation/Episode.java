package org.hoverplan.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Route;
import org.hoverplan.flight.Track;
import org.hoverplan.internal.Door;
import org.hoverplan.planner.Result;
import org.hoverplan.simulation.internal.Replanner;
import org.hoverplan.simulation.internal.Steering;
import org.jspecify.annotations.Nullable;

/**
 * A simulation under way, from a {@linkplain Simulator#reset reset} until its {@code minutes} are
 * over. Each step lasts {@code step_s}, or the last one what is left. It is for one thread.
 */
public final class Episode {
  /** The whole episode with drones that never move, which gives the clock and the people. */
  private final Simulation stayingPut;

  private final Scenario scenario;
  private final Replanner replanner;
  private final Steering steering;

  /** Each drone's fixes before its present track, kept apart so that a step copies none of them. */
  private final List<List<Track.Fix>> earlierFixes = new ArrayList<>();

  private List<Track> tracks;
  private int step;
  private boolean steered;
  private @Nullable Result result;

  Episode(Simulation stayingPut, Scenario scenario, Replanner replanner) {
    this.stayingPut = stayingPut;
    this.scenario = scenario;
    this.replanner = replanner;
    steering = new Steering(stayingPut.start().instance());
    tracks = stayingPut.drones();
    tracks.forEach(unused -> earlierFixes.add(new ArrayList<>()));
  }

  /** Seconds since the reset. */
  public double timeS() {
    return stayingPut.timeS(step);
  }

  /** Whether the last step has been taken. */
  public boolean isOver() {
    return step == stayingPut.steps() - 1;
  }

  /** Where the people are now, in the order of the instance's users. */
  public List<Point3> users() {
    return stayingPut.usersAt(timeS());
  }

  /** Where the drones are now, in the fleet's order. */
  public List<Point3> drones() {
    return tracks.stream().map(track -> track.at(timeS())).toList();
  }

  /** This moment, scored as {@link Simulation#resultAt} does. Only this call scores a step. */
  public Result result() {
    if (result == null) {
      result = stayingPut.resultAt(timeS(), drones());
    }
    return result;
  }

  /**
   * Takes a step in which the planner leads. Every {@code replan_s} it runs again from where the
   * drones are, knowing where people are then and nothing of where they will go.
   *
   * @throws IllegalStateException if the episode is over
   */
  public void step() {
    advance(replanner.replanned(tracks, timeS(), nextTimeS()));
  }

  /**
   * Takes a step in which each drone flies straight at its own velocity, held to {@code speed_mps}.
   * A move that would leave the airspace or break the separation is cut short, by up to a metre
   * more than it must be. A drone that a planner's route has taken outside the airspace is held.
   *
   * @param velocitiesMps east, north and up for each drone, end to end in the fleet's order
   * @return how each drone's move ended
   * @throws org.hoverplan.BadInputException unless there are three finite numbers for each drone
   * @throws IllegalStateException if the episode is over
   */
  public List<Move> step(double[] velocitiesMps) {
    double nowS = timeS();
    Steering.Outcome outcome = steering.fly(drones(), velocitiesMps, nowS, nextTimeS());
    for (int drone = 0; drone < tracks.size(); drone++) {
      tracks.get(drone).fixes().stream()
          .filter(fix -> fix.timeS() < nowS)
          .forEachOrdered(earlierFixes.get(drone)::add);
    }
    steered = true;
    advance(outcome.tracks());
    return outcome.moves();
  }

  /** Not offered: the way along which the planner would now send each drone. It moves nothing. */
  @Door
  public List<Route> advisedRoutes() {
    List<Track> hovering = drones().stream().map(Track::standing).toList();
    return replanner.replannedAt(timeS(), hovering).stream().map(Track::route).toList();
  }

  /**
   * All that has happened so far, to be scored as a {@link Timeline} or written.
   *
   * @throws IllegalStateException before the first step
   */
  public Simulation simulation() {
    if (step == 0) {
      throw new IllegalStateException("Nothing has happened yet. Take a step first.");
    }
    double endS = isOver() ? stayingPut.durationS() : timeS();
    List<Track> drones =
        IntStream.range(0, tracks.size())
            .mapToObj(
                drone ->
                    Stream.concat(
                        earlierFixes.get(drone).stream(), tracks.get(drone).fixes().stream()))
            .map(fixes -> new Track(fixes.toList()).until(endS))
            .toList();
    return new Simulation(stayingPut, scenario, endS, drones, steered);
  }

  private double nextTimeS() {
    if (isOver()) {
      throw new IllegalStateException("The episode is over. Reset the simulator for another.");
    }
    return stayingPut.timeS(step + 1);
  }

  private void advance(List<Track> next) {
    tracks = next;
    step++;
    result = null;
  }
}

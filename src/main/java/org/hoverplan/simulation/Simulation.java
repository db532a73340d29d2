package org.hoverplan.simulation;

import java.util.List;
import java.util.Map;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Track;
import org.hoverplan.internal.Door;
import org.hoverplan.planner.Analysis;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.Plan;
import org.hoverplan.problem.internal.evaluator.Evaluator;
import org.hoverplan.simulation.internal.People;

/** The record of an episode: where everyone was. Times are seconds from its start. */
public final class Simulation {
  private final Result start;
  private final double durationS;
  private final double stepS;
  private final List<Track> people;
  private final List<Track> drones;
  private final List<String> notes;
  private final Scenario scenario;
  private final boolean steered;

  /**
   * The start's instance with its users listed, so that they are quick to move. It has no launch
   * point, since a moment of flight has no routes from it.
   */
  private final Instance airborne;

  /** Not offered: takes tracks in the order of the users and the drones of the first plan. */
  @Door
  public Simulation(
      Result start,
      double durationS,
      double stepS,
      List<Track> people,
      List<Track> drones,
      List<String> notes) {
    this.start = start;
    this.durationS = durationS;
    this.stepS = stepS;
    this.people = List.copyOf(people);
    this.drones = List.copyOf(drones);
    this.notes = List.copyOf(notes);
    airborne =
        start.instance().toBuilder()
            .set(FlightKeys.LAUNCH.key(), "none")
            .users(start.instance().users())
            .build();
    scenario = start.instance().scenario();
    steered = false;
  }

  /** The same people up to a time, under these drones. */
  Simulation(
      Simulation whole, Scenario scenario, double endS, List<Track> drones, boolean steered) {
    this.scenario = scenario;
    this.drones = drones;
    this.steered = steered;
    start = whole.start;
    durationS = endS;
    stepS = whole.stepS;
    people =
        whole.people.stream()
            .map(track -> track.last().timeS() > endS ? track.until(endS) : track)
            .toList();
    notes = whole.notes;
    airborne = whole.airborne;
  }

  /** The keys that it ran with. */
  public Scenario scenario() {
    return scenario;
  }

  /** Whether any step took the caller's velocities. */
  public boolean isSteered() {
    return steered;
  }

  /** The plan that the drones begin at. */
  public Result start() {
    return start;
  }

  /** How long it lasted. */
  public double durationS() {
    return durationS;
  }

  /** The time from one step to the next. */
  public double stepS() {
    return stepS;
  }

  /** In the order of the first plan's users. */
  public List<Track> people() {
    return people;
  }

  /** In the fleet's order. */
  public List<Track> drones() {
    return drones;
  }

  /** What a reader should know, ready to print. */
  public List<String> notes() {
    return notes;
  }

  /** The number of steps, with one at the start and one at the end. */
  public int steps() {
    return 1 + (int) Math.ceil(durationS / stepS - 1e-9);
  }

  /** The time of a step, which counts from 0. */
  public double timeS(int step) {
    return Math.min(durationS, step * stepS);
  }

  /** Where the people were at any time. */
  public List<Point3> usersAt(double timeS) {
    return people.stream().map(track -> track.at(timeS)).toList();
  }

  /** Where the drones were at any time. */
  public List<Point3> dronesAt(double timeS) {
    return drones.stream().map(track -> track.at(timeS)).toList();
  }

  /** The same people under drones that never leave the first plan. */
  public Simulation stayingPut() {
    List<Track> standing = start.plan().positions().stream().map(Track::standing).toList();
    return new Simulation(this, scenario, durationS, standing, false);
  }

  /**
   * That moment, scored by the problem's evaluator under its best association. A drone on its way
   * serves too, though it may be where none may hover.
   */
  public Result resultAt(double timeS) {
    return resultAt(timeS, dronesAt(timeS));
  }

  Result resultAt(double timeS, List<Point3> positions) {
    Instance now = People.placed(airborne, people, timeS);
    LinkTable links = LinkTable.of(now, positions);
    Evaluator evaluator = now.evaluator();
    Association association = evaluator.bestAssociation(links);
    Evaluation evaluation = evaluator.evaluate(links, association);
    return new Result(
        now,
        new Plan(links.positions(), association),
        evaluation,
        evaluation.objective(),
        List.of(),
        Map.of(),
        List.of(),
        Analysis.NONE);
  }
}

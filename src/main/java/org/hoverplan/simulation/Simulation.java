package org.hoverplan.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.evaluator.Evaluator;

/** Where everyone was during a simulation. Times are seconds from its start. */
@Door
public final class Simulation {
  private final Result start;
  private final double durationS;
  private final double stepS;
  private final List<Track> people;
  private final List<Track> drones;
  private final List<String> notes;

  /** The start's instance with no launch point, since a moment of flight has no routes from it. */
  private final Instance airborne;

  /** Takes tracks in the order of the users and the drones of the plan that it starts at. */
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
    airborne = start.instance().with(FlightKeys.LAUNCH.key(), "none");
  }

  /** The plan that the drones begin at. */
  public Result start() {
    return start;
  }

  public double durationS() {
    return durationS;
  }

  public double stepS() {
    return stepS;
  }

  public List<Track> people() {
    return people;
  }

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

  public double timeS(int step) {
    return Math.min(durationS, step * stepS);
  }

  public List<Point3> usersAt(double timeS) {
    return people.stream().map(track -> track.at(timeS)).toList();
  }

  public List<Point3> dronesAt(double timeS) {
    return drones.stream().map(track -> track.at(timeS)).toList();
  }

  /** The same people under drones that never leave the first plan. */
  public Simulation stayingPut() {
    return new Simulation(
        start,
        durationS,
        stepS,
        people,
        start.plan().positions().stream().map(Track::standing).toList(),
        notes);
  }

  /**
   * That moment, scored by the problem's evaluator under its best association. A drone on its way
   * serves too, though it may be where none may hover.
   */
  public Result resultAt(double timeS) {
    Instance now = withUsersAt(airborne, people, timeS);
    LinkTable links = LinkTable.of(now, dronesAt(timeS));
    Evaluator evaluator = Evaluator.of(now);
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

  static Instance withUsersAt(Instance instance, List<Track> people, double timeS) {
    List<User> users = new ArrayList<>();
    for (User user : instance.users()) {
      users.add(new User(user.id(), people.get(users.size()).at(timeS), user.demandBps()));
    }
    return instance.withUsers(users);
  }
}

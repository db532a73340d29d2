package org.hoverplan.view.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hoverplan.Progress;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceBuilder;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.Service;
import org.hoverplan.problem.User;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.simulation.Simulation;

/**
 * Users and drones in a city: a plan, or the beginnings of one. It is immutable, and an edit scores
 * its outcome afresh with the problem's evaluator.
 *
 * @param result empty until there is a user, and a drone or a tower
 * @param simulation one that starts from it, which an edit leaves behind
 */
@Door
public record EditablePlan(
    Instance instance,
    List<Point3> positions,
    Optional<Result> result,
    Optional<Simulation> simulation) {
  public static EditablePlan of(Result result) {
    return new EditablePlan(
        result.instance(), result.plan().positions(), Optional.of(result), Optional.empty());
  }

  public static EditablePlan of(Simulation simulation) {
    Result start = simulation.start();
    return new EditablePlan(
        start.instance(), start.plan().positions(), Optional.of(start), Optional.of(simulation));
  }

  /** The instance's users, and its drones if they were given positions. */
  public static EditablePlan of(Instance instance) {
    return instance
        .start()
        .map(start -> scored(instance, start))
        .orElseGet(() -> scored(instance.withDrones(List.of()), List.of()));
  }

  public City city() {
    return instance.city();
  }

  public LineOfSight sight() {
    return instance.inputs().sight();
  }

  public List<User> users() {
    return instance.users();
  }

  public Optional<Service> service(int user) {
    return result.flatMap(scored -> scored.evaluation().services().get(user));
  }

  /** Whether there is a drone or a tower. */
  public boolean hasCells() {
    return !positions.isEmpty() || !instance.towers().isEmpty();
  }

  /**
   * The drone or tower that serves the user. Failing that, the drone with the best channel to it,
   * or a tower that is stronger.
   */
  public Optional<Selection> cellFor(int user) {
    return service(user)
        .map(
            service ->
                service.isFromTower()
                    ? Selection.tower(service.tower())
                    : Selection.drone(service.drone()))
        .or(() -> strongestCell(user));
  }

  private Optional<Selection> strongestCell(int user) {
    Point3 position = users().get(user).position();
    double[] gains =
        positions.stream().mapToDouble(at -> instance.channel().gain(at, position)).toArray();
    Optional<Integer> drone =
        IntStream.range(0, gains.length)
            .boxed()
            .max(Comparator.comparingDouble(each -> gains[each]));
    double droneW = drone.map(best -> instance.downlink().powerW(best) * gains[best]).orElse(0.0);
    return instance.groundSignals().strongestTower(user).stream()
        .filter(tower -> instance.groundSignals().powersW(user)[tower] > droneW)
        .mapToObj(Selection::tower)
        .findAny()
        .or(() -> drone.map(Selection::drone));
  }

  /** With the drones at the nearest allowed positions to these. */
  public EditablePlan withDronesAt(List<Point3> wanted) {
    return scored(instance, wanted);
  }

  public EditablePlan withDroneMoved(int drone, Point3 wanted) {
    List<Point3> moved = new ArrayList<>(positions);
    moved.set(drone, wanted);
    // The last drone is the one that gives way, if two want the same anchor.
    Collections.swap(moved, drone, moved.size() - 1);
    moved = new ArrayList<>(allowed(instance, moved));
    Collections.swap(moved, drone, moved.size() - 1);
    return withDronesAt(moved);
  }

  public EditablePlan withDroneAdded(Point3 wanted) {
    List<Point3> more = new ArrayList<>(positions);
    more.add(wanted);
    return scored(instance.toBuilder().addDrone().build(), more);
  }

  public EditablePlan withoutDrone(int drone) {
    List<Point3> fewer = new ArrayList<>(positions);
    fewer.remove(drone);
    return scored(instance.toBuilder().removeDrone(drone).build(), fewer);
  }

  public EditablePlan withProblem(Problem problem) {
    return with(instance.toBuilder().set(InstanceKeys.PROBLEM, problem));
  }

  /** Whether it is for a crowd, and has been scored only on the one that it shows. */
  public boolean lacksExpectedScore() {
    return instance.isCrowd()
        && simulation.isEmpty()
        && result.filter(scored -> scored.expected().isEmpty()).isPresent();
  }

  /**
   * This plan, scored on fresh crowds if it {@linkplain #lacksExpectedScore lacks that}. It may
   * take a second or two.
   */
  public EditablePlan withExpectedScore() {
    return lacksExpectedScore() ? of(result.orElseThrow().withFreshCrowds(Progress.NONE)) : this;
  }

  /**
   * What a planner starts from. With no users it plans for a crowd, and with no drones for the
   * scenario's fleet.
   */
  public Instance forPlanning(Knowledge knowledge) {
    InstanceBuilder builder =
        instance.withoutGivenLosses().toBuilder().set(InstanceKeys.KNOWLEDGE, knowledge);
    Instance peopled =
        (users().isEmpty() ? builder.set(InstanceKeys.USERS.key(), "none") : builder).build();
    if (!positions.isEmpty()) {
      return peopled;
    }
    return peopled.withFleetOf(
        peopled.scenario().get(InstanceKeys.DRONES) instanceof CountOrFile.Count wanted
            ? wanted.count()
            : 1);
  }

  /** The same positions in a changed instance. */
  EditablePlan with(InstanceBuilder changed) {
    return scored(changed.build(), positions);
  }

  private static List<Point3> allowed(Instance instance, List<Point3> wanted) {
    Airspace airspace = instance.airspace();
    return airspace
        .fleetRules()
        .anchored(wanted.stream().map(at -> airspace.nearestAllowed(airspace.clamp(at))).toList());
  }

  /** An edit that needs links which the given losses lack goes back to the channel model. */
  private static Instance onKnownLinks(Instance instance, List<Point3> positions) {
    return instance
        .givenLosses()
        .filter(
            losses ->
                positions.stream()
                    .allMatch(
                        drone ->
                            instance.users().stream()
                                .allMatch(user -> losses.of(drone, user.position()).isPresent())))
        .map(unused -> instance)
        .orElseGet(instance::withoutGivenLosses);
  }

  private static EditablePlan scored(Instance edited, List<Point3> wanted) {
    List<Point3> positions = allowed(edited, wanted);
    Instance instance = onKnownLinks(edited, positions);
    return (positions.isEmpty() && instance.towers().isEmpty()) || instance.users().isEmpty()
        ? new EditablePlan(instance, positions, Optional.empty(), Optional.empty())
        : of(Result.ofPositions(instance, positions));
  }
}

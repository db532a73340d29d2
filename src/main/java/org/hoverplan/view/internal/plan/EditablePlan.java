package org.hoverplan.view.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.Service;
import org.hoverplan.problem.User;
import org.hoverplan.sight.LineOfSight;

/**
 * Users and drones in a city: a plan, or the beginnings of one. It is immutable, and an edit scores
 * its outcome afresh with the problem's evaluator.
 *
 * @param result empty until there is a user and a drone
 */
@Door
public record EditablePlan(Instance instance, List<Point3> positions, Optional<Result> result) {
  public static EditablePlan of(Result result) {
    return new EditablePlan(result.instance(), result.plan().positions(), Optional.of(result));
  }

  /** The instance's users, and its drones if they were given positions. */
  public static EditablePlan of(Instance instance) {
    return instance
        .start()
        .map(
            start ->
                scored(instance, start.stream().map(instance.airspace()::nearestAllowed).toList()))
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

  /** The drone that serves the user or, failing that, the one with the best channel to it. */
  public OptionalInt droneFor(int user) {
    Point3 position = users().get(user).position();
    return service(user)
        .map(Service::drone)
        .or(
            () ->
                IntStream.range(0, positions.size())
                    .boxed()
                    .max(
                        Comparator.comparingDouble(
                            drone -> instance.channel().gain(positions.get(drone), position))))
        .map(OptionalInt::of)
        .orElse(OptionalInt.empty());
  }

  /** With the drones at the nearest allowed positions to these. */
  public EditablePlan withDronesAt(List<Point3> wanted) {
    return scored(instance, wanted.stream().map(this::allowed).toList());
  }

  public EditablePlan withDroneMoved(int drone, Point3 wanted) {
    List<Point3> moved = new ArrayList<>(positions);
    moved.set(drone, wanted);
    return withDronesAt(moved);
  }

  public EditablePlan withDroneAdded(Point3 wanted) {
    return scored(
        instance.toBuilder().addDrone().build(), plus(positions, List.of(allowed(wanted))));
  }

  public EditablePlan withoutDrone(int drone) {
    return scored(instance.toBuilder().removeDrone(drone).build(), minus(positions, drone));
  }

  /** With a user standing on a point of the ground or of a roof. */
  public EditablePlan withUserAdded(Point3 floor) {
    Scenario scenario = instance.scenario();
    Point3 position =
        new Point3(floor.x(), floor.y(), floor.z() + scenario.get(InstanceKeys.USER_HEIGHT));
    return withUsersAdded(List.of(new User("", position, scenario.get(InstanceKeys.DEMAND))));
  }

  /** With so many more users, drawn outdoors as the scenario says. */
  public EditablePlan withUsersScattered(int count) {
    return withUsersAdded(instance.drawUsers(count, "added to " + users().size()));
  }

  public EditablePlan withUserMoved(int user, Point3 position) {
    List<User> moved = new ArrayList<>(users());
    moved.set(user, new User(moved.get(user).id(), position, moved.get(user).demandBps()));
    return withUsers(moved);
  }

  public EditablePlan withoutUser(int user) {
    return withUsers(minus(users(), user));
  }

  public EditablePlan withProblem(Problem problem) {
    return scored(instance.with(InstanceKeys.PROBLEM.key(), problem), positions);
  }

  /** What a planner starts from: the scenario makes up for missing users or drones. */
  public Instance forPlanning(Knowledge knowledge) {
    Instance full = (users().isEmpty() ? withUsersScattered(defaultUsers()) : this).instance;
    if (positions.isEmpty()) {
      full =
          full.withFleetOf(
              full.scenario().get(InstanceKeys.DRONES) instanceof CountOrFile.Count wanted
                  ? wanted.count()
                  : 1);
    }
    return full.with(InstanceKeys.KNOWLEDGE.key(), knowledge);
  }

  private static int defaultUsers() {
    return Scenario.defaults().get(InstanceKeys.CROWD);
  }

  private EditablePlan withUsersAdded(List<User> added) {
    List<String> ids = freeIds("u", users().stream().map(User::id)).limit(added.size()).toList();
    List<User> named =
        IntStream.range(0, added.size())
            .mapToObj(i -> new User(ids.get(i), added.get(i).position(), added.get(i).demandBps()))
            .toList();
    return withUsers(plus(users(), named));
  }

  private EditablePlan withUsers(List<User> users) {
    return scored(instance.withUsers(users), positions);
  }

  private Point3 allowed(Point3 wanted) {
    return instance.airspace().nearestAllowed(instance.airspace().clamp(wanted));
  }

  private static EditablePlan scored(Instance instance, List<Point3> positions) {
    return positions.isEmpty() || instance.users().isEmpty()
        ? new EditablePlan(instance, positions, Optional.empty())
        : of(Result.ofPositions(instance, positions));
  }

  private static Stream<String> freeIds(String prefix, Stream<String> inUse) {
    Set<String> taken = inUse.collect(Collectors.toSet());
    return Stream.iterate(taken.size() + 1, n -> n + 1)
        .map(n -> prefix + n)
        .filter(id -> !taken.contains(id));
  }

  private static <T> List<T> plus(List<T> items, List<T> more) {
    return Stream.concat(items.stream(), more.stream()).toList();
  }

  private static <T> List<T> minus(List<T> items, int index) {
    return plus(items.subList(0, index), items.subList(index + 1, items.size()));
  }
}

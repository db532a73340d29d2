package org.hoverplan.planner.internal.baseline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.PaperPlanner;
import org.hoverplan.planner.internal.problem.CoverageSearch;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.evaluator.ServiceThreshold;
import org.locationtech.jts.geom.Coordinate;

/**
 * Drones over the disks of a {@link SpiralCover}. Its paper is given the radius and finds the
 * fleet. Here the fleet is given, so several radii and common heights are tried, and the best is
 * kept. Where a radius needs more disks than there are drones, the fullest are taken.
 */
public final class SpiralPlanner extends PaperPlanner {
  private static final int RADII = 12;
  private static final double RADIUS_RATIO = 0.85;
  private static final int HEIGHTS = 4;
  private static final int BISECTIONS = 12;
  private static final int MAX_DISKS_PER_DRONE = 50;
  private static final double FURTHEST_REACH_M = 100_000;

  public SpiralPlanner() {
    super(
        "spiral",
        "Lyu, Zeng, Zhang and Lim: disks laid in a spiral from the edge inwards",
        Problem.COVERAGE);
  }

  /** The paper's own question: how many disks of the link budget's radius cover everyone? */
  @Override
  public OptionalInt fleetSize(Instance instance, int maxDrones) {
    if (!problems().contains(instance.problem()) || instance.users().isEmpty()) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(
        SpiralCover.of(usersOf(instance), linkBudgetRadiusM(instance), maxDrones).size());
  }

  @Override
  public Proposal plan(Task task) {
    Instance instance = task.instance();
    List<Coordinate> users = usersOf(instance);
    int drones = instance.drones().size();
    double enoughM = smallestSufficientRadiusM(users, drones);
    double[] radiiM =
        DoubleStream.concat(
                DoubleStream.iterate(enoughM, radiusM -> radiusM * RADIUS_RATIO).limit(RADII),
                DoubleStream.of(linkBudgetRadiusM(instance)))
            .toArray();
    List<Point3> best = List.of();
    double bestObjective = -1;
    for (int i = 0; i < radiiM.length && (i == 0 || !task.progress().stopRequested()); i++) {
      List<SpiralCover.Disk> disks =
          SpiralCover.of(users, radiiM[i], MAX_DISKS_PER_DRONE * drones).stream()
              .sorted(Comparator.comparingInt(disk -> -disk.users()))
              .toList();
      for (double heightM : heightsM(instance.airspace())) {
        List<Point3> wanted = over(disks, heightM, task);
        List<Point3> allowed = wanted.stream().map(instance.airspace()::nearestAllowed).toList();
        double objective = instance.evaluate(allowed).objective();
        if (objective > bestObjective) {
          best = wanted;
          bestObjective = objective;
          task.record(allowed, objective);
        }
      }
      task.progress().report(name(), i + 1, radiiM.length);
    }
    return Proposal.of(best);
  }

  /** A drone that has no disk goes anywhere, since beside another it would only drown that one. */
  private static List<Point3> over(List<SpiralCover.Disk> disks, double heightM, Task task) {
    Instance instance = task.instance();
    return IntStream.range(0, instance.drones().size())
        .mapToObj(
            drone ->
                drone < disks.size()
                    ? instance
                        .city()
                        .pointAt(disks.get(drone).centre().x, disks.get(drone).centre().y, heightM)
                    : instance.airspace().randomPosition(task.random()))
        .toList();
  }

  private static double smallestSufficientRadiusM(List<Coordinate> users, int drones) {
    double enoughM = users.stream().mapToDouble(users.get(0)::distance).max().orElseThrow() + 1;
    return bisect(
        enoughM,
        0,
        BISECTIONS,
        radiusM -> SpiralCover.of(users, radiusM, drones + 1).size() <= drones);
  }

  /**
   * How far a lone drone covers on the S-curve's channel, from the height that is best for that.
   */
  private static double linkBudgetRadiusM(Instance instance) {
    Instance blind =
        instance.knowledge() == Knowledge.MAP ? instance.knowing(Knowledge.STATISTICAL) : instance;
    ServiceThreshold threshold = instance.problem().definition().threshold(instance.scenario());
    double neededGain = CoverageSearch.leastCoveringGain(blind, threshold, 0, 0);
    // An indoor user would charge the whole fleet for its own wall.
    Point3 user =
        instance.users().stream()
            .map(User::position)
            .filter(at -> instance.city().buildingAt(at).isEmpty())
            .findFirst()
            .orElse(instance.users().get(0).position());
    double groundZ = user.z() - instance.city().heightOf(user);
    return Arrays.stream(heightsM(instance.airspace()))
        .map(
            heightM ->
                bisect(
                    1,
                    FURTHEST_REACH_M,
                    2 * BISECTIONS,
                    radiusM ->
                        blind
                                .channel()
                                .gain(
                                    new Point3(user.x() + radiusM, user.y(), groundZ + heightM),
                                    user)
                            >= neededGain))
        .max()
        .orElseThrow();
  }

  /** The value nearest to {@code bad} that was found to pass, or else {@code good}. */
  private static double bisect(double good, double bad, int steps, DoublePredicate passes) {
    if (steps == 0) {
      return good;
    }
    double middle = (good + bad) / 2;
    return passes.test(middle)
        ? bisect(middle, bad, steps - 1, passes)
        : bisect(good, middle, steps - 1, passes);
  }

  private static double[] heightsM(Airspace airspace) {
    double spanM = airspace.maxHeightM() - airspace.minHeightM();
    return IntStream.range(0, HEIGHTS)
        .mapToDouble(i -> airspace.minHeightM() + spanM * i / (HEIGHTS - 1))
        .toArray();
  }

  private static List<Coordinate> usersOf(Instance instance) {
    return instance.users().stream()
        .map(user -> new Coordinate(user.position().x(), user.position().y()))
        .toList();
  }
}

package org.hoverplan.planner;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.HeightOrigin;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Parallel;
import org.hoverplan.internal.Seeds;
import org.hoverplan.network.Tower;
import org.hoverplan.planner.Analysis.Spread;
import org.hoverplan.planner.internal.search.PositionErrors;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.Plan;
import org.hoverplan.problem.User;
import org.hoverplan.sight.LineOfSight;

/**
 * Will a plan hold? Each trial moves the drones, the users and the roofs by normal errors, and lets
 * the users associate afresh, as they would in the field. Users indoors stay indoors, and those
 * outdoors stay outdoors. For a crowd, each trial has fresh people too. A building that carries a
 * tower keeps its height, or its roof would bury the antenna.
 */
final class ErrorTrials {

  /** How far under or over a moved roof a user is put, to stay on the same side of it. */
  private static final double ROOF_GAP_M = 0.25;

  private static final double THINNEST_BUILDING_M = 0.5;

  private final Instance instance;
  private final List<Point3> positions;
  private final double droneErrorM;
  private final double userErrorM;
  private final double heightErrorM;

  /** The standard deviation of the logarithm of each estimated height. */
  private final double estimateLogError;

  private final Set<String> buildingsUnderTowers = new HashSet<>();

  private ErrorTrials(Instance instance, List<Point3> positions) {
    this.instance = instance;
    this.positions = positions;
    droneErrorM = instance.scenario().get(PlanningKeys.DRONE_ERROR);
    userErrorM = instance.scenario().get(PlanningKeys.USER_ERROR);
    OptionalDouble givenM = instance.scenario().get(PlanningKeys.HEIGHT_ERROR);
    heightErrorM = givenM.orElse(0);
    estimateLogError = givenM.isEmpty() ? Math.log(instance.city().estimateErrorFactor()) : 0;
    City city = instance.city();
    for (Tower tower : instance.towers()) {
      forEachBuildingUnder(
          city, tower.position(), building -> buildingsUnderTowers.add(city.id(building)));
    }
  }

  /** Empty where the scenario gives no error size, or the work is stopped. */
  static Optional<Spread> of(Instance instance, Plan plan, Progress progress) {
    ErrorTrials errors = new ErrorTrials(instance, plan.positions());
    if (!PlanningKeys.hasErrors(instance.scenario())) {
      return Optional.empty();
    }
    Scenario scenario = instance.scenario();
    double[] objectives = new double[scenario.get(PlanningKeys.ERROR_TRIALS)];
    AtomicInteger done = new AtomicInteger();
    Parallel.forEach(
        objectives.length,
        trial -> {
          if (!progress.stopRequested()) {
            objectives[trial] =
                errors.trial(
                    instance.isCrowd() ? instance.freshCrowd(trial) : instance,
                    Seeds.stream(scenario.get(InstanceKeys.SEED), "error " + trial));
            progress.report("Trying errors", done.incrementAndGet(), objectives.length);
          }
        });
    if (done.get() < objectives.length) {
      return Optional.empty();
    }
    return Optional.of(Spread.of(objectives));
  }

  private double trial(Instance people, SplittableRandom random) {
    List<User> users =
        people.users().stream()
            .map(user -> PositionErrors.misplaced(user, instance.city(), userErrorM, random))
            .toList();
    List<Point3> drifted =
        positions.stream()
            .map(position -> PositionErrors.drifted(position, droneErrorM, random))
            .toList();
    Instance world = instance.withUsers(users);
    if (heightErrorM + estimateLogError > 0 && instance.hasMap()) {
      City actual = mismeasured(world, drifted, random);
      world =
          world
              .withUsers(users.stream().map(user -> onSameSideOfRoof(user, actual)).toList())
              .seenThrough(LineOfSight.over(actual));
    }
    return world.evaluator().bestObjective(LinkTable.of(world, drifted));
  }

  /**
   * A user whom a lowered roof would leave in the air comes down with it, and one whom a raised
   * roof would bury goes up.
   */
  private User onSameSideOfRoof(User user, City actual) {
    Point3 at = user.position();
    boolean indoors = instance.city().buildingAt(at).isPresent();
    if (actual.buildingAt(at).isPresent() == indoors) {
      return user;
    }
    DoubleSummaryStatistics roofs = new DoubleSummaryStatistics();
    forEachBuildingUnder(actual, at, building -> roofs.accept(actual.topZ(building)));
    double z =
        roofs.getCount() == 0 ? at.z() : roofs.getMax() + (indoors ? -ROOF_GAP_M : ROOF_GAP_M);
    return new User(user.id(), new Point3(at.x(), at.y(), z), user.demandBps());
  }

  /** Those whose footprint holds the point, and whose base is not above it. */
  private static void forEachBuildingUnder(City city, Point3 at, IntConsumer action) {
    city.footprints()
        .forEachNear(
            Rect.centred(at.x(), at.y(), 0, 0),
            building -> {
              if (city.baseZ(building) <= at.z()
                  && city.footprints().signedDistance(building, at.x(), at.y()) < 0) {
                action.accept(building);
              }
            });
  }

  /** The buildings that a link could meet. The polygons of one building share one error. */
  private City mismeasured(Instance world, List<Point3> drones, SplittableRandom random) {
    City city = instance.city();
    Rect reach =
        Stream.of(
                drones.stream(),
                world.users().stream().map(User::position),
                world.groundStations().stream().map(GroundStation::position),
                world.towers().stream().map(Tower::position),
                world.baseStation().stream())
            .flatMap(points -> points)
            .map(point -> Rect.centred(point.x(), point.y(), 0, 0))
            .reduce(instance.airspace().area(), Rect::union);
    long draw = random.nextLong();

    List<Building> buildings = new ArrayList<>();
    city.footprints()
        .forEachNear(
            reach,
            index -> {
              Building b = city.building(index);
              double normal =
                  buildingsUnderTowers.contains(b.id())
                      ? 0
                      : Seeds.gaussian(Seeds.stream(draw, b.id()));
              double errorM =
                  heightErrorM * normal
                      + (b.heightOrigin() == HeightOrigin.ESTIMATED
                          ? b.topHeightM() * Math.expm1(estimateLogError * normal)
                          : 0);
              double topM =
                  Math.max(b.baseHeightM() + THINNEST_BUILDING_M, b.topHeightM() + errorM);
              buildings.add(
                  new Building(b.id(), b.footprint(), b.baseHeightM(), topM, b.heightOrigin()));
            });
    return city.withBuildings(buildings);
  }
}

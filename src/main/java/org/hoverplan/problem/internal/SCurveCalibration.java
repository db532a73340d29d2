package org.hoverplan.problem.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Parallel;
import org.hoverplan.internal.Seeds;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.User;
import org.hoverplan.radio.Environment;
import org.hoverplan.radio.SCurve;
import org.hoverplan.sight.LineOfSight;

/** A map's share of clear links at each elevation angle, and the S-curve nearest to it. */
@Door
public record SCurveCalibration(List<Sample> samples, SCurve fit) {
  private static final int ANGLES = 45;
  private static final int FEWEST_LINKS = 50;
  private static final int FEWEST_ANGLES = 5;

  /** The links traced at one angle. */
  public record Sample(double elevationDeg, int links, int clear) {
    public double share() {
      return (double) clear / links;
    }
  }

  /**
   * At every odd degree, each of the scenario's drawn users looks along a random bearing to a drone
   * at a random allowed height. A drone outside the area or inside a building does not count: no
   * plan has one, and beyond the map every link would seem clear.
   */
  public static SCurveCalibration measure(LineOfSight sight, Scenario scenario) {
    Instance instance = Instance.builder().scenario(scenario).city(sight).build();
    return measure(sight, scenario, instance.airspace().area(), instance.users());
  }

  /** The same for those of these users who are outdoors. */
  public static SCurveCalibration measure(
      LineOfSight sight, Scenario scenario, Rect area, List<User> drawn) {
    double lowestM = scenario.get(InstanceKeys.MIN_HEIGHT);
    if (lowestM > scenario.get(InstanceKeys.MAX_HEIGHT)
        || lowestM <= scenario.get(InstanceKeys.USER_HEIGHT)) {
      throw new BadInputException(
          "The drones' lowest height must be above the users, and no more than their highest.");
    }
    List<User> users =
        drawn.stream().filter(user -> sight.city().buildingAt(user.position()).isEmpty()).toList();
    Sample[] samples = new Sample[ANGLES];
    Parallel.forEach(ANGLES, i -> samples[i] = sample(sight, scenario, area, users, 2 * i + 1));
    List<Sample> kept = Arrays.stream(samples).filter(s -> s.links() >= FEWEST_LINKS).toList();
    if (kept.size() < FEWEST_ANGLES) {
      throw new BadInputException(
          "Too few links fit in the area. Take more users or a larger area.");
    }
    return of(kept);
  }

  /** Least squares, with every angle weighted alike, started from each textbook curve. */
  public static SCurveCalibration of(List<Sample> samples) {
    SCurve best =
        Stream.of(Environment.values())
            .map(environment -> descend(samples, environment.curve()))
            .min(Comparator.comparingDouble(curve -> error(samples, curve)))
            .orElseThrow();
    return new SCurveCalibration(samples, new SCurve(rounded(best.a()), rounded(best.b())));
  }

  /** The root mean square of a curve's distance from the measured shares. */
  public double error(SCurve curve) {
    return error(samples, curve);
  }

  private static double error(List<Sample> samples, SCurve curve) {
    double sum = 0;
    for (Sample sample : samples) {
      double miss = curve.losProbability(sample.elevationDeg()) - sample.share();
      sum += miss * miss;
    }
    return Math.sqrt(sum / samples.size());
  }

  public long links() {
    return samples.stream().mapToLong(Sample::links).sum();
  }

  private static Sample sample(
      LineOfSight sight, Scenario scenario, Rect area, List<User> users, int elevationDeg) {
    City city = sight.city();
    double lowestM = scenario.get(InstanceKeys.MIN_HEIGHT);
    double spanM = scenario.get(InstanceKeys.MAX_HEIGHT) - lowestM;
    SplittableRandom random =
        Seeds.stream(scenario.get(InstanceKeys.SEED), "angle " + elevationDeg);
    int links = 0;
    int clear = 0;
    for (User user : users) {
      Point3 from = user.position();
      double riseM = lowestM + spanM * random.nextDouble() - city.heightOf(from);
      double runM = riseM / StrictMath.tan(Math.toRadians(elevationDeg));
      double bearing = 2 * Math.PI * random.nextDouble();
      Point3 drone =
          new Point3(
              from.x() + runM * StrictMath.sin(bearing),
              from.y() + runM * StrictMath.cos(bearing),
              from.z() + riseM);
      if (area.contains(drone.x(), drone.y())
          && city.heightOf(drone) > 0
          && city.buildingAt(drone).isEmpty()) {
        links++;
        clear += sight.isClear(from, drone) ? 1 : 0;
      }
    }
    return new Sample(elevationDeg, links, clear);
  }

  private static SCurve descend(List<Sample> samples, SCurve start) {
    return curveAt(
        new SimplexOptimizer(new SimpleValueChecker(1e-12, 1e-14, 2000))
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(logs -> error(samples, curveAt(logs))),
                GoalType.MINIMIZE,
                new InitialGuess(new double[] {Math.log(start.a()), Math.log(start.b())}),
                new NelderMeadSimplex(2, 0.3))
            .getPoint());
  }

  /** Logarithms keep a and b positive, and the limits keep them where a scenario takes them. */
  private static SCurve curveAt(double[] logs) {
    return new SCurve(
        Math.max(1e-4, Math.min(100, Math.exp(logs[0]))), Math.min(5, Math.exp(logs[1])));
  }

  private static double rounded(double value) {
    return Double.parseDouble(Decimals.digits(value, 4));
  }
}

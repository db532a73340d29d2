package org.hoverplan.simulation.internal.learning;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.evaluator.ObjectiveUnit;
import org.hoverplan.problem.internal.evaluator.ProblemDefinition;
import org.hoverplan.simulation.Episode;
import org.hoverplan.simulation.Move;
import org.hoverplan.simulation.SimulationKeys;

/** An episode that is flown by actions from -1 to 1, and gives rewards. It is for one thread. */
@Door
public final class LearningEpisode {
  private final Episode episode;
  private final Observer observer;
  private final ActionScale scale;
  private final PlannerFollower follower;
  private final double stepS;
  private final double durationS;
  private final double rewardUnit;
  private List<Point3> flown;
  private List<Move> moves;

  LearningEpisode(Episode episode, Observer observer) {
    this.episode = episode;
    this.observer = observer;
    Instance instance = episode.result().instance();
    Scenario scenario = instance.scenario();
    scale = new ActionScale(FlightKeys.limits(scenario));
    follower = new PlannerFollower(episode, scenario.get(SimulationKeys.REPLAN));
    stepS = scenario.get(SimulationKeys.STEP);
    durationS = 60 * scenario.get(SimulationKeys.MINUTES);
    rewardUnit = rewardUnit(instance);
    flown = Collections.nCopies(instance.drones().size(), new Point3(0, 0, 0));
    moves = Collections.nCopies(instance.drones().size(), Move.COMPLETED);
  }

  /** The objective that earns 1: a full score if there is one, or else 1 bit/s/Hz. */
  private static double rewardUnit(Instance instance) {
    ProblemDefinition problem = instance.problem().definition();
    double full = problem.fullScore(instance);
    if (Double.isFinite(full)) {
      return full > 0 ? full : 1;
    }
    return problem.unit() == ObjectiveUnit.BIT_RATE
        ? instance.drones().stream().mapToDouble(Drone::bandwidthHz).sum()
        : 1;
  }

  public Episode episode() {
    return episode;
  }

  /** Takes a step, and returns the {@link #status} after it. */
  public double[] step(double[] actions) {
    if (actions.length != 3 * flown.size() || !Arrays.stream(actions).allMatch(Double::isFinite)) {
      throw new BadInputException(
          "The action is %s. Give %d finite numbers: east, north and up for each drone."
              .formatted(Arrays.toString(actions), 3 * flown.size()));
    }
    List<Point3> before = episode.drones();
    double beforeS = episode.timeS();
    moves = episode.step(scale.velocitiesMps(actions));
    flown = scale.between(before, episode.drones(), episode.timeS() - beforeS);
    return status();
  }

  /**
   * One array, since each call from Python costs: the reward, the objective, the users served, the
   * time in seconds, 1 if it is over, and then 0, 1 or 2 for each drone's {@link Move}.
   */
  public double[] status() {
    Result now = episode.result();
    double[] figures = {
      now.objective() / rewardUnit,
      now.objective(),
      now.evaluation().servedUsers(),
      episode.timeS(),
      episode.isOver() ? 1 : 0
    };
    double[] status = Arrays.copyOf(figures, figures.length + moves.size());
    for (int drone = 0; drone < moves.size(); drone++) {
      status[figures.length + drone] =
          switch (moves.get(drone)) {
            case COMPLETED -> 0;
            case CUT_BY_AIRSPACE -> 1;
            case CUT_BY_SEPARATION -> 2;
          };
    }
    return status;
  }

  /** As the {@link Observer} lays it out. */
  public float[] observation() {
    return observer.observe(
        new Observer.Moment(episode.result(), flown, moves, 1 - episode.timeS() / durationS));
  }

  /** The actions that follow the scenario's planner. Every {@code replan_s} this runs it. */
  public double[] followingActions() {
    return scale.between(episode.drones(), follower.aims(), stepS).stream()
        .flatMapToDouble(action -> DoubleStream.of(action.x(), action.y(), action.z()))
        .toArray();
  }
}

package org.hoverplan.planner.internal.centralized;

import static org.hoverplan.problem.Association.UNSERVED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.planner.internal.sqp.SolverStatus;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;

/**
 * Problem (6) of "Learn-As-You-Fly" as a binary program. The branch and bound runs on one thread
 * for a fixed number of nodes, so it repeats exactly, and is not always carried to a proof.
 */
final class AssociationProgram {
  private static final int MAX_VARIABLES = 150;

  /** A node costs more in a larger program. */
  private static final int NODES_TIMES_VARIABLES = 40_000;

  static {
    // Without this, ojAlgo prints a notice about unknown hardware on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  /** A user that the drone could serve with this share of its bandwidth. */
  private record Pair(int user, int drone, double share) {}

  private final Instance instance;
  private final List<Pair> pairs = new ArrayList<>();

  AssociationProgram(Instance instance, List<Point3> positions) {
    this.instance = instance;
    Receivers receivers = new Receivers(instance);
    double[][] gains = receivers.gainsFrom(positions);
    for (int user = 0; user < instance.users().size(); user++) {
      for (int drone = 0; drone < gains.length; drone++) {
        double wholeBps =
            receivers.admittedEfficiency(drone, user, gains)
                * instance.drones().get(drone).bandwidthHz();
        if (demandBps(user) <= wholeBps) {
          pairs.add(new Pair(user, drone, demandBps(user) / wholeBps));
        }
      }
    }
  }

  /**
   * The solver's association if it serves more than the one that is known. A program too large to
   * try counts as exhausted.
   */
  Association improve(Association known, Consumer<SolverStatus> onEnd) {
    if (pairs.stream().allMatch(pair -> known.droneOf(pair.user) != UNSERVED)) {
      onEnd.accept(SolverStatus.CONVERGED);
      return known;
    }
    if (pairs.size() > MAX_VARIABLES) {
      onEnd.accept(SolverStatus.EXHAUSTED);
      return known;
    }
    Optimisation.Result result = model().maximise();
    // Serving nobody is always feasible, so only the budget of nodes can leave it short of a proof.
    onEnd.accept(result.getState().isOptimal() ? SolverStatus.CONVERGED : SolverStatus.EXHAUSTED);
    if (!result.getState().isFeasible()) {
      return known;
    }
    int[] droneOf = new int[known.userCount()];
    Arrays.fill(droneOf, UNSERVED);
    double[] used = new double[instance.drones().size()];
    for (int i = 0; i < pairs.size(); i++) {
      Pair pair = pairs.get(i);
      // The solver's tolerance is looser than the evaluator's, so the budget is checked again.
      if (result.doubleValue(i) > 0.5 && used[pair.drone] + pair.share <= 1) {
        droneOf[pair.user] = pair.drone;
        used[pair.drone] += pair.share;
      }
    }
    Association found = Association.of(droneOf);
    return servedBps(found) > servedBps(known) ? found : known;
  }

  private ExpressionsBasedModel model() {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    model.options.iterations_abort = NODES_TIMES_VARIABLES / pairs.size();
    model.options.time_abort = Long.MAX_VALUE;
    model.options.time_suffice = Long.MAX_VALUE;
    model.options.integer(IntegerStrategy.newConfigurable().withParallelism(() -> 1));
    double unitBps = pairs.stream().mapToDouble(pair -> demandBps(pair.user)).max().orElse(1);
    Map<String, Expression> limits = new HashMap<>();
    Function<String, Expression> atMostOne = name -> model.addExpression(name).upper(1);
    for (Pair pair : pairs) {
      Variable chosen =
          model
              .addVariable(pair.user + " on " + pair.drone)
              .binary()
              .weight(demandBps(pair.user) / unitBps);
      limits.computeIfAbsent("user " + pair.user, atMostOne).set(chosen, 1);
      limits.computeIfAbsent("drone " + pair.drone, atMostOne).set(chosen, pair.share);
    }
    return model;
  }

  private double servedBps(Association association) {
    return IntStream.range(0, association.userCount())
        .filter(user -> association.droneOf(user) != UNSERVED)
        .mapToDouble(this::demandBps)
        .sum();
  }

  private double demandBps(int user) {
    return instance.users().get(user).demandBps();
  }
}

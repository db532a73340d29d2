package org.hoverplan.planner.internal.optimalgreedy;

import java.util.Arrays;
import java.util.Optional;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.radio.Channel;

/**
 * Line 7 of Algorithm 4: the best of all grid points for one drone. Every link starts out as clear,
 * which bounds its gain, and a point is traced only if that bound could beat the best so far.
 */
final class BestGridPointSearch {
  private static final long MAX_LINKS = 100_000_000;

  /** Covers rounding and the fading integral's error, so that a bound never cuts the best. */
  private static final double BOUND_MARGIN = 1.01;

  private static final double FAR_FROM_OVERFLOW = 1e200;

  private enum State {
    BOUNDED,
    TRACED,
    CLOSED
  }

  private final Instance instance;
  private final Progress progress;
  private final Grid grid;
  private final double[] heightsM;
  private final Point3[] users;
  private final State[] states;

  /** By point, then user. */
  private final float[] gains;

  BestGridPointSearch(Instance instance, Progress progress) {
    this.instance = instance;
    this.progress = progress;
    grid = instance.airspace().grid();
    heightsM = instance.airspace().gridHeightsM();
    users = instance.users().stream().map(User::position).toArray(Point3[]::new);
    states = new State[countOrRefuse()];
    Arrays.fill(states, State.BOUNDED);
    gains = new float[states.length * users.length];
    Channel channel = instance.channel();
    Parallel.forEach(
        states.length,
        point -> {
          Point3 position = position(point);
          for (int user = 0; user < users.length; user++) {
            gains[point * users.length + user] = (float) channel.gain(position, users[user], true);
          }
        });
  }

  /** The best allowed point that no drone has yet; empty if there is none, or when stopped. */
  Optional<Point3> takeBest(SequentialDeployment deployment, int drone) {
    int[] left = deployment.usersLeft();
    int places = Math.min(instance.drones().get(drone).quota(), left.length);
    double[] sinrPerGain =
        Arrays.stream(left)
            .mapToDouble(u -> BOUND_MARGIN * deployment.sinrPerGain(drone, u))
            .toArray();
    double[] bounds = new double[states.length];
    Parallel.forEach(
        states.length, point -> bounds[point] = bound(point, left, sinrPerGain, places));
    int best = -1;
    double bestSum = -1;
    // The most promising point goes first, so that few others pass the test.
    int first = mostPromising(bounds);
    for (int i = 0; i < states.length; i++) {
      int point = (first + i) % states.length;
      if (bounds[point] > bestSum
          && !progress.stopRequested()
          && trace(point)
          && bound(point, left, sinrPerGain, places) > bestSum) {
        double sum = sumOfBest(deployment, drone, point, left, places);
        if (sum > bestSum) {
          bestSum = sum;
          best = point;
        }
      }
    }
    if (best < 0) {
      return Optional.empty();
    }
    states[best] = State.CLOSED;
    return Optional.of(position(best));
  }

  private static int mostPromising(double[] bounds) {
    int most = 0;
    for (int point = 1; point < bounds.length; point++) {
      most = bounds[point] > bounds[most] ? point : most;
    }
    return most;
  }

  /** Shannon's formula, summed over the highest mean SINRs. */
  private double bound(int point, int[] left, double[] sinrPerGain, int places) {
    double[] ascending = new double[places];
    for (int i = 0; i < left.length; i++) {
      double sinr = sinrPerGain[i] * gains[point * users.length + left[i]];
      if (sinr > ascending[0]) {
        int at = 0;
        for (; at + 1 < places && ascending[at + 1] < sinr; at++) {
          ascending[at] = ascending[at + 1];
        }
        ascending[at] = sinr;
      }
    }
    double nats = 0;
    double product = 1;
    for (double sinr : ascending) {
      product *= 1 + sinr;
      if (product > FAR_FROM_OVERFLOW) {
        nats += Math.log(product);
        product = 1;
      }
    }
    return (nats + Math.log(product)) / Math.log(2);
  }

  private double sumOfBest(
      SequentialDeployment deployment, int drone, int point, int[] left, int places) {
    double[] efficiencies = new double[left.length];
    Arrays.setAll(
        efficiencies,
        i -> deployment.efficiencyAt(drone, left[i], gains[point * users.length + left[i]]));
    Arrays.sort(efficiencies);
    return Arrays.stream(efficiencies, left.length - places, left.length).sum();
  }

  /** Puts the true gains in the place of the bounds. Returns whether the point is open. */
  private boolean trace(int point) {
    if (states[point] == State.BOUNDED) {
      Point3 position = position(point);
      states[point] = instance.airspace().allows(position) ? State.TRACED : State.CLOSED;
      for (int user = 0; user < users.length && states[point] == State.TRACED; user++) {
        gains[point * users.length + user] = (float) instance.channel().gain(position, users[user]);
      }
    }
    return states[point] == State.TRACED;
  }

  private Point3 position(int point) {
    int cell = point / heightsM.length;
    double x = grid.x(cell % grid.columns());
    return instance
        .city()
        .pointAt(x, grid.y(cell / grid.columns()), heightsM[point % heightsM.length]);
  }

  private int countOrRefuse() {
    long points = (long) grid.size() * heightsM.length;
    long most = MAX_LINKS / Candidates.linkCost(instance) / Math.max(users.length, 20);
    if (points > most) {
      throw new BadInputException(
          "adapted-greedy would try %d grid points for %d users, and takes at most %d. Raise grid_step_m or height_step_m, or shrink the area."
              .formatted(points, users.length, most));
    }
    return (int) points;
  }
}

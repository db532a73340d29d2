package org.hoverplan.planner.internal.gspa;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.network.internal.Network;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Service;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.evaluator.BackhaulLimits;

/**
 * An instance as GSPA sees it: each link's capacity over a whole band, with no other drone
 * interfering. It leaves out the users whom towers serve, and those whom the grid cannot. Rates are
 * in mean demands, and every drone is taken to be like the first.
 */
final class RadioMap {
  /** More users than this are thinned, and the backhaul with them. */
  private static final int MAX_USERS = 200;

  private static final double MAX_LINKS = 80_000;

  final List<Point3> positions;
  final double[] demand;

  /** By position and then user. */
  final double[][] capacity;

  final double[] backhaul;

  /** Of the users that it kept to, how many no choice of grid points serves. */
  final int unreachable;

  RadioMap(Instance instance, Progress progress) {
    List<Optional<Service>> fromTowers = instance.evaluateWithoutDrones().services();
    int[] waiting =
        IntStream.range(0, fromTowers.size())
            .filter(
                user ->
                    fromTowers.get(user).isEmpty() && instance.users().get(user).demandBps() > 0)
            .toArray();
    int count = Math.min(MAX_USERS, waiting.length);
    Instance sample =
        instance.withUsers(
            IntStream.range(0, count)
                .mapToObj(
                    i -> instance.users().get(waiting[(int) ((long) i * waiting.length / count)]))
                .toList());
    Candidates grid =
        new Candidates(sample, Candidates.Lattice.within(sample, MAX_LINKS), List.of(), progress);
    positions = IntStream.range(0, grid.size()).mapToObj(grid::position).toList();

    double unitBps = sample.users().stream().mapToDouble(User::demandBps).average().orElse(1);
    double[][] linksOfUser =
        IntStream.range(0, count)
            .parallel()
            .mapToObj(user -> capacitiesBps(sample, grid, user))
            .toArray(double[][]::new);
    int[] kept =
        IntStream.range(0, count)
            .filter(
                user ->
                    Arrays.stream(linksOfUser[user]).sum() >= sample.users().get(user).demandBps())
            .toArray();
    unreachable = count - kept.length;
    demand =
        Arrays.stream(kept)
            .mapToDouble(user -> sample.users().get(user).demandBps() / unitBps)
            .toArray();
    capacity =
        IntStream.range(0, grid.size())
            .mapToObj(
                position ->
                    Arrays.stream(kept)
                        .mapToDouble(user -> linksOfUser[user][position] / unitBps)
                        .toArray())
            .toArray(double[][]::new);
    BackhaulLimits limits = new BackhaulLimits(instance);
    backhaul =
        IntStream.range(0, grid.size())
            .mapToDouble(
                position -> {
                  double limit = limits.droneBps(0, positions.get(position)) / unitBps;
                  return (Double.isFinite(limit) ? limit : ofWholeBand(capacity[position]))
                      * count
                      / Math.max(1, waiting.length);
                })
            .toArray();
  }

  private static double[] capacitiesBps(Instance instance, Candidates grid, int user) {
    Network network = instance.downlink().network();
    double snrPerGain =
        network.powerW(0) / network.backgroundW(0, instance.groundSignals().powersW(user));
    double least = instance.scenario().get(InstanceKeys.MIN_EFFICIENCY);
    double bandHz = instance.drones().get(0).bandwidthHz();
    return IntStream.range(0, grid.size())
        .mapToDouble(position -> network.spectralEfficiency(snrPerGain * grid.gain(user, position)))
        .map(efficiency -> efficiency >= least ? bandHz * efficiency : 0)
        .toArray();
  }

  /**
   * With no backhaul limit one drone would do for any crowd, so its band stands in, shared evenly.
   */
  private static double ofWholeBand(double[] links) {
    return Arrays.stream(links).filter(link -> link > 0).average().orElse(0);
  }
}

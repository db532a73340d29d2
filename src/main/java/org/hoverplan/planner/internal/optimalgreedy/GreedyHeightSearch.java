package org.hoverplan.planner.internal.optimalgreedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.KMeans;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.planner.internal.Starts;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.LinkTable;

/**
 * Algorithm 3 of "The Optimal and the Greedy": tries every combination of heights over the K-means
 * positions, each with the greedy association.
 */
final class GreedyHeightSearch {
  private static final int KMEANS_PASSES = 50;

  /** Configurations times links: some minutes of work. */
  private static final double MAX_WORK = 1e10;

  private static final int BATCHES = 8;
  private static final int BLOCKS_PER_BATCH = 8;

  /** A configuration's digits, in base the number of heights, are the drones' levels. */
  private record Scored(long configuration, double sumRateBps) {
    Scored orBetter(Scored other) {
      return other.sumRateBps > sumRateBps ? other : this;
    }
  }

  private final Task task;
  private final Instance instance;
  private final Receivers receivers;
  private final int drones;
  private final int levels;
  private final long configurations;
  private final List<List<Point3>> columns = new ArrayList<>();
  private final double[][][] gainsAtLevel;

  GreedyHeightSearch(Task task) {
    this.task = task;
    instance = task.instance();
    receivers = new Receivers(instance);
    drones = instance.drones().size();
    double[] heightsM = instance.airspace().gridHeightsM();
    levels = heightsM.length;
    configurations = countOrRefuse();
    for (Point3 centre : kMeans()) {
      columns.add(
          Arrays.stream(heightsM)
              .mapToObj(h -> task.allowed(instance.city().pointAt(centre.x(), centre.y(), h)))
              .toList());
    }
    gainsAtLevel = columns.stream().map(receivers::gainsFrom).toArray(double[][][]::new);
  }

  List<Point3> run() {
    Scored best = new Scored(0, 0);
    for (int batch = 0; batch < BATCHES && !task.progress().stopRequested(); batch++) {
      Scored[] ofBlock = new Scored[BLOCKS_PER_BATCH];
      int first = batch * BLOCKS_PER_BATCH;
      Parallel.forEach(ofBlock.length, i -> ofBlock[i] = bestOfBlock(first + i));
      best = Arrays.stream(ofBlock).reduce(best, Scored::orBetter);
      long tried = configurations * (batch + 1) / BATCHES;
      if (tried > configurations * batch / BATCHES) {
        task.record(1 + tried, positions(best.configuration), best.sumRateBps);
      }
      task.progress().report("greedy", batch + 1, BATCHES);
    }
    return positions(best.configuration);
  }

  /** Algorithm 2: each drone goes to the centroid of the users to whom it gives the best SINR. */
  private List<Point3> kMeans() {
    List<Point3> start = Starts.givenOrRandom(task);
    recordWithGreedyAssociation(start);
    City city = instance.city();
    List<Point3> centres = start;
    int[] clusterOf = {};
    for (int pass = 0; pass < KMEANS_PASSES && !task.progress().stopRequested(); pass++) {
      int[] before = clusterOf;
      clusterOf = bestSinr(LinkTable.of(instance, centres));
      if (Arrays.equals(before, clusterOf)) {
        break;
      }
      List<Point3> flat = KMeans.centroids(receivers.positions(), clusterOf, centres);
      centres =
          IntStream.range(0, drones)
              .mapToObj(
                  d -> city.pointAt(flat.get(d).x(), flat.get(d).y(), city.heightOf(start.get(d))))
              .map(task::allowed)
              .toList();
    }
    recordWithGreedyAssociation(centres);
    return centres;
  }

  private void recordWithGreedyAssociation(List<Point3> positions) {
    task.record(positions, new GreedyAssociation(instance).solve(receivers.gainsFrom(positions)));
  }

  private int[] bestSinr(LinkTable links) {
    int[] droneOf = new int[instance.users().size()];
    for (int user = 0; user < droneOf.length; user++) {
      for (int drone = 1; drone < drones; drone++) {
        if (links.sinr(drone, user) > links.sinr(droneOf[user], user)) {
          droneOf[user] = drone;
        }
      }
    }
    return droneOf;
  }

  private Scored bestOfBlock(int block) {
    int blocks = BATCHES * BLOCKS_PER_BATCH;
    GreedyAssociation association = new GreedyAssociation(instance);
    double[][] gains = new double[drones][];
    Scored best = new Scored(0, 0);
    long end = configurations * (block + 1) / blocks;
    for (long k = configurations * block / blocks; k < end; k++) {
      if (task.progress().stopRequested()) {
        break;
      }
      long digits = k;
      for (int drone = 0; drone < drones; drone++, digits /= levels) {
        gains[drone] = gainsAtLevel[drone][(int) (digits % levels)];
      }
      best = best.orBetter(new Scored(k, association.solve(gains)));
    }
    return best;
  }

  private List<Point3> positions(long configuration) {
    List<Point3> positions = new ArrayList<>();
    long digits = configuration;
    for (List<Point3> column : columns) {
      positions.add(column.get((int) (digits % levels)));
      digits /= levels;
    }
    return positions;
  }

  private long countOrRefuse() {
    double count = Math.pow(levels, drones);
    int users = instance.users().size();
    long most = (long) (MAX_WORK / users / drones / Receivers.efficiencyCost(instance));
    if (count > most) {
      throw new BadInputException(
          "greedy would try %d heights for each of %d drones, which is %d^%d configurations, and takes at most %d with %d users. Raise height_step_m, shorten grid_heights_m, or use the planner adapted-greedy."
              .formatted(levels, drones, levels, drones, most, users));
    }
    return (long) count;
  }
}

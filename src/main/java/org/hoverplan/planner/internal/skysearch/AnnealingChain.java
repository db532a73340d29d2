package org.hoverplan.planner.internal.skysearch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.hoverplan.city.Point3;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.planner.internal.KMeans;
import org.hoverplan.planner.internal.skysearch.Samples.TriedPosition;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.airspace.FleetRules;

/**
 * One annealing search over the drones' positions. A step nudges a drone, relocates it towards a
 * needy user, returns it to a remembered site, or has two unlike drones trade places.
 */
final class AnnealingChain {
  static final int REMEMBERED = 200;
  private static final double RELOCATE = 0.5;

  private final Airspace airspace;
  private final FleetRules fleetRules;
  private final Samples samples;
  private final SampleMean surrogate;
  private final MoveProposals moves;
  private final SplittableRandom random;
  private final List<TriedPosition> remembered = new ArrayList<>();
  private final List<List<Point3>> trail = new ArrayList<>();
  private TriedPosition[] sites;
  private double score;
  private double done;

  AnnealingChain(
      Samples samples, EfficiencyTable table, List<Point3> start, SplittableRandom random) {
    Instance instance = samples.instance(0);
    this.samples = samples;
    surrogate = new SampleMean(samples, table);
    this.random = random;
    airspace = instance.airspace();
    fleetRules = airspace.fleetRules();
    moves = new MoveProposals(instance, random);
    sites = start.stream().map(samples::tried).toArray(TriedPosition[]::new);
    score = surrogate.adopt(sites, 0);
    trail.add(start);
  }

  /**
   * Takes steps at one temperature until they or the {@linkplain SampleMean#work work} run out, and
   * ends at the best state met if {@code keepBest}. Returns how many it took.
   */
  long run(
      long steps,
      long work,
      double done,
      double temperature,
      boolean keepBest,
      BooleanSupplier stopped) {
    scoreAt(done);
    TriedPosition[] best = sites.clone();
    double bestScore = score;
    long workBefore = surrogate.work();
    long taken = 0;
    while (taken < steps && surrogate.work() - workBefore < work && !stopped.getAsBoolean()) {
      step(temperature);
      taken++;
      if (score > bestScore) {
        bestScore = score;
        best = sites.clone();
      }
    }
    if (keepBest) {
      sites = best;
      score = surrogate.adopt(sites, done);
    }
    trail.add(Arrays.stream(best).map(TriedPosition::position).toList());
    return taken;
  }

  /** Tries one drone at so many places near needy users, and keeps the best. */
  void relocate(int drone, long tries) {
    for (long i = 0; i < tries; i++) {
      Point3 position = moves.towards(surrogate.needyUser(random));
      if (airspace.allows(position)) {
        offer(drone, samples.tried(position), score);
      }
    }
  }

  /** Scores where it stands on the samples of this point of the cooling. */
  void scoreAt(double done) {
    this.done = done;
    score = surrogate.adopt(sites, done);
  }

  /** Takes any of these sites that is better for its nearest drone. */
  void borrow(List<TriedPosition> others) {
    for (TriedPosition site : others) {
      int drone = nearestDrone(site.position());
      if (!site.position().equals(sites[drone].position())) {
        offer(drone, site, score);
      }
    }
  }

  static List<AnnealingChain> bestFirst(List<AnnealingChain> chains) {
    return chains.stream().sorted(Comparator.comparingDouble(chain -> -chain.score)).toList();
  }

  List<TriedPosition> sites() {
    return List.of(sites);
  }

  double score() {
    return score;
  }

  List<Point3> positions() {
    return Arrays.stream(sites).map(TriedPosition::position).toList();
  }

  /** The start, and the best positions of each run since. */
  List<List<Point3>> trail() {
    return trail;
  }

  /** Goes on from where another chain stands, with its past. */
  void follow(AnnealingChain leader) {
    sites = leader.sites.clone();
    trail.clear();
    trail.addAll(leader.trail);
  }

  private void step(double temperature) {
    int drone = random.nextInt(sites.length);
    double kind = random.nextDouble();
    if (kind < 0.02) {
      trade(drone, random.nextInt(sites.length), needed(temperature));
    }
    Point3 position =
        kind < RELOCATE * (1 - done)
            ? moves.towards(surrogate.needyUser(random))
            : moves.nudge(sites[drone].position(), done);
    if (airspace.allows(position)) {
      TriedPosition site = samples.tried(position);
      if (!offer(drone, site, needed(temperature)) && kind < RELOCATE * (1 - done)) {
        offer(nearestDrone(position), site, needed(temperature));
      }
    }
    if (!remembered.isEmpty() && random.nextDouble() < 0.5 * (1 - done)) {
      offer(
          random.nextInt(sites.length),
          samples.remembered(remembered.get(random.nextInt(remembered.size()))),
          needed(temperature));
    }
  }

  /** The score that Metropolis's rule asks of this trial. */
  private double needed(double temperature) {
    return score + temperature * Math.log(1 - random.nextDouble());
  }

  private boolean offer(int drone, TriedPosition site, double needed) {
    if (!fitsFleet(drone, site.position())
        || !(surrogate.trial(drone, site, needed) > needed)
        || !hasAnchor(drone, site.position())) {
      return false;
    }
    if (remembered.size() < REMEMBERED) {
      remembered.add(samples.remembered(sites[drone]));
    } else {
      remembered.set(random.nextInt(REMEMBERED), samples.remembered(sites[drone]));
    }
    sites[drone] = site;
    score = surrogate.adopt(sites, done);
    return true;
  }

  private boolean fitsFleet(int drone, Point3 position) {
    for (int other = 0; other < sites.length; other++) {
      if (other != drone && !fleetRules.canFlyTogether(position, sites[other].position())) {
        return false;
      }
    }
    return true;
  }

  /** It is asked last, since few moves get that far, and it may take a search. */
  private boolean hasAnchor(int drone, Point3 position) {
    if (!airspace.isTethered()) {
      return true;
    }
    List<Point3> moved = new ArrayList<>(positions());
    moved.set(drone, position);
    return airspace.tethers().orElseThrow().canAnchor(drone, moved);
  }

  private void trade(int first, int second, double needed) {
    TriedPosition[] traded = sites.clone();
    traded[first] = sites[second];
    traded[second] = sites[first];
    if (surrogate.adopt(traded, done) > needed) {
      sites = traded;
    }
    score = surrogate.adopt(sites, done);
  }

  private int nearestDrone(Point3 position) {
    return KMeans.nearest(positions(), position);
  }
}

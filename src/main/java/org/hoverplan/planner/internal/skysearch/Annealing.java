package org.hoverplan.planner.internal.skysearch;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.planner.internal.KMeans;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.planner.internal.search.SearchBudget;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.evaluator.ProblemDefinition;

/**
 * A population of chains that cool together. For a crowd they begin with a {@link Race}. Later, the
 * worst chain of each stage joins the best. The chains and their steps are fixed in number, so
 * threads never change the result.
 */
final class Annealing {

  private static final int STAGES = 24;
  private static final long SPEEDUP_WHEN_ALL_SERVED = 8;
  private static final int SAMPLES_TO_SERVE = 6;
  private static final double MOST_LINKS_TO_CHECK = 20_000;
  private static final double LAST_HEAT_SHARE = 0.03;

  private final Instance instance;
  private final Samples samples;
  private final EfficiencyTable table;
  private final SplittableRandom random;
  private final Progress progress;
  private final AtomicLong stepsTaken = new AtomicLong();

  Annealing(Samples samples, SplittableRandom random, Progress progress) {
    this.samples = samples;
    instance = samples.instance(0);
    this.random = random;
    this.progress = progress;
    table = new EfficiencyTable(instance.downlink().network());
  }

  /** Searches from K-means starts, and the user's own if there is one. The best chain is first. */
  List<AnnealingChain> search(SearchBudget budget, long workPerChain) {
    // With one sample only the steps are limited, and each scores about one sample.
    double affordable = samples.size() > 1 ? workPerChain : budget.steps();
    Race race = Race.within(instance, budget.chains(), affordable / STAGES);
    List<AnnealingChain> chains = starters(budget.chains() * race.startersPerFinalist());
    // A race's finalists get longer to show which layout is the better.
    double joinFrom = race.rounds() > 0 ? 0.65 : 0.4;
    boolean served = false;
    for (int stage = 0; stage < STAGES && !progress.stopRequested(); stage++) {
      double done = stage / (STAGES - 1.0);
      double temperature =
          stage == STAGES - 1 ? 0 : budget.heat() * Math.pow(LAST_HEAT_SHARE, done);
      // Once everyone is served only the room to spare can grow, and that is worth less work.
      served = served || servesEveryone(chains.get(0).positions());
      double parts = (served ? STAGES * SPEEDUP_WHEN_ALL_SERVED : STAGES) / race.workShare(stage);
      long steps = Math.max(1, (long) (budget.steps() / parts));
      long work = Math.max(1, (long) (workPerChain / parts));
      boolean keepBest = done > 0.5 || race.isOn(stage);
      chains =
          advanced(
              chains,
              chain ->
                  chain.run(steps, work, done, temperature, keepBest, progress::stopRequested));
      if (race.endsRound(stage)) {
        chains = Race.betterHalf(chains, MoveProposals.reachM(instance));
      }
      if (done > joinFrom && stage % 2 == 0 && chains.size() > 1 && stage < STAGES - 2) {
        chains.get(chains.size() - 1).follow(chains.get(0));
      }
      progress.report("skysearch", stage + 1, STAGES);
    }
    return chains;
  }

  /** By all of its chains, those that a race dropped too. */
  long stepsTaken() {
    return stepsTaken.get();
  }

  private List<AnnealingChain> starters(int count) {
    List<AnnealingChain> chains = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<Point3> start =
          i == 0 && instance.start().isPresent() ? instance.start().orElseThrow() : clustered(i);
      chains.add(chain(start.stream().map(instance.airspace()::nearestAllowed).toList()));
    }
    return chains;
  }

  /** Runs the chains side by side, and returns them best first. A run gives its count of steps. */
  private List<AnnealingChain> advanced(
      List<AnnealingChain> chains, ToLongFunction<AnnealingChain> run) {
    Parallel.forEach(chains.size(), i -> stepsTaken.addAndGet(run.applyAsLong(chains.get(i))));
    return AnnealingChain.bestFirst(chains);
  }

  /** Climbs from each plan in short steps, without ever going down. The best chain is first. */
  List<AnnealingChain> refine(List<List<Point3>> starts, long steps, long workPerChain) {
    return advanced(
        starts.stream().map(this::chain).toList(),
        chain -> chain.run(steps, workPerChain, 1, 0, true, progress::stopRequested));
  }

  private boolean servesEveryone(List<Point3> positions) {
    ProblemDefinition problem = instance.problem().definition();
    boolean affordable =
        Candidates.linkCost(instance) * (double) instance.users().size() * positions.size()
            < MOST_LINKS_TO_CHECK;
    return affordable
        && Double.isFinite(problem.fullScore(instance))
        && IntStream.range(0, Math.min(SAMPLES_TO_SERVE, samples.size()))
            .mapToObj(samples::instance)
            .allMatch(
                sample -> sample.evaluate(positions).objective() >= problem.fullScore(sample));
  }

  AnnealingChain chain(List<Point3> start) {
    return new AnnealingChain(
        samples, table, instance.airspace().fleetRules().apart(start), random.split());
  }

  /** Over K-means centres, in turn halfway up, at the floor and at the ceiling. */
  private List<Point3> clustered(int chain) {
    Airspace airspace = instance.airspace();
    double share = List.of(0.5, 0.0, 1.0).get(chain % 3);
    double heightM =
        airspace.minHeightM() + share * (airspace.maxHeightM() - airspace.minHeightM());
    List<Point3> users = instance.users().stream().map(User::position).toList();
    return KMeans.centres(users, instance.drones().size(), random).stream()
        .map(centre -> instance.city().pointAt(centre.x(), centre.y(), heightM))
        .map(position -> airspace.allows(position) ? position : airspace.randomPosition(random))
        .toList();
  }
}

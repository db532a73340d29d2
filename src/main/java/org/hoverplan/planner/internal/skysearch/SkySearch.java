package org.hoverplan.planner.internal.skysearch;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.Candidates;
import org.hoverplan.planner.internal.Candidates.Lattice;
import org.hoverplan.planner.internal.bound.UpperBound;
import org.hoverplan.planner.internal.cover.ThresholdSearch;
import org.hoverplan.planner.internal.skysearch.Annealing.Budget;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.Plan;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.internal.FairAllocation;
import org.hoverplan.problem.internal.FairBand;

/**
 * One run of skysearch.
 *
 * <ol>
 *   <li>Anneal the positions, steered by the problem's {@link Guide}.
 *   <li>Score each chain's end, and the leader's trail, with the problem's own evaluator.
 *   <li>For relay, ask the exact cover search whether any choice of grid points does better, and
 *       refine that off the grid. For fair, search the subchannels and powers at length.
 * </ol>
 */
final class SkySearch {
  private static final double SHORT_ALLOCATION = 0.25;
  private static final double LONG_ALLOCATION = 8;
  private static final int COVER_ROUNDS = 6;
  private static final long COVER_WORK = 10_000_000_000L;
  private static final int MOST_SCORED_LINKS = 1_500_000;

  private record Scored(Plan plan, double objective) {}

  private final Task task;
  private final Instance instance;
  private final double effort;
  private final Tracer tracer;
  private final Annealing annealing;

  SkySearch(Task task) {
    this.task = task;
    instance = task.instance();
    effort = instance.scenario().get(SkySearchPlanner.EFFORT);
    tracer = new Tracer(instance, instance.scenario().get(SkySearchPlanner.MARGIN));
    annealing = new Annealing(instance, tracer, task.random(), task.progress());
  }

  Proposal run() {
    instance.start().ifPresent(start -> start.forEach(task::allowed));
    Budget budget = budget();
    List<Chain> chains = annealing.search(budget);
    task.count("search_steps", budget.chains() * budget.steps());
    Scored best = choose(chains);
    if (!task.progress().stopRequested()) {
      if (instance.problem() == Problem.RELAY && tracer.isExact()) {
        best = withExactCover(best, budget.steps() / 4);
      } else if (instance.problem() == Problem.FAIR) {
        best = withLongAllocation(best);
      }
    }
    return Proposal.of(best.plan.positions(), best.plan.association());
  }

  /** Steps grow with the fleet, up to a limit on the links traced that grows with the instance. */
  private Budget budget() {
    int drones = instance.drones().size();
    int users = instance.users().size();
    Budget usual =
        switch (instance.problem()) {
          case DEMAND -> new Budget(2, 4000L * drones, 0.04);
          case SUM_RATE -> new Budget(4, 600L * drones, 0.04);
          case RELAY -> new Budget(4, (tracer.isExact() ? 1000L : 6000L) * drones, 0.1);
          case FAIR -> new Budget(4, 2000L * drones, 0.05);
        };
    double links = Math.min(1.5e8, Math.max(1e7, 1000.0 * users * drones));
    double affordable = links / users / Math.sqrt(tracer.rays() * Candidates.linkCost(instance));
    double steps = effort * Math.min(affordable, (double) usual.chains() * usual.steps());
    int chains = (int) Math.max(1, Math.min(usual.chains(), steps / drones / 300));
    chains = chains == 3 ? 2 : chains;
    // A search that is cut short has no time to cool from a high temperature.
    double fed = Math.min(1, steps / usual.chains() / usual.steps() * 4);
    return new Budget(chains, (long) Math.ceil(steps / chains), usual.heat() * fed);
  }

  /** Records the leader's trail, and returns the best plan on it or at another chain's end. */
  private Scored choose(List<Chain> chains) {
    List<List<Point3>> trail = chains.get(0).trail();
    long links = (long) instance.users().size() * instance.drones().size();
    int shown = (int) Math.max(2, Math.min(trail.size() / 2, MOST_SCORED_LINKS / links));
    List<List<Point3>> thinned =
        IntStream.range(0, shown)
            .mapToObj(i -> trail.get(i * (trail.size() - 1) / (shown - 1)))
            .toList();
    List<List<Point3>> plans =
        Stream.concat(
                Trails.untangled(thinned, instance.drones()).stream(),
                chains.stream().skip(1).map(Chain::positions))
            .toList();
    Scored[] scored = new Scored[plans.size()];
    Parallel.forEach(scored.length, i -> scored[i] = score(plans.get(i)));
    Scored best = scored[shown - 1];
    for (int i = 0; i < scored.length; i++) {
      if (i < shown) {
        task.record(plans.get(i), scored[i].objective);
      }
      // The evaluator knows nothing of a margin, so under one the guide has the last word.
      best = tracer.isExact() ? better(best, scored[i]) : best;
    }
    return best;
  }

  /** Refined positions join the grid's, and may combine with them into a better cover still. */
  private Scored withExactCover(Scored annealed, long steps) {
    Progress progress = task.progress();
    Scored best = annealed;
    Candidates candidates =
        new Candidates(
            instance,
            Lattice.within(instance, UpperBound.MAX_LINKS),
            best.plan.positions(),
            progress);
    long workLeft = (long) (effort * COVER_WORK);
    for (int round = 0;
        round < COVER_ROUNDS && workLeft > 0 && !progress.stopRequested();
        round++) {
      candidates.replaceFurther(best.plan.positions());
      ThresholdSearch search =
          new ThresholdSearch(instance, candidates).fromLast().run(workLeft, progress);
      workLeft -= search.work();
      if (search.objective() <= best.objective * (1 + Candidates.ROUNDING)) {
        break;
      }
      best = better(best, score(search.positions()));
      if (round < COVER_ROUNDS - 1) {
        best = better(best, score(annealing.refine(best.plan.positions(), steps)));
      }
      task.record(best.plan.positions(), best.objective);
    }
    return best;
  }

  private Scored withLongAllocation(Scored start) {
    List<Point3> positions = start.plan.positions();
    SplittableRandom[] randoms = {task.random().split(), task.random().split()};
    Scored[] tries = new Scored[randoms.length];
    Parallel.forEach(
        tries.length,
        i ->
            tries[i] = score(positions, allocate(positions, LONG_ALLOCATION * effort, randoms[i])));
    return Stream.of(tries).reduce(start, SkySearch::better);
  }

  private Association allocate(List<Point3> positions, double effort, SplittableRandom random) {
    return new FairAllocation(LinkTable.of(instance, positions), new FairBand(instance))
        .anneal(effort, random);
  }

  /** In the fair problem a short allocation is enough to rank plans. */
  private Scored score(List<Point3> positions) {
    return score(
        positions,
        instance.problem() == Problem.FAIR
            ? allocate(positions, SHORT_ALLOCATION, new SplittableRandom(0))
            : instance.bestAssociation(positions));
  }

  private Scored score(List<Point3> positions, Association association) {
    Plan plan = new Plan(positions, association);
    return new Scored(plan, instance.evaluate(plan).objective());
  }

  private static Scored better(Scored held, Scored rival) {
    return rival.objective > held.objective ? rival : held;
  }
}

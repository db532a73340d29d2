package org.hoverplan.planner.internal.skysearch;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.problem.ProblemSearch;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.planner.internal.search.FinishedSearch;
import org.hoverplan.planner.internal.search.ScoredPlan;
import org.hoverplan.planner.internal.search.SearchBudget;
import org.hoverplan.planner.internal.search.SurrogateObjective;
import org.hoverplan.problem.Instance;
import org.hoverplan.radio.Channel;
import org.hoverplan.radio.PathLossModels;

/**
 * One run of skysearch.
 *
 * <ol>
 *   <li>Anneal the positions, steered by the problem's {@link SurrogateObjective}.
 *   <li>Score each chain's end, and the leader's trail, with the problem's own evaluator.
 *   <li>Let the problem {@linkplain ProblemSearch#finish finish} the best of them.
 * </ol>
 */
final class SkySearch implements FinishedSearch {
  private static final String STEPS = "search_steps";
  private static final int MOST_SCORED_LINKS = 1_500_000;
  private static final double EXTRA_LINKS_FOR_CROWD = 4e6;
  private static final double FINISHING_LINKS = 3e7;
  private static final double WORK_PER_FINISHING_SAMPLE = 150;

  private final Task task;
  private final Instance instance;
  private final ProblemSearch problem;
  private final double effort;
  private final Samples samples;
  private final Annealing annealing;
  private final SearchBudget budget;

  SkySearch(Task task) {
    this.task = task;
    instance = task.instance();
    problem = ProblemSearch.of(instance);
    effort = instance.scenario().get(SkySearchPlanner.EFFORT);
    samples = samples(instance.channel().standIn(), task.random());
    annealing = new Annealing(samples, task.random(), task.progress());
    budget = budget();
  }

  Proposal run() {
    instance.start().ifPresent(start -> start.forEach(task::allowed));
    List<AnnealingChain> chains = annealing.search(budget, workPerChain());
    task.count(STEPS, annealing.stepsTaken());
    ScoredPlan best = choose(chains);
    if (Candidates.linkCost(instance) > 1 && !task.progress().stopRequested()) {
      best = onTheTrueChannel(best, onTheDefaultChannel());
    }
    if (!task.progress().stopRequested() && !instance.isCrowd()) {
      best = problem.finish(best, this);
    }
    return Proposal.of(best.positions(), best.plan().association());
  }

  @Override
  public Instance instance() {
    return instance;
  }

  @Override
  public double effort() {
    return effort;
  }

  @Override
  public boolean hasSeveralSamples() {
    return samples.size() > 1;
  }

  @Override
  public SplittableRandom random() {
    return task.random();
  }

  @Override
  public Progress progress() {
    return task.progress();
  }

  @Override
  public List<Point3> refine(List<Point3> start) {
    return annealing.refine(List.of(start), budget.steps() / 4, Long.MAX_VALUE).get(0).positions();
  }

  @Override
  public void record(ScoredPlan plan) {
    task.record(plan.positions(), plan.objective());
  }

  private Samples samples(Channel channel, SplittableRandom random) {
    return Samples.of(instance, channel, instance.scenario().get(SkySearchPlanner.MARGIN), random);
  }

  /** Steps grow with the fleet, up to a limit on the links traced that grows with the instance. */
  private SearchBudget budget() {
    int drones = instance.drones().size();
    int users = instance.users().size();
    SearchBudget usual = problem.usualBudget(drones, hasSeveralSamples());
    double affordable = links(instance) / users / Math.sqrt(samples.size());
    double steps = effort * Math.min(affordable, (double) usual.chains() * usual.steps());
    int chains = (int) Math.max(1, Math.min(usual.chains(), steps / drones / 300));
    // Three chains would leave one of two cores idle half of the time.
    chains = chains == 3 ? 2 : chains;
    // A search that is cut short has no time to cool from a high temperature.
    double shareOfUsualSteps = Math.min(1, steps / usual.chains() / usual.steps() * 4);
    return new SearchBudget(
        chains, (long) Math.ceil(steps / chains), usual.heat() * shareOfUsualSteps);
  }

  /** The links that a search of the usual effort may trace. */
  static double links(Instance instance) {
    double usual =
        Math.min(1.5e8, Math.max(1e7, 1000.0 * instance.users().size() * instance.drones().size()));
    return instance.isCrowd() ? usual + EXTRA_LINKS_FOR_CROWD : usual;
  }

  /** With one sample a step's cost is known, and the steps are the limit. */
  private long workPerChain() {
    return hasSeveralSamples()
        ? (long) (effort * links(instance) / instance.users().size() / budget.chains())
        : Long.MAX_VALUE;
  }

  /**
   * A second search for a costly channel, which repeats the one that the default model would get.
   * Where low roofs let much pass, that model is nearer to the channel than its own plain law is.
   */
  private ScoredPlan onTheDefaultChannel() {
    Channel usual =
        Channel.onMap(
            instance.scenario(),
            instance.sight().orElseThrow(),
            PathLossModels.of(Scenario.defaults()));
    SplittableRandom random = task.randomFromTheStart();
    Annealing second = new Annealing(samples(usual, random), random, task.progress());
    List<Point3> positions = second.search(budget, workPerChain()).get(0).positions();
    task.count(STEPS, second.stepsTaken());
    return ScoredPlan.ranked(instance, positions);
  }

  /**
   * Both plans were made on cheap stand-ins for a costly channel. This climbs on from them on the
   * real one. It can afford only a few crowds, and may fit their accidents, so its plan is kept
   * only if other crowds prefer it to the better start.
   */
  private ScoredPlan onTheTrueChannel(ScoredPlan one, ScoredPlan other) {
    double work =
        effort * FINISHING_LINKS / Candidates.linkCost(instance) / instance.users().size() / 2;
    Samples few =
        samples.first((int) Math.max(1, work / WORK_PER_FINISHING_SAMPLE), instance.channel());
    List<AnnealingChain> climbed =
        new Annealing(few, task.random(), task.progress())
            .refine(
                List.of(one.positions(), other.positions()),
                budget.steps(),
                (long) Math.ceil(work));
    ScoredPlan finished = ScoredPlan.ranked(instance, climbed.get(0).positions());
    if (!instance.isCrowd()) {
      return one.orBetter(other).orBetter(finished);
    }
    if (task.progress().stopRequested()) {
      return one;
    }
    ScoredPlan start = HeldOutCrowds.better(instance, one, other);
    return HeldOutCrowds.prefer(instance, finished.positions(), start.positions())
        ? finished
        : start;
  }

  /** Records the leader's trail, and returns the best plan on it or at another chain's end. */
  private ScoredPlan choose(List<AnnealingChain> chains) {
    List<List<Point3>> trail = chains.get(0).trail();
    long links =
        (long) instance.users().size() * instance.drones().size() * Candidates.linkCost(instance);
    int shown = (int) Math.max(2, Math.min(trail.size() / 2, MOST_SCORED_LINKS / links));
    List<List<Point3>> thinned =
        IntStream.range(0, shown)
            .mapToObj(i -> trail.get(i * (trail.size() - 1) / (shown - 1)))
            .toList();
    // The evaluator sees one sample, so with several the surrogate has the last word.
    List<AnnealingChain> rivals = chains.subList(1, hasSeveralSamples() ? 1 : chains.size());
    List<List<Point3>> plans =
        Stream.concat(
                Trails.untangled(thinned, instance.drones()).stream(),
                rivals.stream().map(AnnealingChain::positions))
            .toList();
    ScoredPlan[] scored = new ScoredPlan[plans.size()];
    Parallel.forEach(scored.length, i -> scored[i] = ScoredPlan.ranked(instance, plans.get(i)));
    Arrays.stream(scored, 0, shown).forEach(this::record);
    return hasSeveralSamples()
        ? scored[shown - 1]
        : Stream.of(scored).reduce(scored[shown - 1], ScoredPlan::orBetter);
  }
}

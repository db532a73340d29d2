package org.hoverplan.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Seeds;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.sight.SkyMap;

/** What a planner is handed for one run, and where it leaves its history. For one thread. */
public final class Task {
  private static final int MAX_HISTORY = 200;

  private final Instance instance;
  private final Progress progress;
  private final SplittableRandom random;
  private final List<Result.Step> history = new ArrayList<>();
  private final SortedMap<String, Long> counts = new TreeMap<>();
  private final List<String> notes = new ArrayList<>();
  private long recorded;
  private long nextStep;
  private long stride = 1;

  Task(Instance instance, Progress progress) {
    this.instance = instance;
    this.progress = progress;
    random = randomFromTheStart();
    counts.put(Result.AIRSPACE_MOVES, 0L);
  }

  /** The instance as the planner may know it: under statistical knowledge its channel is blind. */
  public Instance instance() {
    return instance;
  }

  /** Seeded by the scenario. A planner draws from nothing else. */
  public SplittableRandom random() {
    return random;
  }

  /** Not offered: another stream that gives what {@link #random} gave from its start. */
  @Door
  public SplittableRandom randomFromTheStart() {
    return Seeds.stream(instance.scenario().get(InstanceKeys.SEED), "planner");
  }

  /** Where to report. Once it asks to stop, return the best plan so far. */
  public Progress progress() {
    return progress;
  }

  /** What a user sees of the airspace's grid at its heights; empty under statistical knowledge. */
  public Optional<SkyMap> skyMap(int user) {
    Airspace airspace = instance.airspace();
    Point3 position = instance.users().get(user).position();
    return instance
        .sight()
        .map(sight -> SkyMap.of(sight, position, airspace.grid(), airspace.gridHeightsM()));
  }

  /** The position if it is allowed. Otherwise the nearest allowed one, and the move is counted. */
  public Point3 allowed(Point3 position) {
    Point3 allowed = instance.airspace().nearestAllowed(position);
    if (!allowed.equals(position)) {
      count(Result.AIRSPACE_MOVES, 1);
    }
    return allowed;
  }

  /** Adds a step to the history, which thins itself evenly on a long run. */
  public void record(List<Point3> positions, double objective) {
    record(nextStep, positions, objective);
  }

  /**
   * The same, for a planner that records only some of its iterations.
   *
   * @throws IllegalArgumentException unless the iteration is later than the last one recorded
   */
  public void record(long iteration, List<Point3> positions, double objective) {
    if (iteration < nextStep) {
      throw new IllegalArgumentException("Iteration " + iteration + " is recorded out of order.");
    }
    if (recorded++ % stride == 0) {
      history.add(new Result.Step(iteration, objective, positions));
    }
    nextStep = iteration + 1;
    if (history.size() > MAX_HISTORY) {
      stride *= 2;
      for (int odd = 1; odd < history.size(); odd++) {
        history.remove(odd);
      }
    }
  }

  /** Adds a sentence that a reader of the plan's figures should know. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Adds to a figure that the plan reports, such as "messages". */
  public void count(String name, long amount) {
    counts.merge(name, amount, Long::sum);
  }

  /** The history, closed with the plan that was returned. */
  List<Result.Step> historyEndingAt(List<Point3> positions, double objective) {
    List<Result.Step> all = new ArrayList<>(history);
    if (!all.isEmpty() && all.get(all.size() - 1).step() == nextStep - 1) {
      Result.Step last = all.get(all.size() - 1);
      if (last.positions().equals(positions) && last.objective() == objective) {
        return all;
      }
    }
    all.add(new Result.Step(nextStep, objective, positions));
    return all;
  }

  /** The planner's own notes, and one on any solves that failed or ran out of budget. */
  List<String> notes() {
    long failed = counts.getOrDefault(Result.FAILED_SOLVES, 0L);
    long exhausted = counts.getOrDefault(Result.EXHAUSTED_SOLVES, 0L);
    List<String> all = new ArrayList<>(notes);
    if (failed + exhausted > 0) {
      all.add(
          "Of the planner's %d solves, %d failed and %d ran out of budget. The plan is legal, but may be weaker than the method allows."
              .formatted(
                  Math.max(failed + exhausted, counts.getOrDefault(Result.SOLVES, 0L)),
                  failed,
                  exhausted));
    }
    return all;
  }

  SortedMap<String, Long> counts() {
    return counts;
  }
}

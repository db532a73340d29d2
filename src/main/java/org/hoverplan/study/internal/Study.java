package org.hoverplan.study.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.internal.Door;
import org.hoverplan.io.FileKeys;
import org.hoverplan.planner.PlanningKeys;
import org.hoverplan.planner.internal.PlanningMemory;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.internal.ScenarioInputs;

/**
 * Variants x seeds x arms, numbered in that order. A variant is one value of each swept key, and an
 * arm is a planner with a knowledge. Seeds count up from the scenario's, and users follow the seed
 * alone, so every arm meets the same ones.
 */
@Door
public record Study(Scenario scenario, List<Axis> axes, int seeds, List<Arm> arms, Arm baseline)
    implements Serializable {
  private static final int MAX_RUNS = 10_000_000;

  /** A swept key, with its values as typed and as the scenario takes them. */
  public record Axis(String key, List<String> labels, List<String> values)
      implements Serializable {}

  /** A planner with one kind of knowledge, which the study compares with the others. */
  public record Arm(String planner, Knowledge knowledge) implements Serializable {
    @Override
    public String toString() {
      return planner + ":" + knowledge;
    }
  }

  public Study {
    if (scenario.find(FileKeys.LOSSES).isPresent()) {
      throw new BadInputException(
          "A study moves drones and draws people, and a file of losses holds for one plan alone. Set losses to none.");
    }
    double runs = (double) seeds * arms.size();
    for (Axis axis : axes) {
      runs *= axis.values().size();
    }
    if (runs > MAX_RUNS) {
      throw new BadInputException(
          "That is %.0f runs, and the limit is %d. Take fewer seeds, or vary less."
              .formatted(runs, MAX_RUNS));
    }
  }

  /**
   * A bound costs more than most planners do, so a study proves one only where the scenario asks.
   */
  public static Scenario withoutCostlyExtras(Scenario scenario) {
    return Scenario.defaults().with(PlanningKeys.BOUND, false).with(scenario.given());
  }

  /** Blind and map-aware planning both, unless the scenario chooses one. */
  public static List<Knowledge> knowledgesOnMap(Scenario scenario) {
    return scenario.given().containsKey(InstanceKeys.KNOWLEDGE.key())
        ? List.of(scenario.get(InstanceKeys.KNOWLEDGE))
        : List.of(Knowledge.STATISTICAL, Knowledge.MAP);
  }

  public int variants() {
    return axes.stream().mapToInt(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
  }

  public int runsOfVariant() {
    return seeds * arms.size();
  }

  public int size() {
    return variants() * runsOfVariant();
  }

  public int variantOf(int run) {
    return run / runsOfVariant();
  }

  public int seedOf(int run) {
    return scenario.get(InstanceKeys.SEED) + run % runsOfVariant() / arms.size();
  }

  public Arm armOf(int run) {
    return arms.get(run % arms.size());
  }

  /** Each swept key's value in the variant, as typed. */
  public Map<String, String> labels(int variant) {
    Map<String, String> labels = new LinkedHashMap<>();
    List<Integer> valueIndices = valueIndices(variant);
    for (int i = 0; i < axes.size(); i++) {
      labels.put(axes.get(i).key(), axes.get(i).labels().get(valueIndices.get(i)));
    }
    return labels;
  }

  /** As in "users=50, drones=3"; empty where nothing is swept. */
  public String describe(int variant) {
    return labels(variant).entrySet().stream()
        .map(Object::toString)
        .collect(Collectors.joining(", "));
  }

  public Scenario scenarioOfVariant(int variant) {
    return scenario.with(keysOfVariant(variant));
  }

  public Scenario scenarioOfRun(int run) {
    return scenario.with(keysOfRun(run));
  }

  /** The keys in which a run differs from the study's scenario. */
  public Map<String, String> keysOfRun(int run) {
    Map<String, String> keys = keysOfVariant(variantOf(run));
    // A study reports neither spare drones nor scores on test crowds, so skip that work.
    keys.put(PlanningKeys.SPARE.key(), "false");
    if (!scenario.given().containsKey(PlanningKeys.CROWD_TRIALS.key())) {
      keys.putIfAbsent(PlanningKeys.CROWD_TRIALS.key(), "0");
    }
    keys.put(InstanceKeys.SEED.key(), Integer.toString(seedOf(run)));
    keys.put(PlanningKeys.PLANNER.key(), armOf(run).planner());
    keys.put(InstanceKeys.KNOWLEDGE.key(), armOf(run).knowledge().toString());
    return keys;
  }

  private Map<String, String> keysOfVariant(int variant) {
    Map<String, String> keys = new LinkedHashMap<>();
    List<Integer> valueIndices = valueIndices(variant);
    for (int i = 0; i < axes.size(); i++) {
      keys.put(axes.get(i).key(), axes.get(i).values().get(valueIndices.get(i)));
    }
    return keys;
  }

  /** For each swept key, the index of its value in the variant. The last key varies fastest. */
  private List<Integer> valueIndices(int variant) {
    List<Integer> valueIndices = new ArrayList<>();
    int rest = variant;
    for (int i = axes.size() - 1; i >= 0; i--) {
      valueIndices.add(0, rest % axes.get(i).values().size());
      rest /= axes.get(i).values().size();
    }
    return valueIndices;
  }

  /** What a run of each arm of the variant needs. */
  public List<PlanningMemory> memoryOf(int variant, ScenarioInputs inputs) {
    return IntStream.range(0, arms.size())
        .mapToObj(arm -> PlanningMemory.of(scenarioOfRun(variant * runsOfVariant() + arm), inputs))
        .toList();
  }
}

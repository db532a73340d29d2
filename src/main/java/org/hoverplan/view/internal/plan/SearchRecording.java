package org.hoverplan.view.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Result;

/** A planner's history. Its last step is the plan itself. */
final class SearchRecording implements Recording {
  private static final double LONGEST_S = 10;
  private static final double LONGEST_STEP_S = 0.5;

  private final EditablePlan plan;
  private final List<Result.Step> steps;

  SearchRecording(EditablePlan plan) {
    this.plan = plan;
    steps =
        plan.result().map(Result::history).orElse(List.of()).stream()
            .filter(step -> step.positions().size() == plan.positions().size())
            .toList();
  }

  @Override
  public int lastStep() {
    return Math.max(0, steps.size() - 1);
  }

  @Override
  public int openingStep() {
    return lastStep();
  }

  @Override
  public double stepsPerSecond() {
    return Math.max(1 / LONGEST_STEP_S, lastStep() / LONGEST_S);
  }

  @Override
  public boolean isThePlan(int step) {
    return step == lastStep();
  }

  @Override
  public EditablePlan at(int step) {
    return isThePlan(step) ? plan : plan.withDronesAt(steps.get(step).positions());
  }

  @Override
  public List<List<Point3>> trails(int step) {
    return IntStream.range(0, plan.positions().size())
        .mapToObj(
            drone ->
                steps.stream().limit(step + 1L).map(past -> past.positions().get(drone)).toList())
        .toList();
  }

  @Override
  public String label(int step) {
    return (step + 1) + " / " + (lastStep() + 1);
  }

  @Override
  public String caption(int step) {
    return "step " + steps.get(step).step() + ", with its best association";
  }

  @Override
  public Map.Entry<String, String> comparison(int step) {
    return Map.entry(
        "The planner's own score", plan.instance().problem().format(steps.get(step).objective()));
  }
}

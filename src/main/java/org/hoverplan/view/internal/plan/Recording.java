package org.hoverplan.view.internal.plan;

import java.util.List;
import java.util.Map;
import org.hoverplan.city.Point3;

/**
 * What the slider moves through: the search that led to a plan, or a simulation that starts from
 * it.
 */
public sealed interface Recording permits SearchRecording, SimulationRecording {
  /** Steps count from 0. There is nothing to play if this is 0. */
  int lastStep();

  /** Where the slider stands at first. */
  int openingStep();

  double stepsPerSecond();

  /** Whether the step shows the plan itself, with its own figures. */
  boolean isThePlan(int step);

  /** Everyone where they were at the step, scored on the true channel. */
  EditablePlan at(int step);

  /** For each drone, where it has been up to the step. */
  List<List<Point3>> trails(int step);

  /** A few characters to stand beside the slider. */
  String label(int step);

  /** Says what is shown, under the title of the figures. */
  String caption(int step);

  /** A figure to set beside those of the step: its label, and its value. */
  Map.Entry<String, String> comparison(int step);

  static Recording of(EditablePlan plan) {
    return plan.simulation()
        .<Recording>map(SimulationRecording::new)
        .orElseGet(() -> new SearchRecording(plan));
  }
}

package org.hoverplan.planner.internal.optimalgreedy;

import java.util.List;
import java.util.OptionalDouble;
import org.hoverplan.Setting;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.PaperPlanner;
import org.hoverplan.problem.Problem;
import org.hoverplan.radio.Decibels;

/** {@link Blll} in which a drone knows only its neighbours' rates. */
public final class BlllLocalPlanner extends PaperPlanner {
  private static final Setting<Double> THRESHOLD =
      Setting.number(
              "blll.threshold_dbm",
              -300,
              100,
              "Two drones are neighbours if some user hears both above this.")
          .withDefault("-82.5");

  public BlllLocalPlanner() {
    super(
        "blll-local", "blll, with each drone knowing only its neighbours' rates", Problem.SUM_RATE);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(Blll.TRIALS, Blll.TEMPERATURE, THRESHOLD);
  }

  @Override
  public Proposal plan(Task task) {
    double thresholdW = Decibels.dbmToWatts(task.instance().scenario().get(THRESHOLD));
    return Proposal.of(new Blll(task, OptionalDouble.of(thresholdW)).run());
  }
}

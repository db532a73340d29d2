package org.hoverplan.study.internal.spark;

import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.Planners;
import org.hoverplan.problem.internal.ListedNodes;
import org.hoverplan.problem.internal.ScenarioInputs;
import org.hoverplan.radio.PathLossModels;
import org.hoverplan.study.internal.Outcome;
import org.hoverplan.study.internal.Study;

/** Computes one run on an executor, which needs none of the study's files. */
final class RunTask implements Function<Integer, Outcome> {
  private static final long serialVersionUID = 1L;

  private final Study study;
  private final Broadcast<SharedCity> city;
  private final ListedNodes given;

  RunTask(Study study, Broadcast<SharedCity> city, ScenarioInputs inputs) {
    this.study = study;
    this.city = city;
    given = inputs.given();
  }

  @Override
  public Outcome call(Integer run) {
    // A plug-in that this executor lacks fails the study, and is not recorded as the run's result.
    Planners.of(study.scenarioOfRun(run));
    PathLossModels.of(study.scenarioOfRun(run));
    ScenarioInputs inputs = ScenarioInputs.of(city.value().sight()).with(given);
    return Parallel.withThreads(1, () -> Outcome.of(study, run, inputs));
  }
}

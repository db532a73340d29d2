package org.hoverplan.view.internal.content;

import java.util.List;
import org.hoverplan.planner.Result;
import org.hoverplan.view.internal.plan.EditablePlan;

/**
 * All that one picture shows, but for the camera.
 *
 * @param trails the steps of the search that led up to the plan
 */
public record SceneContent(
    EditablePlan plan, DisplayOptions options, FigureTable metrics, List<Result.Step> trails) {
  public static SceneContent of(EditablePlan plan, DisplayOptions options) {
    return new SceneContent(
        plan, options, PlanFigures.of(plan), plan.result().map(Result::history).orElse(List.of()));
  }
}

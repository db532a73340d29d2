package org.hoverplan.view.internal.content;

import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Recording;

/**
 * All that one picture shows, but for the camera.
 *
 * @param trails for each drone, where it has been
 */
public record SceneContent(
    EditablePlan plan, DisplayOptions options, FigureTable metrics, List<List<Point3>> trails) {
  public static SceneContent of(EditablePlan plan, DisplayOptions options) {
    Recording recording = Recording.of(plan);
    return new SceneContent(
        plan, options, PlanFigures.of(plan), recording.trails(recording.lastStep()));
  }
}

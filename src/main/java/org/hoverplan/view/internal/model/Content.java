package org.hoverplan.view.internal.model;

import java.util.List;
import org.hoverplan.planner.Result;

/**
 * All that one picture shows, but for the camera.
 *
 * @param trails the steps of the search that led up to the setup
 */
public record Content(Setup setup, Look look, Figures metrics, List<Result.Step> trails) {
  public static Content of(Setup setup, Look look) {
    return new Content(
        setup, look, Metrics.of(setup), setup.result().map(Result::history).orElse(List.of()));
  }
}

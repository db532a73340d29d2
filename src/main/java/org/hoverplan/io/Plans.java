package org.hoverplan.io;

import java.nio.file.Path;
import java.util.Map;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.plan.PlanFiles;
import org.hoverplan.io.internal.plan.SavedPlan;
import org.hoverplan.planner.Result;
import org.hoverplan.radio.PathLossModel;

/** Saves and opens plans. Faults are {@code BadInputException}s. */
public final class Plans {
  private Plans() {}

  /** Writes plan.json, plan.geojson and users.csv into the folder, all or none. */
  public static void write(Result result, Path folder) {
    try (OutputFiles files = new OutputFiles()) {
      PlanFiles.addTo(files, result, folder);
      files.commit();
    }
  }

  /** Opens a plan.json, or the folder that holds one. Its map must be where and as it was. */
  public static Result read(Path plan) {
    return SavedPlan.at(plan).open(Map.of());
  }

  /** Opens a plan on this map in place of its own, and scores it there. */
  public static Result read(Path plan, Path map) {
    return SavedPlan.at(plan).open(Map.of("map", map.toAbsolutePath().toString()));
  }

  /** Opens a plan that was made with this path-loss model, which need not be registered. */
  public static Result read(Path plan, PathLossModel model) {
    return SavedPlan.at(plan).open(Map.of(), builder -> builder.pathLoss(model).build());
  }
}

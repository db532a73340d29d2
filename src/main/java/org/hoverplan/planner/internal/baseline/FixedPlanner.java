package org.hoverplan.planner.internal.baseline;

import org.hoverplan.BadInputException;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;

/** Keeps the drones where the scenario puts them, so that given positions can be scored. */
public final class FixedPlanner implements Planner {
  @Override
  public String name() {
    return "fixed";
  }

  @Override
  public String description() {
    return "Your own positions, from --drones FILE";
  }

  @Override
  public Proposal plan(Task task) {
    return Proposal.of(
        task.instance()
            .start()
            .orElseThrow(
                () ->
                    new BadInputException(
                            "The planner 'fixed' needs positions. Set drones to a file with the columns id,lon,lat,height_m.")
                        .onCommandLine("Give it as --drones FILE.")));
  }
}

package org.hoverplan.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hoverplan.Progress;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.plan.PlanFiles;
import org.hoverplan.report.internal.SimulationPage;
import org.hoverplan.simulation.Simulation;
import org.hoverplan.simulation.Timeline;

/** A simulation beside drones that stay put, as the command {@code simulate} reports it. */
public final class SimulationReport {
  private final Simulation simulation;
  private final Timeline following;
  private final Timeline stayingPut;
  private final SimulationPage page;

  private SimulationReport(Simulation simulation, Progress progress) {
    this.simulation = simulation;
    following = Timeline.of(simulation, progress);
    stayingPut = Timeline.of(simulation.stayingPut(), progress);
    page = new SimulationPage(simulation, following, stayingPut);
  }

  /** Scores every step of both. */
  public static SimulationReport of(Simulation simulation, Progress progress) {
    return new SimulationReport(simulation, progress);
  }

  /** The scores of the drones as they flew. */
  public Timeline following() {
    return following;
  }

  /** The scores over the same people, had the drones stayed at the first plan. */
  public Timeline stayingPut() {
    return stayingPut;
  }

  /** The lines that the command prints. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>(List.of(page.describe()));
    page.figures().forEach(row -> lines.add("  %-34s %18s %18s".formatted(row.toArray())));
    lines.add(page.verdict());
    simulation.notes().forEach(note -> lines.add("Note: " + note));
    return List.copyOf(lines);
  }

  /** Writes timeline.csv, simulation.json and report.html into the folder, all or none. */
  public void write(Path folder) {
    try (OutputFiles files = new OutputFiles()) {
      PlanFiles.addTo(files, folder, simulation, following, stayingPut);
      page.addTo(files, folder);
      files.commit();
    }
  }
}

package org.hoverplan.view.internal.plan;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Result;
import org.hoverplan.simulation.Simulation;

/** A simulation, in steps of one second. */
record SimulationRecording(Simulation simulation) implements Recording {
  /** It plays so many times faster than life, or more where it would last over a minute. */
  private static final double SPEED_UP = 15;

  private static final double LONGEST_S = 60;

  @Override
  public int lastStep() {
    return (int) Math.ceil(simulation.durationS());
  }

  @Override
  public int openingStep() {
    return 0;
  }

  @Override
  public double stepsPerSecond() {
    return Math.max(SPEED_UP, lastStep() / LONGEST_S);
  }

  @Override
  public boolean isThePlan(int step) {
    return false;
  }

  @Override
  public EditablePlan at(int step) {
    return EditablePlan.of(simulation.resultAt(timeS(step)));
  }

  @Override
  public List<List<Point3>> trails(int step) {
    return simulation.drones().stream()
        .map(track -> track.until(timeS(step)).route().waypoints())
        .toList();
  }

  @Override
  public String label(int step) {
    return String.format(Locale.ROOT, "%d:%02d", step / 60, step % 60);
  }

  @Override
  public String caption(int step) {
    return "simulation at " + label(step) + " of " + label(lastStep());
  }

  @Override
  public Map.Entry<String, String> comparison(int step) {
    Result still = simulation.stayingPut().resultAt(timeS(step));
    return Map.entry(
        "Had the drones stayed put", still.instance().problem().format(still.objective()));
  }

  private double timeS(int step) {
    return Math.min(step, simulation.durationS());
  }
}

package org.hoverplan.problem;

import java.util.List;
import java.util.OptionalInt;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.internal.coverage.CellSignals;
import org.hoverplan.problem.internal.coverage.CoverageCells;
import org.hoverplan.problem.internal.coverage.CoverageEngine;
import org.hoverplan.radio.Decibels;

/**
 * What a user would receive at the centre of each cell of a grid, at the scenario's {@code
 * user_height_m} above the ground, from the drone that is strongest there, or the tower if that has
 * the better SINR. Cells are given by their index in the grid. A cell that is indoors or on open
 * water is neither covered nor in outage. Immutable.
 */
public final class Coverage {
  private final CoverageCells cells;
  private final CellSignals signals;
  private final int drones;

  /** Not offered: see {@link #of}. */
  @Door
  public Coverage(CoverageCells cells, CellSignals signals) {
    this.cells = cells;
    this.signals = signals;
    drones = signals.shadows().length;
  }

  /**
   * Works out every cell, on all cores.
   *
   * @throws IllegalPlanException unless there is one position for each of the instance's drones,
   *     and at least one drone or tower
   */
  public static Coverage of(Instance instance, List<Point3> positions, Grid grid) {
    return new CoverageEngine(instance, grid, false).coverage(positions);
  }

  /** The cells, in the city's frame. */
  public Grid grid() {
    return cells.grid();
  }

  /** Whether the user would be inside a building. */
  public boolean isIndoors(int cell) {
    return cells.isIndoors(cell);
  }

  /** Whether the cell is open water, with no building, pier or bridge on it. */
  public boolean isWater(int cell) {
    return cells.isWater(cell);
  }

  /** Whether the cell is neither indoors nor water. Only such a cell has a signal. */
  public boolean isOpenGround(int cell) {
    return cells.isOpenGround(cell);
  }

  /** The number of drones to which the cell has line of sight. */
  public int dronesInSight(int cell) {
    return signals.dronesInSight(cell);
  }

  /** The best drone's or tower's mean received power; NaN indoors and on water. */
  public double powerDbm(int cell) {
    return Decibels.wattsToDbm(signals.powerW()[cell]);
  }

  /** Its SINR; NaN indoors and on water. */
  public double sinrDb(int cell) {
    return Decibels.fromRatio(signals.sinr()[cell]);
  }

  /**
   * The strongest drone's index, if it reaches the scenario's {@code min_spectral_efficiency} on
   * open ground, and no tower is better.
   */
  public OptionalInt server(int cell) {
    return isCovered(cell) && signals.server()[cell] < drones
        ? OptionalInt.of(signals.server()[cell])
        : OptionalInt.empty();
  }

  /** The tower's index, if one covers the cell and is better there than any drone. */
  public OptionalInt tower(int cell) {
    return signals.server()[cell] >= drones
        ? OptionalInt.of(signals.server()[cell] - drones)
        : OptionalInt.empty();
  }

  /** Whether the cell has a {@linkplain #server drone} or a {@link #tower}. */
  public boolean isCovered(int cell) {
    return signals.server()[cell] != CellSignals.NO_SERVER;
  }

  /** Whether the cell is covered, and has line of sight to its drone or tower. */
  public boolean seesServer(int cell) {
    return signals.seesServer()[cell];
  }
}

package org.hoverplan.problem;

import java.util.List;
import java.util.OptionalInt;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.radio.Decibels;
import org.hoverplan.sight.GroundShadow;

/**
 * What a user would receive at the centre of each cell of a grid, at the scenario's {@code
 * user_height_m} above the ground, from the drone that is strongest there, or the tower if that has
 * the better SINR. Cells are given by their index in the grid. A cell that is indoors or on open
 * water is neither covered nor in outage. Immutable.
 */
public final class Coverage {
  static final int NO_SERVER = -1;

  private final CoverageCells cells;
  private final GroundShadow[] shadows;
  private final float[] powerW;
  private final float[] sinr;

  /** Drones and then towers. */
  private final int[] server;

  private final boolean[] seesServer;

  Coverage(
      CoverageCells cells,
      GroundShadow[] shadows,
      float[] powerW,
      float[] sinr,
      int[] server,
      boolean[] seesServer) {
    this.seesServer = seesServer;
    this.cells = cells;
    this.shadows = shadows;
    this.powerW = powerW;
    this.sinr = sinr;
    this.server = server;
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
    return inSight(shadows, cell);
  }

  /** The best drone's or tower's mean received power; NaN indoors and on water. */
  public double powerDbm(int cell) {
    return Decibels.wattsToDbm(powerW[cell]);
  }

  /** Its SINR; NaN indoors and on water. */
  public double sinrDb(int cell) {
    return Decibels.fromRatio(sinr[cell]);
  }

  /**
   * The strongest drone's index, if it reaches the scenario's {@code min_spectral_efficiency} on
   * open ground, and no tower is better.
   */
  public OptionalInt server(int cell) {
    return isCovered(cell) && server[cell] < shadows.length
        ? OptionalInt.of(server[cell])
        : OptionalInt.empty();
  }

  /** The tower's index, if one covers the cell and is better there than any drone. */
  public OptionalInt tower(int cell) {
    return server[cell] >= shadows.length
        ? OptionalInt.of(server[cell] - shadows.length)
        : OptionalInt.empty();
  }

  /** Whether the cell has a {@linkplain #server drone} or a {@link #tower}. */
  public boolean isCovered(int cell) {
    return server[cell] != NO_SERVER;
  }

  /** Whether the cell is covered, and has line of sight to its drone or tower. */
  public boolean seesServer(int cell) {
    return seesServer[cell];
  }

  static int inSight(GroundShadow[] shadows, int cell) {
    int count = 0;
    for (GroundShadow shadow : shadows) {
      count += shadow.isClear(cell) ? 1 : 0;
    }
    return count;
  }
}

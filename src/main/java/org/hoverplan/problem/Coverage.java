package org.hoverplan.problem;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.radio.Channel;
import org.hoverplan.radio.Decibels;
import org.hoverplan.sight.GroundShadow;
import org.hoverplan.sight.LineOfSight;

/**
 * What a user would receive at the centre of each cell of a grid, at the scenario's {@code
 * user_height_m} above the ground, from the drone that is strongest there. Cells are given by their
 * index in the grid. Immutable.
 */
public final class Coverage {
  private final Instance instance;
  private final List<Point3> positions;
  private final Grid grid;
  private final double userHeightM;
  private final double leastEfficiency;
  private final BitSet indoors;
  private final GroundShadow[] shadows;
  private final float[] powerW;
  private final float[] sinr;

  /** Negative where the cell is not covered. */
  private final int[] server;

  private Coverage(Instance instance, List<Point3> positions, Grid grid) {
    this.instance = instance;
    this.positions = List.copyOf(positions);
    this.grid = grid;
    userHeightM = instance.scenario().get(InstanceKeys.USER_HEIGHT);
    leastEfficiency = instance.scenario().get(InstanceKeys.MIN_EFFICIENCY);
    LineOfSight sight = instance.sight().orElse(instance.inputs().sight());
    indoors = GroundShadow.indoorCells(sight, grid, userHeightM);
    shadows = new GroundShadow[positions.size()];
    Parallel.forEach(
        shadows.length,
        i -> shadows[i] = GroundShadow.of(sight, positions.get(i), grid, userHeightM));
    powerW = new float[grid.size()];
    sinr = new float[grid.size()];
    server = new int[grid.size()];
    Parallel.forEach(grid.rows(), this::fillRow);
  }

  /** Takes a position for each of the instance's drones, and works on all cores. */
  public static Coverage of(Instance instance, List<Point3> positions, Grid grid) {
    if (positions.isEmpty() || positions.size() != instance.drones().size()) {
      throw new IllegalPlanException(
          "There are "
              + positions.size()
              + " positions for "
              + instance.drones().size()
              + " drones.");
    }
    return new Coverage(instance, positions, grid);
  }

  public Grid grid() {
    return grid;
  }

  /** Whether the user would be inside a building. Such a cell is neither covered nor in outage. */
  public boolean isIndoors(int cell) {
    return indoors.get(cell);
  }

  public int dronesInSight(int cell) {
    int count = 0;
    for (GroundShadow shadow : shadows) {
      count += shadow.isClear(cell) ? 1 : 0;
    }
    return count;
  }

  /** The strongest drone's mean received power; NaN indoors. */
  public double powerDbm(int cell) {
    return Decibels.wattsToDbm(powerW[cell]);
  }

  /** The strongest drone's SINR; NaN indoors. */
  public double sinrDb(int cell) {
    return Decibels.fromRatio(sinr[cell]);
  }

  /** The strongest drone, if it reaches the scenario's {@code min_spectral_efficiency} outdoors. */
  public OptionalInt server(int cell) {
    return server[cell] < 0 ? OptionalInt.empty() : OptionalInt.of(server[cell]);
  }

  private void fillRow(int row) {
    double[] gains = new double[positions.size()];
    for (int column = 0; column < grid.columns(); column++) {
      int cell = row * grid.columns() + column;
      if (indoors.get(cell)) {
        powerW[cell] = Float.NaN;
        sinr[cell] = Float.NaN;
        server[cell] = -1;
      } else {
        fillCell(cell, instance.city().pointAt(grid.x(column), grid.y(row), userHeightM), gains);
      }
    }
  }

  private void fillCell(int cell, Point3 user, double[] gains) {
    Channel channel = instance.channel();
    Downlink downlink = instance.downlink();
    boolean onMap = channel.sight().isPresent();
    int best = 0;
    for (int drone = 0; drone < gains.length; drone++) {
      Point3 at = positions.get(drone);
      gains[drone] =
          onMap ? channel.gain(at, user, shadows[drone].isClear(cell)) : channel.gain(at, user);
      if (downlink.powerW(drone) * gains[drone] > downlink.powerW(best) * gains[best]) {
        best = drone;
      }
    }
    double[] stationsW = downlink.stationPowersW(user);
    powerW[cell] = (float) (downlink.powerW(best) * gains[best]);
    sinr[cell] = (float) downlink.sinr(best, gains, stationsW);
    server[cell] =
        downlink.spectralEfficiency(best, gains, stationsW) >= leastEfficiency ? best : -1;
  }
}

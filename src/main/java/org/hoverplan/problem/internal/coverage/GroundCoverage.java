package org.hoverplan.problem.internal.coverage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.network.internal.Network;
import org.hoverplan.radio.Channel;
import org.hoverplan.sight.GroundShadow;
import org.jspecify.annotations.Nullable;

/** What each cell of a coverage map gets from the towers and ground stations. Immutable. */
final class GroundCoverage {
  /**
   * A tower as a cell of the network, with noise and the rest of the ground's power on its band.
   */
  record BestTower(int cell, double signalW, double backgroundW, boolean isClear) {}

  private final Network network;

  /** By band and map cell. A band that has nothing on the ground is empty. */
  private final float[][] sumW;

  // By map cell, and empty with no towers: the strongest tower, kept out of the sums.
  private final int[] strongest;
  private final float[] strongestW;
  private final boolean[] clear;

  GroundCoverage(Network network, Channel channel, CoverageCells cells) {
    this.network = network;
    int size = cells.grid().size();
    sumW = new float[network.bands()][0];
    strongest = new int[network.towers() == 0 ? 0 : size];
    strongestW = new float[strongest.length];
    clear = new boolean[strongest.length];
    Map<Point3, List<Integer>> onMast = new LinkedHashMap<>();
    for (int source = network.drones(); source < network.cells().size(); source++) {
      int band = network.bandOf(source);
      if (network.powerW(source) > 0) {
        sumW[band] = sumW[band].length == 0 ? new float[size] : sumW[band];
        onMast
            .computeIfAbsent(network.mastOf(source).position(), unused -> new ArrayList<>())
            .add(source);
      }
    }
    onMast.forEach((mast, sources) -> addMast(mast, sources, channel, cells));
  }

  /** All power from the ground on the band. */
  double sumW(int band, int cell) {
    boolean hasTower = strongest.length > 0 && network.bandOf(strongest[cell]) == band;
    return (sumW[band].length == 0 ? 0 : sumW[band][cell]) + (hasTower ? strongestW[cell] : 0);
  }

  /** The strongest tower there; null if none is up. */
  @Nullable BestTower bestTower(int cell) {
    if (strongest.length == 0 || strongestW[cell] == 0) {
      return null;
    }
    int tower = strongest[cell];
    return new BestTower(
        tower,
        strongestW[cell],
        network.noiseW(tower) + sumW[network.bandOf(tower)][cell],
        clear[cell]);
  }

  private void addMast(Point3 mast, List<Integer> sources, Channel channel, CoverageCells cells) {
    Grid grid = cells.grid();
    GroundShadow shadow = cells.shadowOf(mast);
    boolean onMap = channel.sight().isPresent();
    Parallel.forEach(
        grid.rows(),
        row -> {
          for (int column = 0; column < grid.columns(); column++) {
            int cell = row * grid.columns() + column;
            if (cells.isOpenGround(cell)) {
              Point3 user = cells.userAt(column, row);
              double gain =
                  onMap
                      ? channel.pathGain(mast, user, shadow.isClear(cell))
                      : channel.pathGain(mast, user);
              for (int source : sources) {
                add(
                    source,
                    cell,
                    (float)
                        (network.powerW(source)
                            * network.mastOf(source).antenna().gain(mast, user)
                            * gain),
                    shadow.isClear(cell));
              }
            }
          }
        });
  }

  private void add(int source, int cell, float watts, boolean isClear) {
    if (source >= network.drones() + network.towers() || watts <= strongestW[cell]) {
      sumW[network.bandOf(source)][cell] += watts;
      return;
    }
    if (strongestW[cell] > 0) {
      sumW[network.bandOf(strongest[cell])][cell] += strongestW[cell];
    }
    strongest[cell] = source;
    strongestW[cell] = watts;
    clear[cell] = isClear;
  }
}

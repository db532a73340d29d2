package org.hoverplan.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Parallel;
import org.hoverplan.network.internal.Cell;
import org.hoverplan.network.internal.Network;
import org.hoverplan.radio.Channel;
import org.hoverplan.sight.GroundShadow;
import org.jspecify.annotations.Nullable;

/**
 * Works out the {@link Coverage} of one grid, for the coverage maps, the report and the viewer. It
 * remembers each drone's part of its last answer, so when one drone is dragged only that one is
 * traced again. One thread at a time may use it; it works on all cores.
 */
@Door
public final class CoverageEngine {
  /** The most gains that are remembered, over all drones and cells: 100 MB. */
  public static final double MOST_KEPT_GAINS = 2.5e7;

  private final Instance instance;
  private final Channel channel;
  private final Downlink downlink;
  private final Grid grid;
  private final CoverageCells cells;
  private final boolean keepsGains;
  private final OutageRule outage;
  private final Map<Point3, GroundShadow> shadows = new HashMap<>();
  private final Map<Point3, float[]> gains = new HashMap<>();
  private float @Nullable [][] stationsWOfBand;

  /** An engine for many sets of positions. */
  public CoverageEngine(Instance instance, Grid grid) {
    this(instance, grid, (double) grid.size() * instance.drones().size() <= MOST_KEPT_GAINS);
  }

  CoverageEngine(Instance instance, Grid grid, boolean keepsGains) {
    this.instance = instance;
    this.grid = grid;
    this.keepsGains = keepsGains;
    channel = instance.channel().outdoors();
    downlink = instance.downlink();
    cells =
        new CoverageCells(
            instance.sight().orElse(instance.inputs().sight()),
            grid,
            instance.scenario().get(InstanceKeys.USER_HEIGHT));
    outage = new OutageRule(instance);
  }

  /** Whether this engine gives the right answers for another instance in the same city. */
  public boolean suits(Instance other, Grid wanted) {
    return grid.equals(wanted)
        && other.scenario().equals(instance.scenario())
        && other.drones().equals(instance.drones())
        && other.groundStations().equals(instance.groundStations());
  }

  /** See {@link Coverage#isOpenGround}. */
  public boolean isOpenGround(int cell) {
    return cells.isOpenGround(cell);
  }

  /** {@link Coverage#dronesInSight} by cell, without the cost of the signals. */
  public IntUnaryOperator dronesInSight(List<Point3> positions) {
    GroundShadow[] cast = shadowsOf(positions);
    return cell -> Coverage.inSight(cast, cell);
  }

  /** See {@link Coverage#of}. */
  public Coverage coverage(List<Point3> positions) {
    if (positions.isEmpty() || positions.size() != instance.drones().size()) {
      throw new IllegalPlanException(
          "There are %d positions for %d drones."
              .formatted(positions.size(), instance.drones().size()));
    }
    gains.keySet().retainAll(positions);
    Pass pass = new Pass(positions);
    Parallel.forEach(grid.rows(), pass::fillRow);
    for (int drone = 0; keepsGains && drone < positions.size(); drone++) {
      gains.put(positions.get(drone), pass.keptGains[drone]);
    }
    return new Coverage(cells, pass.cast, pass.powerW, pass.sinr, pass.server);
  }

  private GroundShadow[] shadowsOf(List<Point3> positions) {
    shadows.keySet().retainAll(positions);
    GroundShadow[] cast =
        positions.parallelStream()
            .map(at -> shadows.containsKey(at) ? shadows.get(at) : cells.shadowOf(at))
            .toArray(GroundShadow[]::new);
    IntStream.range(0, cast.length)
        .forEach(drone -> shadows.put(positions.get(drone), cast[drone]));
    return cast;
  }

  /** The power from the ground, by band and cell. A band that has none is empty. */
  private float[][] stationsWOfBand() {
    if (stationsWOfBand == null) {
      Network network = downlink.network();
      float[][] sums = new float[network.bands()][0];
      for (int station = network.drones(); station < network.cells().size(); station++) {
        int band = network.bandOf(station);
        sums[band] = sums[band].length == 0 ? new float[grid.size()] : sums[band];
        addPower(network.cells().get(station), sums[band]);
      }
      stationsWOfBand = sums;
    }
    return stationsWOfBand;
  }

  private void addPower(Cell station, float[] sumW) {
    Point3 mast = Objects.requireNonNull(station.mast()).position();
    GroundShadow shadow = cells.shadowOf(mast);
    double sentW = station.powerW();
    boolean onMap = channel.sight().isPresent();
    Parallel.forEach(
        grid.rows(),
        row -> {
          for (int column = 0; column < grid.columns(); column++) {
            int cell = row * grid.columns() + column;
            if (cells.isOpenGround(cell)) {
              Point3 user = cells.userAt(column, row);
              sumW[cell] +=
                  (float)
                      (sentW
                          * (onMap
                              ? channel.pathGain(mast, user, shadow.isClear(cell))
                              : channel.pathGain(mast, user)));
            }
          }
        });
  }

  /**
   * One sweep of the grid. A cell's drones are taken together, as a channel may index its
   * surroundings once for all.
   */
  private final class Pass {
    final GroundShadow[] cast;
    final float[][] keptGains;
    final float[] powerW = new float[grid.size()];
    final float[] sinr = new float[grid.size()];
    final int[] server = new int[grid.size()];
    private final float[][] stationsW = stationsWOfBand();
    private final boolean onMap = channel.sight().isPresent();
    private final Point3[] drones;
    private final boolean[] known;

    Pass(List<Point3> positions) {
      drones = positions.toArray(Point3[]::new);
      cast = shadowsOf(positions);
      known = new boolean[drones.length];
      keptGains = new float[drones.length][];
      for (int drone = 0; drone < drones.length; drone++) {
        float[] kept = gains.get(drones[drone]);
        known[drone] = kept != null;
        keptGains[drone] = kept != null ? kept : new float[keepsGains ? grid.size() : 0];
      }
      Arrays.fill(powerW, Float.NaN);
      Arrays.fill(sinr, Float.NaN);
      Arrays.fill(server, Coverage.NO_SERVER);
    }

    void fillRow(int row) {
      double[] cellGains = new double[drones.length];

      for (int column = 0; column < grid.columns(); column++) {
        int cell = row * grid.columns() + column;
        if (cells.isOpenGround(cell)) {
          fillCell(cell, cells.userAt(column, row), cellGains);
        }
      }
    }

    private void fillCell(int cell, Point3 user, double[] cellGains) {
      int strongest = 0;
      double strongestW = 0;
      for (int drone = 0; drone < drones.length; drone++) {
        cellGains[drone] = known[drone] ? keptGains[drone][cell] : trace(drone, cell, user);
        double receivedW = downlink.powerW(drone) * cellGains[drone];
        if (receivedW > strongestW) {
          strongest = drone;
          strongestW = receivedW;
        }
      }
      Network network = downlink.network();
      float[] groundW = stationsW[network.bandOf(strongest)];
      double backgroundW = network.noiseW(strongest) + (groundW.length == 0 ? 0 : groundW[cell]);
      double ratio = strongestW / network.unwantedW(strongest, cellGains, backgroundW);
      powerW[cell] = (float) strongestW;
      sinr[cell] = (float) ratio;
      if (outage.isServed(user, strongest, cellGains, ratio)) {
        server[cell] = strongest;
      }
    }

    private float trace(int drone, int cell, Point3 user) {
      float gain =
          (float)
              (onMap
                  ? channel.gain(drones[drone], user, cast[drone].isClear(cell))
                  : channel.gain(drones[drone], user));
      if (keepsGains) {
        keptGains[drone][cell] = gain;
      }
      return gain;
    }
  }
}

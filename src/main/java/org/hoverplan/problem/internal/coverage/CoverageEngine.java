package org.hoverplan.problem.internal.coverage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Parallel;
import org.hoverplan.network.internal.Network;
import org.hoverplan.problem.Coverage;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.IllegalPlanException;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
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
  private @Nullable GroundCoverage ground;

  /** An engine for many sets of positions. */
  public CoverageEngine(Instance instance, Grid grid) {
    this(instance, grid, (double) grid.size() * instance.drones().size() <= MOST_KEPT_GAINS);
  }

  /** Without {@code keepsGains}, it traces every drone each time and needs less memory. */
  public CoverageEngine(Instance instance, Grid grid, boolean keepsGains) {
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
        && other.towers().equals(instance.towers())
        && other.groundStations().equals(instance.groundStations());
  }

  /** See {@link Coverage#isOpenGround}. */
  public boolean isOpenGround(int cell) {
    return cells.isOpenGround(cell);
  }

  /** {@link Coverage#dronesInSight} by cell, without the cost of the signals. */
  public IntUnaryOperator dronesInSight(List<Point3> positions) {
    GroundShadow[] cast = shadowsOf(positions);
    return cell -> CellSignals.inSight(cast, cell);
  }

  /** See {@link Coverage#of}. */
  public Coverage coverage(List<Point3> positions) {
    if (instance.givenLosses().isPresent()) {
      throw instance.givenLosses().get().lacksLinksFor("A map of coverage");
    }
    IllegalPlanException.requireOneEach(positions, instance.drones());
    if (positions.isEmpty() && instance.towers().isEmpty()) {
      throw new IllegalPlanException("There is no drone and no tower, so nothing is covered.");
    }
    gains.keySet().retainAll(positions);
    Pass pass = new Pass(positions);
    Parallel.forEach(grid.rows(), pass::fillRow);
    for (int drone = 0; keepsGains && drone < positions.size(); drone++) {
      gains.put(positions.get(drone), pass.keptGains[drone]);
    }
    return new Coverage(
        cells, new CellSignals(pass.cast, pass.powerW, pass.sinr, pass.server, pass.seesServer));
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

  /** Traced on first use, since the drones in sight do not need it. */
  private GroundCoverage ground() {
    if (ground == null) {
      ground = new GroundCoverage(downlink.network(), channel, cells);
    }
    return ground;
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
    final boolean[] seesServer = new boolean[grid.size()];
    private final GroundCoverage fromGround = ground();
    private final Network network = downlink.network();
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
      Arrays.fill(server, CellSignals.NO_SERVER);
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
      double ratio =
          drones.length == 0
              ? 0
              : strongestW
                  / network.unwantedW(
                      strongest,
                      cellGains,
                      network.noiseW(strongest) + fromGround.sumW(network.bandOf(strongest), cell));
      GroundCoverage.BestTower tower = fromGround.bestTower(cell);
      double towerRatio =
          tower == null
              ? 0
              : tower.signalW() / network.unwantedW(tower.cell(), cellGains, tower.backgroundW());
      boolean clear = drones.length > 0 && cast[strongest].isClear(cell);
      if (tower != null && towerRatio > ratio) {
        strongest = tower.cell();
        strongestW = tower.signalW();
        ratio = towerRatio;
        clear = tower.isClear();
      }
      powerW[cell] = (float) strongestW;
      sinr[cell] = (float) ratio;
      if (strongestW > 0 && outage.isServed(user, strongest, cellGains, strongestW, ratio)) {
        server[cell] = strongest;
        seesServer[cell] = clear;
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

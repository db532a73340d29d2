package org.hoverplan.view.internal.layer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.radio.Channel;
import org.hoverplan.radio.Decibels;
import org.hoverplan.sight.GroundShadow;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.jspecify.annotations.Nullable;

/**
 * What a user would receive in each cell of a grid, on the scenario's own channel. Each drone's
 * part is kept, so when one drone moves only that one is traced again.
 */
final class GroundSignals {
  private final Instance instance;
  private final LineOfSight sight;
  private final Grid grid;
  private final double userHeightM;
  private final BitSet indoors;
  private final Map<Point3, GroundShadow> shadows = new HashMap<>();
  private final Map<Point3, float[]> gains = new HashMap<>();
  private float @Nullable [][] stationsW;

  /** Picks the colour of an outdoor cell, as ARGB. */
  @FunctionalInterface
  interface Shader {
    int colourOf(int cell);
  }

  /** Every drone's signal in every cell, for one set of positions. */
  final class Reception {
    private final float[][] gainOf;
    private final double[] powerW;
    private final double[] noiseW;
    private final int[][] interferers;

    private Reception(List<Point3> positions) {
      gainOf =
          positions.stream()
              .map(at -> gains.computeIfAbsent(at, GroundSignals.this::droneGains))
              .toArray(float[][]::new);
      Downlink downlink = instance.downlink();
      int count = positions.size();
      powerW = IntStream.range(0, count).mapToDouble(downlink::powerW).toArray();
      noiseW = IntStream.range(0, count).mapToDouble(downlink::noiseW).toArray();
      interferers = new int[count][];
      Arrays.setAll(
          interferers,
          drone ->
              IntStream.range(0, count)
                  .filter(other -> downlink.interferes(drone, other))
                  .toArray());
    }

    double receivedW(int drone, int cell) {
      return powerW[drone] * gainOf[drone][cell];
    }

    int strongest(int cell) {
      int best = 0;
      double bestW = 0;
      for (int drone = 0; drone < powerW.length; drone++) {
        double ownW = receivedW(drone, cell);
        if (ownW > bestW) {
          best = drone;
          bestW = ownW;
        }
      }
      return best;
    }

    /** {@code stationPowersW} is what {@link #stationPowersW} gives. */
    double sinr(int drone, int cell, float[][] stationPowersW) {
      double unwantedW =
          noiseW[drone] + (stationPowersW.length > 0 ? stationPowersW[drone][cell] : 0);
      for (int other : interferers[drone]) {
        unwantedW += receivedW(other, cell);
      }
      return receivedW(drone, cell) / unwantedW;
    }
  }

  GroundSignals(EditablePlan plan, Grid grid) {
    this.grid = grid;
    instance = plan.instance();
    sight = plan.sight();
    userHeightM = instance.scenario().get(InstanceKeys.USER_HEIGHT);
    indoors = GroundShadow.indoorCells(sight, grid, userHeightM);
  }

  /** Whether the plan differs from this one's in no more than its positions and users. */
  boolean suits(EditablePlan plan, Grid wanted) {
    Instance other = plan.instance();
    return grid.equals(wanted)
        && other.scenario().equals(instance.scenario())
        && other.drones().equals(instance.drones())
        && other.groundStations().equals(instance.groundStations());
  }

  GroundShadow[] shadows(List<Point3> positions) {
    shadows.keySet().retainAll(positions);
    return positions.stream()
        .map(at -> shadows.computeIfAbsent(at, this::shadow))
        .toArray(GroundShadow[]::new);
  }

  Reception reception(List<Point3> positions) {
    gains.keySet().retainAll(positions);
    return new Reception(positions);
  }

  /**
   * The ground stations' power on each drone's band, by drone and cell; empty if there are none.
   */
  float[][] stationPowersW() {
    if (stationsW == null) {
      List<GroundStation> stations = instance.groundStations();
      float[][] sums = new float[stations.isEmpty() ? 0 : instance.drones().size()][grid.size()];
      for (int station = 0; station < stations.size(); station++) {
        addStation(station, sums);
      }
      stationsW = sums;
    }
    return stationsW;
  }

  /** A colour for each cell, and 0 indoors. */
  int[] paint(Shader shader) {
    int[] argb = new int[grid.size()];
    Parallel.forEach(
        grid.rows(),
        row -> {
          for (int cell = row * grid.columns(); cell < (row + 1) * grid.columns(); cell++) {
            argb[cell] = indoors.get(cell) ? 0 : shader.colourOf(cell);
          }
        });
    return argb;
  }

  private void addStation(int index, float[][] sums) {
    GroundStation station = instance.groundStations().get(index);
    float[] gain = gainsFrom(station.position(), false);
    double powerW = Decibels.dbmToWatts(station.powerDbm());
    for (int drone = 0; drone < sums.length; drone++) {
      if (instance.downlink().stationInterferes(drone, index)) {
        for (int cell = 0; cell < gain.length; cell++) {
          sums[drone][cell] += (float) (powerW * gain[cell]);
        }
      }
    }
  }

  private GroundShadow shadow(Point3 from) {
    return GroundShadow.of(sight, from, grid, userHeightM);
  }

  private float[] droneGains(Point3 drone) {
    return gainsFrom(drone, true);
  }

  private float[] gainsFrom(Point3 from, boolean isDrone) {
    GroundShadow shadow = shadow(from);
    float[] gain = new float[grid.size()];
    Parallel.forEach(
        grid.rows(),
        row -> {
          for (int column = 0; column < grid.columns(); column++) {
            int cell = row * grid.columns() + column;
            if (!indoors.get(cell)) {
              Point3 user = instance.city().pointAt(grid.x(column), grid.y(row), userHeightM);
              gain[cell] = (float) gain(from, user, shadow.isClear(column, row), isDrone);
            }
          }
        });
    return gain;
  }

  private double gain(Point3 from, Point3 user, boolean clear, boolean isDrone) {
    Channel channel = instance.channel();
    if (!instance.hasMap()) {
      return isDrone ? channel.gain(from, user) : channel.pathGain(from, user);
    }
    return isDrone ? channel.gain(from, user, clear) : channel.pathGain(from, user, clear);
  }
}

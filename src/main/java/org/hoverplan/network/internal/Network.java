package org.hoverplan.network.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.network.RateModel;
import org.hoverplan.radio.Channel;
import org.hoverplan.radio.Fading;

/**
 * From gains to SINR and spectral efficiency at one receiver. Cells are named by index: the drones,
 * then the towers that may serve, then the cells that only interfere. {@code gains} has each
 * drone's gain to the receiver, and {@code groundW} is what {@link #groundPowersW} gives for it.
 * Immutable.
 */
@Door
public final class Network {
  private final List<Cell> cells;
  private final Channel channel;
  private final Fading fading;
  private final RateModel rateModel;
  private final int drones;
  private final int towers;

  /** For each cell on the ground, the first one on its mast, which has the same paths. */
  private final int[] firstOnMast;

  private final int bands;
  private final int[] bandOf;
  private final double[] powerW;
  private final double[] noiseW;

  public Network(
      List<Cell> cells, int towers, Channel channel, Fading fading, RateModel rateModel) {
    this.towers = towers;
    this.rateModel = rateModel;
    this.cells = List.copyOf(cells);
    this.channel = channel;
    this.fading = fading;
    drones = (int) cells.stream().filter(cell -> cell.mast() == null).count();
    Map<Integer, Integer> used = new HashMap<>();
    bandOf =
        cells.stream()
            .mapToInt(cell -> used.computeIfAbsent(cell.band(), unused -> used.size()))
            .toArray();
    bands = used.size();
    powerW = cells.stream().mapToDouble(Cell::powerW).toArray();
    noiseW = cells.stream().mapToDouble(Cell::noiseW).toArray();
    Map<Point3, Integer> masts = new HashMap<>();
    firstOnMast =
        IntStream.range(0, cells.size() - drones)
            .map(
                i ->
                    powerW[drones + i] == 0
                        ? i
                        : masts.computeIfAbsent(mastOf(drones + i).position(), unused -> i))
            .toArray();
  }

  public List<Cell> cells() {
    return cells;
  }

  public int drones() {
    return drones;
  }

  /** How many of the cells after the drones may serve. */
  public int towers() {
    return towers;
  }

  public RateModel rateModel() {
    return rateModel;
  }

  /** The mast of a cell on the ground. */
  public Cell.Mast mastOf(int cell) {
    return Objects.requireNonNull(cells.get(cell).mast());
  }

  /** The cells after the drones. */
  public List<Cell> groundCells() {
    return cells.subList(drones, cells.size());
  }

  public Fading fading() {
    return fading;
  }

  /** How many bands are in use. */
  public int bands() {
    return bands;
  }

  /** The cell's place among the {@link #bands} in use. */
  public int bandOf(int cell) {
    return bandOf[cell];
  }

  public double powerW(int cell) {
    return powerW[cell];
  }

  public double noiseW(int cell) {
    return noiseW[cell];
  }

  /** Whether these are two different cells on one band. */
  public boolean interferes(int cell, int other) {
    return cell != other && bandOf[cell] == bandOf[other];
  }

  /** The power that a receiver gets from each cell on the ground. */
  public double[] groundPowersW(Point3 receiver) {
    double[] pathGains = new double[firstOnMast.length];
    double[] receivedW = new double[firstOnMast.length];
    for (int i = 0; i < receivedW.length; i++) {
      if (powerW[drones + i] > 0) {
        Cell.Mast mast = mastOf(drones + i);
        pathGains[i] =
            firstOnMast[i] == i
                ? channel.pathGain(mast.position(), receiver)
                : pathGains[firstOnMast[i]];
        receivedW[i] =
            powerW[drones + i] * mast.antenna().gain(mast.position(), receiver) * pathGains[i];
      }
    }
    return receivedW;
  }

  /** The power that the receiver gets from this cell. */
  public double signalW(int cell, double[] gains, double[] groundW) {
    return cell < drones ? powerW[cell] * gains[cell] : groundW[cell - drones];
  }

  /** Noise and the other ground cells on the cell's band: what no placement can change. */
  public double backgroundW(int cell, double[] groundW) {
    double sumW = noiseW[cell];
    for (int i = 0; i < groundW.length; i++) {
      sumW += interferes(cell, drones + i) ? groundW[i] : 0;
    }
    return sumW;
  }

  /** The ratio of the mean powers. */
  public double sinr(int cell, double[] gains, double[] groundW) {
    return signalW(cell, gains, groundW) / unwantedW(cell, gains, backgroundW(cell, groundW));
  }

  /** The {@linkplain #backgroundW background}, and the other drones on the cell's band. */
  public double unwantedW(int cell, double[] gains, double backgroundW) {
    double sumW = backgroundW;
    int band = bandOf[cell];
    for (int other = 0; other < drones; other++) {
      if (other != cell && bandOf[other] == band) {
        sumW += powerW[other] * gains[other];
      }
    }
    return sumW;
  }

  /** In bit/s/Hz, by the rate model. A drone whose gain is 0 does not interfere. */
  public double spectralEfficiency(int cell, double[] gains, double[] groundW) {
    return rateModel.efficiency(shannonEfficiency(cell, gains, groundW));
  }

  /** The same, or 0 where the ratio of the mean powers is below {@code leastSinr}. */
  public double efficiencyAbove(double leastSinr, int cell, double[] gains, double[] groundW) {
    double sinr = sinr(cell, gains, groundW);
    if (sinr < leastSinr) {
      return 0;
    }
    return fading.isNone()
        ? rateModel.efficiency(Fading.shannon(sinr))
        : spectralEfficiency(cell, gains, groundW);
  }

  /** The same for a link with noise alone, and this ratio of signal to noise. */
  public double spectralEfficiency(double snr) {
    return rateModel.efficiency(fading.spectralEfficiency(snr, new double[0], 0, 1));
  }

  /** Shannon's limit in bit/s/Hz, averaged over the fading. */
  public double shannonEfficiency(int cell, double[] gains, double[] groundW) {
    if (fading.isNone()) {
      return Fading.shannon(sinr(cell, gains, groundW));
    }
    double[] interferersW = new double[drones + groundW.length];
    int count = 0;
    for (int other = 0; other < interferersW.length; other++) {
      if (interferes(cell, other) && signalW(other, gains, groundW) > 0) {
        interferersW[count++] = signalW(other, gains, groundW);
      }
    }
    return fading.spectralEfficiency(
        signalW(cell, gains, groundW), interferersW, count, noiseW[cell]);
  }
}

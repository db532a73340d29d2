package org.hoverplan.network.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hoverplan.internal.Door;

/**
 * The incremental form of a {@link Network}: each user's received powers, summed by band, with its
 * two strongest drones. The efficiency of any link after one drone moves then takes constant time.
 * For one thread.
 */
@Door
public final class ReceivedPowers {
  private final EfficiencyTable table;
  private final double[] powerW;
  private final double[] noiseW;
  private final int[] bandOf;
  private final double[][] groundSumW;
  private final double[][] groundSquares;
  private final double[][] totalW;
  private final double[][] totalSquares;
  private final int[] strongest;
  private final int[] second;
  private final double[] strongestW;
  private final double[] secondW;
  private TracedPosition[] sites = {};

  public ReceivedPowers(Network network, GroundSignals ground, int users, EfficiencyTable table) {
    this.table = table;
    int drones = network.drones();
    int bands = network.bands();
    powerW = IntStream.range(0, drones).mapToDouble(network::powerW).toArray();
    noiseW = IntStream.range(0, network.cells().size()).mapToDouble(network::noiseW).toArray();
    bandOf = IntStream.range(0, noiseW.length).map(network::bandOf).toArray();
    groundSumW = new double[bands][users];
    groundSquares = new double[bands][users];
    for (int user = 0; user < users; user++) {
      double[] receivedW = ground.powersW(user);
      for (int i = 0; i < receivedW.length; i++) {
        groundSumW[bandOf[drones + i]][user] += receivedW[i];
        groundSquares[bandOf[drones + i]][user] += receivedW[i] * receivedW[i];
      }
    }
    totalW = new double[bands][users];
    totalSquares = new double[bands][users];
    strongest = new int[users];
    second = new int[users];
    strongestW = new double[users];
    secondW = new double[users];
  }

  public void adopt(TracedPosition[] sites) {
    this.sites = sites.clone();
    for (int band = 0; band < totalW.length; band++) {
      System.arraycopy(groundSumW[band], 0, totalW[band], 0, strongest.length);
      System.arraycopy(groundSquares[band], 0, totalSquares[band], 0, strongest.length);
    }
    Arrays.fill(strongestW, -1);
    Arrays.fill(secondW, -1);
    for (int drone = 0; drone < sites.length; drone++) {
      double[] total = totalW[bandOf[drone]];
      double[] squares = totalSquares[bandOf[drone]];
      for (int user = 0; user < strongest.length; user++) {
        double watts = powerW[drone] * sites[drone].gain(user);
        total[user] += watts;
        squares[user] += watts * watts;
        if (watts > strongestW[user]) {
          second[user] = strongest[user];
          secondW[user] = strongestW[user];
          strongest[user] = drone;
          strongestW[user] = watts;
        } else if (watts > secondW[user]) {
          second[user] = drone;
          secondW[user] = watts;
        }
      }
    }
  }

  public TracedPosition site(int drone) {
    return sites[drone];
  }

  /** The drone that the user hears best, were {@code moved} at the site. */
  public int strongest(int user, int moved, TracedPosition site) {
    boolean wasStrongest = strongest[user] == moved;
    double rivalW = wasStrongest ? secondW[user] : strongestW[user];
    if (powerW[moved] * site.gain(user) > rivalW) {
      return moved;
    }
    return wasStrongest ? second[user] : strongest[user];
  }

  /** The efficiency of the link from {@code drone}, were {@code moved} at the site. */
  public double efficiency(int user, int drone, int moved, TracedPosition site) {
    return efficiency(user, drone, signalW(user, drone, moved, site), moved, site);
  }

  /** The same for any cell, which gives the user this power. */
  public double efficiency(int user, int cell, double signalW, int moved, TracedPosition site) {
    int band = bandOf[cell];
    double squares = totalSquares[band][user] - signalW * signalW;
    if (bandOf[moved] == band) {
      double beforeW = powerW[moved] * sites[moved].gain(user);
      double afterW = powerW[moved] * site.gain(user);
      squares += afterW * afterW - beforeW * beforeW;
    }
    return table.at(signalW, unwantedW(user, cell, signalW, moved, site), squares);
  }

  /** The power that the user gets from {@code drone}, were {@code moved} at the site. */
  public double signalW(int user, int drone, int moved, TracedPosition site) {
    return powerW[drone] * (drone == moved ? site : sites[drone]).gain(user);
  }

  /**
   * Noise and interference beside that signal on the cell's band, were {@code moved} at the site.
   */
  public double unwantedW(int user, int cell, double signalW, int moved, TracedPosition site) {
    int band = bandOf[cell];
    double othersW = totalW[band][user] - signalW;
    if (bandOf[moved] == band) {
      othersW += powerW[moved] * site.gain(user) - powerW[moved] * sites[moved].gain(user);
    }
    return noiseW[cell] + (othersW > 0 ? othersW : 0);
  }
}

package org.hoverplan.planner.internal.search;

import java.util.Arrays;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.Instance;
import org.hoverplan.radio.RadioKeys;

/**
 * Each user's received powers, summed by band, with its two strongest drones. The efficiency of any
 * link after one drone moves then takes constant time.
 */
public final class ReceivedPowers {
  private final EfficiencyTable table;
  private final double[] powerW;
  private final double[] noiseW;
  private final int[] bandOf;
  private final double[][] stationW;
  private final double[][] stationSquares;
  private final double[][] totalW;
  private final double[][] totalSquares;
  private final int[] strongest;
  private final int[] second;
  private final double[] strongestW;
  private final double[] secondW;
  private TracedPosition[] sites = {};

  public ReceivedPowers(Instance instance, EfficiencyTable table) {
    this.table = table;
    Downlink downlink = instance.downlink();
    int drones = instance.drones().size();
    int users = instance.users().size();
    int bands = Math.min(drones, instance.scenario().get(RadioKeys.REUSE));
    powerW = new double[drones];
    noiseW = new double[drones];
    bandOf = new int[drones];
    for (int drone = 0; drone < drones; drone++) {
      powerW[drone] = downlink.powerW(drone);
      noiseW[drone] = downlink.noiseW(drone);
      bandOf[drone] = drone % bands;
    }
    stationW = new double[bands][users];
    stationSquares = new double[bands][users];
    for (int user = 0; user < users; user++) {
      double[] receivedW = downlink.stationPowersW(instance.users().get(user).position());
      for (int band = 0; band < bands; band++) {
        for (int station = 0; station < receivedW.length; station++) {
          if (downlink.stationInterferes(band, station)) {
            stationW[band][user] += receivedW[station];
            stationSquares[band][user] += receivedW[station] * receivedW[station];
          }
        }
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
      System.arraycopy(stationW[band], 0, totalW[band], 0, strongest.length);
      System.arraycopy(stationSquares[band], 0, totalSquares[band], 0, strongest.length);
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
    int band = bandOf[drone];
    double signalW = signalW(user, drone, moved, site);
    double squares = totalSquares[band][user] - signalW * signalW;
    if (bandOf[moved] == band) {
      double beforeW = powerW[moved] * sites[moved].gain(user);
      double afterW = powerW[moved] * site.gain(user);
      squares += afterW * afterW - beforeW * beforeW;
    }
    return table.at(signalW, unwantedW(user, drone, signalW, moved, site), squares);
  }

  /** The power that the user gets from {@code drone}, were {@code moved} at the site. */
  public double signalW(int user, int drone, int moved, TracedPosition site) {
    return powerW[drone] * (drone == moved ? site : sites[drone]).gain(user);
  }

  /**
   * Noise and interference beside that signal on the drone's band, were {@code moved} at the site.
   */
  public double unwantedW(int user, int drone, double signalW, int moved, TracedPosition site) {
    int band = bandOf[drone];
    double othersW = totalW[band][user] - signalW;
    if (bandOf[moved] == band) {
      othersW += powerW[moved] * site.gain(user) - powerW[moved] * sites[moved].gain(user);
    }
    return noiseW[drone] + (othersW > 0 ? othersW : 0);
  }
}

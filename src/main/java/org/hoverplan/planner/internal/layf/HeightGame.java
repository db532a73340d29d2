package org.hoverplan.planner.internal.layf;

import static org.hoverplan.problem.Association.UNSERVED;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.Instance;

/**
 * The potential game of Section V-C, in which drones choose heights over fixed ground positions.
 * Rates count only the interference of the serving drone's neighbours. Where a method takes {@code
 * gains}, they are by drone and then user.
 */
final class HeightGame {
  private final Downlink downlink;
  private final Receivers receivers;
  private final int users;
  private final int drones;

  /** For each drone: the drones, itself included, and then the ground stations. */
  private final boolean[][] neighbours;

  /** Formula (9). The gains are by drone, then each height that it may take, then user. */
  HeightGame(Instance instance, Receivers receivers, double[][][] gainsAtLevel, double thresholdW) {
    this.receivers = receivers;
    downlink = instance.downlink();
    users = instance.users().size();
    drones = gainsAtLevel.length;
    neighbours = new boolean[drones][drones + downlink.network().groundCells().size()];
    for (int drone = 0; drone < drones; drone++) {
      neighbours[drone][drone] = true;
    }
    for (int user = 0; user < users; user++) {
      int[] covering = covering(user, gainsAtLevel, thresholdW);
      for (int i = 0; i < covering.length && covering[i] < drones; i++) {
        for (int other : covering) {
          neighbours[covering[i]][other] = true;
        }
      }
    }
  }

  /** How many other drones are this one's neighbours. */
  int neighbourCount(int drone) {
    return (int) IntStream.range(0, drones).filter(other -> neighbours[drone][other]).count() - 1;
  }

  /** Formula (11), in bit/s. */
  double utility(int drone, DeferredAcceptance matching, double[][] gains) {
    return sumRate(server -> neighbours[drone][server], matching, gains);
  }

  /** Formula (14), in bit/s. */
  double potential(DeferredAcceptance matching, double[][] gains) {
    return sumRate(server -> true, matching, gains);
  }

  private double sumRate(IntPredicate counted, DeferredAcceptance matching, double[][] gains) {
    double[] heard = new double[drones];
    double[] stationsW = new double[neighbours[0].length - drones];
    double sumBps = 0;
    for (int user = 0; user < users; user++) {
      int server = matching.droneOf(user);
      if (server == UNSERVED || !counted.test(server)) {
        continue;
      }
      for (int other = 0; other < drones; other++) {
        heard[other] = neighbours[server][other] ? gains[other][user] : 0;
      }
      for (int i = 0; i < stationsW.length; i++) {
        stationsW[i] = neighbours[server][drones + i] ? receivers.stationsW(user)[i] : 0;
      }
      sumBps += matching.bandwidthHz(user) * downlink.spectralEfficiency(server, heard, stationsW);
    }
    return sumBps;
  }

  /** The drones and then stations that the user can hear above the threshold, ascending. */
  private int[] covering(int user, double[][][] gainsAtLevel, double thresholdW) {
    return IntStream.range(0, neighbours[0].length)
        .filter(
            i ->
                i < drones
                    ? Arrays.stream(gainsAtLevel[i])
                        .anyMatch(gains -> downlink.powerW(i) * gains[user] > thresholdW)
                    : receivers.stationsW(user)[i - drones] > thresholdW)
        .toArray();
  }
}

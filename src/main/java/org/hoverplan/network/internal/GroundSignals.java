package org.hoverplan.network.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;

/** What each of some users gets from the cells on the ground, which no placement changes. */
@Door
public final class GroundSignals {
  /** No more towers than this can reach -10 dB on one band. */
  private static final int MAX_TOWERS_PER_USER = 12;

  /** With few ground cells, the loop is too short to be worth other threads. */
  private static final int LINKS_FOR_THREADS = 20_000;

  private static final double[] NO_POWERS = {};

  /**
   * A tower that a user might take.
   *
   * @param backgroundW noise and the other ground cells on its band
   */
  public record TowerLink(int tower, double signalW, double backgroundW) {}

  private final int towers;
  private final double[][] powersW;
  private final List<List<TowerLink>> towerLinks;

  /** A tower is left out for a user if its SINR is below {@code leastSinr} even with no drones. */
  public GroundSignals(Network network, List<Point3> users, double leastSinr) {
    int cells = network.groundCells().size();
    towers = network.towers();
    powersW = new double[users.size()][];
    IntStream indices = IntStream.range(0, users.size());
    towerLinks =
        ((long) cells * users.size() < LINKS_FOR_THREADS ? indices : indices.parallel())
            .mapToObj(
                user -> {
                  powersW[user] = cells == 0 ? NO_POWERS : network.groundPowersW(users.get(user));
                  return network.towers() == 0
                      ? List.<TowerLink>of()
                      : towerLinks(network, powersW[user], leastSinr);
                })
            .toList();
  }

  /** From each cell on the ground. Not to be changed. */
  public double[] powersW(int user) {
    return powersW[user];
  }

  /** The user's best few towers, in falling order of their SINR with no drones. */
  public List<TowerLink> towerLinks(int user) {
    return towerLinks.get(user);
  }

  /** The tower that gives the user most power, however little; empty if none is up. */
  public OptionalInt strongestTower(int user) {
    double[] receivedW = powersW[user];
    return IntStream.range(0, towers)
        .filter(tower -> receivedW[tower] > 0)
        .reduce((best, next) -> receivedW[next] > receivedW[best] ? next : best);
  }

  private static List<TowerLink> towerLinks(Network network, double[] groundW, double leastSinr) {
    int first = network.drones();
    double[] bandW = new double[network.bands()];
    for (int i = 0; i < groundW.length; i++) {
      bandW[network.bandOf(first + i)] += groundW[i];
    }
    List<TowerLink> links = new ArrayList<>();
    for (int tower = 0; tower < network.towers(); tower++) {
      double signalW = groundW[tower];
      double backgroundW =
          network.noiseW(first + tower) + (bandW[network.bandOf(first + tower)] - signalW);
      if (signalW > 0 && signalW >= leastSinr * backgroundW) {
        links.add(new TowerLink(tower, signalW, backgroundW));
      }
    }
    links.sort(Comparator.comparingDouble(link -> -link.signalW() / link.backgroundW()));
    return List.copyOf(links.subList(0, Math.min(links.size(), MAX_TOWERS_PER_USER)));
  }
}

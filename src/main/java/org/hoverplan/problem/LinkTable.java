package org.hoverplan.problem;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.radio.Channel;

/**
 * Every drone's link to every user, for one set of positions, on an instance's channel. The SINR
 * and efficiency of tower t are those of the index that many after the last drone's.
 */
public final class LinkTable {
  private final Instance instance;
  private final List<Point3> positions;
  private final double[][] gainsOfUser;

  /** Whether each link is clear, by drone and user. All false on the statistical channel. */
  private final boolean[][] clear;

  private LinkTable(
      Instance instance, List<Point3> positions, double[][] gainsOfUser, boolean[][] clear) {
    this.clear = clear;
    this.instance = instance;
    this.positions = positions;
    this.gainsOfUser = gainsOfUser;
  }

  /**
   * Traces every link. The positions need not be allowed.
   *
   * @throws IllegalPlanException unless there is one position for each drone
   */
  public static LinkTable of(Instance instance, List<Point3> positions) {
    IllegalPlanException.requireOneEach(positions, instance.drones());
    LinkTable table =
        new LinkTable(
            instance,
            List.copyOf(positions),
            rowsOf(instance.users().size(), positions.size()),
            new boolean[positions.size()][]);
    for (int drone = 0; drone < positions.size(); drone++) {
      table.fill(drone);
    }
    return table;
  }

  /** A copy with one drone elsewhere. Only that drone's links are traced again. */
  public LinkTable moved(int drone, Point3 position) {
    List<Point3> changed = new ArrayList<>(positions);
    changed.set(drone, position);
    double[][] gains = new double[gainsOfUser.length][];
    for (int user = 0; user < gains.length; user++) {
      gains[user] = gainsOfUser[user].clone();
    }
    LinkTable table = new LinkTable(instance, List.copyOf(changed), gains, clear.clone());
    table.fill(drone);
    return table;
  }

  /** The instance whose channel and users it holds. */
  public Instance instance() {
    return instance;
  }

  /** In the fleet's order. */
  public List<Point3> positions() {
    return positions;
  }

  /** The mean gain as a ratio, the drone's antenna included. */
  public double gain(int drone, int user) {
    return gainsOfUser[user][drone];
  }

  /** The ratio of the mean powers, while every drone and station on the band sends. */
  public double sinr(int drone, int user) {
    return instance
        .downlink()
        .sinr(drone, gainsOfUser[user], instance.groundSignals().powersW(user));
  }

  /** In bit/s/Hz. It is worked out on each call, which under fading is an integral. */
  public double spectralEfficiency(int drone, int user) {
    return instance
        .downlink()
        .spectralEfficiency(drone, gainsOfUser[user], instance.groundSignals().powersW(user));
  }

  /** Not offered: each drone's gain to the user. Not to be changed. */
  @Door
  public double[] gainsTo(int user) {
    return gainsOfUser[user];
  }

  /** Not offered: {@link Channel#losProbability} of the link, without tracing it again. */
  @Door
  public double losProbability(int drone, int user) {
    if (isTracedOnMap()) {
      return clear[drone][user] ? 1 : 0;
    }
    return instance
        .channel()
        .losProbability(positions.get(drone), instance.users().get(user).position());
  }

  /** Not offered: {@link Channel#pathGain(Point3, Point3)} of the link, likewise. */
  @Door
  public double pathGain(int drone, int user) {
    Point3 at = instance.users().get(user).position();
    return isTracedOnMap()
        ? instance.tracer().channel().pathGain(positions.get(drone), at, clear[drone][user])
        : instance.channel().pathGain(positions.get(drone), at);
  }

  private boolean isTracedOnMap() {
    return instance.sight().isPresent() && !instance.channel().hasGivenLosses();
  }

  private void fill(int drone) {
    clear[drone] = new boolean[gainsOfUser.length];
    double[] gains = instance.tracer().trace(positions.get(drone), clear[drone]);
    for (int user = 0; user < gains.length; user++) {
      gainsOfUser[user][drone] = gains[user];
    }
  }

  /** For short rows this is quicker than {@code new double[rows][columns]}. */
  private static double[][] rowsOf(int rows, int columns) {
    double[][] table = new double[rows][];
    for (int row = 0; row < rows; row++) {
      table[row] = new double[columns];
    }
    return table;
  }
}

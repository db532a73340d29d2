package org.hoverplan.problem.internal;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.network.internal.Cell;
import org.hoverplan.network.internal.Network;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.radio.Antenna;
import org.hoverplan.radio.Channel;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.RadioKeys;

/** An instance's transmitters as the cells of a {@link Network}. */
public final class Cells {
  private Cells() {}

  /**
   * Drones take the bands in turn, and so do the stations. With no interference, each has its own.
   */
  public static Network networkOf(
      Scenario scenario, Channel channel, List<Drone> drones, List<GroundStation> stations) {
    boolean shared = scenario.get(InstanceKeys.PROBLEM).definition().hasInterference();
    int bands = scenario.get(RadioKeys.REUSE);
    List<Cell> cells = new ArrayList<>();
    for (Drone drone : drones) {
      double bandHz = drone.bandwidthHz();
      cells.add(
          new Cell(
              drone.powerW(),
              bandHz,
              RadioKeys.noiseW(scenario, bandHz),
              shared ? cells.size() % bands : cells.size(),
              null));
    }
    for (int i = 0; i < stations.size(); i++) {
      GroundStation station = stations.get(i);
      // Stations on bands that nobody listens to can all share one.
      int band = shared && i % bands < drones.size() ? i % bands : -1;
      cells.add(
          new Cell(
              Decibels.dbmToWatts(station.powerDbm()),
              0,
              0,
              band,
              new Cell.Mast(station.position(), Antenna.ISOTROPIC)));
    }
    return new Network(cells, channel, RadioKeys.fading(scenario));
  }
}

package org.hoverplan.problem.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hoverplan.Scenario;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.network.Tower;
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
   * Drones take the bands in turn, and so do the towers and the stations. With no interference,
   * each drone has its own.
   *
   * @param towersServe if not, they only interfere
   */
  public static Network networkOf(
      Scenario scenario,
      Channel channel,
      List<Drone> drones,
      List<Tower> towers,
      boolean towersServe,
      List<GroundStation> stations) {
    boolean interference = scenario.get(InstanceKeys.PROBLEM).definition().hasInterference();
    int bands = scenario.get(RadioKeys.REUSE);
    boolean ownBand =
        !towers.isEmpty() && scenario.get(NetworkKeys.DRONE_BAND) == NetworkKeys.DroneBand.OWN;
    Map<Double, Double> noiseW = new HashMap<>();
    Function<Double, Double> noiseOver = bandHz -> RadioKeys.noiseW(scenario, bandHz);
    List<Cell> cells = new ArrayList<>();
    for (Drone drone : drones) {
      int band = (ownBand ? bands : 0) + (interference ? cells.size() % bands : cells.size());
      cells.add(
          new Cell(
              drone.powerW(), noiseW.computeIfAbsent(drone.bandwidthHz(), noiseOver), band, null));
    }
    for (int i = 0; i < towers.size(); i++) {
      Tower tower = towers.get(i);
      cells.add(
          new Cell(
              tower.isUp() ? Decibels.dbmToWatts(tower.powerDbm()) : 0,
              noiseW.computeIfAbsent(tower.bandwidthHz(), noiseOver),
              i % bands,
              new Cell.Mast(tower.position(), antennaOf(tower, scenario))));
    }
    for (int i = 0; i < stations.size(); i++) {
      GroundStation station = stations.get(i);
      // Stations on bands that nobody listens to can all share one.
      int band =
          interference && i % bands < Math.max(drones.size(), towers.size()) ? i % bands : -1;
      cells.add(
          new Cell(
              Decibels.dbmToWatts(station.powerDbm()),
              0,
              band,
              new Cell.Mast(station.position(), Antenna.ISOTROPIC)));
    }
    return new Network(
        cells,
        towersServe ? towers.size() : 0,
        channel,
        RadioKeys.fading(scenario),
        scenario.get(NetworkKeys.RATE_MODEL));
  }

  private static Antenna antennaOf(Tower tower, Scenario scenario) {
    return tower
        .sector()
        .map(
            sector ->
                Antenna.sector(
                    scenario.get(NetworkKeys.SECTOR_GAIN),
                    sector.azimuthDeg(),
                    sector.tiltDeg(),
                    scenario.get(NetworkKeys.SECTOR_BEAMWIDTH)))
        .orElse(Antenna.ISOTROPIC);
  }
}

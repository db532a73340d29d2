package org.hoverplan.planner.internal.problem;

import java.util.Arrays;
import java.util.List;
import org.hoverplan.network.RateModel;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.network.internal.GroundSignals;
import org.hoverplan.network.internal.TracedPosition;
import org.hoverplan.problem.Instance;
import org.hoverplan.radio.Fading;

/**
 * The surrogate of the demand problem beside towers. Each user asks its best tower or its best
 * drone, and if it is turned away, the other. A tower that has room with no drones is asked first
 * unless it is much the worse, since a drone gains nothing by taking its users.
 */
final class TowerDemandSurrogate extends DemandSurrogate {
  private static final double PREFERENCE_FOR_IDLE_TOWER = 8;
  private static final int NO_CELL = -1;

  private final int cells;
  private final double[] preferenceOfCell;

  // By user: its best tower, and the cell that it would ask second.
  private final int[] towerCell;
  private final double[] towerSignalW;
  private final int[] secondCell;
  private final double[] secondEfficiency;

  private final int[] turnedAway;

  TowerDemandSurrogate(Instance instance, EfficiencyTable table) {
    super(instance, table);
    int users = demandBps.length;
    cells = drones.length + instance.towers().size();
    towerCell = new int[users];
    towerSignalW = new double[users];
    secondCell = new int[users];
    secondEfficiency = new double[users];
    turnedAway = new int[users];
    RateModel rateModel = instance.downlink().network().rateModel();
    double[] askedHz = new double[cells];
    Arrays.fill(towerCell, NO_CELL);
    for (int user = 0; user < users; user++) {
      List<GroundSignals.TowerLink> links = instance.groundSignals().towerLinks(user);
      if (!links.isEmpty()) {
        GroundSignals.TowerLink best = links.get(0);
        towerCell[user] = drones.length + best.tower();
        towerSignalW[user] = best.signalW();
        double efficiency =
            rateModel.efficiency(Fading.shannon(best.signalW() / best.backgroundW()));
        askedHz[towerCell[user]] +=
            efficiency >= leastEfficiency ? demandBps[user] / efficiency : 0;
      }
    }
    preferenceOfCell = new double[cells];
    for (int cell = drones.length; cell < cells; cell++) {
      boolean hasRoom = askedHz[cell] <= instance.towers().get(cell - drones.length).bandwidthHz();
      preferenceOfCell[cell] = hasRoom ? PREFERENCE_FOR_IDLE_TOWER : 1;
    }
  }

  @Override
  protected double score(int moved, TracedPosition site, boolean adopted) {
    emptyCells(moved, site, adopted);
    double quality = queueFirstChoices(moved, site);
    int count = 0;
    for (int cell = 0; cell < cells; cell++) {
      for (int place = admitQueue(cell, adopted) - 1; place >= 0; place--) {
        turnedAway[count++] = userAt(cell, place);
      }
    }
    clearQueues();
    for (int i = 0; i < count; i++) {
      int user = turnedAway[i];
      if (secondCell[user] != NO_CELL && hasRoom(secondCell[user])) {
        enqueue(secondCell[user], user, secondEfficiency[user]);
      }
    }
    for (int cell = 0; cell < cells; cell++) {
      admitQueue(cell, adopted);
    }
    return Math.log(qualityWeight * quality + Double.MIN_NORMAL + totalBps());
  }

  /** Returns the quality of the users' best links. */
  private double queueFirstChoices(int moved, TracedPosition site) {
    clearQueues();
    double quality = 0;
    for (int user = 0; user < demandBps.length; user++) {
      int drone = reception.strongest(user, moved, site);
      int tower = towerCell[user];
      double fromDrone = reception.efficiency(user, drone, moved, site);
      double fromTower =
          tower == NO_CELL ? 0 : reception.efficiency(user, tower, towerSignalW[user], moved, site);
      boolean towerFirst =
          fromTower >= leastEfficiency && preferenceOfCell[tower] * fromTower >= fromDrone;
      enqueue(towerFirst ? tower : drone, user, towerFirst ? fromTower : fromDrone);
      secondCell[user] = towerFirst ? drone : tower;
      secondEfficiency[user] = towerFirst ? fromDrone : fromTower;
      quality += quality(user, fromTower > fromDrone ? fromTower : fromDrone);
    }
    return quality;
  }
}

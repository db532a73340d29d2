package org.hoverplan.problem.internal.coverage;

import org.hoverplan.sight.GroundShadow;

/**
 * One sweep of a grid. Its arrays are not to be changed, and all but the first are by grid cell.
 *
 * @param shadows by drone
 * @param server a drone, a tower numbered after the drones, or {@link #NO_SERVER}
 */
@SuppressWarnings("ArrayRecordComponent")
public record CellSignals(
    GroundShadow[] shadows, float[] powerW, float[] sinr, int[] server, boolean[] seesServer) {
  public static final int NO_SERVER = -1;

  /** The number of drones to which the cell has line of sight. */
  public int dronesInSight(int cell) {
    return inSight(shadows, cell);
  }

  static int inSight(GroundShadow[] shadows, int cell) {
    int count = 0;
    for (GroundShadow shadow : shadows) {
      count += shadow.isClear(cell) ? 1 : 0;
    }
    return count;
  }
}

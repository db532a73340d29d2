package org.hoverplan.simulation.internal.learning;

import java.util.List;
import java.util.Set;
import org.hoverplan.BadInputException;
import org.hoverplan.Setting;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.simulation.Move;

/**
 * Turns a moment into numbers. Each drone's local grids are windows on one grid that is fixed to
 * the ground, with the drone in the middle cell. Rows run from south to north. It is for one
 * thread.
 */
@Door
public final class Observer {
  private static final int DRONE_FEATURES = 9;
  private static final int MAX_WINDOW_CELLS = 255;
  private static final double MAX_GRID_CELLS = 50e6;

  private final List<Observation> parts;
  private final City city;
  private final Airspace airspace;
  private final int side;
  private final Grid grid;
  private final SurfaceRaster surface;

  /**
   * What is observed.
   *
   * @param flown each drone's velocity over the last step, as an action
   */
  record Moment(Result scored, List<Point3> flown, List<Move> moves, double shareLeft) {}

  /** Observes these parts, in this order, in windows of {@code side} cells each way. */
  public Observer(Instance instance, List<String> names, int side, double cellM) {
    Setting<Observation> choice = Setting.choice("observations", Observation.class, "");
    parts = names.stream().map(name -> choice.parse(name.replace('_', '-'))).toList();
    if (parts.isEmpty() || Set.copyOf(parts).size() < parts.size()) {
      throw new BadInputException(
          "The observations are " + names + ". Name one or more, each once.");
    }
    if (side < 1 || side > MAX_WINDOW_CELLS || side % 2 == 0) {
      throw new BadInputException(
          "grid_cells is %d. Give an odd number up to %d, so that the drone has the middle cell."
              .formatted(side, MAX_WINDOW_CELLS));
    }
    this.side = side;
    city = instance.city();
    airspace = instance.airspace();
    Grid overArea = Grid.covering(airspace.area(), cellM);
    if (overArea.size() > MAX_GRID_CELLS) {
      throw new BadInputException(
          "Cells of %s m are too many for this area. Raise cell_m, or take a smaller area."
              .formatted(Decimals.exact(cellM)));
    }
    int margin = side / 2 + 1;
    grid =
        new Grid(
            overArea.minX() - margin * cellM,
            overArea.minY() - margin * cellM,
            cellM,
            overArea.columns() + 2 * margin,
            overArea.rows() + 2 * margin);
    surface = new SurfaceRaster(city, grid);
  }

  /** The shape of one drone's row of each part. */
  public int[][] shapes() {
    return parts.stream()
        .map(
            part ->
                part == Observation.DRONES ? new int[] {DRONE_FEATURES} : new int[] {side, side})
        .toArray(int[][]::new);
  }

  /** Part after part, and within a part drone after drone. */
  float[] observe(Moment moment) {
    List<Point3> drones = moment.scored().plan().positions();
    int size = 0;
    for (Observation part : parts) {
      size += drones.size() * sizeOf(part);
    }
    float[] values = new float[size];
    int start = 0;
    for (Observation part : parts) {
      for (int drone = 0; drone < drones.size(); drone++, start += sizeOf(part)) {
        switch (part) {
          case DRONES -> putState(moment, drone, values, start);
          case HEIGHTS -> putHeights(drones.get(drone), values, start);
          case USERS -> putPeople(moment.scored(), drones.get(drone), true, values, start);
          case UNSERVED -> putPeople(moment.scored(), drones.get(drone), false, values, start);
          case NO_FLY -> putNoFly(drones.get(drone), values, start);
        }
      }
    }
    return values;
  }

  private int sizeOf(Observation part) {
    return part == Observation.DRONES ? DRONE_FEATURES : side * side;
  }

  private void putState(Moment moment, int drone, float[] values, int start) {
    Point3 at = moment.scored().plan().positions().get(drone);
    Association association = moment.scored().plan().association();
    int served = 0;
    for (int user = 0; user < association.userCount(); user++) {
      served += association.droneOf(user) == drone ? 1 : 0;
    }
    Point3 flown = moment.flown().get(drone);
    Rect area = airspace.area();
    double[] state = {
      within(at.x(), area.minX(), area.maxX()),
      within(at.y(), area.minY(), area.maxY()),
      within(city.heightOf(at), airspace.minHeightM(), airspace.maxHeightM()),
      flown.x(),
      flown.y(),
      flown.z(),
      (double) served / association.userCount(),
      moment.moves().get(drone) == Move.COMPLETED ? 0 : 1,
      moment.shareLeft()
    };
    for (int i = 0; i < DRONE_FEATURES; i++) {
      values[start + i] = clipped((float) state[i]);
    }
  }

  private void putHeights(Point3 drone, float[] values, int start) {
    int west = column(drone) - side / 2;
    int south = row(drone) - side / 2;
    float droneZ = (float) drone.z();
    float perMetre = (float) (1 / Math.max(1, airspace.maxHeightM()));
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        values[start + row * side + column] =
            clipped((surface.topZ(west + column, south + row) - droneZ) * perMetre);
      }
    }
  }

  private void putPeople(
      Result scored, Point3 drone, boolean servedToo, float[] values, int start) {
    int west = column(drone) - side / 2;
    int south = row(drone) - side / 2;
    List<User> users = scored.instance().users();
    for (int user = 0; user < users.size(); user++) {
      int column = column(users.get(user).position()) - west;
      int row = row(users.get(user).position()) - south;
      if (column >= 0
          && column < side
          && row >= 0
          && row < side
          && (servedToo || !scored.plan().association().isServed(user))) {
        values[start + row * side + column]++;
      }
    }
    double logOfAll = Math.log(1 + users.size());
    for (int cell = start; cell < start + side * side; cell++) {
      if (values[cell] > 0) {
        values[cell] = (float) (Math.log(1 + values[cell]) / logOfAll);
      }
    }
  }

  private void putNoFly(Point3 drone, float[] values, int start) {
    int west = column(drone) - side / 2;
    int south = row(drone) - side / 2;
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        Point3 centre = new Point3(grid.x(west + column), grid.y(south + row), drone.z());
        boolean free =
            airspace.area().contains(centre.x(), centre.y()) && airspace.zoneAt(centre).isEmpty();
        values[start + row * side + column] = free ? 0 : 1;
      }
    }
  }

  private int column(Point3 point) {
    return (int) Math.floor((point.x() - grid.minX()) / grid.cellM());
  }

  private int row(Point3 point) {
    return (int) Math.floor((point.y() - grid.minY()) / grid.cellM());
  }

  /** From -1 at the one limit to 1 at the other. */
  private static double within(double value, double low, double high) {
    return high > low ? 2 * (value - low) / (high - low) - 1 : 0;
  }

  private static float clipped(float value) {
    return value > 1 ? 1 : value < -1 ? -1 : value;
  }
}

package org.hoverplan.report.internal.map;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.Analysis;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;

/**
 * Where a crowd is likely to have service: the share of the people near each point whom the
 * evaluator serves, pooled over fresh crowds and smoothed by a Gaussian kernel. So it counts full
 * cells and people indoors, which a map of the signal would not.
 */
final class ServiceShading {
  /** For shares from 0 to 1, in equal classes. Red and teal stay apart for the colour-blind. */
  static final List<Color> CLASSES =
      List.of(
          new Color(0xee8a76),
          new Color(0xf8bf9b),
          new Color(0xfcf0b4),
          new Color(0xa5ded0),
          new Color(0x45b8a8));

  private static final int PIXELS = 870;
  private static final int PEOPLE_TO_POOL = 40_000;
  private static final int LEAST_CROWDS = 8;

  /** People in a cell if they filled the square. The kernel's deviation is one and a half cells. */
  private static final double PEOPLE_PER_CELL = 1.2;

  private static final double[] KERNEL = {1, 0.801, 0.411, 0.135, 0.029};

  /** Where the kernel holds less than this weight of people, nothing is shaded. */
  private static final double LEAST_WEIGHT = 1;

  private final City city;
  private final Rect area;
  private final boolean someAreIndoors;
  private final Rect square;
  private final int side;
  private final double[][] people;
  private final double[][] served;
  private final double[][] servedWithoutDrones;

  /** It scores no more crowds than the plan did, unless those were very few. */
  ServiceShading(Result result, Rect square) {
    Instance instance = result.instance();
    this.square = square;
    city = instance.city();
    someAreIndoors = instance.scenario().get(InstanceKeys.INDOOR_SHARE) > 0;
    area = instance.airspace().area();
    int affordable =
        Math.max(LEAST_CROWDS, result.expected().map(Analysis.Spread::trials).orElse(0));
    int size = instance.users().size();
    Crowd[] crowds = new Crowd[Math.max(1, Math.min(affordable, PEOPLE_TO_POOL / size))];
    Parallel.forEach(crowds.length, i -> crowds[i] = Crowd.of(result, i));
    side =
        (int)
            Math.max(8, Math.min(PIXELS / 3.0, Math.sqrt(crowds.length * size / PEOPLE_PER_CELL)));
    people = new double[side][side];
    served = new double[side][side];
    servedWithoutDrones = new double[side][side];
    List.of(crowds).forEach(this::count);
    List.of(people, served, servedWithoutDrones).forEach(this::smooth);
  }

  private record Crowd(Instance instance, Evaluation withDrones, Evaluation withoutDrones) {
    static Crowd of(Result result, int index) {
      Instance crowd = result.instance().freshCrowd(index);
      Evaluation scored = crowd.evaluate(result.plan().positions());
      return new Crowd(
          crowd, scored, crowd.towers().isEmpty() ? scored : crowd.evaluateWithoutDrones());
    }
  }

  /** Clear where nobody is. Without drones it needs towers. */
  BufferedImage image(boolean withDrones) {
    BufferedImage image = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_ARGB);
    Parallel.forEach(
        PIXELS,
        y -> {
          double northM = square.maxY() - (y + 0.5) * square.depth() / PIXELS;
          for (int x = 0; x < PIXELS; x++) {
            double eastM = square.minX() + (x + 0.5) * square.width() / PIXELS;
            double share = shareAt(eastM, northM, withDrones);
            if (!Double.isNaN(share)
                && area.contains(eastM, northM)
                && !city.ground().isOpenWater(eastM, northM)) {
              int shade = Math.min(CLASSES.size() - 1, (int) (share * CLASSES.size()));
              image.setRGB(x, y, CLASSES.get(shade).getRGB());
            }
          }
        });
    if (!someAreIndoors) {
      BaseMap.eraseBuildings(city, image, square);
    }
    return image;
  }

  /** NaN where nobody is. */
  double shareAt(double eastM, double northM, boolean withDrones) {
    double column = (eastM - square.minX()) / square.width() * side - 0.5;
    double row = (northM - square.minY()) / square.depth() * side - 0.5;
    double weight = interpolated(people, column, row);
    return weight < LEAST_WEIGHT
        ? Double.NaN
        : interpolated(withDrones ? served : servedWithoutDrones, column, row) / weight;
  }

  private void count(Crowd crowd) {
    for (int user = 0; user < crowd.instance().users().size(); user++) {
      Point3 at = crowd.instance().users().get(user).position();
      int column = within((at.x() - square.minX()) / square.width() * side);
      int row = within((at.y() - square.minY()) / square.depth() * side);
      people[row][column]++;
      served[row][column] += crowd.withDrones().services().get(user).isPresent() ? 1 : 0;
      servedWithoutDrones[row][column] +=
          crowd.withoutDrones().services().get(user).isPresent() ? 1 : 0;
    }
  }

  /** Smooths along the rows and transposes, twice. */
  private void smooth(double[][] cells) {
    for (int pass = 0; pass < 2; pass++) {
      double[][] turned = new double[side][side];
      for (int row = 0; row < side; row++) {
        for (int column = 0; column < side; column++) {
          int last = within(column + KERNEL.length - 1);
          for (int near = within(column - KERNEL.length + 1); near <= last; near++) {
            turned[column][row] += KERNEL[Math.abs(near - column)] * cells[row][near];
          }
        }
      }
      System.arraycopy(turned, 0, cells, 0, side);
    }
  }

  private double interpolated(double[][] cells, double column, double row) {
    double east = column - Math.floor(column);
    double north = row - Math.floor(row);
    double[] below = cells[within(row)];
    double[] above = cells[within(row + 1)];
    return (1 - north) * ((1 - east) * below[within(column)] + east * below[within(column + 1)])
        + north * ((1 - east) * above[within(column)] + east * above[within(column + 1)]);
  }

  private int within(double index) {
    return (int) Math.max(0, Math.min(side - 1, Math.floor(index)));
  }
}

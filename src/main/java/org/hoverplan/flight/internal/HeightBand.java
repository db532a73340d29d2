package org.hoverplan.flight.internal;

import java.util.DoubleSummaryStatistics;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.internal.Door;

/** The air between a floor and a ceiling, both in metres above the ground. */
@Door
public record HeightBand(Terrain terrain, double floorM, double ceilingM) {
  /** The lowest and highest ground under a rectangle, or a little beyond both. */
  public static DoubleSummaryStatistics groundUnder(Terrain terrain, Rect rect) {
    Grid grid = terrain.grid();
    int west = index(Math.floor((rect.minX() - grid.x(0)) / grid.cellM()), grid.columns());
    int east = index(Math.ceil((rect.maxX() - grid.x(0)) / grid.cellM()), grid.columns());
    int south = index(Math.floor((rect.minY() - grid.y(0)) / grid.cellM()), grid.rows());
    int north = index(Math.ceil((rect.maxY() - grid.y(0)) / grid.cellM()), grid.rows());
    DoubleSummaryStatistics elevationsM = new DoubleSummaryStatistics();
    for (int row = south; row <= north; row++) {
      for (int column = west; column <= east; column++) {
        elevationsM.accept(terrain.sample(column, row));
      }
    }
    return elevationsM;
  }

  /** Whether all of the straight way between two points is in the band. */
  public boolean holdsBetween(Point3 from, Point3 to) {
    return holds(from) && holds(to) && holds(new Leg(from, to));
  }

  /**
   * Whether all of the leg is in the band. A vertical leg may go below the floor, to take off or to
   * hover. The ground bends only on the lines of its triangles, so those crossings decide.
   */
  boolean holds(Leg leg) {
    if (leg.isVertical()) {
      return Math.max(heightOf(leg.from()), heightOf(leg.to())) <= ceilingM + Obstacle.SLACK_M;
    }
    if (!holds(leg.from()) || !holds(leg.to())) {
      return false;
    }
    Grid grid = terrain.grid();
    double u0 = (leg.from().x() - grid.x(0)) / grid.cellM();
    double v0 = (leg.from().y() - grid.y(0)) / grid.cellM();
    double u1 = (leg.to().x() - grid.x(0)) / grid.cellM();
    double v1 = (leg.to().y() - grid.y(0)) / grid.cellM();
    return terrain.isFlat()
        || (holdsAtGridLines(leg, u0, u1)
            && holdsAtGridLines(leg, v0, v1)
            && holdsAtGridLines(leg, u0 - v0, u1 - v1));
  }

  private boolean holdsAtGridLines(Leg leg, double start, double end) {
    for (double line = Math.floor(Math.min(start, end)) + 1; line < Math.max(start, end); line++) {
      if (!holds(leg.at((line - start) / (end - start)))) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(Point3 point) {
    double heightM = heightOf(point);
    return heightM >= floorM - Obstacle.SLACK_M && heightM <= ceilingM + Obstacle.SLACK_M;
  }

  double heightOf(Point3 point) {
    return point.z() - terrain.elevationAt(point.x(), point.y());
  }

  private static int index(double position, int count) {
    return (int) Math.max(0, Math.min(count - 1, position));
  }
}

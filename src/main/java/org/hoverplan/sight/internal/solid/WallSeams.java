package org.hoverplan.sight.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.Rect;

/** Finds where the walls of two buildings lie against each other, and fills each such seam. */
final class WallSeams {
  /** Walls this close adjoin: OpenStreetMap rounds a node on a neighbour's wall by up to 8 mm. */
  private static final double GAP_M = 0.01;

  /** How far a filler reaches into the buildings around it. */
  private static final double OVERLAP_M = 3 * Solids.WALL_SKIN_M;

  private final PrismTree tree;
  private final List<Prism> fillers = new ArrayList<>();

  private WallSeams(List<Prism> prisms) {
    tree = new PrismTree(prisms);
  }

  /** A thin prism for each seam, as high as both of its walls. */
  static List<Prism> fillers(List<Prism> prisms) {
    WallSeams seams = new WallSeams(prisms);
    for (Prism prism : prisms) {
      for (Prism other : seams.tree.near(prism.bounds.grownBy(GAP_M))) {
        if (other.building > prism.building
            && Math.max(prism.baseZ, other.baseZ) < Math.min(prism.topZ, other.topZ)) {
          seams.fillBetween(prism, other);
        }
      }
    }
    return seams.fillers;
  }

  private void fillBetween(Prism prism, Prism other) {
    Rect reach = other.bounds.grownBy(GAP_M);
    for (double[] ring : prism.rings) {
      for (int i = 0; i + 2 < ring.length; i += 2) {
        if (reach.intersects(Wall.bounds(ring, i))) {
          Wall wall = Wall.of(ring, i);
          for (double[] otherRing : other.rings) {
            for (int j = 0; j + 2 < otherRing.length; j += 2) {
              fillIfAdjoining(wall, otherRing, j, prism, other);
            }
          }
        }
      }
    }
  }

  /** Adjoining walls run opposite ways, side by side. */
  private void fillIfAdjoining(Wall wall, double[] ring, int i, Prism prism, Prism other) {
    double far = wall.along(ring[i], ring[i + 1]);
    double near = wall.along(ring[i + 2], ring[i + 3]);
    double start = Math.max(0, near);
    double end = Math.min(wall.lengthM(), far);
    if (end - start < 2 * GAP_M) {
      return;
    }
    double nearLeft = wall.left(ring[i + 2], ring[i + 3]);
    double drift = (wall.left(ring[i], ring[i + 1]) - nearLeft) / (far - near);
    double startLeft = nearLeft + drift * (start - near);
    double endLeft = nearLeft + drift * (end - near);
    if (Math.max(Math.abs(startLeft), Math.abs(endLeft)) > GAP_M) {
      return;
    }
    double baseZ = Math.max(prism.baseZ, other.baseZ);
    double topZ = Math.min(prism.topZ, other.topZ);
    // Where a seam ends against further buildings, its filler goes on into the junction.
    start -= isBuried(wall, start - 2 * GAP_M, baseZ, topZ) ? GAP_M : 0;
    end += isBuried(wall, end + 2 * GAP_M, baseZ, topZ) ? GAP_M : 0;
    double right = Math.min(0, Math.min(startLeft, endLeft)) - OVERLAP_M;
    double left = Math.max(0, Math.max(startLeft, endLeft)) + OVERLAP_M;
    double[][] strip = {wall.strip(start, end, right, left)};
    fillers.add(new Prism(prism.building, strip, baseZ, topZ));
  }

  private boolean isBuried(Wall wall, double along, double baseZ, double topZ) {
    return isSolid(wall.x(along, GAP_M), wall.y(along, GAP_M), baseZ, topZ)
        && isSolid(wall.x(along, -GAP_M), wall.y(along, -GAP_M), baseZ, topZ);
  }

  private boolean isSolid(double x, double y, double baseZ, double topZ) {
    return tree.near(new Rect(x, y, x, y)).stream()
        .anyMatch(prism -> prism.baseZ <= baseZ && prism.topZ >= topZ && prism.covers(x, y));
  }

  /** A wall as a pair of axes: along it from its start, and to its left. */
  private record Wall(double startX, double startY, double unitX, double unitY, double lengthM) {
    static Wall of(double[] ring, int i) {
      double dx = ring[i + 2] - ring[i];
      double dy = ring[i + 3] - ring[i + 1];
      double lengthM = Math.sqrt(dx * dx + dy * dy);
      return new Wall(ring[i], ring[i + 1], dx / lengthM, dy / lengthM, lengthM);
    }

    static Rect bounds(double[] ring, int i) {
      return new Rect(
          Math.min(ring[i], ring[i + 2]),
          Math.min(ring[i + 1], ring[i + 3]),
          Math.max(ring[i], ring[i + 2]),
          Math.max(ring[i + 1], ring[i + 3]));
    }

    double along(double x, double y) {
      return (x - startX) * unitX + (y - startY) * unitY;
    }

    double left(double x, double y) {
      return (y - startY) * unitX - (x - startX) * unitY;
    }

    double x(double along, double left) {
      return startX + along * unitX - left * unitY;
    }

    double y(double along, double left) {
      return startY + along * unitY + left * unitX;
    }

    double[] strip(double start, double end, double right, double left) {
      return new double[] {
        x(start, right), y(start, right),
        x(end, right), y(end, right),
        x(end, left), y(end, left),
        x(start, left), y(start, left),
        x(start, right), y(start, right)
      };
    }
  }
}

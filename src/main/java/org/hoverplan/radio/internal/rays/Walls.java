package org.hoverplan.radio.internal.rays;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.Footprints;

/**
 * Upright walls, stored by column. A wall runs from its start along a unit vector, with the
 * building on its left. Long walls are cut into pieces.
 */
final class Walls {
  static final double LONGEST_M = 40;

  /** For each wall: its start's x and y, its unit vector, its length and its top, side by side. */
  private static final int COURSE_FIELDS = 6;

  /** Walls of a ring that keep within 2° of one direction are one flat face. */
  private static final double IN_LINE_COS = Math.cos(Math.toRadians(2));

  private final double[] courses;
  private final float[] faceWidthM;

  private final double[] baseZ;

  /**
   * For each wall, the unit vector of the one before it, if they meet in a convex corner; else 0.
   */
  private final float[] before;

  private Walls(int count) {
    courses = new double[COURSE_FIELDS * count];

    faceWidthM = new float[count];
    baseZ = new double[count];
    before = new float[2 * count];
  }

  /** Every wall of the city, tallest first. */
  static Walls of(City city) {
    Footprints footprints = city.footprints();
    int count = 0;
    for (int ring = 0; ring < footprints.firstRing(city.buildingCount()); ring++) {
      for (int v = footprints.firstVertex(ring); v < footprints.firstVertex(ring + 1) - 1; v++) {
        count += pieces(sideM(footprints, v));
      }
    }
    Walls walls = new Walls(count);
    int wall = 0;
    for (int building :
        IntStream.range(0, city.buildingCount())
            .boxed()
            .sorted(Comparator.comparingDouble(b -> -city.topZ(b)))
            .toList()) {
      int first = wall;
      for (int ring = footprints.firstRing(building);
          ring < footprints.firstRing(building + 1);
          ring++) {
        wall = walls.storeRing(footprints, ring, city.topZ(building), wall);
      }

      Arrays.fill(walls.baseZ, first, wall, city.baseZ(building));
    }
    return walls;
  }

  /** Stores the ring's walls from this number on, and returns the next number. */
  private int storeRing(Footprints footprints, int ring, double topZ, int firstWall) {
    int wall = firstWall;
    for (int v = footprints.firstVertex(ring); v < footprints.firstVertex(ring + 1) - 1; v++) {
      double sideM = sideM(footprints, v);
      double dx = footprints.x(v + 1) - footprints.x(v);
      double dy = footprints.y(v + 1) - footprints.y(v);
      int pieces = pieces(sideM);
      for (int piece = 0; piece < pieces; piece++) {
        int at = COURSE_FIELDS * wall++;
        courses[at] = footprints.x(v) + dx * piece / pieces;
        courses[at + 1] = footprints.y(v) + dy * piece / pieces;
        courses[at + 2] = dx / sideM;
        courses[at + 3] = dy / sideM;
        courses[at + 4] = sideM / pieces;
        courses[at + 5] = topZ;
      }
    }
    for (int next = firstWall, previous = wall - 1; next < wall; previous = next++) {
      if (unitX(previous) * unitY(next) - unitY(previous) * unitX(next) > 1e-6) {
        before[2 * next] = (float) unitX(previous);
        before[2 * next + 1] = (float) unitY(previous);
      }
    }
    measureFaces(firstWall, wall - firstWall);
    return wall;
  }

  /** Gives each of a ring's walls the width of its face. The ring may start in mid-face. */
  private void measureFaces(int firstWall, int count) {
    int turn = 1;
    while (turn < count && areInLine(firstWall + turn - 1, firstWall + turn)) {
      turn++;
    }
    for (int start = turn, end = turn; start < turn + count; start = end) {
      double widthM = 0;
      do {
        widthM += lengthM(firstWall + end++ % count);
      } while (end < turn + count && areInLine(firstWall + start % count, firstWall + end % count));
      for (int i = start; i < end; i++) {
        faceWidthM[firstWall + i % count] = (float) widthM;
      }
    }
  }

  private boolean areInLine(int wall, int other) {
    return unitX(wall) * unitX(other) + unitY(wall) * unitY(other) > IN_LINE_COS;
  }

  private static double sideM(Footprints footprints, int vertex) {
    double dx = footprints.x(vertex + 1) - footprints.x(vertex);
    double dy = footprints.y(vertex + 1) - footprints.y(vertex);
    return Math.sqrt(dx * dx + dy * dy);
  }

  private static int pieces(double sideM) {
    return (int) Math.ceil(sideM / LONGEST_M);
  }

  /** A copy whose wall i is this one's wall {@code order[i]}. */
  Walls inOrder(int[] order) {
    Walls copy = new Walls(order.length);
    for (int i = 0; i < order.length; i++) {
      System.arraycopy(
          courses, COURSE_FIELDS * order[i], copy.courses, COURSE_FIELDS * i, COURSE_FIELDS);
      System.arraycopy(before, 2 * order[i], copy.before, 2 * i, 2);

      copy.faceWidthM[i] = faceWidthM[order[i]];
      copy.baseZ[i] = baseZ[order[i]];
    }
    return copy;
  }

  int count() {
    return baseZ.length;
  }

  double x(int wall) {
    return courses[COURSE_FIELDS * wall];
  }

  double y(int wall) {
    return courses[COURSE_FIELDS * wall + 1];
  }

  double unitX(int wall) {
    return courses[COURSE_FIELDS * wall + 2];
  }

  double unitY(int wall) {
    return courses[COURSE_FIELDS * wall + 3];
  }

  double lengthM(int wall) {
    return courses[COURSE_FIELDS * wall + 4];
  }

  /** The width of the flat face that the wall is a piece of. */
  double faceWidthM(int wall) {
    return faceWidthM[wall];
  }

  double endX(int wall) {
    return x(wall) + lengthM(wall) * unitX(wall);
  }

  double endY(int wall) {
    return y(wall) + lengthM(wall) * unitY(wall);
  }

  double topZ(int wall) {
    return courses[COURSE_FIELDS * wall + 5];
  }

  double baseZ(int wall) {
    return baseZ[wall];
  }

  /** Whether z lies between the wall's foot and its top. */
  boolean spans(int wall, double z) {
    return z < topZ(wall) && z >= baseZ[wall];
  }

  /** Whether the wall starts at a convex corner. */
  boolean startsAtCorner(int wall) {
    return before[2 * wall] != 0 || before[2 * wall + 1] != 0;
  }

  /** The direction of the wall that ends in that corner. */
  double beforeX(int wall) {
    return before[2 * wall];
  }

  double beforeY(int wall) {
    return before[2 * wall + 1];
  }
}

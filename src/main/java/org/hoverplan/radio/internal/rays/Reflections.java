package org.hoverplan.radio.internal.rays;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.sight.LineOfSight;

/** Finds a link's single specular reflections from walls, by the image method. For one link. */
final class Reflections implements WallIndex.Visitor {
  /** The most that a reflected path may be longer than the link on the level. */
  static final double LONGEST_DETOUR_M = 200;

  /** An antenna nearer to a wall than this is on it, and gets no reflection from it. */
  static final double NEAREST_M = 0.1;

  /** Walls of overlapping parts may coincide, and reflections this close together are one. */
  private static final double SAME_POINT_M = 0.05;

  /** Covers the rounding at the joint of two walls in line. */
  private static final double JOINT_M = 1e-9;

  /**
   * One reflection.
   *
   * @param cosIncidence of the angle between the ray and the wall's normal
   * @param alongShare the share of the ray's length that runs level along the wall
   * @param fraction the share of the ray's length that comes before the wall
   * @param seenWidthM the width of the wall's flat face, as seen along the ray
   * @param seenHeightM its height, likewise
   */
  record Bounce(
      Point3 point,
      double lengthM,
      double cosIncidence,
      double alongShare,
      double fraction,
      double seenWidthM,
      double seenHeightM) {
    /**
     * The share of an endless wall's power that this face returns. Each side counts in full once it
     * is as long as the first Fresnel zone's radius. With both shorter, this is the radar equation
     * for a flat plate.
     */
    double sizeShare(double wavelengthM) {
      double radiusSquared = wavelengthM * lengthM * fraction * (1 - fraction);
      return Math.min(1, seenWidthM * seenWidthM / radiusSquared)
          * Math.min(1, seenHeightM * seenHeightM / radiusSquared);
    }

    /** The same reflection, off a face that is at least as large as the other's. */
    private Bounce joinedWith(Bounce other) {
      return new Bounce(
          point,
          lengthM,
          cosIncidence,
          alongShare,
          fraction,
          Math.max(seenWidthM, other.seenWidthM),
          Math.max(seenHeightM, other.seenHeightM));
    }
  }

  private final Walls walls;
  private final Span span;
  private final LineOfSight sight;
  private final List<Bounce> found = new ArrayList<>();

  private Reflections(Walls walls, Span span, LineOfSight sight) {
    this.walls = walls;
    this.span = span;
    this.sight = sight;
  }

  static List<Bounce> of(Span span, WallIndex index, LineOfSight sight) {
    Reflections search = new Reflections(index.walls, span, sight);
    index.forEachWithin(span, LONGEST_DETOUR_M, search);
    return search.found;
  }

  @Override
  public void visit(int first, int end, double lowestZ) {
    double lowX = span.low().x();
    double lowY = span.low().y();
    double dx = span.dx();
    double dy = span.dy();
    for (int wall = first; wall < end && walls.topZ(wall) >= lowestZ; wall++) {
      // The low end's distance along the wall from its start, and its distance in front of the
      // wall.
      double unitX = walls.unitX(wall);
      double unitY = walls.unitY(wall);
      double x = lowX - walls.x(wall);
      double y = lowY - walls.y(wall);
      double lowAlong = x * unitX + y * unitY;
      double lowOut = x * unitY - y * unitX;
      // The step from it to the high end's image.
      double runAlong = dx * unitX + dy * unitY;
      double bothOut = 2 * lowOut + dx * unitY - dy * unitX;
      // The step crosses at lowAlong + runAlong lowOut / bothOut. That is seldom within the wall,
      // so
      // this test comes first and its branch is well predicted.
      double halfM = walls.lengthM(wall) / 2;
      if (Math.abs((lowAlong - halfM) * bothOut + runAlong * lowOut) <= (halfM + JOINT_M) * bothOut
          && lowOut >= NEAREST_M
          && bothOut - lowOut >= NEAREST_M) {
        tryWall(wall, lowAlong, runAlong, lowOut / bothOut, bothOut);
      }
    }
  }

  private void tryWall(
      int wall, double lowAlong, double runAlong, double fraction, double bothOut) {
    double z = span.zAt(fraction);
    double levelM = Span.length(runAlong, bothOut);
    if (!walls.spans(wall, z) || levelM > span.groundM() + LONGEST_DETOUR_M) {
      return;
    }
    double along = lowAlong + fraction * runAlong;
    Point3 point =
        new Point3(
            walls.x(wall) + along * walls.unitX(wall),
            walls.y(wall) + along * walls.unitY(wall),
            z);
    if (span.isClearBy(point, sight)) {
      double lengthM = span.slantM(levelM);
      add(
          new Bounce(
              point,
              lengthM,
              bothOut / lengthM,
              Math.abs(runAlong) / lengthM,
              fraction,
              walls.faceWidthM(wall) * bothOut / levelM,
              (walls.topZ(wall) - walls.baseZ(wall)) * levelM / lengthM));
    }
  }

  private void add(Bounce bounce) {
    for (int i = 0; i < found.size(); i++) {
      if (found.get(i).point().distanceTo(bounce.point()) < SAME_POINT_M) {
        found.set(i, found.get(i).joinedWith(bounce));
        return;
      }
    }
    found.add(bounce);
  }
}

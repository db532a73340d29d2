package org.hoverplan.radio.internal.rays;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoverplan.city.Point3;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shortest path round vertical edges on each side of a blocked link. It grazes a corner
 * that one end sees and a corner that the other sees. Where those differ, they act as one knife
 * edge at the meeting of the two lines, as in Bullington's method. The path rises evenly, as
 * Keller's law of diffraction asks. For one link.
 */
final class CornerDiffraction implements WallIndex.Visitor {
  /** A corner, at the z of the path that bends only there, and the way that the path turns. */
  private record Corner(Point3 point, boolean turnsLeft) {}

  private final Walls walls;
  private final Span span;
  private final LineOfSight sight;
  private final double longestM;
  private final double greatestTurn;

  /** Those that a line from each end grazes, with the building on the inside of the turn. */
  private final List<Corner> fromLow = new ArrayList<>();

  private final List<Corner> fromHigh = new ArrayList<>();

  private CornerDiffraction(Walls walls, Span span, LineOfSight sight, double detourM) {
    this.walls = walls;
    this.span = span;
    this.sight = sight;
    longestM = span.groundM() + detourM;
    greatestTurn = span.furthestAsideM(detourM) * span.groundM();
  }

  /** At most two paths, neither more than {@code detourM} longer than the link on the level. */
  static List<Bend> of(Span span, double detourM, WallIndex index, LineOfSight sight) {
    CornerDiffraction search = new CornerDiffraction(index.walls, span, sight, detourM);
    index.forEachWithin(span, detourM, search);
    List<Bend> bends = new ArrayList<>(2);
    search.shortest(false).ifPresent(bends::add);
    search.shortest(true).ifPresent(bends::add);
    return bends;
  }

  @Override
  public void visit(int first, int end, double lowestZ) {
    for (int wall = first; wall < end && walls.topZ(wall) >= lowestZ; wall++) {
      double inX = walls.x(wall) - span.low().x();
      double inY = walls.y(wall) - span.low().y();
      // The corner's distance to the right of the link, times the link's length.
      double turn = inX * span.dy() - inY * span.dx();
      if (Math.abs(turn) < greatestTurn && turn != 0 && walls.startsAtCorner(wall)) {
        tryCorner(wall, inX, inY, turn);
      }
    }
  }

  private void tryCorner(int wall, double inX, double inY, double turn) {
    double outX = span.dx() - inX;
    double outY = span.dy() - inY;
    double inM = Span.length(inX, inY);
    double levelM = inM + Span.length(outX, outY);
    double z = span.zAt(inM / levelM);
    if (levelM < longestM && walls.spans(wall, z)) {
      Corner corner = new Corner(new Point3(walls.x(wall), walls.y(wall), z), turn > 0);
      if (isGrazed(wall, turn * inX, turn * inY) && sight.isClear(span.low(), corner.point())) {
        fromLow.add(corner);
      }
      if (isGrazed(wall, turn * outX, turn * outY)) {
        fromHigh.add(corner);
      }
    }
  }

  /** Whether both walls of the corner lie to the left of this direction. */
  private boolean isGrazed(int wall, double x, double y) {
    return x * walls.unitY(wall) >= y * walls.unitX(wall)
        && y * walls.beforeX(wall) >= x * walls.beforeY(wall);
  }

  private Optional<Bend> shortest(boolean turnsLeft) {
    Bend best = null;
    for (Corner first : fromLow) {
      for (Corner last : fromHigh) {
        if (first.turnsLeft() == turnsLeft && last.turnsLeft() == turnsLeft) {
          Bend bend =
              bend(
                  first.point(),
                  last.point(),
                  best == null ? Double.POSITIVE_INFINITY : best.excessM());
          best = bend == null ? best : bend;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The path by these two corners, if it is clear and has less than this excess. */
  private @Nullable Bend bend(Point3 first, Point3 last, double excessToBeatM) {
    Point3 low = span.low();
    double inX = first.x() - low.x();
    double inY = first.y() - low.y();
    double outX = span.high().x() - last.x();
    double outY = span.high().y() - last.y();
    // The lines meet at these multiples of the legs to the corners.
    boolean single = first.equals(last);
    double turn = inX * outY - inY * outX;
    double inLegs = single ? 1 : (span.dx() * outY - span.dy() * outX) / turn;
    double outLegs = single ? 1 : (inX * span.dy() - inY * span.dx()) / turn;
    if (!(inLegs >= 1 && outLegs >= 1)) {
      return null;
    }
    double inM = low.groundDistanceTo(first);
    double outM = span.high().groundDistanceTo(last);
    double levelM = inLegs * inM + outLegs * outM;
    double excessM = span.slantM(levelM) - span.lengthM();
    if (!(levelM < longestM && excessM < excessToBeatM)) {
      return null;
    }
    Point3 knifeEdge =
        new Point3(low.x() + inLegs * inX, low.y() + inLegs * inY, span.zAt(inLegs * inM / levelM));
    // The low end is known to see the first corner, so the high leg is the likelier to be blocked.
    return sight.isClear(knifeEdge, span.high()) && (single || sight.isClear(low, knifeEdge))
        ? new Bend(single ? List.of(first) : List.of(first, last), excessM)
        : null;
  }
}

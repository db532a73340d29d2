package org.hoverplan.radio.internal.rays;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;

/**
 * Bullington's method: the roofs and hills that block a link act as one knife edge, where the two
 * ends' lines to their horizons meet. For one link.
 */
final class RoofDiffraction implements WallIndex.Visitor {
  private static final int MOST_GROUND_SAMPLES = 128;

  /** A gap under a raised part that is no higher than this is closed. */
  private static final double RESTING_M = 0.01;

  /** A wall of a raised part that the link passes under. */
  private record Overhang(double fraction, double baseZ, double topZ) {}

  private final Walls walls;
  private final Span span;
  private final List<Overhang> overhangs = new ArrayList<>();

  /** Each end's horizon: its place as a fraction of the link, and how steeply it rises above it. */
  private double lowFraction;

  private double lowSlopeM;
  private double highFraction;
  private double highSlopeM;

  private RoofDiffraction(Walls walls, Span span) {
    this.walls = walls;
    this.span = span;
  }

  /** Empty if no edge stands above the link, as when it rises through a canopy. */
  static Optional<Bend> of(Span span, WallIndex index, Terrain terrain) {
    RoofDiffraction search = new RoofDiffraction(index.walls, span);
    index.forEachWithin(span, 0, search);
    search.sampleGround(terrain);
    search.climbOverhangs();
    return search.lowSlopeM > 0 ? Optional.of(search.bend()) : Optional.empty();
  }

  @Override
  public void visit(int first, int end, double lowestZ) {
    double dx = span.dx();
    double dy = span.dy();
    for (int wall = first; wall < end && walls.topZ(wall) >= lowestZ; wall++) {
      double x = walls.x(wall) - span.low().x();
      double y = walls.y(wall) - span.low().y();
      double startSide = dx * y - dy * x;
      double across = dx * walls.unitY(wall) - dy * walls.unitX(wall);
      if (startSide * (startSide + across * walls.lengthM(wall)) <= 1e-9 && across != 0) {
        double fraction = (x * walls.unitY(wall) - y * walls.unitX(wall)) / across;
        if (fraction > 0 && fraction < 1) {
          addWall(wall, fraction);
        }
      }
    }
  }

  private void addWall(int wall, double fraction) {
    if (walls.baseZ(wall) > span.zAt(fraction)) {
      overhangs.add(new Overhang(fraction, walls.baseZ(wall), walls.topZ(wall)));
    } else {
      addEdge(fraction, walls.topZ(wall));
    }
  }

  /** A raised part counts once the path over what is below it no longer passes underneath. */
  private void climbOverhangs() {
    for (boolean rose = true; rose; ) {
      double before = lowSlopeM + highSlopeM;
      for (Overhang wall : overhangs) {
        double aboveM = Math.min(lowSlopeM * wall.fraction(), highSlopeM * (1 - wall.fraction()));
        if (wall.baseZ() <= span.zAt(wall.fraction()) + aboveM + RESTING_M) {
          addEdge(wall.fraction(), wall.topZ());
        }
      }
      rose = lowSlopeM + highSlopeM > before;
    }
  }

  /** Two samples for each cell of the terrain. */
  private void sampleGround(Terrain terrain) {
    if (span.low().z() >= terrain.highestM()) {
      return;
    }
    int samples =
        (int) Math.min(MOST_GROUND_SAMPLES, 2 + 2 * span.groundM() / terrain.grid().cellM());
    for (int i = 1; i < samples; i++) {
      double fraction = (double) i / samples;
      addEdge(
          fraction,
          terrain.elevationAt(
              span.low().x() + fraction * span.dx(), span.low().y() + fraction * span.dy()));
    }
  }

  private void addEdge(double fraction, double z) {
    double aboveM = z - span.zAt(fraction);
    if (aboveM > lowSlopeM * fraction) {
      lowSlopeM = aboveM / fraction;
      lowFraction = fraction;
    }
    if (aboveM > highSlopeM * (1 - fraction)) {
      highSlopeM = aboveM / (1 - fraction);
      highFraction = fraction;
    }
  }

  private Bend bend() {
    double meeting = highSlopeM / (lowSlopeM + highSlopeM);
    Point3 knifeEdge = above(meeting, lowSlopeM * meeting);
    Point3 lowEdge = above(lowFraction, lowSlopeM * lowFraction);
    return new Bend(
        lowFraction == highFraction
            ? List.of(lowEdge)
            : List.of(lowEdge, above(highFraction, highSlopeM * (1 - highFraction))),
        span.low().distanceTo(knifeEdge) + knifeEdge.distanceTo(span.high()) - span.lengthM());
  }

  private Point3 above(double fraction, double aboveM) {
    return new Point3(
        span.low().x() + fraction * span.dx(),
        span.low().y() + fraction * span.dy(),
        span.zAt(fraction) + aboveM);
  }
}

package org.hoverplan.radio.internal.rays;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.radio.internal.Waves;

/**
 * Bullington's method: the roofs and hills that block a link act as one knife edge, where the two
 * ends' lines to their horizons meet. For one link.
 */
final class RoofDiffraction implements WallIndex.Visitor {
  /** The rise in v that earns the whole correction: that from a harmless edge to a grazing one. */
  private static final double FULL_CORRECTION_V = 0.78;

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
    if (span.low().z() < terrain.highestM()) {
      span.sampleGround(terrain, search::addEdge);
    }
    search.climbOverhangs();
    return search.lowSlopeM > 0 ? Optional.of(search.bend()) : Optional.empty();
  }

  /**
   * J(v), and ITU-R P.526's correction for merging several edges into one. J(v) alone is exact for
   * a single edge, so the correction comes in as Bullington's edge rises above the real ones.
   */
  static double lossDb(Bend bend, Span span, double wavelengthM) {
    double v = bend.fresnelParameter(wavelengthM);
    double realExcessM = 0;
    for (Point3 edge : bend.edges()) {
      realExcessM = Math.max(realExcessM, span.excessByM(edge));
    }
    double rise = v - Bend.fresnelParameter(realExcessM, wavelengthM);
    double edgeDb = Waves.knifeEdgeLossDb(v);
    double correctionDb = (1 - Math.exp(-edgeDb / 6)) * (10 + 0.02 * span.groundM() / 1000);
    return edgeDb + Math.max(0, Math.min(1, rise / FULL_CORRECTION_V)) * correctionDb;
  }

  @Override
  public void visit(int first, int end, double lowestZ) {
    for (int wall = first; wall < end && walls.topZ(wall) >= lowestZ; wall++) {
      double fraction = span.crossing(walls, wall);
      if (fraction > 0 && fraction < 1) {
        addWall(wall, fraction);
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
        span.excessByM(knifeEdge));
  }

  private Point3 above(double fraction, double aboveM) {
    return new Point3(
        span.low().x() + fraction * span.dx(),
        span.low().y() + fraction * span.dy(),
        span.zAt(fraction) + aboveM);
  }
}

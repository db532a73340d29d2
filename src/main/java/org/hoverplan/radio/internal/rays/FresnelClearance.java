package org.hoverplan.radio.internal.rays;

import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.radio.internal.Waves;

/**
 * What a clear link loses to the edge that reaches furthest into its Fresnel zone: a roof or a hill
 * under it, or a corner beside it. That is J(v) with a negative v, so the loss runs on smoothly
 * into the edge's shadow. For one link.
 */
final class FresnelClearance implements WallIndex.Visitor {
  /** An edge on a longer detour has v under -0.78, and takes nothing. */
  private static final double DETOUR_WAVELENGTHS = 0.78 * 0.78 / 4;

  private final Walls walls;
  private final Span span;

  /** The greatest radius of the zone in which an edge counts. */
  private final double radiusM;

  /** How far that zone reaches straight down from the link. */
  private final double depthM;

  /** The least excess of a path by way of an edge. */
  private double excessM = Double.POSITIVE_INFINITY;

  private FresnelClearance(Walls walls, Span span, double detourM) {
    this.walls = walls;
    this.span = span;
    radiusM = Math.sqrt(detourM * (detourM + 2 * span.lengthM())) / 2;
    depthM =
        span.groundM() > 0 ? radiusM * span.lengthM() / span.groundM() : Double.POSITIVE_INFINITY;
  }

  static double lossDb(Span span, double wavelengthM, WallIndex index, Terrain terrain) {
    FresnelClearance search =
        new FresnelClearance(index.walls, span, DETOUR_WAVELENGTHS * wavelengthM);
    // Seen from above, the zone is an ellipse of the same radius about the link's ends.
    index.forEachWithin(
        span, Span.length(span.groundM(), 2 * search.radiusM) - span.groundM(), search);
    if (!terrain.isLevel() && span.low().z() - search.depthM < terrain.highestM()) {
      span.sampleGround(
          terrain, (fraction, z) -> search.addUnder(fraction, Math.min(z, span.zAt(fraction))));
    }
    return Waves.knifeEdgeLossDb(-Bend.fresnelParameter(search.excessM, wavelengthM));
  }

  @Override
  public void visit(int first, int end, double lowestZ) {
    for (int wall = first; wall < end && walls.topZ(wall) >= lowestZ - depthM; wall++) {
      double fraction = span.crossing(walls, wall);
      if (fraction > 0 && fraction < 1 && walls.topZ(wall) <= span.zAt(fraction)) {
        addUnder(fraction, walls.topZ(wall));
      }
      double x = walls.x(wall) - span.low().x();
      double y = walls.y(wall) - span.low().y();
      if (Math.abs(x * span.dy() - y * span.dx()) <= radiusM * span.groundM()
          && walls.startsAtCorner(wall)) {
        addCorner(wall, Span.length(x, y), Span.length(span.dx() - x, span.dy() - y));
      }
    }
  }

  private void addUnder(double fraction, double z) {
    addEdge(span.low().x() + fraction * span.dx(), span.low().y() + fraction * span.dy(), z);
  }

  /** The shortest path by the corner rises evenly, or else touches its top or its foot. */
  private void addCorner(int wall, double inM, double outM) {
    if (inM + outM > 0) {
      double z =
          Math.max(walls.baseZ(wall), Math.min(walls.topZ(wall), span.zAt(inM / (inM + outM))));
      addEdge(walls.x(wall), walls.y(wall), z);
    }
  }

  private void addEdge(double x, double y, double z) {
    excessM = Math.min(excessM, span.excessByM(new Point3(x, y, z)));
  }
}

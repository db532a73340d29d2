package org.hoverplan.flight.internal;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Tells exactly whether a leg may be flown: within the height band, and clear of every obstacle.
 */
final class FreeSpace {
  final HeightBand band;
  private final HPRtree fixed;
  private final List<Obstacle> added;

  FreeSpace(HeightBand band, List<Obstacle> obstacles) {
    this(band, new HPRtree(), List.of());
    obstacles.forEach(obstacle -> fixed.insert(obstacle.bounds, obstacle));
    fixed.build();
  }

  private FreeSpace(HeightBand band, HPRtree fixed, List<Obstacle> added) {
    this.band = band;
    this.fixed = fixed;
    this.added = added;
  }

  /** The same space with a few more obstacles, such as hovering drones. */
  FreeSpace avoiding(List<Obstacle> obstacles) {
    return new FreeSpace(band, fixed, Stream.concat(added.stream(), obstacles.stream()).toList());
  }

  boolean keepsClearance(Leg leg) {
    return band.holds(leg) && !isNearObstacle(leg, false);
  }

  boolean keepsMargin(Leg leg) {
    return band.holds(leg) && !isNearObstacle(leg, true);
  }

  private boolean isNearObstacle(Leg leg, boolean withMargin) {
    boolean[] near = {added.stream().anyMatch(obstacle -> obstacle.isNear(leg, withMargin))};
    fixed.query(
        new Envelope(leg.from().x(), leg.to().x(), leg.from().y(), leg.to().y()),
        obstacle -> near[0] = near[0] || ((Obstacle) obstacle).isNear(leg, withMargin));
    return near[0];
  }
}

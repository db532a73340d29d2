package org.hoverplan.problem.internal.airspace;

import java.util.List;
import java.util.Optional;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.NoFlyZone;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the no-fly zone at a point, among the hundreds of cells of a ceiling grid. */
public final class ZoneIndex {
  private final STRtree tree = new STRtree();

  private record Entry(NoFlyZone zone, IndexedPointInAreaLocator outline) {}

  public ZoneIndex(List<NoFlyZone> zones) {
    for (NoFlyZone zone : zones) {
      tree.insert(
          zone.outline().getEnvelopeInternal(),
          new Entry(zone, new IndexedPointInAreaLocator(zone.outline())));
    }
    tree.build();
  }

  public Optional<NoFlyZone> at(Point3 point, double groundZ) {
    Coordinate xy = new Coordinate(point.x(), point.y());
    for (Object found : tree.query(new Envelope(xy))) {
      Entry entry = (Entry) found;
      if (entry.zone().holdsZ(point.z(), groundZ)
          && entry.outline().locate(xy) != Location.EXTERIOR) {
        return Optional.of(entry.zone());
      }
    }
    return Optional.empty();
  }
}

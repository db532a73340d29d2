package org.hoverplan.problem;

import java.util.List;
import java.util.Optional;
import org.hoverplan.city.Point3;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the no-fly zone at a point, among the hundreds of cells of a ceiling grid. */
final class ZoneIndex {
  private final STRtree tree = new STRtree();

  private record Entry(NoFlyZone zone, IndexedPointInAreaLocator outline) {}

  ZoneIndex(List<NoFlyZone> zones) {
    for (NoFlyZone zone : zones) {
      tree.insert(
          zone.outline().getEnvelopeInternal(),
          new Entry(zone, new IndexedPointInAreaLocator(zone.outline())));
    }
    tree.build();
  }

  Optional<NoFlyZone> at(Point3 point, double groundZ) {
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

package org.hoverplan.problem.internal.airspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.NoFlyZone;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the no-fly zone at a point, among the hundreds of cells of a ceiling grid. */
public final class ZoneIndex {
  private static final int CHORDS_PER_QUADRANT = 16;

  /** A rounded corner is made of chords, which lie up to 0.3% inside its arc. */
  private static final double CHORD_ALLOWANCE = 1.003;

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

  /** The zones, each grown sideways by at least the margin. Floors and ceilings stay. */
  public static List<NoFlyZone> widened(List<NoFlyZone> zones, double marginM) {
    if (marginM == 0) {
      return zones;
    }
    List<NoFlyZone> widened = new ArrayList<>();
    for (NoFlyZone zone : zones) {
      Geometry grown = zone.outline().buffer(marginM * CHORD_ALLOWANCE, CHORDS_PER_QUADRANT);
      for (int part = 0; part < grown.getNumGeometries(); part++) {
        widened.add(
            new NoFlyZone(
                zone.id(), (Polygon) grown.getGeometryN(part), zone.floor(), zone.ceiling()));
      }
    }
    return widened;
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

package org.hoverplan.problem.internal.airspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.flight.internal.HeightBand;
import org.hoverplan.problem.NoFlyZone;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the no-fly zone at a point, among the hundreds of cells of a ceiling grid. */
public final class ZoneIndex {
  private static final int CHORDS_PER_QUADRANT = 16;

  /** A rounded corner is made of chords, which lie up to 0.3% inside its arc. */
  private static final double CHORD_ALLOWANCE = 1.003;

  private final STRtree tree = new STRtree();

  private record Entry(NoFlyZone zone, IndexedPointInAreaLocator outline, PreparedGeometry shape) {
    boolean holds(Coordinate xy, double z, double groundZ) {
      return zone.holdsZ(z, groundZ) && outline.locate(xy) != Location.EXTERIOR;
    }
  }

  public ZoneIndex(List<NoFlyZone> zones) {
    for (NoFlyZone zone : zones) {
      tree.insert(
          zone.outline().getEnvelopeInternal(),
          new Entry(
              zone,
              new IndexedPointInAreaLocator(zone.outline()),
              PreparedGeometryFactory.prepare(zone.outline())));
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

  /**
   * Whether the straight way may touch a zone: it meets the outline, and is neither all under the
   * floor nor all over the ceiling. So it errs on the safe side, by the way's length at most.
   */
  public boolean mayTouch(Point3 from, Point3 to, Terrain terrain) {
    Coordinate[] ends = {new Coordinate(from.x(), from.y()), new Coordinate(to.x(), to.y())};
    for (Object found : tree.query(new Envelope(ends[0], ends[1]))) {
      NoFlyZone zone = ((Entry) found).zone();
      GeometryFactory shapes = zone.outline().getFactory();
      if (!isUnder(zone.floor(), from, to, terrain)
          && !isOver(zone.ceiling(), from, to, terrain)
          && ((Entry) found)
              .shape()
              .intersects(
                  ends[0].equals(ends[1])
                      ? shapes.createPoint(ends[0])
                      : shapes.createLineString(ends))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isUnder(NoFlyZone.Limit floor, Point3 from, Point3 to, Terrain terrain) {
    return new HeightBand(datum(floor, terrain), Double.NEGATIVE_INFINITY, floor.metres())
        .holdsBetween(from, to);
  }

  private static boolean isOver(NoFlyZone.Limit ceiling, Point3 from, Point3 to, Terrain terrain) {
    return new HeightBand(datum(ceiling, terrain), ceiling.metres(), Double.POSITIVE_INFINITY)
        .holdsBetween(from, to);
  }

  /** The surface that a limit counts from. */
  private static Terrain datum(NoFlyZone.Limit limit, Terrain terrain) {
    return limit.reference() == NoFlyZone.Reference.AGL ? terrain : Terrain.flat();
  }

  /** Every zone that holds the point. */
  List<NoFlyZone> allAt(Point3 point, double groundZ) {
    Coordinate xy = new Coordinate(point.x(), point.y());
    List<?> found = tree.query(new Envelope(xy));
    return found.stream()
        .map(Entry.class::cast)
        .filter(entry -> entry.holds(xy, point.z(), groundZ))
        .map(Entry::zone)
        .toList();
  }

  public Optional<NoFlyZone> at(Point3 point, double groundZ) {
    Coordinate xy = new Coordinate(point.x(), point.y());
    for (Object found : tree.query(new Envelope(xy))) {
      Entry entry = (Entry) found;
      if (entry.holds(xy, point.z(), groundZ)) {
        return Optional.of(entry.zone());
      }
    }
    return Optional.empty();
  }
}

package org.hoverplan.sight;

import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** The plain reference: clips a link to each building's heights, and asks JTS about the rest. */
public final class JtsSight {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private record Solid(Polygon footprint, double baseZ, double topZ) {}

  private final STRtree tree = new STRtree();

  /** Every building is first grown by the margin, or shrunk by a negative one. */
  public JtsSight(City city, double marginM) {
    for (int building = 0; building < city.buildingCount(); building++) {
      Geometry shape = city.footprints().polygon(building);
      shape = marginM == 0 ? shape : shape.buffer(marginM);
      for (int i = 0; i < shape.getNumGeometries(); i++) {
        Polygon part = (Polygon) shape.getGeometryN(i);
        tree.insert(
            part.getEnvelopeInternal(),
            new Solid(part, city.baseZ(building) - marginM, city.topZ(building) + marginM));
      }
    }
    tree.build();
  }

  /** Looks at buildings only. */
  public boolean isClear(Point3 a, Point3 b) {
    List<?> near = tree.query(stretch(a, b, 0, 1).getEnvelopeInternal());
    for (Object item : near) {
      Solid solid = (Solid) item;
      double atBase = (solid.baseZ() - a.z()) / (b.z() - a.z());
      double atTop = (solid.topZ() - a.z()) / (b.z() - a.z());
      double from = Math.max(0, Math.min(atBase, atTop));
      double to = Math.min(1, Math.max(atBase, atTop));
      if (from < to && solid.footprint().intersects(stretch(a, b, from, to))) {
        return false;
      }
    }
    return true;
  }

  private static Geometry stretch(Point3 a, Point3 b, double from, double to) {
    Coordinate start = at(a, b, from);
    Coordinate end = at(a, b, to);
    return start.equals2D(end)
        ? GEOMETRY.createPoint(start)
        : GEOMETRY.createLineString(new Coordinate[] {start, end});
  }

  private static Coordinate at(Point3 a, Point3 b, double t) {
    return new Coordinate(a.x() + t * (b.x() - a.x()), a.y() + t * (b.y() - a.y()));
  }
}

package org.hoverplan.testing;

import java.util.List;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.HeightSource;
import org.hoverplan.city.LocalFrame;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Small cities whose answers can be worked out on paper. */
public final class Cities {
  public static final LocalFrame FRAME = LocalFrame.centredOn(10, 50);

  private Cities() {}

  public static City of(Building... buildings) {
    return City.of(FRAME, List.of(buildings));
  }

  public static Building box(
      String id, double minX, double minY, double maxX, double maxY, double baseM, double topM) {
    Polygon footprint =
        (Polygon) new GeometryFactory().toGeometry(new Envelope(minX, maxX, minY, maxY));
    return new Building(id, footprint, baseM, topM, HeightSource.STATED);
  }
}

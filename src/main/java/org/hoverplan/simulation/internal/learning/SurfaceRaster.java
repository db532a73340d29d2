package org.hoverplan.simulation.internal.learning;

import java.util.Arrays;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Rect;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The top of the highest roof, or else the ground, in each cell. A cell is worked out when first
 * asked for.
 */
final class SurfaceRaster {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private final City city;
  private final Grid grid;
  private final float[] topZ;

  SurfaceRaster(City city, Grid grid) {
    this.city = city;
    this.grid = grid;
    topZ = new float[grid.size()];
    Arrays.fill(topZ, Float.NaN);
  }

  float topZ(int column, int row) {
    int cell = row * grid.columns() + column;
    if (Float.isNaN(topZ[cell])) {
      topZ[cell] =
          (float) highestIn(Rect.centred(grid.x(column), grid.y(row), grid.cellM(), grid.cellM()));
    }
    return topZ[cell];
  }

  private double highestIn(Rect cell) {
    Geometry square =
        SHAPES.toGeometry(new Envelope(cell.minX(), cell.maxX(), cell.minY(), cell.maxY()));
    double[] highestZ = {city.terrain().elevationAt(cell.centreX(), cell.centreY())};
    city.footprints()
        .forEachNear(
            cell,
            building -> {
              if (city.topZ(building) > highestZ[0]
                  && square.intersects(city.footprints().polygon(building))) {
                highestZ[0] = city.topZ(building);
              }
            });
    return highestZ[0];
  }
}

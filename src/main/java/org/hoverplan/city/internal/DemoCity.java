package org.hoverplan.city.internal;

import static org.hoverplan.city.internal.Shapes.box;
import static org.hoverplan.city.internal.Shapes.common;
import static org.hoverplan.city.internal.Shapes.grown;
import static org.hoverplan.city.internal.Shapes.minus;
import static org.hoverplan.city.internal.Shapes.oval;
import static org.hoverplan.city.internal.Shapes.placed;
import static org.hoverplan.city.internal.Shapes.polygons;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hoverplan.city.City;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Street;
import org.hoverplan.city.Terrain;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * The street plan of the demo city. Avenues radiate from a circus through courtyard blocks, past a
 * park and a cluster of towers. Across a winding river lie the old town, a stadium and a suburb.
 *
 * <p>Places are given for a city 1 km wide and move apart in a larger one; streets and buildings
 * keep their size.
 */
final class DemoCity {
  private static final double AVENUE_M = 28;
  private static final double RIVER_M = 56;
  private static final double[] AVENUE_BEARINGS_DEG = {12, 72, 132};
  private static final double DOWNTOWN_RADIUS_M = 235;
  private static final double PARK_BEARING_RAD = 0.21;
  private static final double BORDER_ROAD_M = 16;

  private final double sizeM;
  private final Random random;
  private final BlockFiller filler;
  private final Coordinate circus;
  private final Coordinate downtown;
  private final List<Geometry> squares;
  private final Geometry park;
  private final DemoStreets streets;

  DemoCity(double sizeM, Random random) {
    this.sizeM = sizeM;
    this.random = random;
    filler = new BlockFiller(random);
    circus = at(-215, 150);
    downtown = at(190, 10);
    Landmarks landmarks = new Landmarks(filler);
    squares =
        List.of(
            landmarks.column(circus),
            landmarks.cathedral(at(-290, -370)),
            landmarks.stadium(at(95, -385)),
            landmarks.twinTowers(downtown, Math.toRadians(AVENUE_BEARINGS_DEG[0])));
    Coordinate pavilion = at(130, 355);
    landmarks.pavilion(pavilion);
    park = placed(oval(0, 0, 0.33 * sizeM, 0.2 * sizeM, 28), PARK_BEARING_RAD, pavilion);
    streets = new DemoStreets(sizeM, river(), squares, park);
    streets.landscape(park, pavilion, PARK_BEARING_RAD);
  }

  /** Call it once. */
  City build(LocalFrame frame, String credit) {
    Geometry land = minus(box(0, 0, sizeM, sizeM), grown(river(), RIVER_M / 2));
    for (Geometry square : squares) {
      land = minus(land, square);
    }
    land = minus(land, park);
    for (Polygon bank : polygons(land)) {
      Coordinate inside = bank.getInteriorPoint().getCoordinate();
      if (inside.y > riverY(inside.x)) {
        buildNorthBank(bank);
      } else {
        Geometry west = box(at(-450, 0).x, 0, sizeM, 2 * sizeM);
        buildOldTown(common(bank, west));
        polygons(minus(bank, grown(west, BORDER_ROAD_M))).forEach(this::buildSuburb);
      }
    }
    layNorthStreets();
    City city = City.of(frame, filler.buildings(), Terrain.flat(), credit);
    return city.withGround(streets.build(city));
  }

  private void layNorthStreets() {
    for (double bearingDeg : AVENUE_BEARINGS_DEG) {
      streets.avenue(circus, Math.toRadians(bearingDeg));
      streets.northGrid(northGrid(Math.toRadians(bearingDeg)), Math.PI / 3);
      streets.northGrid(northGrid(Math.toRadians(bearingDeg + 180)), Math.PI / 3);
    }
    streets.bridge(at(-130, 0).x, Street.Kind.PATH, 5);
    streets.bridge(at(360, 0).x, Street.Kind.ROAD, 10);
  }

  private BlockGrid northGrid(double bearingRad) {
    return new BlockGrid(circus, bearingRad, 88, 70, 14);
  }

  /** The middle of the road between the old town and the suburb. */
  private double borderX() {
    return at(50, 0).x + BORDER_ROAD_M / 2;
  }

  private void buildNorthBank(Polygon bank) {
    Geometry quarters = bank;
    for (double bearingDeg : AVENUE_BEARINGS_DEG) {
      Geometry avenue = box(0, 0, 4 * sizeM, AVENUE_M);
      quarters = minus(quarters, placed(avenue, Math.toRadians(bearingDeg), circus));
    }
    for (Polygon quarter : polygons(quarters)) {
      for (Polygon block : northGrid(avenueBeside(quarter)).blocks(quarter, sizeM)) {
        double fromDowntownM = block.getCentroid().getCoordinate().distance(downtown);
        double nearness = 1 - fromDowntownM / (DOWNTOWN_RADIUS_M * sizeM / 1000);
        if (nearness > 0) {
          filler.towerOnPodium(block, 55 + 135 * nearness);
        } else if (nearness > -0.45 && random.nextInt(5) < 2) {
          filler.slabs(block, 42);
          streets.garden(block);
        } else {
          filler.courtyardBlock(block, 14, 21 + 10 * Math.max(0, 1 + nearness));
        }
      }
    }
  }

  /** The bearing of the avenue that bounds a quarter, so that its streets follow that avenue. */
  private double avenueBeside(Polygon quarter) {
    Coordinate centre = quarter.getCentroid().getCoordinate();
    double bearingDeg = Math.toDegrees(StrictMath.atan2(centre.y - circus.y, centre.x - circus.x));
    double sectors = Math.ceil((bearingDeg - AVENUE_BEARINGS_DEG[0]) / 60);
    return Math.toRadians(AVENUE_BEARINGS_DEG[0] + 60 * sectors);
  }

  /** Crooked lanes between blocks that grew round scattered points. */
  private void buildOldTown(Geometry land) {
    double spacingM = 62;
    List<Coordinate> sites = new ArrayList<>();
    Envelope bounds = land.getEnvelopeInternal();
    for (double y = bounds.getMinY(); y < bounds.getMaxY(); y += spacingM) {
      for (double x = bounds.getMinX(); x < bounds.getMaxX(); x += spacingM) {
        sites.add(
            new Coordinate(
                x + spacingM * (0.15 + 0.7 * random.nextDouble()),
                y + spacingM * (0.15 + 0.7 * random.nextDouble())));
      }
    }
    streets.oldTown(sites, land, borderX());
    for (Polygon cell : Shapes.cells(land, sites)) {
      polygons(grown(cell, -4)).forEach(block -> filler.courtyardBlock(block, 11, 13));
    }
  }

  private void buildSuburb(Polygon land) {
    BlockGrid grid = new BlockGrid(land.getCentroid().getCoordinate(), -0.2, 76, 38, 10);
    for (Polygon block : grid.blocks(land, sizeM)) {
      filler.houses(block);
      streets.garden(block);
    }
    streets.suburbGrid(grid, land, borderX());
  }

  private Geometry river() {
    Coordinate[] course = new Coordinate[25];
    for (int i = 0; i < course.length; i++) {
      double x = sizeM * (i - 12) / 22;
      course[i] = new Coordinate(x, riverY(x));
    }
    return Shapes.line(course);
  }

  private double riverY(double x) {
    return sizeM * (-0.225 - 0.04 * StrictMath.sin(7 * x / sizeM + 0.6) - 0.03 * x / sizeM);
  }

  private Coordinate at(double x, double y) {
    return new Coordinate(x * sizeM / 1000, y * sizeM / 1000);
  }
}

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
import org.hoverplan.city.Building;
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

  private final double sizeM;
  private final Random random;
  private final BlockFiller filler;
  private final Coordinate circus;
  private final Coordinate downtown;

  DemoCity(double sizeM, Random random) {
    this.sizeM = sizeM;
    this.random = random;
    filler = new BlockFiller(random);
    circus = at(-215, 150);
    downtown = at(190, 10);
  }

  List<Building> buildings() {
    Landmarks landmarks = new Landmarks(filler);
    Geometry land = minus(box(0, 0, sizeM, sizeM), grown(river(), RIVER_M / 2));
    land = minus(land, landmarks.column(circus));
    land = minus(land, landmarks.cathedral(at(-290, -370)));
    land = minus(land, landmarks.stadium(at(95, -385)));
    land = minus(land, landmarks.twinTowers(downtown, Math.toRadians(AVENUE_BEARINGS_DEG[0])));
    Coordinate park = at(130, 355);
    landmarks.pavilion(park);
    land = minus(land, placed(oval(0, 0, 0.33 * sizeM, 0.2 * sizeM, 28), 0.21, park));
    for (Polygon bank : polygons(land)) {
      Coordinate inside = bank.getInteriorPoint().getCoordinate();
      if (inside.y > riverY(inside.x)) {
        buildNorthBank(bank);
      } else {
        Geometry west = box(at(-450, 0).x, 0, sizeM, 2 * sizeM);
        buildOldTown(common(bank, west));
        polygons(minus(bank, grown(west, 16))).forEach(this::buildSuburb);
      }
    }
    return filler.buildings();
  }

  private void buildNorthBank(Polygon bank) {
    Geometry quarters = bank;
    for (double bearingDeg : AVENUE_BEARINGS_DEG) {
      Geometry avenue = box(0, 0, 4 * sizeM, AVENUE_M);
      quarters = minus(quarters, placed(avenue, Math.toRadians(bearingDeg), circus));
    }
    for (Polygon quarter : polygons(quarters)) {
      for (Polygon block : gridBlocks(quarter, avenueBeside(quarter), circus, 88, 70, 14)) {
        double fromDowntownM = block.getCentroid().getCoordinate().distance(downtown);
        double nearness = 1 - fromDowntownM / (DOWNTOWN_RADIUS_M * sizeM / 1000);
        if (nearness > 0) {
          filler.towerOnPodium(block, 55 + 135 * nearness);
        } else if (nearness > -0.45 && random.nextInt(5) < 2) {
          filler.slabs(block, 42);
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
    for (Polygon cell : Shapes.cells(land, sites)) {
      polygons(grown(cell, -4)).forEach(block -> filler.courtyardBlock(block, 11, 13));
    }
  }

  private void buildSuburb(Polygon land) {
    gridBlocks(land, -0.2, land.getCentroid().getCoordinate(), 76, 38, 10).forEach(filler::houses);
  }

  /** What a grid of streets leaves of the land. One street runs through the origin. */
  private List<Polygon> gridBlocks(
      Polygon land,
      double bearingRad,
      Coordinate origin,
      double lengthM,
      double depthM,
      double streetM) {
    List<Polygon> blocks = new ArrayList<>();
    int reach = (int) (1.5 * sizeM / (depthM + streetM));
    for (int row = -reach; row < reach; row++) {
      for (int column = -reach; column < reach; column++) {
        double x = (column + 0.5) * (lengthM + streetM);
        double y = (row + 0.5) * (depthM + streetM);
        Geometry cell = placed(box(x, y, lengthM, depthM), bearingRad, origin);
        if (cell.getEnvelopeInternal().intersects(land.getEnvelopeInternal())) {
          // Shrinking and growing again drops the slivers that nobody could build on.
          blocks.addAll(polygons(common(grown(grown(common(cell, land), -6), 6), land)));
        }
      }
    }
    return blocks;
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

package org.hoverplan.city.internal;

import static org.hoverplan.city.internal.Shapes.box;
import static org.hoverplan.city.internal.Shapes.common;
import static org.hoverplan.city.internal.Shapes.grown;
import static org.hoverplan.city.internal.Shapes.line;
import static org.hoverplan.city.internal.Shapes.minus;
import static org.hoverplan.city.internal.Shapes.oval;
import static org.hoverplan.city.internal.Shapes.placed;
import static org.hoverplan.city.internal.Shapes.polygons;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Ground;
import org.hoverplan.city.Street;
import org.hoverplan.city.Surface;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Lays the demo city's river, streets and park into the gaps that its blocks leave. */
final class DemoStreets {
  private static final double WATER_M = 36;

  /** From the middle of the river to the middle of the road along each bank. */
  private static final double QUAY_M = 23;

  /** From the edge of an open space to the middle of the road round it. */
  private static final double RING_M = 6;

  private final DemoGround ground = new DemoGround();
  private final double sizeM;

  /** The city within the ring roads' centre lines: with the river, and without. */
  private final Geometry town;

  private final Geometry banks;
  private final Geometry southBank;

  DemoStreets(double sizeM, Geometry river, List<Geometry> squares, Geometry park) {
    this.sizeM = sizeM;
    Geometry whole = box(0, 0, sizeM, sizeM);
    Geometry quays = grown(river, QUAY_M);
    Geometry water = grown(river, WATER_M / 2);
    Geometry outsideRings = minus(whole, grown(park, -RING_M));
    for (Geometry square : squares) {
      outsideRings = minus(outsideRings, grown(square, -RING_M));
      water = minus(water, square);
      ground.area(Surface.SQUARE, grown(square, -RING_M));
    }
    town = outsideRings;
    banks = minus(town, quays);
    southBank =
        Collections.min(
            polygons(minus(whole, quays)),
            Comparator.comparingDouble(bank -> bank.getCentroid().getY()));
    ground.area(Surface.WATER, water);
    ground.area(Surface.PARK, grown(park, -RING_M));
    ground.streets(quays, town, Street.Kind.ROAD, 7);
    Stream.concat(squares.stream(), Stream.of(park))
        .forEach(
            open -> ground.streets(grown(open, -RING_M), minus(whole, quays), Street.Kind.ROAD, 8));
  }

  /** A street right across the north bank, with a bridge where it meets the river. */
  void avenue(Coordinate through, double bearingRad) {
    Geometry centre =
        placed(
            line(new Coordinate(-2 * sizeM, 0), new Coordinate(2 * sizeM, 0)), bearingRad, through);
    ground.streets(centre, minus(town, southBank), Street.Kind.ROAD, 18);
  }

  /** A bridge from quay to quay at this x. */
  void bridge(double x, Street.Kind kind, double widthM) {
    ground.streets(
        line(new Coordinate(x, -sizeM), new Coordinate(x, sizeM)),
        minus(town, banks),
        kind,
        widthM);
  }

  /**
   * The grid of the north bank between two avenues: the one of this bearing, and the next one
   * clockwise.
   */
  void northGrid(BlockGrid grid, double sectorRad) {
    Geometry sector =
        line(
                new Coordinate(0, 0),
                new Coordinate(3 * sizeM, 0),
                new Coordinate(
                    3 * sizeM * StrictMath.cos(sectorRad), -3 * sizeM * StrictMath.sin(sectorRad)))
            .convexHull();
    Geometry district =
        common(placed(sector, grid.bearingRad(), grid.origin()), minus(banks, southBank));
    ground.streets(grid.centreLines(sizeM, false), district, Street.Kind.ROAD, 8);
  }

  /** The grid of the suburb, which lies east of the border. */
  void suburbGrid(BlockGrid grid, Geometry land, double borderX) {
    Geometry east = box(borderX + sizeM, 0, 2 * sizeM, 2 * sizeM);
    ground.streets(
        grid.centreLines(sizeM, true),
        common(common(grown(land, 2 * RING_M), east), banks),
        Street.Kind.ROAD,
        6);
  }

  /** The lanes between the old town's blocks, and the road along its eastern border. */
  void oldTown(List<Coordinate> sites, Geometry land, double borderX) {
    Geometry west = box(borderX - sizeM, 0, 2 * sizeM, 2 * sizeM);
    Geometry near = common(grown(land, 2 * RING_M), banks);
    ground.streets(Shapes.cellBorders(sites, near), common(near, west), Street.Kind.PATH, 5);
    ground.streets(
        line(new Coordinate(borderX, -sizeM), new Coordinate(borderX, sizeM)),
        near,
        Street.Kind.ROAD,
        10);
  }

  /** A walk round the park, paths to a ring round its pavilion, and a pond. */
  void landscape(Geometry park, Coordinate centre, double bearingRad) {
    Geometry lawn = grown(park, -RING_M);
    Geometry ring = oval(centre.x, centre.y, 46, 46, 16);
    ground.area(Surface.SQUARE, ring);
    ground.streets(ring, lawn, Street.Kind.PATH, 3);
    ground.streets(grown(park, -0.03 * sizeM), lawn, Street.Kind.PATH, 3);
    for (double turnRad : new double[] {0.75, Math.PI / 2, Math.PI - 0.75}) {
      Geometry path =
          placed(
              line(new Coordinate(-sizeM, 0), new Coordinate(sizeM, 0)),
              bearingRad + turnRad,
              centre);
      ground.streets(path, minus(lawn, ring), Street.Kind.PATH, 3);
    }
    ground.area(
        Surface.WATER,
        placed(oval(0.083 * sizeM, 0, 0.075 * sizeM, 0.048 * sizeM, 20), bearingRad, centre));
  }

  void garden(Geometry plot) {
    ground.area(Surface.PARK, plot);
  }

  Ground build(City city) {
    return ground.build(city);
  }
}

package org.hoverplan.simulation.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.problem.Instance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** A lattice over the land between buildings, each node joined to its eight neighbours. */
final class OpenGroundWalkways extends Walkways {
  private static final double MIN_SPACING_M = 4;
  private static final double MAX_NODES = 250_000;

  private final Grid grid;

  OpenGroundWalkways(Instance instance) {
    this(instance, gridOver(instance.airspace().area()));
  }

  private OpenGroundWalkways(Instance instance, Grid grid) {
    super(instance, grid.size());
    this.grid = grid;
  }

  @Override
  double x(int node) {
    return grid.x(node % grid.columns());
  }

  @Override
  double y(int node) {
    return grid.y(node / grid.columns());
  }

  @Override
  IntStream adjacent(int node) {
    return around(node % grid.columns(), node / grid.columns()).filter(next -> next != node);
  }

  @Override
  int nodeNear(Point3 point) {
    return around(
            (int) Math.floor((point.x() - grid.minX()) / grid.cellM()),
            (int) Math.floor((point.y() - grid.minY()) / grid.cellM()))
        .boxed()
        .sorted(Comparator.comparingDouble(node -> distanceM(node, point.x(), point.y())))
        .filter(node -> isOpenTo(node, point) && neighbours(node).length > 0)
        .findFirst()
        .orElse(NO_NODE);
  }

  /** With no street to vouch for the way, it must also miss all water, and walls of any height. */
  @Override
  boolean isOpenTo(int node, Point3 point) {
    LineSegment path = new LineSegment(point.x(), point.y(), x(node), y(node));
    return super.isOpenTo(node, point)
        && !city.ground().crossesWater(path)
        && !crossesLowWall(path);
  }

  /** The ray at head height passes over these. */
  private boolean crossesLowWall(LineSegment path) {
    Coordinate middle = path.midPoint();
    double groundZ = city.pointAt(middle.x, middle.y, 0).z();
    IntStream.Builder near = IntStream.builder();
    city.footprints()
        .forEachNear(Rect.centred(middle.x, middle.y, 0, 0).grownBy(path.getLength() / 2), near);
    return near.build()
        .filter(building -> city.baseZ(building) < groundZ + HEAD_HEIGHT_M)
        .mapToObj(city.footprints()::polygon)
        .anyMatch(footprint -> footprint.intersects(path.toGeometry(footprint.getFactory())));
  }

  /** The nodes on land, in a block of three by three. */
  private IntStream around(int column, int row) {
    return IntStream.range(0, 9)
        .map(i -> node(column + i % 3 - 1, row + i / 3 - 1))
        .filter(node -> node != NO_NODE && city.ground().isLand(x(node), y(node)));
  }

  private int node(int column, int row) {
    return column < 0 || row < 0 || column >= grid.columns() || row >= grid.rows()
        ? NO_NODE
        : row * grid.columns() + column;
  }

  private static Grid gridOver(Rect area) {
    return Grid.covering(
        area, Math.max(MIN_SPACING_M, Math.sqrt(area.width() * area.depth() / MAX_NODES)));
  }
}

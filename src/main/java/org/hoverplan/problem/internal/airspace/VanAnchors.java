package org.hoverplan.problem.internal.airspace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;

/**
 * The anchors where none are listed: the {@link VanSites} of the area that lie straight under a
 * drone, or on a lattice. The lattice is surveyed tile by tile, as it is asked for. Threads may
 * share it.
 */
final class VanAnchors {
  private static final double LEAST_STEP_M = 4;

  /** A very long tether gets a coarser lattice, so that a position costs no more to test. */
  private static final int MOST_STEPS_IN_REACH = 20;

  /** A tile's nodes are the bits of a long. */
  private static final int TILE_SIDE = 8;

  private static final int SURVEY_SIDE = 200;

  private record Node(int column, int row) {
    int squared() {
      return column * column + row * row;
    }
  }

  private final City city;
  private final Rect area;
  private final VanSites sites;
  private final double stepM;
  private final List<Node> offsets = new ArrayList<>();
  private final Map<Node, Long> tiles = new ConcurrentHashMap<>();

  VanAnchors(Scenario scenario, City city, Rect area, double reachM) {
    this.city = city;
    this.area = area;
    sites = new VanSites(scenario, city);
    stepM = Math.max(LEAST_STEP_M, reachM / MOST_STEPS_IN_REACH);
    int steps = (int) Math.ceil(reachM / stepM) + 1;
    for (int row = -steps; row <= steps; row++) {
      for (int column = -steps; column <= steps; column++) {
        if (Math.hypot(column, row) <= steps) {
          offsets.add(new Node(column, row));
        }
      }
    }
    offsets.sort(Comparator.comparingInt(Node::squared));
  }

  /** All that may be in reach: the site straight below, and then the lattice's, outwards. */
  Stream<Anchor> around(Point3 position, double reachM) {
    double steps = reachM / stepM + 1;
    int column = (int) Math.round(position.x() / stepM);
    int row = (int) Math.round(position.y() / stepM);
    return Stream.concat(
            Stream.of(city.pointAt(position.x(), position.y(), 0))
                .filter(below -> hasRoom(below.x(), below.y())),
            offsets.stream()
                .takeWhile(offset -> offset.squared() <= steps * steps)
                .filter(offset -> isSite(column + offset.column, row + offset.row))
                .map(
                    offset ->
                        city.pointAt(
                            stepM * (column + offset.column), stepM * (row + offset.row), 0)))
        .map(site -> new Anchor("", site));
  }

  /** Whether a survey of the area finds any. */
  boolean exist() {
    Grid grid = Grid.covering(area, Math.max(area.width(), area.depth()) / SURVEY_SIDE);
    return IntStream.range(0, grid.size())
        .anyMatch(cell -> hasRoom(grid.x(cell % grid.columns()), grid.y(cell / grid.columns())));
  }

  private boolean isSite(int column, int row) {
    Node tile = new Node(Math.floorDiv(column, TILE_SIDE), Math.floorDiv(row, TILE_SIDE));
    int bit = Math.floorMod(row, TILE_SIDE) * TILE_SIDE + Math.floorMod(column, TILE_SIDE);
    Long known = tiles.get(tile);
    return ((known != null ? known : tiles.computeIfAbsent(tile, this::survey)) >>> bit & 1) == 1;
  }

  private long survey(Node tile) {
    long bits = 0;
    for (int bit = 0; bit < Long.SIZE; bit++) {
      int column = tile.column * TILE_SIDE + bit % TILE_SIDE;
      int row = tile.row * TILE_SIDE + bit / TILE_SIDE;
      bits |= hasRoom(stepM * column, stepM * row) ? 1L << bit : 0;
    }
    return bits;
  }

  private boolean hasRoom(double x, double y) {
    return area.contains(x, y) && sites.hasRoom(x, y);
  }
}

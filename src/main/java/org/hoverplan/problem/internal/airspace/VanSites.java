package org.hoverplan.problem.internal.airspace;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Street;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.InstanceKeys;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Where a van can stand: on mapped land, clear of walls, and by a road where the map has roads.
 * Threads may share it.
 */
@Door
public final class VanSites {
  private static final double WALL_CLEARANCE_M = 3;

  /** From the edge of a road. */
  private static final double ROAD_REACH_M = 10;

  private static final int GRID_SIDE = 60;

  private final City city;
  private final boolean mappedOnly;
  private final STRtree roads = new STRtree();

  private record Stretch(LineSegment centre, double reachM) {}

  /** As for people, an area that the scenario states is taken to be mapped. */
  public VanSites(Scenario scenario, City city) {
    this.city = city;
    mappedOnly = city.buildingCount() > 0 && scenario.find(InstanceKeys.AREA).isEmpty();
    for (Street street : city.ground().streets()) {
      for (int i = 1; street.kind() == Street.Kind.ROAD && i < street.vertexCount(); i++) {
        LineSegment centre =
            new LineSegment(street.x(i - 1), street.y(i - 1), street.x(i), street.y(i));
        double reachM = street.widthM() / 2 + ROAD_REACH_M;
        Envelope box = new Envelope(centre.p0, centre.p1);
        box.expandBy(reachM);
        roads.insert(box, new Stretch(centre, reachM));
      }
    }
    roads.build();
  }

  /**
   * The sites on a grid over the area, on the ground, from its centre outwards.
   *
   * @throws BadInputException if there is none
   */
  public static List<Point3> nearestFirst(Scenario scenario, City city, Rect area) {
    VanSites sites = new VanSites(scenario, city);
    Grid grid = Grid.covering(area, Math.max(area.width(), area.depth()) / GRID_SIDE);
    Point3 centre = new Point3(area.centreX(), area.centreY(), 0);
    List<Point3> found =
        IntStream.range(0, grid.size())
            .mapToObj(
                cell ->
                    city.pointAt(grid.x(cell % grid.columns()), grid.y(cell / grid.columns()), 0))
            .filter(site -> sites.hasRoom(site.x(), site.y()))
            .sorted(Comparator.comparingDouble(centre::groundDistanceTo))
            .toList();
    if (found.isEmpty()) {
      throw new BadInputException(
          "base_station: auto found no open ground for a van in the area. Give LON,LAT, or a larger area.");
    }
    return found;
  }

  /** Whether a van can stand there. */
  public boolean hasRoom(double x, double y) {
    return city.ground().isLand(x, y)
        && (!mappedOnly || city.isMapped(x, y))
        && isClearOfWalls(x, y)
        && isByRoad(new Coordinate(x, y));
  }

  private boolean isClearOfWalls(double x, double y) {
    boolean[] clear = {true};
    city.footprints()
        .forEachNear(
            Rect.centred(x, y, 2 * WALL_CLEARANCE_M, 2 * WALL_CLEARANCE_M),
            building ->
                clear[0] &= city.footprints().signedDistance(building, x, y) >= WALL_CLEARANCE_M);
    return clear[0];
  }

  private boolean isByRoad(Coordinate at) {
    for (Object found : roads.query(new Envelope(at))) {
      Stretch road = (Stretch) found;
      if (road.centre().distance(at) <= road.reachM()) {
        return true;
      }
    }
    return roads.isEmpty();
  }
}

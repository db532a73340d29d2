package org.hoverplan.io.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.NoFlyZone;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * The part of a no-fly zone that is drawn: from its floor or the ground, up to its ceiling or the
 * drones'.
 */
@Door
public record ZoneSolid(NoFlyZone zone, City city, double maxHeightM) {
  /** Leaves out the zones that lie wholly above the drones' ceiling, or under the ground. */
  public static List<ZoneSolid> allOf(Instance instance) {
    return instance.airspace().zones().stream()
        .map(zone -> new ZoneSolid(zone, instance.city(), instance.airspace().maxHeightM()))
        .filter(solid -> solid.corners().anyMatch(at -> solid.top(at).z() > solid.bottom(at).z()))
        .toList();
  }

  public Point3 bottom(Coordinate at) {
    return clamped(at, zone.floorZ(groundZ(at)));
  }

  public Point3 top(Coordinate at) {
    return clamped(at, zone.ceilingZ(groundZ(at)));
  }

  /** Whether there is open air under some of it. */
  public boolean isAloft() {
    return corners().anyMatch(at -> bottom(at).z() > groundZ(at));
  }

  /** The shell and then the holes, each closed. */
  public List<Coordinate[]> outlines() {
    Geometry rings = zone.outline().getBoundary();
    return IntStream.range(0, rings.getNumGeometries())
        .mapToObj(ring -> rings.getGeometryN(ring).getCoordinates())
        .toList();
  }

  /** The {@link #outlines} at {@link #top} or {@link #bottom}. */
  public List<List<Point3>> rings(Function<Coordinate, Point3> level) {
    return outlines().stream().map(ring -> Arrays.stream(ring).map(level).toList()).toList();
  }

  private Stream<Coordinate> corners() {
    return Arrays.stream(zone.outline().getCoordinates());
  }

  private Point3 clamped(Coordinate at, double z) {
    return new Point3(at.x, at.y, Math.max(groundZ(at), Math.min(groundZ(at) + maxHeightM, z)));
  }

  private double groundZ(Coordinate at) {
    return city.terrain().elevationAt(at.x, at.y);
  }
}

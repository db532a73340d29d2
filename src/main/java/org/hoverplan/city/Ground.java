package org.hoverplan.city;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hoverplan.internal.Door;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/**
 * What lies between a city's buildings: water, streets and open spaces, in the city's frame. It
 * decides where people can be, and blocks no link. It is immutable and may be shared between
 * threads.
 */
public final class Ground implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Ground NONE = of(Map.of(), List.of());

  private final EnumMap<Surface, List<Polygon>> areas = new EnumMap<>(Surface.class);
  private final List<Street> streets;

  // Built on first use; two threads that race build equal ones.
  private transient volatile @Nullable GroundIndex index;
  private transient volatile @Nullable StreetNetwork network;

  private Ground(Map<Surface, List<Polygon>> areas, List<Street> streets) {
    areas.forEach((surface, polygons) -> this.areas.put(surface, copies(polygons)));
    this.areas.values().removeIf(List::isEmpty);
    this.streets = List.copyOf(streets);
  }

  /** Bare land everywhere. */
  public static Ground none() {
    return NONE;
  }

  /**
   * Copies the polygons. They may overlap, and need not be valid: a point is in one by the even-odd
   * rule.
   */
  public static Ground of(Map<Surface, List<Polygon>> areas, List<Street> streets) {
    return new Ground(areas, streets);
  }

  /** Whether there is no area and no street. */
  public boolean isEmpty() {
    return areas.isEmpty() && streets.isEmpty();
  }

  /**
   * Fresh copies of the areas of one kind. They may overlap and reach beyond the city's area, and a
   * map's are not repaired.
   */
  public List<Polygon> areas(Surface surface) {
    return copies(areas.getOrDefault(surface, List.of()));
  }

  /** The streets and paths. Tunnels are not among them. */
  public List<Street> streets() {
    return streets;
  }

  /** The streets that people walk along, as a graph. */
  @Door
  public StreetNetwork walkingNetwork() {
    StreetNetwork built = network;
    if (built == null) {
      built = new StreetNetwork(streets);
      network = built;
    }
    return built;
  }

  /**
   * Whether the point is in water, with no pier, bridge or street over it. The shore itself counts
   * as water.
   */
  public boolean isOpenWater(double x, double y) {
    return !isLand(x, y) && !index().covers(Surface.BRIDGE, x, y) && !index().isOnStreet(x, y);
  }

  /**
   * Whether the point is out of the water, or on a pier. A bridge over water is neither land nor
   * open water.
   */
  public boolean isLand(double x, double y) {
    return !areas.containsKey(Surface.WATER)
        || !index().covers(Surface.WATER, x, y)
        || index().covers(Surface.PIER, x, y);
  }

  /**
   * Not offered: whether a straight path meets water, however narrow, with no pier or bridge over
   * it.
   */
  @Door
  public boolean crossesWater(LineSegment path) {
    return areas.containsKey(Surface.WATER) && index().crossesWater(path);
  }

  private GroundIndex index() {
    GroundIndex built = index;
    if (built == null) {
      built = new GroundIndex(areas, streets);
      index = built;
    }
    return built;
  }

  private static List<Polygon> copies(List<Polygon> polygons) {
    return polygons.stream()
        .filter(polygon -> !polygon.isEmpty())
        .map(polygon -> (Polygon) polygon.copy())
        .toList();
  }
}

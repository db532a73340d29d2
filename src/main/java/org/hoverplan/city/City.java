package org.hoverplan.city;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hoverplan.internal.Door;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Buildings on terrain, with the water and streets between them, in a local frame. A city is
 * immutable and may be shared between threads. Buildings are numbered from 0.
 *
 * <p>A building's heights count from the ground at its footprint's centroid. On a slope, one that
 * is not raised reaches down below the lowest ground, so nothing passes under it.
 */
public final class City implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A point this close to a wall or a roof touches it, and is not inside. */
  private static final double TOUCH_M = 1e-6;

  /** What stands this near to a stated area shows that the map goes on to its edge. */
  private static final double SURROUNDINGS_M = 150;

  private final LocalFrame frame;
  private final Terrain terrain;
  private final String credit;
  private final Footprints footprints;
  private final String[] ids;
  private final double[] groundZ;
  private final double[] baseHeightM;
  private final double[] topHeightM;
  private final HeightOrigin[] heightOrigins;
  private final Rect extent;
  private final Rect area;
  private final @Nullable Rect statedArea;
  private final Ground ground;
  private final double estimateErrorFactor;
  private transient volatile @Nullable MappedRegion mappedRegion;

  private City(LocalFrame frame, List<Building> buildings, Terrain terrain, String credit) {
    this.frame = frame;
    this.terrain = terrain;
    this.credit = credit;
    footprints = new Footprints(buildings);
    ids = buildings.stream().map(Building::id).toArray(String[]::new);
    groundZ = buildings.stream().mapToDouble(building -> groundUnder(building, terrain)).toArray();
    baseHeightM = buildings.stream().mapToDouble(Building::baseHeightM).toArray();
    topHeightM = buildings.stream().mapToDouble(Building::topHeightM).toArray();
    heightOrigins = buildings.stream().map(Building::heightOrigin).toArray(HeightOrigin[]::new);
    extent = boundsOf(IntStream.range(0, ids.length));
    area = areaOf(buildings.stream().map(Building::footprint).toList());
    statedArea = null;
    ground = Ground.none();
    estimateErrorFactor = 1;
  }

  /** Shares the other city's buildings and terrain. */
  private City(
      City other,
      String credit,
      Ground ground,
      @Nullable Rect statedArea,
      double estimateErrorFactor) {
    frame = other.frame;
    terrain = other.terrain;
    this.credit = credit;
    footprints = other.footprints;
    ids = other.ids;
    groundZ = other.groundZ;
    baseHeightM = other.baseHeightM;
    topHeightM = other.topHeightM;
    heightOrigins = other.heightOrigins;
    extent = other.extent;
    area = other.area;
    this.statedArea = statedArea;
    this.ground = ground;
    this.estimateErrorFactor = estimateErrorFactor;
  }

  /** A city on flat ground. */
  public static City of(LocalFrame frame, List<Building> buildings) {
    return new City(frame, buildings, Terrain.flat(), "");
  }

  /** A city on terrain, with the credit that pictures of it must carry (may be empty). */
  public static City of(
      LocalFrame frame, List<Building> buildings, Terrain terrain, String credit) {
    return new City(frame, buildings, terrain, credit);
  }

  /** This city with other buildings, and all else kept. */
  public City withBuildings(List<Building> buildings) {
    return new City(
        of(frame, buildings, terrain, credit), credit, ground, statedArea, estimateErrorFactor);
  }

  /** This city with other ground layers, which are in its frame. */
  public City withGround(Ground layers) {
    return new City(this, credit, layers, statedArea, estimateErrorFactor);
  }

  /** This city with another default area of work, such as the box that a download was asked for. */
  public City withArea(Rect defaultArea) {
    return new City(this, credit, ground, defaultArea, estimateErrorFactor);
  }

  /** This city with another {@link #credit}. */
  public City withCredit(String authors) {
    return new City(this, authors, ground, statedArea, estimateErrorFactor);
  }

  /** Not offered: this city, with what is known of the error of its estimated heights. */
  @Door
  public City withEstimateErrorFactor(double factor) {
    return new City(this, credit, ground, statedArea, factor);
  }

  /**
   * Not offered: two in three estimated heights are within this factor of the truth; 1 with none.
   */
  @Door
  public double estimateErrorFactor() {
    return estimateErrorFactor;
  }

  /** The frame that all coordinates of this city are in. */
  public LocalFrame frame() {
    return frame;
  }

  /** The elevation of the ground, which is {@link Terrain#flat} unless one was given. */
  public Terrain terrain() {
    return terrain;
  }

  /** The water, streets and open spaces; empty if the map has none. */
  public Ground ground() {
    return ground;
  }

  /** Whom the map is by, or an empty string. */
  public String credit() {
    return credit;
  }

  /** The bounds of all buildings; with none, the point at the origin. */
  public Rect extent() {
    return extent;
  }

  /**
   * The default area of work: the one given to {@link #withArea}, or else the bounds of all
   * buildings but a few far outliers.
   */
  public Rect area() {
    return statedArea == null ? area : statedArea;
  }

  /** Whether the area was given to {@link #withArea}. */
  @Door
  public boolean hasStatedArea() {
    return statedArea != null;
  }

  /**
   * Whether the map has data at this point of its {@linkplain #area area}: the point is among
   * buildings, junctions or open spaces, or enclosed by them. It is false in the empty corners of a
   * map that is not a rectangle, and outside the area.
   */
  public boolean isMapped(double x, double y) {
    MappedRegion region = mappedRegion;
    if (region == null) {
      region =
          new MappedRegion(
              footprints, ids.length, ground, area().grownBy(hasStatedArea() ? SURROUNDINGS_M : 0));
      mappedRegion = region;
    }
    return area().contains(x, y) && region.contains(x, y);
  }

  /**
   * The number of prisms. A method that takes a building throws {@link IndexOutOfBoundsException}
   * unless it is from 0 to one less than this.
   */
  public int buildingCount() {
    return ids.length;
  }

  /** A fresh copy of one building. Bulk work reads the columns instead. */
  public Building building(int building) {
    return new Building(
        ids[building],
        footprints.polygon(building),
        baseHeightM[building],
        topHeightM[building],
        heightOrigins[building]);
  }

  /** The outlines of all buildings, by column. */
  public Footprints footprints() {
    return footprints;
  }

  /** The map's name for the building. The parts of one multipolygon share it. */
  public String id(int building) {
    return ids[building];
  }

  /** Where the building's height came from. */
  public HeightOrigin heightOrigin(int building) {
    return heightOrigins[building];
  }

  /** The same in short. */
  public HeightSource heightSource(int building) {
    return heightOrigins[building].source();
  }

  /** Whether there is open air under the building. */
  public boolean isRaised(int building) {
    return baseHeightM[building] > 0;
  }

  /**
   * The z of the building's underside, in metres: that of the lowest ground unless it is raised.
   */
  public double baseZ(int building) {
    return isRaised(building) ? groundZ[building] + baseHeightM[building] : terrain.lowestM();
  }

  /** The z of the building's roof, in metres. */
  public double topZ(int building) {
    return groundZ[building] + topHeightM[building];
  }

  /** The point at a height above the ground. */
  public Point3 pointAt(double x, double y, double heightM) {
    return new Point3(x, y, terrain.elevationAt(x, y) + heightM);
  }

  /** The point's height above the ground in metres, negative below it. */
  public double heightOf(Point3 point) {
    return point.z() - terrain.elevationAt(point.x(), point.y());
  }

  /**
   * The lowest-numbered building that has the point inside it. A point on a wall or a roof is
   * outside.
   */
  public OptionalInt buildingAt(Point3 point) {
    IntStream.Builder holders = IntStream.builder();
    footprints.forEachNear(
        Rect.centred(point.x(), point.y(), 0, 0),
        building -> {
          if (point.z() < topZ(building) - TOUCH_M
              && point.z() >= baseZ(building)
              && footprints.signedDistance(building, point.x(), point.y()) < -TOUCH_M) {
            holders.add(building);
          }
        });
    return holders.build().min();
  }

  private static double groundUnder(Building building, Terrain terrain) {
    if (terrain.isFlat()) {
      return 0;
    }
    Point centroid = building.footprint().getCentroid();
    return terrain.elevationAt(centroid.getX(), centroid.getY());
  }

  private Rect boundsOf(IntStream buildings) {
    return buildings.mapToObj(footprints::bounds).reduce(Rect::union).orElse(new Rect(0, 0, 0, 0));
  }

  /**
   * The default area of a city with these footprints, before it is built. The core holds the middle
   * 90% of buildings on each axis. An outlier is further from it than the core is wide, and than 1
   * km.
   */
  @Door
  public static Rect areaOf(List<Polygon> footprints) {
    int count = footprints.size();
    double[] xs = new double[count];
    double[] ys = new double[count];
    for (int building = 0; building < count; building++) {
      CoordinateSequence shell = footprints.get(building).getExteriorRing().getCoordinateSequence();
      xs[building] = shell.getX(0);
      ys[building] = shell.getY(0);
    }
    Arrays.sort(xs);
    Arrays.sort(ys);
    int trim = count < 5 ? 0 : Math.max(1, count / 20);
    Envelope reach =
        count == 0
            ? new Envelope()
            : new Envelope(xs[trim], xs[count - 1 - trim], ys[trim], ys[count - 1 - trim]);
    reach.expandBy(Math.max(1000, Math.max(reach.getWidth(), reach.getHeight())));
    Envelope bounds = count == 0 ? new Envelope(0, 0, 0, 0) : new Envelope();
    footprints.stream()
        .map(Polygon::getEnvelopeInternal)
        .filter(reach::intersects)
        .forEach(bounds::expandToInclude);
    return new Rect(bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY());
  }
}

package org.hoverplan.sight;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.Collectors;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.sight.internal.solid.Prism;
import org.hoverplan.sight.internal.solid.PrismTree;
import org.hoverplan.sight.internal.solid.Solids;
import org.hoverplan.sight.internal.trace.CeilingRaster;
import org.hoverplan.sight.internal.trace.GroundProfile;
import org.hoverplan.sight.internal.trace.SolidHeightRaster;
import org.hoverplan.sight.internal.trace.VerticalSection;
import org.hoverplan.sight.internal.trace.WallGrid;

/**
 * Line of sight in a city. Build it once and share it between threads. Coordinates are those of the
 * local frame; {@link City#pointAt} converts a height above the ground.
 *
 * <p>A link is blocked when it passes through the interior of a building or under the terrain.
 * Touching does not block, and a link touches a wall until it is about 1 mm inside, which allows
 * for degrees rounded to 8 decimals. Walls within 1 cm of each other adjoin, and the seam between
 * them blocks, as does that between stacked parts.
 */
public final class LineOfSight {
  /** The x of a step east, west, south and north. Read backwards, the array gives each step's y. */
  private static final double[] SIDESTEPS_M = {3, -3, 0, 0};

  private final City city;

  private final PrismTree tree;
  private final CeilingRaster groundCeilings;

  /** Above both the ground and the solids. */
  private final CeilingRaster ceilings;

  private final SolidHeightRaster solidHeights;

  /** Far outliers have a grid of their own, so that they do not coarsen that of the city. */
  private final WallGrid[] grids;

  private LineOfSight(City city) {
    this.city = city;
    List<Prism> solids = Solids.of(city);

    Rect area = city.area();
    double lowestZ = city.terrain().lowestM();
    ForkJoinTask<PrismTree> treeTask = ForkJoinTask.adapt(() -> new PrismTree(solids)).fork();
    ForkJoinTask<SolidHeightRaster> rasterTask =
        ForkJoinTask.adapt(() -> new SolidHeightRaster(solids, area, lowestZ)).fork();
    grids =
        solids.stream()
            .collect(Collectors.partitioningBy(prism -> area.intersects(prism.bounds)))
            .values()
            .stream()
            .filter(group -> !group.isEmpty())
            .map(group -> new WallGrid(group, lowestZ - 1))
            .toArray(WallGrid[]::new);
    groundCeilings = CeilingRaster.over(city.terrain());
    ceilings = groundCeilings.with(solids);
    solidHeights = rasterTask.join();
    tree = treeTask.join();
  }

  /** Indexes the city, in time and memory that grow in step with its walls. */
  public static LineOfSight over(City city) {
    return new LineOfSight(city);
  }

  /** The city that was indexed. */
  public City city() {
    return city;
  }

  /**
   * Whether two points, in metres, see each other. An end inside a building or under the ground
   * sees nothing, not even itself. Allocates nothing.
   *
   * @throws IllegalArgumentException if a coordinate is not finite
   */
  public boolean isClear(double x0, double y0, double z0, double x1, double y1, double z1) {
    requireFinite(x0 + y0 + z0 + x1 + y1 + z1);
    return z0 <= z1
        ? isClearRising(x0, y0, z0, x1 - x0, y1 - y0, z1 - z0)
        : isClearRising(x1, y1, z1, x0 - x1, y0 - y1, z0 - z1);
  }

  /**
   * Whether the two points see each other. The order of the ends does not matter.
   *
   * @throws IllegalArgumentException if a coordinate is not finite
   */
  public boolean isClear(Point3 from, Point3 to) {
    return isClear(from.x(), from.y(), from.z(), to.x(), to.y(), to.z());
  }

  /**
   * Whether each of many links is clear, with the answers of {@link #isClear}. Works on the calling
   * thread.
   *
   * @param from x, y and z of each link's start, end to end; or of one point that all links share
   * @param to the same for the other ends
   * @return an answer for each link, in their order
   * @throws IllegalArgumentException if the lengths do not fit, or a coordinate is not finite
   */
  public boolean[] areClear(double[] from, double[] to) {
    return new LinkBatch(this, solidHeights, from, to).answers();
  }

  static void requireFinite(double sumOfCoordinates) {
    if (!Double.isFinite(sumOfCoordinates)) {
      throw new IllegalArgumentException("The ends of a link must have finite coordinates");
    }
  }

  /** Answers a link without first probing the raster. */
  boolean trace(double x0, double y0, double z0, double x1, double y1, double z1) {
    return z0 <= z1
        ? traceRising(x0, y0, z0, x1 - x0, y1 - y0, z1 - z0)
        : traceRising(x1, y1, z1, x0 - x1, y0 - y1, z0 - z1);
  }

  private boolean isClearRising(double x, double y, double z, double dx, double dy, double dz) {
    return !solidHeights.surelyBlocks(x, y, z, dx, dy, dz) && traceRising(x, y, z, dx, dy, dz);
  }

  private boolean traceRising(double x, double y, double z, double dx, double dy, double dz) {
    // On level ground the walk over the walls skips empty space as quickly as the ceilings would.
    return isLevel()
        ? !crossesFace(x, y, z, dx, dy, dz, 0, 1)
            && !isInside(x, y, z)
            && !GroundProfile.blocks(city.terrain(), x, y, z, dx, dy, dz, 1)
        : traceOverHills(x, y, z, dx, dy, dz, 0, 1);
  }

  /**
   * Answers a rising link that is known to be clear outside two fractions of it, which differ.
   * Takes its low end and the step to its high end.
   */
  boolean traceOverHills(
      double x, double y, double z, double dx, double dy, double dz, double from, double upTo) {
    double end = ceilings.clearFrom(x, y, z, dx, dy, dz, from, upTo);
    if (end == from) {
      return true;
    }
    if (crossesFace(x, y, z, dx, dy, dz, from, end) || (from == 0 && isInside(x, y, z))) {
      return false;
    }
    end = groundCeilings.clearFrom(x, y, z, dx, dy, dz, from, end);
    return end == from || !GroundProfile.blocks(city.terrain(), x, y, z, dx, dy, dz, end);
  }

  boolean isLevel() {
    return city.terrain().isLevel();
  }

  private boolean crossesFace(
      double x, double y, double z, double dx, double dy, double dz, double from, double upTo) {
    for (WallGrid grid : grids) {
      if (grid.isCrossed(x, y, z, dx, dy, dz, from, upTo)) {
        return true;
      }
    }
    return false;
  }

  private boolean isInside(double x, double y, double z) {
    if (solidHeights.isOpen(x, y)) {
      return false;
    }
    // A point beside a wall is outside if it can step into the open without crossing one.
    for (int side = 0; side < 4; side++) {
      double dx = SIDESTEPS_M[side];
      double dy = SIDESTEPS_M[3 - side];
      if (solidHeights.isOpen(x + dx, y + dy) && !crossesFace(x, y, z, dx, dy, 0, 0, 1)) {
        return false;
      }
    }
    for (WallGrid grid : grids) {
      if (grid.isInside(x, y, z)) {
        return true;
      }
    }
    return false;
  }

  /**
   * What the link meets first on its way from {@code from}, or empty if it is clear.
   *
   * @throws IllegalArgumentException if a coordinate is not finite
   */
  public Optional<Obstruction> firstObstruction(Point3 from, Point3 to) {
    return isClear(from, to)
        ? Optional.empty()
        : section(from, to.x(), to.y()).firstObstruction(to.z());
  }

  /**
   * The lowest z in metres, from the ground up, at which a point over x, y is in sight of {@code
   * from}, or positive infinity if there is none. A raised part may hide some higher points.
   */
  public double lowestClearZ(Point3 from, double x, double y) {
    return section(from, x, y).lowestClearZ();
  }

  /**
   * The roof edges and terrain crests between the ends, nearest to {@code from} first, whether
   * above or below the link. Raised parts that the link passes under are left out.
   */
  public List<Edge> edges(Point3 from, Point3 to) {
    return section(from, to.x(), to.y()).edges(to.z());
  }

  private VerticalSection section(Point3 from, double x, double y) {
    return new VerticalSection(city, grids, from, x, y);
  }

  PrismTree tree() {
    return tree;
  }
}

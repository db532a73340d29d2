package org.hoverplan.io.internal.heights;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.hoverplan.BadInputException;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Parallel;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.raster.RasterMosaic;
import org.hoverplan.io.internal.source.InputLimits;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Building heights from a raster: the median of points spread over each footprint, which a mast or
 * a cell that straddles a wall does not move. The raster holds heights above the ground, or a
 * surface of elevations from which the terrain is taken.
 */
public final class RasterHeights {
  private static final int POINTS_PER_SIDE = 5;
  private static final int OPEN_POINTS_PER_SIDE = 60;
  private static final double MARGIN_M = 50;
  private static final int SAMPLED_BUILDINGS = 200;
  private static final double BESIDE_M = 15;

  /** Less than this is ground: the raster is older than the building, or has none there. */
  private static final double LOWEST_ROOF_M = 2;

  /** This share of the area, at least, is taken to be bare ground. */
  private static final double BARE_SHARE = 0.05;

  /** And this share of the open ground beside the buildings. The rest may be under trees. */
  private static final double BARE_SHARE_BESIDE = 0.25;

  /** Where the terrain is this near to 0, as on the sea, both kinds of raster look alike. */
  private static final double SEA_M = 0.5;

  /** Bare ground higher than this, in a raster of heights above the ground, is suspect. */
  private static final double SUSPECT_GROUND_M = 10;

  /** Coarser cells mix the roofs with the ground between them. */
  private static final double COARSEST_SURFACE_CELL_M = 40;

  // The lowest roofs of a few buildings, and of a whole town, are no higher than these.
  private static final double LOWEST_OF_FEW_M = 60;
  private static final double LOWEST_OF_MANY_M = 25;
  private static final int MANY_BUILDINGS = 100;

  private final Path file;
  private final LocalFrame frame;
  private final Terrain terrain;
  private final RasterMosaic raster;
  private final List<List<Polygon>> footprints;
  private final boolean surface;

  /** How high the low cells of the raster lie. */
  private record Level(double overZeroM, double overTerrainM) {
    boolean isNearerTerrain() {
      return Math.abs(overTerrainM) < Math.abs(overZeroM);
    }
  }

  /**
   * Reads the options' raster over the area, and settles which kind it is.
   *
   * @throws BadInputException if it is said to be a surface, and there is no terrain
   */
  public RasterHeights(
      MapOptions options,
      List<List<Polygon>> footprints,
      LocalFrame frame,
      Rect area,
      Crs mapCrs,
      Terrain terrain,
      List<String> warnings) {
    this.footprints = footprints;
    this.frame = frame;
    this.terrain = terrain;
    file = options.heights().orElseThrow();
    raster =
        RasterMosaic.readLengths(
            file, frame.toGeoBox(area.grownBy(MARGIN_M)), mapCrs, options.rules(), warnings);
    if (raster.windows().isEmpty()) {
      throw new BadInputException(
          "%s does not reach the map, which spans %s. Give a raster that covers it."
              .formatted(file, frame.toGeoBox(area)));
    }
    boolean hasTerrain = options.terrain().isPresent();
    surface =
        options
            .heightsAreSurface()
            .orElseGet(() -> looksLikeSurface(area, hasTerrain, options.rules(), warnings));
    if (surface && !hasTerrain) {
      throw new BadInputException(
              file + " is a surface, so the ground must be taken from it. Give a terrain too.")
          .onCommandLine("Give --terrain.");
    }
  }

  /** Each footprint's height in metres, or NaN where the raster shows no building. */
  public double[] heightsM() {
    List<List<Coordinate>> points =
        footprints.parallelStream().map(RasterHeights::pointsIn).toList();
    float[] values = sample(points.stream().flatMap(List::stream).toList());
    double[] heightsM = new double[footprints.size()];
    int next = 0;
    for (int i = 0; i < heightsM.length; i++) {
      int count = points.get(i).size();
      double[] own =
          IntStream.range(next, next + count)
              .mapToDouble(at -> values[at])
              .filter(Double::isFinite)
              .toArray();
      double heightM =
          own.length == 0 ? Double.NaN : new Median().evaluate(own) - groundZ(footprints.get(i));
      heightsM[i] =
          heightM >= LOWEST_ROOF_M && heightM <= InputLimits.TALLEST_M ? heightM : Double.NaN;
      next += count;
    }
    return heightsM;
  }

  /** At the centroid, which is where a building's height counts from. */
  private double groundZ(List<Polygon> footprint) {
    if (!surface) {
      return 0;
    }
    Point centroid = footprint.get(0).getFactory().buildGeometry(footprint).getCentroid();
    return terrain.elevationAt(centroid.getX(), centroid.getY());
  }

  /**
   * Bare ground is near the terrain in a surface, and near 0 otherwise. Where the raster shows
   * none, its lowest cells are roofs, and elevations only if no roofs could be that high.
   */
  private boolean looksLikeSurface(
      Rect area, boolean hasTerrain, MapRules rules, List<String> warnings) {
    Rect box = area.grownBy(MARGIN_M);
    Level ground =
        level(
            lattice(
                    new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY()),
                    OPEN_POINTS_PER_SIDE)
                .toList(),
            BARE_SHARE);
    boolean weighs = hasTerrain && rules.weighsEvidenceOfGround();
    if (weighs) {
      Optional<Level> beside = groundBesideBuildings();
      if (beside.isEmpty()) {
        boolean many = isFine() && footprints.size() >= MANY_BUILDINGS;
        boolean isSurface =
            ground.isNearerTerrain()
                && ground.overZeroM() > (many ? LOWEST_OF_MANY_M : LOWEST_OF_FEW_M)
                && ground.overTerrainM() > -SUSPECT_GROUND_M;
        warnings.add(
            reading(
                isSurface,
                "though it shows no ground between the buildings to confirm that",
                true));
        return isSurface;
      }
      ground = beside.get();
    }
    boolean isSurface = hasTerrain && ground.isNearerTerrain();
    double leftM = isSurface ? ground.overTerrainM() : ground.overZeroM();
    if (Math.abs(leftM) > SUSPECT_GROUND_M) {
      warnings.add(
          reading(
              isSurface,
              "which puts its lowest cells " + Decimals.places(leftM, 0) + " m off the ground",
              hasTerrain));
    } else if (weighs) {
      warnings.add(
          reading(
              isSurface,
              "since its open ground lies near " + (isSurface ? "the terrain" : "0"),
              true));
    }
    return isSurface;
  }

  private String reading(boolean isSurface, String remark, boolean hasTerrain) {
    return "%s is read as %s, %s. %s"
        .formatted(
            file,
            isSurface ? "a surface" : "heights above the ground",
            remark,
            hasTerrain
                ? "The key heights_are_surface settles which kind it is."
                : "If it is a surface of elevations, give the option terrain too.");
  }

  /**
   * The level of the cells beside the buildings, if they are ground: either the roofs stand above
   * them, or most have data and they lie on the terrain.
   */
  private Optional<Level> groundBesideBuildings() {
    if (!isFine()) {
      return Optional.empty();
    }
    List<Polygon> polygons = footprints.stream().flatMap(List::stream).toList();
    STRtree index = new STRtree();
    polygons.forEach(polygon -> index.insert(polygon.getEnvelopeInternal(), polygon));
    double cellM = cellM();
    List<Coordinate> beside = new ArrayList<>();
    int withData = 0;
    int belowRoofs = 0;
    for (int i = 0; i < polygons.size(); i += 1 + polygons.size() / SAMPLED_BUILDINGS) {
      float roof = sample(List.of(polygons.get(i).getInteriorPoint().getCoordinate()))[0];
      if (!Float.isNaN(roof)) {
        Envelope around = polygons.get(i).getEnvelopeInternal().copy();
        around.expandBy(BESIDE_M + 2 * cellM);
        List<Coordinate> open =
            lattice(around, POINTS_PER_SIDE).filter(point -> isOpen(point, cellM, index)).toList();
        beside.addAll(open);
        for (float value : sample(open)) {
          withData += Float.isNaN(value) ? 0 : 1;
          belowRoofs += roof - value >= LOWEST_ROOF_M ? 1 : 0;
        }
      }
    }
    Level level =
        level(
            beside.stream()
                .filter(at -> Math.abs(terrain.elevationAt(at.x, at.y)) > SEA_M)
                .toList(),
            BARE_SHARE_BESIDE);
    boolean onTerrain =
        4 * withData > 3 * beside.size() && Math.abs(level.overTerrainM()) < LOWEST_ROOF_M;
    return 2 * belowRoofs > beside.size() || onTerrain ? Optional.of(level) : Optional.empty();
  }

  /** Whether the point is over a cell away from every footprint. */
  private static boolean isOpen(Coordinate at, double cellM, STRtree footprints) {
    Envelope near = new Envelope(at);
    near.expandBy(cellM);
    Point point = PolygonAssembler.GEOMETRY.createPoint(at);
    List<?> candidates = footprints.query(near);
    return candidates.stream().noneMatch(each -> point.isWithinDistance((Polygon) each, cellM));
  }

  private boolean isFine() {
    return cellM() <= COARSEST_SURFACE_CELL_M;
  }

  private double cellM() {
    return raster.windows().get(0).fileCellM();
  }

  /** The level under which this share of the points' values lie. */
  private Level level(List<Coordinate> points, double share) {
    float[] values = sample(points);
    return new Level(
        quantile(values, share, i -> 0),
        quantile(values, share, i -> terrain.elevationAt(points.get(i).x, points.get(i).y)));
  }

  private static double quantile(float[] values, double share, IntToDoubleFunction baseZ) {
    double[] sorted =
        IntStream.range(0, values.length)
            .mapToDouble(i -> values[i] - baseZ.applyAsDouble(i))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return sorted.length == 0 ? 0 : sorted[(int) (share * sorted.length)];
  }

  private float[] sample(List<Coordinate> points) {
    double[] lonLats = new double[2 * points.size()];
    Parallel.forEach(
        points.size(),
        i ->
            System.arraycopy(
                frame.toLonLat(points.get(i).x, points.get(i).y), 0, lonLats, 2 * i, 2));
    return raster.nearest(lonLats);
  }

  private static List<Coordinate> pointsIn(List<Polygon> footprint) {
    List<Coordinate> points = new ArrayList<>();
    for (Polygon polygon : footprint) {
      points.add(polygon.getInteriorPoint().getCoordinate());
      lattice(polygon.getEnvelopeInternal(), POINTS_PER_SIDE)
          .filter(point -> SimplePointInAreaLocator.isContained(point, polygon))
          .forEachOrdered(points::add);
    }
    return points;
  }

  private static Stream<Coordinate> lattice(Envelope box, int side) {
    return IntStream.range(0, side * side)
        .mapToObj(
            i -> {
              int row = i / side;
              return new Coordinate(
                  box.getMinX() + box.getWidth() * (i % side + 0.5) / side,
                  box.getMinY() + box.getHeight() * (row + 0.5) / side);
            });
  }
}

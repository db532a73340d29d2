package org.hoverplan.benchmark;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Footprints;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.Maps;
import org.hoverplan.sight.FixedUsers;
import org.hoverplan.sight.GroundShadow;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.sight.SkyMap;

/** The seeded questions of the sight benchmark, in the middle square kilometre of a map. */
final class SightWork {
  static final int LINKS = 1 << 19;
  static final int USERS = 16;
  static final int CROWD = 2048;
  static final double USER_HEIGHT_M = 1.5;
  static final double[] HEIGHTS_M = {50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150};

  final LineOfSight sight;

  /** The x, y and z of each scattered link's two ends. */
  final double[] starts = new double[3 * LINKS];

  final double[] ends = new double[3 * LINKS];

  /** Users who stay put, and the drone positions that are each tried against them all. */
  final List<Point3> crowd;

  final List<Point3> trials;
  final List<Point3> users;
  final Point3 drone;
  final Grid sky;
  final Grid ground;

  /** One question, and our answer. Walls alone cannot answer for a cell that is indoors. */
  record Ray(Point3 from, Point3 to, boolean clear, boolean indoors) {
    Ray answered(boolean isClear) {
      return new Ray(from, to, isClear, indoors);
    }
  }

  /** One kind of work, ray by ray. Each run of 16 rays of a grid is a square of 4 x 4 cells. */
  record Kind(String name, int count, IntFunction<Ray> rays) {}

  /** An empty name of a terrain file means level ground. */
  SightWork(String map, String terrain) {
    MapOptions options = MapOptions.defaults();
    City city =
        Maps.read(
            Path.of(map), terrain.isEmpty() ? options : options.withTerrain(Path.of(terrain)));
    sight = LineOfSight.over(city);
    Rect square = Rect.centred(city.area().centreX(), city.area().centreY(), 1000, 1000);
    sky = Grid.covering(square, 10);
    ground = Grid.covering(square, 0.5);
    drone = city.pointAt(square.centreX(), square.centreY(), 120);
    Random random = new Random(1);
    users = Stream.generate(() -> streetPoint(square, random)).limit(USERS).toList();
    for (int at = 0; at < starts.length; at += 3) {
      Point3 user = streetPoint(square, random);
      store(user, starts, at);
      store(skyPoint(Rect.centred(user.x(), user.y(), 1000, 1000), random), ends, at);
    }
    crowd = Stream.generate(() -> streetPoint(square, random)).limit(CROWD).toList();
    trials = Stream.generate(() -> skyPoint(square, random)).limit(LINKS / CROWD).toList();
  }

  private static void store(Point3 point, double[] xyz, int at) {
    xyz[at] = point.x();
    xyz[at + 1] = point.y();
    xyz[at + 2] = point.z();
  }

  private Point3 skyPoint(Rect square, Random random) {
    double x = random.nextDouble(square.minX(), square.maxX());
    double y = random.nextDouble(square.minY(), square.maxY());
    return sight.city().pointAt(x, y, random.nextDouble(50, 150));
  }

  private Point3 streetPoint(Rect square, Random random) {
    while (true) {
      double x = random.nextDouble(square.minX(), square.maxX());
      double y = random.nextDouble(square.minY(), square.maxY());
      Point3 point = sight.city().pointAt(x, y, USER_HEIGHT_M);
      if (sight.isClear(point, point)) {
        return point;
      }
    }
  }

  /** Whether the ray passes through a raised part's underside, which a mesh of walls lacks. */
  boolean meetsUnderside(Ray ray) {
    City city = sight.city();
    Point3 from = ray.from();
    Point3 to = ray.to();
    return IntStream.range(0, city.buildingCount())
        .filter(city::isRaised)
        .anyMatch(
            part -> {
              double t = (city.baseZ(part) - from.z()) / (to.z() - from.z());
              double x = from.x() + t * (to.x() - from.x());
              double y = from.y() + t * (to.y() - from.y());
              return t > 0 && t < 1 && city.footprints().signedDistance(part, x, y) < 0;
            });
  }

  List<Kind> kinds() {
    List<SkyMap> maps = users.stream().map(u -> SkyMap.of(sight, u, sky, HEIGHTS_M)).toList();
    GroundShadow shadow = GroundShadow.of(sight, drone, ground, USER_HEIGHT_M);
    boolean[] inBulk = sight.areClear(starts, ends);
    List<boolean[]> seen = trials.stream().map(FixedUsers.of(sight, crowd)::inSightOf).toList();
    return List.of(
        new Kind("links", LINKS, this::link),
        new Kind("linksInBulk", LINKS, i -> link(i).answered(inBulk[i])),
        new Kind(
            "fixedUsers",
            LINKS,
            i ->
                new Ray(
                    trials.get(i / CROWD),
                    crowd.get(i % CROWD),
                    seen.get(i / CROWD)[i % CROWD],
                    false)),
        new Kind("skyMaps", USERS * HEIGHTS_M.length * sky.size(), i -> skyRay(i, maps)),
        new Kind("groundShadow", ground.size(), i -> groundRay(i, shadow)));
  }

  private Ray link(int index) {
    Point3 from = new Point3(starts[3 * index], starts[3 * index + 1], starts[3 * index + 2]);
    Point3 to = new Point3(ends[3 * index], ends[3 * index + 1], ends[3 * index + 2]);
    return new Ray(from, to, sight.isClear(from, to), false);
  }

  private Ray skyRay(int index, List<SkyMap> maps) {
    int cell = tiled(sky, index % sky.size());
    int height = index / sky.size() % HEIGHTS_M.length;
    int user = index / sky.size() / HEIGHTS_M.length;
    Point3 to = centre(sky, cell, HEIGHTS_M[height]);
    return new Ray(users.get(user), to, maps.get(user).isClear(cell, height), false);
  }

  private Ray groundRay(int index, GroundShadow shadow) {
    int cell = tiled(ground, index);
    Point3 to = centre(ground, cell, USER_HEIGHT_M);
    return new Ray(drone, to, shadow.isClear(cell), !sight.isClear(to, to));
  }

  private static int tiled(Grid grid, int index) {
    int across = grid.columns() / 4;
    int tile = index / 16;
    return (tile / across * 4 + index / 4 % 4) * grid.columns() + tile % across * 4 + index % 4;
  }

  private Point3 centre(Grid grid, int cell, double heightM) {
    return sight
        .city()
        .pointAt(grid.x(cell % grid.columns()), grid.y(cell / grid.columns()), heightM);
  }

  /**
   * For embree.c: the quads of the walls and terrain and then each kind's rays, each list after its
   * length.
   */
  void write(Path file, List<Kind> kinds) throws IOException {
    try (FileChannel out = new FileOutputStream(file.toFile()).getChannel()) {
      out.write(mesh().flip());
      for (Kind kind : kinds) {
        ByteBuffer rays = list(kind.count(), 6);
        for (int i = 0; i < kind.count(); i++) {
          Ray ray = kind.rays().apply(i);
          Point3 from = ray.from();
          put(rays, from.x(), from.y(), from.z());
          put(rays, ray.to().x() - from.x(), ray.to().y() - from.y(), ray.to().z() - from.z());
        }
        out.write(rays.flip());
      }
    }
  }

  private ByteBuffer mesh() {
    City city = sight.city();
    Footprints plan = city.footprints();
    int rings = plan.firstRing(city.buildingCount());
    Terrain terrain = city.terrain();
    Grid samples = terrain.grid();
    int across = samples.columns() - 1;
    int squares = terrain.isFlat() ? 0 : across * (samples.rows() - 1);
    ByteBuffer quads = list(plan.firstVertex(rings) - rings + squares, 12);
    for (int square = 0; square < squares; square++) {
      // Embree cuts a quad from its second corner to its fourth, here south-west to north-east.
      for (int corner = 0; corner < 4; corner++) {
        int column = square % across + corner / 2;
        int row = square / across + (corner % 3 == 0 ? 1 : 0);
        put(quads, samples.x(column), samples.y(row), terrain.sample(column, row));
      }
    }
    for (int b = 0; b < city.buildingCount(); b++) {
      for (int ring = plan.firstRing(b); ring < plan.firstRing(b + 1); ring++) {
        for (int v = plan.firstVertex(ring); v + 1 < plan.firstVertex(ring + 1); v++) {
          put(quads, plan.x(v), plan.y(v), city.baseZ(b));
          put(quads, plan.x(v + 1), plan.y(v + 1), city.baseZ(b));
          put(quads, plan.x(v + 1), plan.y(v + 1), city.topZ(b));
          put(quads, plan.x(v), plan.y(v), city.topZ(b));
        }
      }
    }
    return quads;
  }

  private static ByteBuffer list(int count, int floatsEach) {
    return ByteBuffer.allocate(4 + 4 * floatsEach * count)
        .order(ByteOrder.nativeOrder())
        .putInt(count);
  }

  private static void put(ByteBuffer buffer, double x, double y, double z) {
    buffer.putFloat((float) x).putFloat((float) y).putFloat((float) z);
  }
}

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
import org.hoverplan.io.Maps;
import org.hoverplan.sight.GroundShadow;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.sight.SkyMap;

/** The seeded questions of the sight benchmark, in the middle square kilometre of a flat map. */
final class SightWork {
  static final int LINKS = 1 << 19;
  static final int USERS = 16;
  static final double USER_HEIGHT_M = 1.5;
  static final double[] HEIGHTS_M = {50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150};

  final LineOfSight sight;
  final double[] links = new double[6 * LINKS];
  final List<Point3> users;
  final Point3 drone;
  final Grid sky;
  final Grid ground;

  /** One question, and our answer. Walls alone cannot answer for a cell that is indoors. */
  record Ray(Point3 from, Point3 to, boolean clear, boolean indoors) {}

  /** One kind of work, ray by ray. Each run of 16 rays of a grid is a square of 4 x 4 cells. */
  record Kind(String name, int count, IntFunction<Ray> rays) {}

  SightWork(Path map) {
    City city = Maps.read(map);
    sight = LineOfSight.over(city);
    Rect square = Rect.centred(city.area().centreX(), city.area().centreY(), 1000, 1000);
    sky = Grid.covering(square, 10);
    ground = Grid.covering(square, 0.5);
    drone = new Point3(square.centreX(), square.centreY(), 120);
    Random random = new Random(1);
    users = Stream.generate(() -> streetPoint(square, random)).limit(USERS).toList();
    for (int at = 0; at < links.length; at += 6) {
      Point3 user = streetPoint(square, random);
      links[at] = user.x();
      links[at + 1] = user.y();
      links[at + 2] = user.z();
      links[at + 3] = user.x() + random.nextDouble(-500, 500);
      links[at + 4] = user.y() + random.nextDouble(-500, 500);
      links[at + 5] = random.nextDouble(50, 150);
    }
  }

  private Point3 streetPoint(Rect square, Random random) {
    while (true) {
      double x = random.nextDouble(square.minX(), square.maxX());
      Point3 point = new Point3(x, random.nextDouble(square.minY(), square.maxY()), USER_HEIGHT_M);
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
    return List.of(
        new Kind("links", LINKS, this::link),
        new Kind("skyMaps", USERS * HEIGHTS_M.length * sky.size(), i -> skyRay(i, maps)),
        new Kind("groundShadow", ground.size(), i -> groundRay(i, shadow)));
  }

  private Ray link(int index) {
    Point3 from = new Point3(links[6 * index], links[6 * index + 1], links[6 * index + 2]);
    Point3 to = new Point3(links[6 * index + 3], links[6 * index + 4], links[6 * index + 5]);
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

  private static Point3 centre(Grid grid, int cell, double z) {
    return new Point3(grid.x(cell % grid.columns()), grid.y(cell / grid.columns()), z);
  }

  /** For embree.c: the wall quads and then each kind's rays, each list after its length. */
  void write(Path file, List<Kind> kinds) throws IOException {
    try (FileChannel out = new FileOutputStream(file.toFile()).getChannel()) {
      out.write(walls().flip());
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

  private ByteBuffer walls() {
    City city = sight.city();
    Footprints plan = city.footprints();
    int rings = plan.firstRing(city.buildingCount());
    ByteBuffer quads = list(plan.firstVertex(rings) - rings, 12);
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

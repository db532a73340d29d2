package org.hoverplan.sight;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.HeightSource;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.testing.Cities;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Seeded cities with courtyards, notches, raised parts and stacks. Odd seeds have hills. */
public final class RandomCities {
  private RandomCities() {}

  public static City of(int seed) {
    Random random = new Random(seed);
    List<Building> buildings = buildings(seed, random);
    float[] elevationsM = new float[64];
    for (int i = 0; i < elevationsM.length; i++) {
      elevationsM[i] = seed % 2 * random.nextFloat(30);
    }
    return City.of(
        Cities.FRAME, buildings, Terrain.of(new Grid(-160, -160, 40, 8, 8), elevationsM), "");
  }

  private static List<Building> buildings(int seed, Random random) {
    List<Building> buildings = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      Geometry shape = square(0, 10 + random.nextInt(25));
      if (i % 3 > 0) {
        shape = shape.difference(square(i % 3 == 1 ? 2 : -2, 6));
      }
      Polygon footprint =
          (Polygon)
              AffineTransformation.rotationInstance(i % 2 * random.nextDouble(7))
                  .translate(random.nextInt(-140, 140), random.nextInt(-140, 140))
                  .transform(shape);
      double baseM = seed % 4 > 1 && i % 5 == 0 ? random.nextInt(3, 30) : 0;
      double topM = baseM + random.nextInt(2, 50);
      buildings.add(new Building("b" + i, footprint, baseM, topM, HeightSource.STATED));
      if (i % 7 == 0) {
        buildings.add(new Building("top" + i, footprint, topM, topM + 9, HeightSource.STATED));
      }
    }
    return buildings;
  }

  /** The buildings of {@link #of} on rolling hills, 400 m across, with samples this far apart. */
  static City hilly(int seed, double sampleM) {
    Random random = new Random(seed);
    Grid grid = Grid.covering(Rect.centred(0, 0, 400, 400), sampleM);
    float[] elevationsM = new float[grid.size()];
    for (int i = 0; i < elevationsM.length; i++) {
      double x = grid.x(i % grid.columns());
      double y = grid.y(i / grid.columns());
      elevationsM[i] =
          (float) (0.1 * x + 15 * Math.sin(x / 50 + seed) * Math.cos(y / 40) + random.nextDouble());
    }
    return City.of(Cities.FRAME, buildings(seed, random), Terrain.of(grid, elevationsM), "");
  }

  /** A point on or off the map, in the street or in the air. */
  public static Point3 point(City city, Random random) {
    double heightM = random.nextBoolean() ? 1.5 : random.nextDouble(90);
    return city.pointAt(random.nextDouble(-220, 220), random.nextDouble(-220, 220), heightM);
  }

  private static Polygon square(double min, double max) {
    return Cities.box("", min, min, max, max, 0, 1).footprint();
  }

  /**
   * Boxes that adjoin, overlap and stack on a 10 m lattice, which the lines of the terrain share.
   */
  static City aligned(int seed) {
    Random random = new Random(seed);
    List<Building> buildings = new ArrayList<>();
    for (int i = 0; i < 80; i++) {
      int x = 10 * random.nextInt(-10, 10);
      int y = 10 * random.nextInt(-10, 10);
      int baseM = i % 3 == 0 ? 10 * random.nextInt(4) : 0;
      buildings.add(
          Cities.box(
              "b" + i,
              x,
              y,
              x + 10 * random.nextInt(1, 4),
              y + 10 * random.nextInt(1, 4),
              baseM,
              baseM + 10 * random.nextInt(1, 6)));
    }
    float[] elevationsM = new float[16 * 16];
    for (int i = 0; i < elevationsM.length; i++) {
      elevationsM[i] = seed % 2 * 5 * random.nextInt(3);
    }
    return City.of(
        Cities.FRAME, buildings, Terrain.of(new Grid(-85, -85, 10, 16, 16), elevationsM), "");
  }
}

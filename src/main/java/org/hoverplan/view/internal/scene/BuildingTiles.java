package org.hoverplan.view.internal.scene;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.Rect;

/** Sorts a city's buildings into square tiles, few enough to draw each in one call. */
public final class BuildingTiles {
  private static final int MOST_ACROSS = 9;
  private static final double LEAST_SIDE_M = 400;

  private BuildingTiles() {}

  /** Buildings beyond the city's area join the nearest tile. */
  public static List<BuildingMesh> of(City city) {
    Rect area = city.area();
    double sideM = Math.max(LEAST_SIDE_M, Math.max(area.width(), area.depth()) / MOST_ACROSS);
    Map<Integer, IntStream.Builder> tiles = new TreeMap<>();
    for (int building = 0; building < city.buildingCount(); building++) {
      Rect bounds = city.footprints().bounds(building);
      int column = index((bounds.centreX() - area.minX()) / sideM);
      int row = index((bounds.centreY() - area.minY()) / sideM);
      tiles
          .computeIfAbsent(row * MOST_ACROSS + column, unused -> IntStream.builder())
          .add(building);
    }
    return tiles.values().parallelStream()
        .map(tile -> BuildingMesh.of(city, tile.build().toArray()))
        .toList();
  }

  private static int index(double tiles) {
    return (int) Math.max(0, Math.min(MOST_ACROSS - 1, tiles));
  }
}

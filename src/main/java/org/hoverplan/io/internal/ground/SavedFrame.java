package org.hoverplan.io.internal.ground;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.io.internal.text.JsonText;

/**
 * What a city needs beyond its features to read back exactly: the member "local_frame" of the
 * GeoJSON that is written beside a plan.
 *
 * @param statedArea in the frame's metres
 */
public record SavedFrame(LocalFrame frame, Optional<Rect> statedArea, Terrain terrain) {
  public static final String MEMBER = "local_frame";

  public static SavedFrame of(City city) {
    return new SavedFrame(
        city.frame(),
        Optional.of(city.area()).filter(unused -> city.hasStatedArea()),
        city.terrain());
  }

  /** Reads the object at the parser, or throws an {@link IOException} if it is not one of ours. */
  public static SavedFrame read(JsonParser json) throws IOException {
    Map<String, double[]> lists = new HashMap<>();
    JsonText.members(
        json,
        name -> {
          DoubleStream.Builder numbers = DoubleStream.builder();
          JsonText.elements(json, () -> numbers.add(JsonText.number(json)));
          lists.put(name, numbers.build().toArray());
        });
    double[] origin = list(lists, "origin", 2);
    Optional<Rect> area = Optional.empty();
    if (lists.containsKey("area")) {
      double[] box = list(lists, "area", 4);
      area = Optional.of(new Rect(box[0], box[1], box[2], box[3]));
    }
    return new SavedFrame(
        LocalFrame.centredOn(origin[0], origin[1]),
        area,
        lists.containsKey("terrain_grid") ? terrain(lists) : Terrain.flat());
  }

  /** The member's name and value. */
  public String toJson() {
    StringJoiner members = new StringJoiner(",", "\"" + MEMBER + "\":{", "}");
    members.add("\"origin\":" + List.of(frame.originLon(), frame.originLat()));
    statedArea.ifPresent(
        area ->
            members.add("\"area\":" + List.of(area.minX(), area.minY(), area.maxX(), area.maxY())));
    if (!terrain.isFlat()) {
      Grid grid = terrain.grid();
      members.add(
          "\"terrain_grid\":"
              + List.<Number>of(
                  grid.minX(), grid.minY(), grid.cellM(), grid.columns(), grid.rows()));
      members.add(
          "\"elevations_m\":"
              + IntStream.range(0, grid.size())
                  .mapToObj(
                      cell -> (float) terrain.sample(cell % grid.columns(), cell / grid.columns()))
                  .toList());
    }
    return members.toString();
  }

  private static Terrain terrain(Map<String, double[]> lists) throws IOException {
    double[] shape = list(lists, "terrain_grid", 5);
    Grid grid = new Grid(shape[0], shape[1], shape[2], (int) shape[3], (int) shape[4]);
    double[] listed = list(lists, "elevations_m", grid.size());
    float[] elevationsM = new float[listed.length];
    for (int cell = 0; cell < listed.length; cell++) {
      elevationsM[cell] = (float) listed[cell];
    }
    return Terrain.of(grid, elevationsM);
  }

  private static double[] list(Map<String, double[]> lists, String name, int length)
      throws IOException {
    double[] numbers = lists.get(name);
    if (numbers == null
        || numbers.length != length
        || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
      throw new IOException(MEMBER + "." + name + " is not a list of " + length + " numbers");
    }
    return numbers;
  }
}

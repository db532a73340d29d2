package org.hoverplan.view;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Analysis;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.User;
import org.hoverplan.testing.Cities;

/**
 * A 400 m square with a 100 m tower, 40 m wide, in its middle. Drone d1 hovers west of the tower,
 * where it sees the users "west" and "south", and the tower hides "east" from it.
 */
public final class Town {
  public static final Point3 DRONE = new Point3(-120, 0, 80);
  public static final Point3 WEST = new Point3(-80, 90, 1.5);
  public static final Point3 SOUTH = new Point3(-30, -120, 1.5);
  public static final Point3 EAST = new Point3(110, 0, 1.5);

  public static final Point3 MAST = new Point3(120, 80, 30);
  public static final Point3 RUIN = new Point3(100, -130, 30);

  private Town() {}

  /** The plan, with its map written into the folder. */
  public static Result plan(Path folder) {
    Scenario scenario =
        Scenario.defaults()
            .with("map", map(folder))
            .with("area", 400)
            .with("users", 0)
            .with("drones", 1)
            .with("planner", "kmeans");
    List<User> users =
        List.of(
            new User("west", WEST, 1e6),
            new User("south", SOUTH, 1e6),
            new User("east", EAST, 1e6));
    return Result.ofPositions(Scenarios.load(scenario).withUsers(users), List.of(DRONE));
  }

  /** The same plan, as the second step of a search that began elsewhere. */
  public static Result planFrom(Point3 start, Path folder) {
    Result end = plan(folder);
    List<Result.Step> steps = List.of(new Result.Step(0, 1, List.of(start)), end.history().get(0));
    return new Result(
        end.instance(), end.plan(), end.evaluation(), 0, steps, Map.of(), List.of(), Analysis.NONE);
  }

  /**
   * The plan with three towers from a file: "mast" beside the user "east", as the sectors "mast-s"
   * and "mast-n", and "ruin", which is down.
   */
  public static Result planWithTowers(Path folder) {
    Result plain = plan(folder);
    Scenario scenario =
        plain.instance().scenario().with("towers", towers(folder)).with("tower_power_dbm", 20);
    return Result.ofPositions(
        Scenarios.load(scenario).withUsers(plain.instance().users()), List.of(DRONE));
  }

  public static Path towers(Path folder) {
    double[] mast = Cities.FRAME.toLonLat(MAST.x(), MAST.y());
    double[] ruin = Cities.FRAME.toLonLat(RUIN.x(), RUIN.y());
    String csv =
        "id,lon,lat,height_m,azimuth_deg,status\nmast-s,%1$s,%2$s,30,180,up\nmast-n,%1$s,%2$s,30,0,up\nruin,%3$s,%4$s,30,,down\n";
    try {
      return Files.writeString(
          folder.resolve("towers.csv"), csv.formatted(mast[0], mast[1], ruin[0], ruin[1]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path map(Path folder) {
    String ring =
        Stream.of(new double[][] {{-20, -20}, {20, -20}, {20, 20}, {-20, 20}, {-20, -20}})
            .map(corner -> Arrays.toString(Cities.FRAME.toLonLat(corner[0], corner[1])))
            .collect(Collectors.joining(","));
    String json =
        """
        {"type":"FeatureCollection","features":[{"type":"Feature","id":"tower",
        "properties":{"height":100},"geometry":{"type":"Polygon","coordinates":[[%s]]}}]}
        """;
    try {
      return Files.writeString(folder.resolve("town.geojson"), json.formatted(ring));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

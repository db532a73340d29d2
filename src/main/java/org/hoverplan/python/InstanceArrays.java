package org.hoverplan.python;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Parallel;
import org.hoverplan.network.Tower;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.Coverage;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Service;
import org.hoverplan.problem.User;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.sight.SkyMap;

/**
 * An instance's questions, many at a time. Points are {@linkplain Points flat}, and the caller has
 * checked their shapes. A method that returns a function is slow, and is for a {@link Job} to run.
 */
@Door
public final class InstanceArrays {
  private final Instance instance;
  private final Airspace airspace;
  private final City city;

  public InstanceArrays(Instance instance) {
    this.instance = instance;
    airspace = instance.airspace();
    city = instance.city();
  }

  public double[] users() {
    return Points.flat(instance.users().stream().map(User::position).toList());
  }

  public double[] demandsBps() {
    return instance.users().stream().mapToDouble(User::demandBps).toArray();
  }

  public double[] towers() {
    return Points.flat(instance.towers().stream().map(Tower::position).toList());
  }

  /** With users at these positions, named 1, 2 and so on. */
  public Instance withUsers(double[] xyz, double[] demandsBps) {
    List<Point3> positions = Points.of(xyz);
    return instance.withUsers(
        IntStream.range(0, positions.size())
            .mapToObj(i -> new User(String.valueOf(i + 1), positions.get(i), demandsBps[i]))
            .toList());
  }

  /** The lowest and the highest corner of a box that holds the airspace. */
  public double[] bounds() {
    Rect area = airspace.area();
    return new double[] {
      area.minX(), area.minY(), city.terrain().lowestM() + airspace.minHeightM(),
      area.maxX(), area.maxY(), city.terrain().highestM() + airspace.maxHeightM()
    };
  }

  public Function<Progress, boolean[]> allows(double[] xyz) {
    return progress -> {
      List<Point3> points = Points.of(xyz);
      boolean[] allowed = new boolean[points.size()];
      forEach(allowed.length, progress, i -> allowed[i] = airspace.allows(points.get(i)));
      return allowed;
    };
  }

  public Function<Progress, double[]> nearestAllowed(double[] xyz) {
    return progress -> {
      Point3[] points = Points.of(xyz).toArray(Point3[]::new);
      forEach(points.length, progress, i -> points[i] = airspace.nearestAllowed(points[i]));
      return Points.flat(List.of(points));
    };
  }

  /** So many plans, none of which a run would have to move. */
  public Function<Progress, double[]> randomPlans(int count, long seed) {
    return progress -> {
      int drones = instance.drones().size();
      List<SplittableRandom> streams =
          Stream.generate(new SplittableRandom(seed)::split).limit(count).toList();
      double[] xyz = new double[Math.multiplyExact(count, 3 * drones)];
      forEach(
          count,
          progress,
          i -> {
            List<Point3> drawn =
                Stream.generate(() -> airspace.randomPosition(streams.get(i)))
                    .limit(drones)
                    .toList();
            System.arraycopy(Points.flat(flyable(drawn)), 0, xyz, 3 * drones * i, 3 * drones);
          });
      return xyz;
    };
  }

  /** One plan's objective, once its positions are moved as a run would move them. */
  public double objective(double[] plan) {
    return instance.evaluate(flyable(Points.of(plan))).objective();
  }

  /** The same for each of so many plans. */
  public Function<Progress, double[]> objectives(double[] plans, int count) {
    int length = 3 * instance.drones().size();
    return progress ->
        table(
            count,
            progress,
            i -> objective(Arrays.copyOfRange(plans, i * length, (i + 1) * length)));
  }

  /** What each user gets from a plan, which is moved as for its {@link #objective}. */
  public Map<String, double[]> service(double[] plan) {
    return serviceColumns(instance.evaluate(flyable(Points.of(plan))));
  }

  /** A column for each figure, with an element for each user. */
  public static Map<String, double[]> serviceColumns(Evaluation evaluation) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put("drone", column(evaluation, Service::drone, -1));
    columns.put("tower", column(evaluation, Service::tower, -1));
    columns.put("rate_bps", column(evaluation, Service::rateBps, 0));
    columns.put("bandwidth_hz", column(evaluation, Service::bandwidthHz, 0));
    columns.put("sinr_db", column(evaluation, Service::sinrDb, Double.NaN));
    columns.put("path_loss_db", column(evaluation, Service::pathLossDb, Double.NaN));
    return columns;
  }

  public Function<Progress, boolean[]> areClear(double[] from, double[] to) {
    LineOfSight sight = sight();
    return progress -> sight.areClear(from, to);
  }

  /** By position, and then by user. */
  public Function<Progress, double[]> gains(double[] xyz) {
    List<Point3> from = Points.of(xyz);
    List<User> users = instance.users();
    return progress ->
        table(
            Math.multiplyExact(from.size(), users.size()),
            progress,
            i ->
                instance
                    .channel()
                    .gain(from.get(i / users.size()), users.get(i % users.size()).position()));
  }

  public Grid grid(double cellM) {
    return Grid.covering(airspace.area(), cellM);
  }

  /** The x of each column's centres, and the y of each row's. */
  public static double[][] axes(Grid grid) {
    return new double[][] {
      IntStream.range(0, grid.columns()).mapToDouble(grid::x).toArray(),
      IntStream.range(0, grid.rows()).mapToDouble(grid::y).toArray()
    };
  }

  /** By height, and then by cell. */
  public Function<Progress, boolean[]> skyMap(double[] user, Grid grid, double[] heightsM) {
    LineOfSight sight = sight();
    return progress -> {
      SkyMap map = SkyMap.of(sight, Points.of(user).get(0), grid, heightsM);
      boolean[] clear = new boolean[Math.multiplyExact(heightsM.length, grid.size())];
      for (int i = 0; i < clear.length; i++) {
        clear[i] = map.isClear(i % grid.size(), i / grid.size());
      }
      return clear;
    };
  }

  /** A layer for each figure, with an element for each cell. */
  public Function<Progress, Map<String, double[]>> coverage(double[] plan, Grid grid) {
    return progress -> {
      Coverage map = Coverage.of(instance, Points.of(plan), grid);
      int cells = grid.size();
      return Map.of(
          "sinr_db", table(cells, progress, map::sinrDb),
          "power_dbm", table(cells, progress, map::powerDbm),
          "drone", table(cells, progress, cell -> map.server(cell).orElse(-1)),
          "tower", table(cells, progress, cell -> map.tower(cell).orElse(-1)),
          "drones_in_sight", table(cells, progress, map::dronesInSight));
    };
  }

  /** Longitude, latitude and height above the ground of each point. */
  public double[] toLonLat(double[] xyz) {
    return Points.of(xyz).stream()
        .flatMapToDouble(
            point -> {
              double[] lonLat = city.frame().toLonLat(point.x(), point.y());
              return Arrays.stream(new double[] {lonLat[0], lonLat[1], city.heightOf(point)});
            })
        .toArray();
  }

  /** The reverse of {@link #toLonLat}. */
  public double[] fromLonLat(double[] places) {
    List<Point3> points = new ArrayList<>();
    for (int i = 0; i < places.length; i += 3) {
      if (Math.abs(places[i + 1]) > 90) {
        throw new BadInputException(
            places[i + 1]
                + " is not a latitude. Give longitude, latitude and height, in that order.");
      }
      double[] xy = city.frame().toLocal(places[i], places[i + 1]);
      points.add(city.pointAt(xy[0], xy[1], places[i + 2]));
    }
    return Points.flat(points);
  }

  private List<Point3> flyable(List<Point3> positions) {
    return airspace.fleetRules().mended(positions.stream().map(airspace::nearestAllowed).toList());
  }

  private LineOfSight sight() {
    return instance
        .sight()
        .orElseThrow(
            () ->
                new BadInputException(
                    instance.hasMap()
                        ? "This task is blind to the map, so it has no line of sight. Ask task.knows_map first, or run with knowledge=\"map\"."
                        : "Line of sight needs buildings. Load the instance with a map."));
  }

  private static double[] column(
      Evaluation evaluation, ToDoubleFunction<Service> figure, double unserved) {
    return evaluation.services().stream()
        .mapToDouble(service -> service.map(figure::applyAsDouble).orElse(unserved))
        .toArray();
  }

  private static double[] table(int count, Progress progress, IntToDoubleFunction element) {
    double[] values = new double[count];
    forEach(count, progress, i -> values[i] = element.applyAsDouble(i));
    return values;
  }

  private static void forEach(int count, Progress progress, IntConsumer body) {
    Parallel.forEach(
        count,
        i -> {
          if (progress.stopRequested()) {
            throw new CancellationException("The work was stopped.");
          }
          body.accept(i);
        });
  }
}

package org.hoverplan.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.io.Maps;
import org.hoverplan.radio.Channel;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.PathLossModel;
import org.hoverplan.radio.PathLossModels;
import org.hoverplan.radio.PropagationPath;
import org.hoverplan.radio.internal.Waves;
import org.hoverplan.sight.LineOfSight;

/**
 * Times a link under each path-loss model, on one thread: from street users to points within 500 m
 * each way and 50 to 150 m up, with no two links sharing an end.
 */
public final class ChannelBenchmark {
  private static final int LINKS = 20_000;
  private static final int PASSES = 5;

  private ChannelBenchmark() {}

  public static void main(String[] args) {
    City city = Maps.read(Path.of(args.length > 0 ? args[0] : "../shared/maps/shinjuku.geojson"));
    LineOfSight sight = LineOfSight.over(city);
    SplittableRandom random = new SplittableRandom(1);
    Point3[] users = new Point3[LINKS];
    Point3[] drones = new Point3[LINKS];
    for (int i = 0; i < LINKS; i++) {
      users[i] =
          outdoors(
              city,
              Rect.centred(city.area().centreX(), city.area().centreY(), 1000, 1000),
              1.5,
              random);
      drones[i] =
          outdoors(
              city,
              Rect.centred(users[i].x(), users[i].y(), 1000, 1000),
              random.nextDouble(50, 150),
              random);
    }
    for (PathLossModel model : PathLossModels.all()) {
      Channel channel = Channel.onMap(Scenario.defaults(), sight, model);
      long fastest = Long.MAX_VALUE;
      double[] gains = new double[LINKS];
      for (int pass = 0; pass < PASSES; pass++) {
        long start = System.nanoTime();
        Arrays.setAll(gains, i -> channel.gain(drones[i], users[i]));
        fastest = Math.min(fastest, System.nanoTime() - start);
      }
      double meanDb = -Arrays.stream(gains).map(Decibels::fromRatio).average().orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "%-14s %6.2f microseconds a link, mean loss %.1f dB%n",
          model.name(),
          fastest / 1e3 / LINKS,
          meanDb);
    }
    for (double frequencyHz : new double[] {2e9, 28e9}) {
      printShadows(sight, frequencyHz, drones, users);
    }
  }

  /** How much of the loss of blocked links under {@code rays} is set by its scatter. */
  private static void printShadows(
      LineOfSight sight, double frequencyHz, Point3[] drones, Point3[] users) {
    Channel channel =
        Channel.onMap(
            Scenario.defaults().with("path_loss", "rays").with("frequency_hz", frequencyHz), sight);
    int[] blocked =
        IntStream.range(0, LINKS).filter(i -> !sight.isClear(users[i], drones[i])).toArray();
    long scattered =
        Arrays.stream(blocked)
            .filter(
                i ->
                    channel.paths(drones[i], users[i]).get(0).kind()
                        == PropagationPath.Kind.SCATTER)
            .count();
    double[] depthsDb =
        Arrays.stream(blocked)
            .mapToDouble(
                i ->
                    channel.lossBetweenDb(drones[i], users[i])
                        - Waves.freeSpaceAt1mDb(frequencyHz)
                        - 2 * Decibels.fromRatio(drones[i].distanceTo(users[i])))
            .sorted()
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "rays at %.0f GHz: scatter is strongest on %.1f%% of %d blocked links; median shadow %.1f dB%n",
        frequencyHz / 1e9,
        100.0 * scattered / blocked.length,
        blocked.length,
        depthsDb[blocked.length / 2]);
  }

  private static Point3 outdoors(City city, Rect area, double heightM, SplittableRandom random) {
    return Stream.generate(
            () ->
                city.pointAt(
                    random.nextDouble(area.minX(), area.maxX()),
                    random.nextDouble(area.minY(), area.maxY()),
                    heightM))
        .filter(point -> city.buildingAt(point).isEmpty())
        .findFirst()
        .orElseThrow();
  }
}

package org.hoverplan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.Ground;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.Maps;
import org.hoverplan.io.internal.map.CityWriter;
import org.hoverplan.sight.LineOfSight;

/**
 * Hides nine in ten of a city's heights, and counts the links whose line of sight then changes,
 * with estimates and with the 10 m default. The tenth that stays is drawn evenly, or with odds in
 * proportion to height, as when mappers tag towers first.
 */
public final class HeightsBenchmark {
  private static final Path SHARED = Path.of("..", "shared");
  private static final int FIRST_SEED = 101;
  private static final int LINKS = 3000;

  private HeightsBenchmark() {}

  /** A link and its true answer. */
  public record Link(Point3 from, Point3 to, boolean clear) {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("heights");
    System.out.println(
        "Map, odds by height^n, seeds: wrong links with estimates (mean, worst); with 10 m (mean)");
    for (String name : List.of("shinjuku.geojson", "manhattan.osm.pbf", "tokyo-west.geojsonl.gz")) {
      for (int power = 0; power <= 1; power++) {
        trial(
            SHARED.resolve("maps").resolve(name), power, name.startsWith("tokyo") ? 1 : 10, folder);
      }
    }
    Files.delete(folder);
  }

  private static void trial(Path map, int power, int seeds, Path folder) throws IOException {
    City truth = Maps.load(map, MapOptions.defaults()).city();
    List<Link> links =
        map.endsWith("shinjuku.geojson")
            ? answeredLinks(SHARED.resolve("answers/shinjuku-links.csv"), truth)
            : drawnLinks(truth);
    DoubleSummaryStatistics estimated = new DoubleSummaryStatistics();
    DoubleSummaryStatistics constant = new DoubleSummaryStatistics();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + seeds; seed++) {
      Path few = withFewHeights(truth, power, seed, folder);
      estimated.accept(wrongShare(Maps.load(few, MapOptions.defaults()).city(), links));
      constant.accept(
          wrongShare(Maps.load(few, MapOptions.defaults().withDefaultHeightM(10)).city(), links));
      Files.delete(few);
    }
    System.out.printf(
        "%s, %d, %d: %s, %s; %s%n",
        map.getFileName(),
        power,
        seeds,
        Decimals.percent(estimated.getAverage()),
        Decimals.percent(estimated.getMax()),
        Decimals.percent(constant.getAverage()));
  }

  /** Writes the city's footprints, with the heights of a tenth of them and no other tags. */
  public static Path withFewHeights(City city, int power, int seed, Path folder)
      throws IOException {
    Path file = folder.resolve("few.geojson");
    CityWriter.write(
        city.withGround(Ground.none()),
        IntStream.range(0, city.buildingCount()).toArray(),
        "",
        file);
    List<String> lines = Files.readAllLines(file);
    double[] odds =
        IntStream.range(0, city.buildingCount())
            .mapToDouble(b -> Math.pow(city.topZ(b), power))
            .toArray();
    double scale = 0.1 * odds.length / Arrays.stream(odds).sum();
    SplittableRandom random = new SplittableRandom(seed);
    for (int b = 0; b < odds.length; b++) {
      if (city.heightSource(b).isGuess() || random.nextDouble() >= scale * odds[b]) {
        lines.set(
            b + 1, lines.get(b + 1).replaceFirst("\"properties\":\\{[^}]*}", "\"properties\":{}"));
      }
    }
    return Files.write(file, lines);
  }

  /** The links of a file of answers. */
  public static List<Link> answeredLinks(Path file, City city) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(
            row -> new Link(point(city, row, 1), point(city, row, 4), Boolean.parseBoolean(row[7])))
        .toList();
  }

  /** The share of the links, in the city's frame, that it answers wrongly. */
  public static double wrongShare(City city, List<Link> links) {
    LineOfSight sight = LineOfSight.over(city);
    return (double)
            links.stream()
                .filter(link -> sight.isClear(link.from(), link.to()) != link.clear())
                .count()
        / links.size();
  }

  /**
   * From the ground near a building to a drone 30 to 150 m up, and up to 300 m away on each axis.
   */
  private static List<Link> drawnLinks(City city) {
    LineOfSight sight = LineOfSight.over(city);
    SplittableRandom random = new SplittableRandom(FIRST_SEED);
    List<Link> links = new ArrayList<>();
    while (links.size() < LINKS) {
      Rect near = city.footprints().bounds(random.nextInt(city.buildingCount()));
      Point3 user =
          new Point3(
              near.centreX() + random.nextDouble(-60, 60),
              near.centreY() + random.nextDouble(-60, 60),
              1.5);
      Point3 drone =
          new Point3(
              user.x() + random.nextDouble(-300, 300),
              user.y() + random.nextDouble(-300, 300),
              random.nextDouble(30, 150));
      if (city.buildingAt(user).isEmpty()) {
        links.add(new Link(user, drone, sight.isClear(user, drone)));
      }
    }
    return links;
  }

  private static Point3 point(City city, String[] row, int column) {
    double[] xy =
        city.frame().toLocal(Double.parseDouble(row[column]), Double.parseDouble(row[column + 1]));
    return city.pointAt(xy[0], xy[1], Double.parseDouble(row[column + 2]));
  }
}

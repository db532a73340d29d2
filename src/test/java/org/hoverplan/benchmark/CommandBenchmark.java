package org.hoverplan.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.io.Scenarios;
import org.hoverplan.io.internal.table.CsvWriter;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;

/**
 * Times everyday commands as whole processes with no display. The arguments, all optional, are the
 * launcher of a build to run in turn with this one or "none", a number of rounds, and the names of
 * the commands to time.
 */
public final class CommandBenchmark {
  private static final String OURS = "./hoverplan";
  private static final Path MAPS = Path.of("..", "shared", "maps");
  private static final Path WORK = Path.of("target", "benchmark", "commands");

  private CommandBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Optional<String> other =
        Stream.of(args).findFirst().filter(launcher -> !launcher.equals("none"));
    int rounds = args.length > 1 ? Integer.parseInt(args[1]) : 5;
    Files.createDirectories(WORK);
    Map<String, String> commands = commands();
    if (args.length > 2) {
      commands.keySet().retainAll(List.of(args).subList(2, args.length));
    }
    seconds(OURS, "--version");
    awaitClassCache();
    for (Map.Entry<String, String> command : commands.entrySet()) {
      double[] others = new double[rounds];
      double[] ours = new double[rounds];
      for (int round = 0; round < rounds; round++) {
        others[round] = other.isPresent() ? seconds(other.get(), command.getValue()) : 0;
        ours[round] = seconds(OURS, command.getValue());
      }
      System.out.printf(Locale.ROOT, "%-16s %s", command.getKey(), summary(ours));
      if (other.isPresent()) {
        System.out.printf(
            Locale.ROOT,
            "; the other %s; ratio %.2f",
            summary(others),
            median(others) / median(ours));
      }
      System.out.println();
    }
  }

  private static String summary(double[] seconds) {
    DoubleSummaryStatistics all = Arrays.stream(seconds).summaryStatistics();
    return String.format(
        Locale.ROOT, "%.2f s (%.2f to %.2f)", median(seconds), all.getMin(), all.getMax());
  }

  private static Map<String, String> commands() throws IOException {
    Path drones =
        Files.writeString(
            WORK.resolve("drones.csv"),
            "lon,lat,height_m\n7.417,43.731,100\n7.425,43.738,100\n7.432,43.745,100\n");
    Map<String, String> commands = new LinkedHashMap<>();
    commands.put(
        "plan",
        "plan --map MAPS/shinjuku.geojson --users 100 --drones 4 --out " + WORK.resolve("plan"));
    String demo = "plan scenarios/demo.yaml --out " + WORK.resolve("demo") + " --map MAPS/";
    commands.put("demo-shinjuku", demo + "shinjuku.geojson");
    commands.put("demo-manhattan", demo + "manhattan.osm.pbf");
    commands.put("demo-rays", demo + "shinjuku.geojson --set path_loss=rays");
    commands.put(
        "simulate",
        "simulate --map MAPS/manhattan.osm.pbf --users 200 --drones 5 --minutes 10 --out "
            + WORK.resolve("walk"));
    commands.put("info", "info MAPS/shinjuku.gpkg");
    commands.put("info-terrain", "info MAPS/monaco.osm.pbf --terrain MAPS/N43E007.hgt.zip");
    commands.put(
        "coverage",
        "coverage --map MAPS/monaco.osm.pbf --terrain MAPS/N43E007.hgt.zip --cell 2 --drones "
            + drones
            + " --out "
            + WORK.resolve("coverage"));
    commands.put(
        "los-factor",
        "los-factor --map MAPS/manhattan.osm.pbf --height 120 --threads 1 --users "
            + streetUsers());
    return commands;
  }

  private static Path streetUsers() throws IOException {
    Path file = WORK.resolve("users.csv");
    if (!Files.exists(file)) {
      Instance drawn =
          Scenarios.load(
              Scenario.defaults()
                  .with("map", MAPS.resolve("manhattan.osm.pbf"))
                  .with("users", 1500));
      StringBuilder text = new StringBuilder();
      CsvWriter csv = new CsvWriter(text, "lon", "lat");
      for (User user : drawn.users()) {
        double[] lonLat = drawn.city().frame().toLonLat(user.position().x(), user.position().y());
        csv.row(lonLat[0], lonLat[1]);
      }
      Files.writeString(file, text);
    }
    return file;
  }

  private static double seconds(String launcher, String command)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(launcher));
    words.addAll(List.of(command.replace("MAPS", MAPS.toString()).split(" ", -1)));
    File log = WORK.resolve("last.log").toFile();
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log);
    builder.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY"));
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IOException(words + " failed: " + Files.readString(log.toPath()));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** The first run leaves a process that fills the cache, which would slow the timed ones. */
  private static void awaitClassCache() throws InterruptedException {
    while (ProcessHandle.allProcesses()
        .anyMatch(
            process ->
                process
                    .info()
                    .commandLine()
                    .orElse("")
                    .contains("-XX:+SuppressFatalErrorMessage -cp"))) {
      Thread.sleep(200);
    }
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}

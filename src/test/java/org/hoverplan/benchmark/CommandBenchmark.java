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
import java.util.Set;
import java.util.stream.IntStream;
import org.hoverplan.Scenario;
import org.hoverplan.io.Scenarios;
import org.hoverplan.io.internal.table.CsvWriter;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;

/**
 * Times everyday commands as whole processes with no display, in turn with another build. The
 * arguments are that build's launcher, and then perhaps this one's, a number of rounds, and the
 * names of the commands to time.
 */
public final class CommandBenchmark {
  private static final Path MAPS = Path.of("..", "shared", "maps");
  private static final Path WORK = Path.of("target", "benchmark", "commands");

  private CommandBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 0) {
      throw new IllegalArgumentException("Give the launcher of the build to compare with.");
    }
    List<String> launchers = List.of(args[0], args.length > 1 ? args[1] : "./hoverplan");
    int rounds = args.length > 2 ? Integer.parseInt(args[2]) : 5;
    Files.createDirectories(WORK);
    Map<String, String> commands = commands();
    if (args.length > 3) {
      commands.keySet().retainAll(List.of(args).subList(3, args.length));
    }
    System.out.printf(
        "%-12s %9s %9s %6s   %s%n",
        "command", "other, s", "this, s", "ratio", "lowest and highest of a round");
    for (Map.Entry<String, String> command : commands.entrySet()) {
      seconds(launchers.get(1), command.getValue());
      awaitClassCache();
      double[] other = new double[rounds];
      double[] ours = new double[rounds];
      for (int round = 0; round < rounds; round++) {
        other[round] = seconds(launchers.get(0), command.getValue());
        ours[round] = seconds(launchers.get(1), command.getValue());
      }
      DoubleSummaryStatistics ratios =
          IntStream.range(0, rounds)
              .mapToDouble(round -> other[round] / ours[round])
              .summaryStatistics();
      System.out.printf(
          Locale.ROOT,
          "%-12s %9.2f %9.2f %6.2f   %.2f to %.2f%n",
          command.getKey(),
          median(other),
          median(ours),
          median(other) / median(ours),
          ratios.getMin(),
          ratios.getMax());
    }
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
    commands.put("info", "info MAPS/shinjuku.gpkg");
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

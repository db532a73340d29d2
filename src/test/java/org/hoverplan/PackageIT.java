package org.hoverplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.hoverplan.cli.Run;
import org.hoverplan.testing.Requires;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The zip as a stranger gets it, and the examples of docs/extending.md built against it. */
class PackageIT {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  @TempDir static Path folder;
  private static Path home;
  private static Path link;
  private static Path map;

  @BeforeAll
  static void unpack() throws Exception {
    Requires.that(
        File.separatorChar == '/' && Files.exists(Path.of("/usr/bin/unzip")), "there is no unzip");
    Path place = Files.createDirectories(folder.resolve("my tools"));
    assertThat(
            run(
                    Map.of(),
                    "unzip",
                    "-q",
                    Path.of("target/hoverplan.zip").toAbsolutePath(),
                    "-d",
                    place)
                .exitCode())
        .isZero();
    home = place.resolve("hoverplan");
    map = home.resolve("maps/manhattan-grid.geojson");
    link =
        Files.createSymbolicLink(folder.resolve("hp"), Path.of("my tools/hoverplan/bin/hoverplan"));
  }

  @Test
  void theDemoRunsThroughALinkWithNoDisplay() throws Exception {
    Run run = run(Map.of(), link, "demo");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).contains("Blind to the map", "a difference of");
    assertThat(run.err()).doesNotContainIgnoringCase("warning").doesNotContain("SLF4J");
    assertThat(folder.resolve("hoverplan-demo/report.html")).isNotEmptyFile();
    assertThat(home.resolve("scenarios/outage-towers.csv")).isNotEmptyFile();
    assertThat(home.resolve("bin/hoverplan.cmd")).content().contains("\r\n");
    assertThat(home.resolve("bin/hoverplan-completion.bash")).content().contains("--knowledge");
    assertThat(home.resolve("lib")).isDirectoryNotContaining("glob:**spark*");
  }

  @Test
  void aPaperIsReproducedFromAnyFolderOnTheBundledMap() throws Exception {
    Run run =
        run(
            Map.of(),
            link,
            "reproduce",
            "map-based-relays",
            "--runs",
            1,
            "--set",
            "grid_step_m=100",
            "--out",
            "relays");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(folder.resolve("relays/report.html"))
        .content()
        .contains("manhattan-grid.geojson", "Figure 4");
  }

  @Test
  void theLocaleChangesNoByte() throws Exception {
    for (String language : new String[] {"en", "de", "tr"}) {
      Path scenario = home.resolve("scenarios/map-based-relays.yaml");
      Run run =
          run(
              Map.of("JAVA_OPTS", "-Duser.language=" + language),
              link,
              "plan",
              scenario,
              "--knowledge",
              "STATISTICAL",
              "--out",
              language);
      assertThat(run.exitCode()).as(run.err()).isZero();
      for (String file : new String[] {"plan.json", "users.csv"}) {
        assertThat(folder.resolve(language).resolve(file))
            .hasSameBinaryContentAs(folder.resolve("en").resolve(file));
      }
    }
  }

  @Test
  void ctrlCWritesTheBestPlanSoFar() throws Exception {
    Path log = folder.resolve("interrupted.log");
    Process process =
        builder(
                Map.of(),
                link,
                "plan",
                "--map",
                map,
                "--set",
                "skysearch.effort=300",
                "--out",
                "interrupted")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      while (process.isAlive() && !Files.readString(log).contains("skysearch [")) {
        Thread.sleep(50);
      }
      // SIGTERM takes the same way out as SIGINT, which a background job would ignore.
      process.destroy();
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(folder.resolve("interrupted/plan.json")).content().contains("stopped early");
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void theJavaTourRunsWithoutLoadingTheEngine() throws Exception {
    Path classes = compile("Tour");
    Run run =
        run(
            Map.of(),
            JAVA,
            "-verbose:class",
            "-cp",
            classes + ":" + home.resolve("lib/*"),
            "Tour",
            map,
            "tour");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out().lines())
        .anyMatch(line -> line.equals("served: 40"))
        .noneMatch(line -> line.contains("com.jme3"));
    assertThat(folder.resolve("tour/plan.json")).exists();
  }

  @Test
  void theExampleWithNoFilesRuns() throws Exception {
    Run run =
        run(
            Map.of(),
            JAVA,
            "-cp",
            compile("InMemory") + ":" + home.resolve("lib/*"),
            "InMemory",
            "in-memory");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out().lines()).hasSize(4);
    assertThat(folder.resolve("in-memory/plan-city.geojson")).exists();

    String classPath = compile("Handover") + ":" + home.resolve("lib/*");
    Run exported =
        run(
            Map.of(),
            JAVA,
            "-cp",
            classPath,
            "Handover",
            "in-memory/plan.json",
            "handover",
            "2.351,48.851");
    assertThat(exported.out()).as(exported.err()).contains("never been flown");
    assertThat(folder.resolve("handover").toFile().list())
        .containsOnly("plan.kmz", "plan.glb", "d1.plan", "briefing.html");
  }

  @Test
  void theExampleOfFlightsAndSimulationsRuns() throws Exception {
    Run run =
        run(
            Map.of(),
            JAVA,
            "-cp",
            compile("Flying") + ":" + home.resolve("lib/*"),
            "Flying",
            "flying");
    assertThat(run.out())
        .as(run.err())
        .contains("taking off at 11.0 s", "60.0 s: [CUT_BY_SEPARATION");
    assertThat(folder.resolve("flying/timeline.csv")).exists();
    assertThat(folder.resolve("flying/steered/report.html"))
        .content()
        .contains("steered by velocities");
  }

  @Test
  void theAppStateExampleCompiles() throws IOException {
    assertThat(compile("Game").resolve("Game.class")).exists();
  }

  @Test
  void plugInsWorkLikeTheBuiltInOnes() throws Exception {
    Path plugins = Files.createDirectories(folder.resolve("plug ins"));
    jar("Hopper", "org.hoverplan.planner.Planner", plugins);
    jar("Steep", "org.hoverplan.radio.PathLossModel", plugins);
    jar("Boxes", "org.hoverplan.io.MapReader", plugins);
    Files.writeString(
        folder.resolve("town.boxes"), "10 50 10.001 50.001 30\n10.002 50 10.003 50.002 12\n");

    assertThat(
            run(Map.of(), link, "list", "--plugins", plugins)
                .out()
                .lines()
                .filter(line -> line.endsWith("(plug-in)")))
        .hasSize(3);
    Run compare =
        run(
            Map.of(),
            link,
            "compare",
            "--plugins",
            plugins,
            "--map",
            "town.boxes",
            "--planners",
            "hopper,random",
            "--runs",
            2,
            "--users",
            10,
            "--set",
            "path_loss=steep",
            "--set",
            "hopper.hops=20",
            "--out",
            "plugged");
    assertThat(compare.exitCode()).as(compare.err()).isZero();
    assertThat(Files.readAllLines(folder.resolve("plugged/runs.csv")))
        .filteredOn(row -> row.contains(",ok,"))
        .hasSize(8);
    Run plan =
        run(
            Map.of("CLASSPATH", plugins.resolve("Hopper.jar").toString()),
            link,
            "plan",
            "--planner",
            "hopper",
            "--users",
            10);
    assertThat(plan.out())
        .as(plan.err())
        .containsPattern("For researchers\\Rhopper on the demand problem");
  }

  private static void jar(String name, String service, Path plugins) throws IOException {
    Path classes = compile(name);
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services")).resolve(service), name);
    tool("jar", "cf", plugins.resolve(name + ".jar"), "-C", classes, ".");
  }

  private static Path compile(String name) throws IOException {
    String source =
        Pattern.compile("(?s)(?<=```java\n).*?(?=```)")
            .matcher(Files.readString(Path.of("docs/extending.md")))
            .results()
            .map(MatchResult::group)
            .filter(block -> block.contains("public class " + name + " "))
            .findFirst()
            .orElseThrow();
    Path classes = Files.createDirectories(folder.resolve(name));
    tool(
        "javac",
        "-proc:none",
        "-cp",
        "target/hoverplan.jar",
        "-d",
        classes,
        Files.writeString(folder.resolve(name + ".java"), source));
    return classes;
  }

  private static void tool(String name, Object... args) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words(args)))
        .isZero();
  }

  private static Run run(Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".log");
    Path err = Files.createTempFile(folder, "err", ".log");
    Process process =
        builder(environment, command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }

  private static ProcessBuilder builder(Map<String, String> environment, Object... command) {
    ProcessBuilder builder = new ProcessBuilder(words(command)).directory(folder.toFile());
    Stream.of("DISPLAY", "WAYLAND_DISPLAY", "CLASSPATH").forEach(builder.environment()::remove);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("HOVERPLAN_CACHE", "none");
    builder.environment().putAll(environment);
    return builder;
  }

  private static String[] words(Object... args) {
    return Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
  }
}

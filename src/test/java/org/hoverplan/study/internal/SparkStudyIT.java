package org.hoverplan.study.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import org.hoverplan.cli.Run;
import org.hoverplan.testing.Requires;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real cluster on loopback: a master, two workers, and an executor process on each. */
class SparkStudyIT {
  private static final List<String> STUDY =
      List.of(
          "compare",
          "src/test/resources/format-1/scenario.yaml",
          "--problem",
          "sum-rate",
          "--planners",
          "kmeans,skysearch",
          "--runs",
          "20",
          "--vary",
          "users=10,30",
          "--set",
          "error.trials=2");
  private static final int RUNS = 2 * 2 * 20 * 2;

  private static final String OWN_PLANNER =
      """
    import org.hoverplan.planner.*;
    public class Own implements Planner {
      public String name() { return "own"; }
      public Proposal plan(Task task) {
        java.util.Objects.requireNonNull(System.getenv("OWN_DEFAULT"), "the defaults were not read");
        var at = task.instance().airspace().randomPosition(task.random());
        return Proposal.of(java.util.Collections.nCopies(task.instance().drones().size(), at));
      }
    }
    """;

  @TempDir Path folder;

  @Test
  void losingAnExecutorChangesNoByte() throws IOException, InterruptedException {
    Requires.that(File.separatorChar == '/', "this is not a Unix system");
    Requires.that(Runtime.version().feature() <= 21, "Spark 4.0 needs Java 17 or 21");
    List<String> local = new ArrayList<>(STUDY);
    local.addAll(List.of("--out", folder.resolve("local").toString()));
    assertThat(Run.of(local.toArray()).exitCode()).isZero();

    Process driver = onSpark(STUDY, "local-cluster[2,1,1024]").start();
    try {
      Path journal = folder.resolve("spark/journal.tsv");
      for (int waits = 0;
          driver.isAlive() && waits < 30_000 && journal.toFile().length() == 0;
          waits++) {
        Thread.sleep(10);
      }
      // Workers start nothing but executors, and the master and workers run inside the driver.
      List<ProcessHandle> executors =
          driver
              .children()
              .filter(child -> child.info().command().orElse("").endsWith("java"))
              .toList();
      assertThat(executors).as(this::log).hasSize(2);
      executors.get(0).destroyForcibly();
      assertThat(Files.readAllLines(journal).size()).isBetween(1, RUNS - 1);

      assertThat(driver.waitFor(5, TimeUnit.MINUTES)).as(this::log).isTrue();
      assertThat(driver.exitValue()).as(this::log).isZero();
      assertThat(log()).contains("Lost executor");
      assertThat(folder.resolve("spark/runs.csv"))
          .hasSameBinaryContentAs(folder.resolve("local/runs.csv"));
    } finally {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly();
    }
  }

  @Test
  void aPlugInOnTheClassPathIsShippedAndTheDefaultsAreRead() throws Exception {
    Requires.that(File.separatorChar == '/', "this is not a Unix system");
    Requires.that(Runtime.version().feature() <= 21, "Spark 4.0 needs Java 17 or 21");
    Path classes = folder.resolve("classes");
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve("org.hoverplan.planner.Planner"),
        "Own");
    Path source = Files.writeString(folder.resolve("Own.java"), OWN_PLANNER);
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-proc:none",
                    "-d",
                    classes.toString(),
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();
    Files.writeString(
        Files.createDirectories(folder.resolve("spark-home/conf")).resolve("spark-defaults.conf"),
        "spark.executorEnv.OWN_DEFAULT yes\n");
    ProcessBuilder builder =
        onSpark(
            List.of("compare", "--planners", "own", "--runs", "2", "--users", "3"),
            "local-cluster[1,1,1024]");
    builder.environment().put("CLASSPATH", classes.toString());

    Process driver = builder.start();
    try {
      assertThat(driver.waitFor(5, TimeUnit.MINUTES)).as(this::log).isTrue();
      assertThat(driver.exitValue()).as(this::log).isZero();
      assertThat(Files.readAllLines(folder.resolve("spark/runs.csv")))
          .filteredOn(row -> row.contains(",ok,"))
          .hasSize(2);
    } finally {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly();
    }
  }

  /** Runs the real launcher, with a Spark installation made of the jars that Maven resolved. */
  private ProcessBuilder onSpark(List<String> study, String master) throws IOException {
    Path home = folder.resolve("spark-home");
    Files.createDirectories(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    List<Path> classPath =
        List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)).stream()
            .filter(entry -> !entry.isEmpty())
            .map(entry -> Path.of(entry).toAbsolutePath())
            .toList();
    for (Path entry : classPath) {
      // An installation has none of these, so the driver must send those that executors need.
      if (Files.isRegularFile(entry)
          && !entry.toString().matches(".*/(geotools|jts|ojalgo|hoverplan|junit)[^/]*")) {
        Files.copy(entry, home.resolve("jars").resolve(entry.getFileName()));
      }
    }
    List<String> command = new ArrayList<>(List.of("sh", "src/assembly/bin/hoverplan"));
    command.addAll(study);
    command.addAll(List.of("--spark", master, "--out", folder.resolve("spark").toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("HOVERPLAN_CLASSPATH", "target/hoverplan.jar");
    builder.environment().put("SPARK_HOME", home.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_HOSTNAME", "localhost");
    return builder;
  }

  private String log() {
    try {
      return Files.readString(folder.resolve("log"));
    } catch (IOException e) {
      return e.toString();
    }
  }
}

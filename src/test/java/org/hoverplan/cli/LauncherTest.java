package org.hoverplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.hoverplan.testing.Requires;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The shell's launcher and its cache of classes, on a jar made of the classes under test. */
@Timeout(300)
class LauncherTest {
  private static final String SHARED = "org.hoverplan.cli.Main source: shared objects file";

  @TempDir Path folder;
  private Path jar;

  @BeforeEach
  void pack() throws URISyntaxException {
    Requires.that(File.separatorChar == '/', "this is not a Unix system");
    jar = folder.resolve("hoverplan.jar");
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "c0f", jar.toString(), "-C", locationOf(Main.class), "org");
  }

  @Test
  void theArchiveIsMadeOnceAndAgainAfterDamage() throws Exception {
    Path cache = folder.resolve("my cache");
    Process other = start(cache, "");
    String plain = output(start(cache, ""));
    assertThat(output(other)).isEqualTo(plain).startsWith("Usage: hoverplan");

    Path archive = awaitArchive(cache, FileTime.fromMillis(0));
    assertThat(output(start(cache, "-Xlog:class+load"))).contains(SHARED);

    try (RandomAccessFile file = new RandomAccessFile(archive.toFile(), "rw")) {
      file.seek(file.length() / 2);
      file.writeBytes("damage".repeat(1000));
    }
    FileTime damaged = Files.getLastModifiedTime(archive);
    assertThat(output(start(cache, ""))).isEqualTo(plain);
    assertThat(isWorkingIn(cache)).as("a second attempt within the hour").isFalse();

    Files.setLastModifiedTime(archive.resolveSibling("attempt"), FileTime.fromMillis(0));
    assertThat(output(start(cache, ""))).isEqualTo(plain);
    awaitArchive(cache, damaged);
    assertThat(output(start(cache, "-Xlog:class+load"))).contains(SHARED);
  }

  @Test
  void everyCommandOfTheTrainingRunSucceeds() throws IOException {
    for (String command : TrainingRun.COMMANDS) {
      Run run = Run.of((Object[]) TrainingRun.arguments(command, folder));
      assertThat(run.exitCode()).as("%s: %s", command, run.err()).isZero();
    }
  }

  @Test
  void aCacheThatCannotBeMadeGoesUnnoticed() throws Exception {
    assertThat(output(start(jar.resolve("below a file"), ""))).isEqualTo(Run.of("--help").out());
  }

  /** Java prints its collector and version, and ends before it runs the command. */
  @Test
  void onlyAPlanGetsTheSerialCollectorAndOnlyIfTheUserChoseNothing() throws Exception {
    String show = "-XX:+AlwaysActAsServerClassMachine -Xlog:gc -version ";
    Path noCache = Path.of("none");
    assertThat(output(start(noCache, show, "plan"))).contains("Using Serial");
    assertThat(output(start(noCache, show, "view"))).doesNotContain("Using Serial");
    for (String choice : List.of("-XX:+UseParallelGC", "-Xmx1g", "-XX:MaxRAMPercentage=50")) {
      assertThat(output(start(noCache, choice + " " + show, "plan")))
          .doesNotContain("Using Serial");
    }
  }

  private Process start(Path cache, String javaOptions) throws IOException {
    return start(cache, javaOptions, "--help");
  }

  private Process start(Path cache, String javaOptions, String command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "src/assembly/bin/hoverplan", command).redirectErrorStream(true);
    String libraries =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> entry.matches(".*(picocli|jts-core|jackson-|geotools)[^/]*jar"))
            .collect(Collectors.joining(File.pathSeparator));
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "JAVA_OPTS",
                javaOptions,
                "HOVERPLAN_CLASSPATH",
                jar.toString(),
                "CLASSPATH",
                libraries,
                "HOVERPLAN_CACHE",
                cache.toString()));
    return builder.start();
  }

  private static String output(Process process) throws IOException, InterruptedException {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /** Waits for an archive newer than this, and for the processes that make it to end. */
  private static Path awaitArchive(Path cache, FileTime after)
      throws IOException, InterruptedException {
    Path archive = cache.toFile().listFiles()[0].toPath().resolve("hoverplan.jsa");
    while (!Files.exists(archive)
        || Files.getLastModifiedTime(archive).compareTo(after) <= 0
        || isWorkingIn(cache)) {
      Thread.sleep(100);
    }
    return archive;
  }

  private static boolean isWorkingIn(Path cache) {
    return ProcessHandle.allProcesses()
        .anyMatch(process -> process.info().commandLine().orElse("").contains(cache.toString()));
  }

  private static String locationOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }
}

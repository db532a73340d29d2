package org.hoverplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hoverplan.testing.Requires;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the wheel from the jars just made, installs it outside the checkout, and runs pytest. */
class PythonPackageIT {
  private static final Path SOURCE = Path.of("src", "main", "python").toAbsolutePath();

  /** Setuptools fails to load after pip. */
  private static final String NEEDED = "build, jpype, numpy, pytest, setuptools, wheel, pip";

  @TempDir Path folder;

  private record Run(int exitCode, String output) {}

  @Test
  void thePythonTestsPassOnTheInstalledWheel() throws Exception {
    Optional<String> found =
        Stream.of("python3", "/usr/bin/python3").filter(this::hasModules).findFirst();
    Requires.that(found.isPresent(), "there is no python3 with " + NEEDED);
    String python = found.orElseThrow();

    Path wheels = folder.resolve("wheels");
    succeed(python, "-m", "build", "--wheel", "--no-isolation", "--outdir", wheels, SOURCE);
    succeed(
        python,
        "-m",
        "pip",
        "install",
        "--no-index",
        "--no-deps",
        "--find-links",
        wheels,
        "--target",
        site(),
        "hoverplan");
    assertThat(succeed(python, "-c", "import hoverplan; print(hoverplan.bundled_map())"))
        .contains(site().toRealPath().toString());
    assertThat(succeed(site().resolve("bin/hoverplan"), "list")).contains("skysearch");
    assertThat(
            succeed(
                python, "-m", "pytest", "-q", "-p", "no:cacheprovider", SOURCE.resolve("tests")))
        .contains(" passed");
  }

  private Path site() {
    return folder.resolve("my packages");
  }

  private boolean hasModules(String python) {
    try {
      return File.separatorChar == '/' && run(python, "-c", "import " + NEEDED).exitCode() == 0;
    } catch (IOException | InterruptedException absent) {
      return false;
    }
  }

  private String succeed(Object... command) throws IOException, InterruptedException {
    Run run = run(command);
    assertThat(run.exitCode()).as(run.output()).isZero();
    return run.output();
  }

  private Run run(Object... command) throws IOException, InterruptedException {
    Path log = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().remove("HOVERPLAN_CLASSPATH");
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "PYTHONPATH",
                site().toString(),
                "PYTHONDONTWRITEBYTECODE",
                "1",
                "HOVERPLAN_CACHE",
                "none"));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES))
          .as("%s ends", Arrays.toString(command))
          .isTrue();
      return new Run(process.exitValue(), Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
  }
}

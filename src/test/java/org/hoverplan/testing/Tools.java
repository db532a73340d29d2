package org.hoverplan.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs GDAL and osmium, which the tests use as independent references. */
public final class Tools {
  private Tools() {}

  /** The tool's standard output. The test is skipped if the tool is not installed. */
  public static String run(Object... command) throws IOException, InterruptedException {
    return runOn("", command);
  }

  /** Like {@link #run}, with a short text as the tool's standard input. */
  public static String runOn(String input, Object... command)
      throws IOException, InterruptedException {
    boolean installed =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> new File(folder, command[0].toString()).canExecute());
    Requires.that(installed, command[0] + " is not installed");
    Process process =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(Arrays.toString(command)).isZero();
    return out;
  }
}

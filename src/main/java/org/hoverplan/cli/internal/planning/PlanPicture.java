package org.hoverplan.cli.internal.planning;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.hoverplan.BadInputException;
import org.hoverplan.cli.Main;
import org.hoverplan.io.Plans;
import org.hoverplan.planner.Result;
import org.hoverplan.view.internal.Viewer;

/**
 * The 3D picture for a report. Another Java process draws it, so a graphics driver that crashes or
 * hangs costs the run only its picture.
 */
public final class PlanPicture {
  private static final long TIMEOUT_S = 60;

  private PlanPicture() {}

  /** A PNG, or nothing where there is no display or the drawing fails. */
  public static Optional<byte[]> of(Result result) {
    if (!Viewer.hasDisplay()) {
      return Optional.empty();
    }
    try {
      Path folder = Files.createTempDirectory("hoverplan-");
      try {
        Plans.write(result, folder);
        Path picture = folder.resolve("picture.png");
        return render(folder, picture)
            ? Optional.of(Files.readAllBytes(picture))
            : Optional.empty();
      } finally {
        Arrays.stream(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
            .forEach(File::delete);
        folder.toFile().delete();
      }
    } catch (IOException | BadInputException e) {
      return Optional.empty();
    }
  }

  private static boolean render(Path plan, Path picture) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-Xmx" + Runtime.getRuntime().maxMemory() / 1024 + "k"));
    command.add("-XX:ErrorFile=" + plan.resolve("crash.log"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(
        List.of(
            "render",
            plan.toString(),
            "--hide",
            "metrics",
            "--size",
            "1440x900",
            "--out",
            picture.toString()));
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      process.getOutputStream().close();
      return process.waitFor(TIMEOUT_S, TimeUnit.SECONDS) && process.exitValue() == 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      process.destroyForcibly();
    }
  }
}

package org.hoverplan.cli;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Makes the class-data sharing archive from which the launchers start Java. Each build and each
 * Java has a folder with one archive, of the classes that a {@link TrainingRun} loads. It is made
 * in the background, and whatever goes wrong only leaves later starts as slow as they were.
 */
final class ClassArchive {
  // The launchers know these two names too.
  private static final String FOLDER_PROPERTY = "hoverplan.classCache";
  private static final String ARCHIVE = "hoverplan.jsa";

  private static final Duration BETWEEN_ATTEMPTS = Duration.ofHours(1);
  private static final int FOLDERS_KEPT = 3;

  private ClassArchive() {}

  /** Starts making the archive if it is missing, or if Java refused it as damaged or stale. */
  static void makeIfNeeded() {
    String folder = System.getProperty(FOLDER_PROPERTY);
    boolean sharing = System.getProperty("java.vm.info", "").contains("sharing");
    if (folder == null || (sharing && new File(folder, ARCHIVE).exists())) {
      return;
    }
    // Only the command that creates this file goes on, so a failure is not repeated by every run.
    File attempt = new File(folder, "attempt");
    if (attempt.exists()
        && attempt.lastModified() < System.currentTimeMillis() - BETWEEN_ATTEMPTS.toMillis()) {
      attempt.delete();
    }
    try {
      if (attempt.createNewFile()) {
        java("-Xmx64m", ClassArchive.class.getName(), folder);
      }
    } catch (IOException e) {
      // The cache is full, gone or read-only.
    }
  }

  /** Makes the archive in the folder that is given. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Path.of(args[0]).toAbsolutePath();
    Arrays.stream(filesIn(folder.resolveSibling("").toFile()))
        .filter(other -> other.isDirectory() && other.getName().matches("classes-[\\w-]+"))
        .sorted(Comparator.comparingLong(File::lastModified).reversed())
        .skip(FOLDERS_KEPT)
        .forEach(ClassArchive::delete);
    Path work = Files.createTempDirectory(folder, "work");
    try {
      Path list = work.resolve("classes.txt");
      Path draft = work.resolve(ARCHIVE);
      java(
              "-XX:TieredStopAtLevel=1",
              "-XX:DumpLoadedClassList=" + list,
              TrainingRun.class.getName(),
              work.toString())
          .waitFor();
      if (java("-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + draft)
              .waitFor()
          == 0) {
        draft.toFile().setWritable(true); // Windows replaces no file that is read-only.
        Files.move(draft, folder.resolve(ARCHIVE), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      delete(work.toFile());
    }
  }

  private static File[] filesIn(File folder) {
    return Objects.requireNonNullElse(folder.listFiles(), new File[0]);
  }

  private static void delete(File file) {
    if (!Files.isSymbolicLink(file.toPath())) {
      Arrays.stream(filesIn(file)).forEach(ClassArchive::delete);
    }
    file.delete();
  }

  /** Starts this Java on this class path, with no display and none of the command's streams. */
  private static Process java(String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    if (Files.isExecutable(Path.of("/usr/bin/nice"))) {
      command.add("/usr/bin/nice");
    }
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:+SuppressFatalErrorMessage", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY"));
    return builder.redirectErrorStream(true).redirectOutput(Redirect.DISCARD).start();
  }
}

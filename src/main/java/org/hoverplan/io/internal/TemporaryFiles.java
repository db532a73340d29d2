package org.hoverplan.io.internal;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Hidden files that do not outlast their process. They go when Java exits, after Ctrl-C too. Each
 * name holds its process's id, so what a kill leaves is cleared by the next run in that folder.
 */
public final class TemporaryFiles {
  private static final Pattern NAME = Pattern.compile("\\.hoverplan-(\\d{1,18})-(new|old)-(.+)");
  private static final String SCRATCH = "scratch";

  /** On a shared disk the id may be another machine's, whose work in hand must be left alone. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  private TemporaryFiles() {}

  /** A new empty file in the system's temporary folder. The caller should delete it after use. */
  public static Path scratch() throws IOException {
    Path folder = Path.of(System.getProperty("java.io.tmpdir"));
    clearLeftovers(folder, name -> name.startsWith(SCRATCH));
    return deletedOnExit(Files.createTempFile(folder, prefix("new") + SCRATCH, null));
  }

  /** Where the target's next version is written. */
  static Path draftOf(Path target) {
    return deletedOnExit(target.resolveSibling(prefix("new") + target.getFileName()));
  }

  /** Where the target's last version waits until all the new files are in place. */
  static Path backupOf(Path target) {
    return target.resolveSibling(prefix("old") + target.getFileName());
  }

  /**
   * Deletes what ended processes left in the folder: at once for the names that pass the test, and
   * after an hour for others. A backup whose file is missing is put back.
   */
  static void clearLeftovers(Path folder, Predicate<String> isWantedNow) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".hoverplan-*")) {
      for (Path file : files) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        if (name.matches()
            && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
            && (isWantedNow.test(name.group(3)) || isAbandoned(file))) {
          Path target = file.resolveSibling(name.group(3));
          if (name.group(2).equals("old") && !Files.exists(target)) {
            Files.move(file, target);
          } else {
            file.toFile().delete();
          }
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // Another run cleared it first, or it is another user's. Neither hinders this one.
    }
  }

  private static boolean isAbandoned(Path file) throws IOException {
    return Files.getLastModifiedTime(file).toInstant().plus(ABANDONED).isBefore(Instant.now());
  }

  private static String prefix(String version) {
    return ".hoverplan-" + ProcessHandle.current().pid() + "-" + version + "-";
  }

  /** Java deletes these after its shutdown hooks, so a plan that Ctrl-C stopped is still saved. */
  private static Path deletedOnExit(Path file) {
    file.toFile().deleteOnExit();
    return file;
  }
}

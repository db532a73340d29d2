package org.hoverplan.io.internal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.hoverplan.BadInputException;

/**
 * Renames drafts to their targets, all or none: the earlier files are kept until the last is in.
 */
final class Replacement {
  private static final ReentrantLock RENAMING = new ReentrantLock();

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(Replacement::awaitRenames));
    } catch (IllegalStateException e) {
      // Java is exiting, and the hook that is waiting for this output holds the exit.
    }
  }

  private final Deque<Rename> done = new ArrayDeque<>();
  private final List<Path> backups = new ArrayList<>();

  private record Rename(Path from, Path to) {}

  private Replacement() {}

  /** Throws a {@link BadInputException} that names the file which could not be replaced. */
  static void of(Map<Path, Path> draftOfTarget) {
    RENAMING.lock();
    try {
      Replacement replacement = new Replacement();
      boolean alone = draftOfTarget.size() == 1;
      draftOfTarget.forEach((target, draft) -> replacement.replace(target, draft, alone));
      replacement.backups.forEach(backup -> backup.toFile().delete());
    } finally {
      RENAMING.unlock();
    }
  }

  private void replace(Path target, Path draft, boolean alone) {
    try {
      if (!alone && Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(target)) {
        Path backup = TemporaryFiles.backupOf(target);
        rename(target, backup);
        backups.add(backup);
      }
      rename(draft, target);
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot replace %s: %s. If it is open in another program, such as Excel, close it and try again. %s"
              .formatted(target, OutputFiles.reason(e), rollBack()),
          e);
    }
  }

  private void rename(Path from, Path to) throws IOException {
    Files.move(from, to, ATOMIC_MOVE);
    done.push(new Rename(from, to));
  }

  /** Returns a sentence on the state of the folder. */
  private String rollBack() {
    for (Rename rename : done) {
      try {
        Files.move(rename.to(), rename.from(), ATOMIC_MOVE);
      } catch (IOException e) {
        return "The earlier files could not all be put back, and are kept as " + backups + ".";
      }
    }
    return "No file was changed.";
  }

  /** Holds Java's exit, so that Ctrl-C cannot fall between two renames. */
  @SuppressWarnings("LockNotBeforeTry") // The lock is only waited for.
  private static void awaitRenames() {
    RENAMING.lock();
    RENAMING.unlock();
  }
}

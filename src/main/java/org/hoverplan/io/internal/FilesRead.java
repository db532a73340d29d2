package org.hoverplan.io.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The files that the running command has read or was given, which {@link OutputFiles} will not
 * replace. Outside a command nothing is recorded, since a program may well open a plan and save it
 * again.
 */
public final class FilesRead {
  private static volatile @Nullable Set<Path> current;

  private FilesRead() {}

  /** Every reader of a user's file calls this, from any thread. */
  public static void add(Path file) {
    Set<Path> files = current;
    if (files != null) {
      files.add(file);
    }
  }

  static void recordDuring(Collection<Path> given, Runnable command) {
    Set<Path> files = ConcurrentHashMap.newKeySet();
    files.addAll(given);
    current = files;
    try {
      command.run();
    } finally {
      current = null;
    }
  }

  static Collection<Path> all() {
    Set<Path> files = current;
    return files == null ? List.of() : files;
  }
}

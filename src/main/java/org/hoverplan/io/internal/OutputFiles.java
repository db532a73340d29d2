package org.hoverplan.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.Door;

/**
 * Files that replace their earlier versions together. Each is written beside its target under a
 * hidden name, and {@link #commit} renames them all, so a failed run leaves earlier output whole.
 */
@Door
public final class OutputFiles implements AutoCloseable {
  private final Map<Path, Path> draftOfTarget = new LinkedHashMap<>();

  /** Fills a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Path draft) throws IOException;
  }

  /** Writes one file, whole or not at all. */
  public static void replace(Path target, Content content) {
    try (OutputFiles files = new OutputFiles()) {
      files.add(target, content);
      files.commit();
    }
  }

  /** Refuses, before long work starts, a folder that could not be written to afterwards. */
  public static void requireFolder(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw cannotWrite(folder, existing + " is not a folder that you may write to");
    }
  }

  /** Adds a file of UTF-8 text. */
  public void addText(Path target, String text) {
    add(target, draft -> Files.writeString(draft, text, UTF_8));
  }

  /** Writes the content to a draft, making the folder if need be. */
  public void add(Path target, Content content) {
    if (Files.isDirectory(target)) {
      throw cannotWrite(target, "it is a folder");
    }
    String hidden = "." + ProcessHandle.current().pid() + "." + target.getFileName();
    Path draft = target.toAbsolutePath().resolveSibling(hidden);
    try {
      Path folder = draft.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      draftOfTarget.put(target, draft);
      content.writeTo(draft);
    } catch (IOException e) {
      throw cannotWrite(target, reason(e));
    }
  }

  /** Puts every added file in its place. */
  public void commit() {
    draftOfTarget.forEach(
        (target, draft) -> {
          try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
          } catch (IOException e) {
            throw cannotWrite(target, reason(e));
          }
        });
    draftOfTarget.clear();
  }

  /** Discards what was not committed. */
  @Override
  public void close() {
    draftOfTarget.values().forEach(draft -> draft.toFile().delete());
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is a file, not a folder";
    }
    if (e instanceof FileSystemException failure) {
      return failure.getReason() == null ? "its folder cannot be made" : failure.getReason();
    }
    return String.valueOf(e.getMessage());
  }

  private static BadInputException cannotWrite(Path target, String reason) {
    return new BadInputException(
        "Cannot write " + target + ": " + reason + ". Choose another place.");
  }
}

package org.hoverplan.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.Door;

/**
 * Files that replace their earlier versions together. Each is written beside its target under a
 * hidden name, and {@link #commit} renames all or none, so a failed run leaves earlier output
 * whole. An input of the run is never replaced, and nor is another command's report. A symbolic
 * link stays, and the file that it leads to is replaced. A device or a pipe is written into.
 */
@Door
public final class OutputFiles implements AutoCloseable {
  private static final String REPORT = "report.html";

  private static final int MOST_LINKS_IN_A_CHAIN = 40;

  private final List<Path> targets = new ArrayList<>();
  private final Map<Path, Path> draftOfFile = new LinkedHashMap<>();
  private final Map<Path, Path> draftOfStream = new LinkedHashMap<>();
  private final List<Path> inputs = new ArrayList<>();

  /** Fills a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Path draft) throws IOException;
  }

  /** Runs a command, which cannot replace the given files or any that it goes on to read. */
  public static void sparingInputs(Collection<Path> given, Runnable command) {
    FilesRead.recordDuring(given, command);
  }

  /**
   * Refuses, before long work starts, a set of files that {@link #commit} would refuse after it.
   */
  public static void requireReplaceable(Path folder, String... names) {
    check(Arrays.stream(names).map(folder::resolve).toList(), List.of());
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
      if (Files.isSymbolicLink(existing)) {
        throw cannotWrite(folder, existing + " is a link to a folder that does not exist");
      }
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw cannotWrite(folder, existing + " is not a folder that you may write to");
    }
  }

  /** Names inputs that must not be replaced, whether or not this process read them. */
  public void spare(Collection<Path> files) {
    inputs.addAll(files);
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
    refuseIfInput(target, inputs);
    try {
      targets.add(target);
      Path file = followLinks(target);
      if (isStream(file)) {
        // Some formats are written out of order, which a pipe does not allow.
        Path draft = TemporaryFiles.scratch();
        draftOfStream.put(file, draft);
        content.writeTo(draft);
        return;
      }
      Path folder = file.toAbsolutePath().resolveSibling("");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      TemporaryFiles.clearLeftovers(folder, String.valueOf(file.getFileName())::equals);
      Path draft = TemporaryFiles.draftOf(file);
      draftOfFile.put(file, draft);
      content.writeTo(draft);
    } catch (IOException e) {
      throw cannotWrite(target, reason(e));
    }
  }

  /** Puts every added file in its place, or none. */
  public void commit() {
    check(targets, inputs);
    draftOfStream.forEach(OutputFiles::pour);
    Replacement.of(draftOfFile);
    close();
  }

  /** Discards what was not committed. */
  @Override
  public void close() {
    for (Map<Path, Path> drafts : List.of(draftOfFile, draftOfStream)) {
      drafts.values().forEach(draft -> draft.toFile().delete());
      drafts.clear();
    }
    targets.clear();
  }

  /** Where a chain of symbolic links ends, which need not exist yet. */
  private static Path followLinks(Path target) throws IOException {
    Path file = target;
    for (int links = 0; Files.isSymbolicLink(file) && !isStream(file); links++) {
      if (links == MOST_LINKS_IN_A_CHAIN) {
        throw cannotWrite(target, "its symbolic links form a loop");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  /** A device, a pipe, or a file that this process has open, as behind /dev/stdout. */
  private static boolean isStream(Path file) throws IOException {
    return Files.exists(file)
        && (!Files.isRegularFile(file)
            || file.toAbsolutePath()
                .resolveSibling("")
                .toRealPath()
                .toString()
                .matches("/(dev|proc/\\d+)/fd"));
  }

  private static void pour(Path stream, Path draft) {
    try (OutputStream out = Files.newOutputStream(stream, StandardOpenOption.APPEND)) {
      Files.copy(draft, out);
    } catch (IOException e) {
      throw cannotWrite(stream, reason(e));
    }
  }

  /**
   * A report may be replaced only if another of this command's output files lies beside it, which
   * shows that the same command wrote it.
   */
  private static void check(Collection<Path> targets, Collection<Path> inputs) {
    for (Path target : targets) {
      refuseIfInput(target, inputs);
      if (target.endsWith(REPORT)
          && targets.size() > 1
          && Files.exists(target)
          && targets.stream().noneMatch(other -> isBeside(other, target) && Files.exists(other))) {
        throw reportOfAnother(target);
      }
    }
  }

  /** The refusal to replace a report that another command wrote. */
  public static BadInputException reportOfAnother(Path report) {
    return new BadInputException(
        report
            + " is the report of another command, and would be lost. Choose another folder, or delete it.");
  }

  private static boolean isBeside(Path file, Path other) {
    return !file.equals(other) && Objects.equals(file.getParent(), other.getParent());
  }

  private static void refuseIfInput(Path target, Collection<Path> inputs) {
    if (Files.isRegularFile(target)
        && Stream.concat(inputs.stream(), FilesRead.all().stream())
            .anyMatch(input -> isSameFile(input, target))) {
      throw new BadInputException(
              target
                  + " is an input of this run, and the output would replace it. Write to another place.")
          .onCommandLine("Change --out.");
    }
  }

  /** Sees through links, and letter case where the file system does. */
  private static boolean isSameFile(Path input, Path target) {
    try {
      return Files.isSameFile(input, target);
    } catch (IOException absent) {
      return false;
    }
  }

  static String reason(IOException e) {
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

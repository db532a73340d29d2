package org.hoverplan.io.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.FilesRead;
import org.hoverplan.io.internal.TemporaryFiles;
import org.hoverplan.io.internal.text.TextFiles;

/**
 * The files that one path stands for: itself, or those in its zip or folder. Close it after use.
 */
public final class SourceFiles implements AutoCloseable {
  /** How deep folders and zips are searched within each other. */
  private static final int MOST_LEVELS = 4;

  private final Path path;
  private final Map<String, SourceFile> byLowerCaseName = new HashMap<>();
  private final List<Path> unpacked = new ArrayList<>();
  private final List<ZipFile> zips = new ArrayList<>();
  private boolean listedBeside;

  public SourceFiles(Path path) {
    this.path = path;
  }

  /** Lists the files, without those of folders or zips within. Call it once. */
  public List<SourceFile> open() throws IOException {
    return open(file -> true);
  }

  /**
   * Lists the files. While none of them is wanted, it adds those of the folders and zips within, a
   * level at a time. Call it once.
   */
  public List<SourceFile> open(Predicate<SourceFile> wanted) throws IOException {
    List<SourceFile> files = new ArrayList<>();
    List<Path> folders = new ArrayList<>();
    if (Files.isDirectory(path)) {
      list(path, files, folders);
    } else {
      SourceFile file = single();
      if (!isZip(file)) {
        return List.of(file);
      }
      unzip(file, files);
    }
    listedBeside = true;
    List<SourceFile> level = List.copyOf(files);
    for (int depth = 1; depth < MOST_LEVELS && level.stream().noneMatch(wanted); depth++) {
      List<SourceFile> next = new ArrayList<>();
      List<Path> parents = List.copyOf(folders);
      folders.clear();
      for (Path folder : parents) {
        list(folder, next, folders);
      }
      for (SourceFile file : level) {
        if (isZip(file)) {
          unzip(file, next);
        }
      }
      files.addAll(next);
      level = next;
    }
    return List.copyOf(files);
  }

  private SourceFile single() throws IOException {
    if (Files.size(path) == 0 && Files.isRegularFile(path)) {
      throw TextFiles.empty(path.toString());
    }
    if (!Files.isRegularFile(path)) {
      throw new BadInputException(path + " is a pipe or a device. Save it as a file first.");
    }
    SourceFile file = plain(path);
    file.readHead();
    return file;
  }

  private static boolean isZip(SourceFile file) {
    return file.startsWith("PK\3\4");
  }

  /** Hidden files are passed over: macOS leaves one beside each file on a foreign disk. */
  private void list(Path folder, List<SourceFile> files, List<Path> folders) throws IOException {
    try (Stream<Path> inside = Files.list(folder)) {
      for (Path each : inside.sorted().toList()) {
        if (isHidden(String.valueOf(each.getFileName()))) {
          continue;
        }
        if (Files.isDirectory(each)) {
          folders.add(each);
        } else if (Files.isRegularFile(each)) {
          files.add(remember(plain(each)));
        }
      }
    }
  }

  private void unzip(SourceFile file, List<SourceFile> files) throws IOException {
    ZipFile archive = ZipFile.builder().setPath(file.path()).get();
    zips.add(archive);
    List<ZipArchiveEntry> entries = Collections.list(archive.getEntries());
    entries.sort(Comparator.comparing(ZipArchiveEntry::getName));
    for (ZipArchiveEntry entry : entries) {
      if (!entry.isDirectory() && !isHidden(entry.getName())) {
        if (!archive.canReadEntryData(entry)) {
          throw new BadInputException(
              file.name()
                  + " is encrypted, or packed in a way that Hoverplan does not read. Unpack it first.");
        }
        files.add(
            remember(
                new SourceFile(
                    this,
                    file.name() + "/" + entry.getName(),
                    "/vsizip/{" + file.gdalName() + "}/" + entry.getName(),
                    entry.getCompressedSize(),
                    () -> archive.getInputStream(entry),
                    null)));
      }
    }
  }

  private static boolean isHidden(String name) {
    return name.matches("(?s)(.*/)?(__MACOSX(/.*)?|\\.[^/]*)");
  }

  private SourceFile remember(SourceFile file) {
    byLowerCaseName.putIfAbsent(file.unpackedName().toLowerCase(Locale.ROOT), file);
    if (byLowerCaseName.size() > InputLimits.ARCHIVE_ENTRIES) {
      throw new InputLimits.Exceeded(
          "it holds over "
              + InputLimits.ARCHIVE_ENTRIES
              + " files, which is the limit. Take out those that you need.");
    }
    return file;
  }

  /** The file of this name in any letter case, packed or not. */
  Optional<SourceFile> find(String name) {
    if (!listedBeside) {
      listedBeside = true;
      String[] names = path.toAbsolutePath().resolveSibling("").toFile().list();
      String stem = String.valueOf(path.getFileName()).replaceFirst("(?s)\\..*", "");
      Stream.of(names == null ? new String[0] : names)
          .filter(each -> each.regionMatches(true, 0, stem, 0, stem.length()))
          .sorted()
          .map(each -> plain(path.resolveSibling(each)))
          .forEach(
              file ->
                  byLowerCaseName.putIfAbsent(file.unpackedName().toLowerCase(Locale.ROOT), file));
    }
    return Optional.ofNullable(byLowerCaseName.get(name.toLowerCase(Locale.ROOT)));
  }

  Path temporaryFile() throws IOException {
    Path file = TemporaryFiles.scratch();
    unpacked.add(file);
    return file;
  }

  @Override
  public void close() throws IOException {
    for (ZipFile zip : zips) {
      zip.close();
    }
    for (Path file : unpacked) {
      Files.deleteIfExists(file);
    }
  }

  private SourceFile plain(Path file) {
    return new SourceFile(
        this,
        file.toString(),
        file.toString(),
        file.toFile().length(),
        () -> {
          FilesRead.add(file);
          return Files.newInputStream(file);
        },
        file);
  }
}

package org.hoverplan.io.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.FilesRead;
import org.hoverplan.io.internal.TemporaryFiles;
import org.hoverplan.io.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * The files that one path stands for: itself, or those in its zip or folder. Close it after use.
 */
public final class SourceFiles implements AutoCloseable {
  private final Path path;
  private final List<SourceFile> files = new ArrayList<>();
  private final List<Path> unpacked = new ArrayList<>();
  private @Nullable ZipFile zip;

  public SourceFiles(Path path) {
    this.path = path;
  }

  /** Lists the files. Call it once. */
  public List<SourceFile> open() throws IOException {
    if (Files.isDirectory(path)) {
      try (Stream<Path> inside = Files.list(path)) {
        inside.filter(Files::isRegularFile).sorted().forEach(file -> files.add(plain(file)));
      }
      return List.copyOf(files);
    }
    if (Files.size(path) == 0 && Files.isRegularFile(path)) {
      throw TextFiles.empty(path.toString());
    }
    if (!Files.isRegularFile(path)) {
      throw new BadInputException(path + " is a pipe or a device. Save it as a file first.");
    }
    SourceFile file = plain(path);
    file.readHead();
    if (!file.startsWith("PK\3\4")) {
      return List.of(file);
    }
    ZipFile archive = ZipFile.builder().setPath(file.path()).get();
    zip = archive;
    for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
      String name = entry.getName();
      if (!entry.isDirectory() && !name.contains("__MACOSX/")) {
        files.add(
            new SourceFile(
                this,
                path + "/" + name,
                entry.getCompressedSize(),
                () -> archive.getInputStream(entry),
                null));
      }
    }
    if (files.size() > InputLimits.ARCHIVE_ENTRIES) {
      throw new InputLimits.Exceeded(
          "it holds over "
              + InputLimits.ARCHIVE_ENTRIES
              + " files, which is the limit. Unpack the one that you need.");
    }
    return List.copyOf(files);
  }

  /** The file of this name in any letter case, packed or not. */
  Optional<SourceFile> find(String name) {
    List<SourceFile> near = files;
    if (files.isEmpty()) {
      String[] names = path.toAbsolutePath().resolveSibling("").toFile().list();
      near =
          Stream.of(names == null ? new String[0] : names)
              .map(path::resolveSibling)
              .map(this::plain)
              .toList();
    }
    return near.stream().filter(file -> file.unpackedName().equalsIgnoreCase(name)).findFirst();
  }

  Path temporaryFile() throws IOException {
    Path file = TemporaryFiles.scratch();
    unpacked.add(file);
    return file;
  }

  @Override
  public void close() throws IOException {
    if (zip != null) {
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
        file.toFile().length(),
        () -> {
          FilesRead.add(file);
          return Files.newInputStream(file);
        },
        file);
  }
}

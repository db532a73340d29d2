package org.hoverplan.io.internal.map;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.hoverplan.BadInputException;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * The files that one path stands for: itself, or those in its zip or folder. Close it after use.
 */
public final class Container implements AutoCloseable {
  private static final Pattern BUILDINGS =
      Pattern.compile(
          "(?iu)building|bldg|footprint|geb(ä|ae|a)ude|b[aâ]timent|edifici|gebouw|\\bpand");

  private final Path path;
  private final Optional<String> layer;
  private final List<PackedFile> files = new ArrayList<>();
  private final List<Path> unpacked = new ArrayList<>();
  private final List<Reader> texts = new ArrayList<>();
  private @Nullable ZipFile zip;
  private boolean layerUsed;

  public Container(Path path, Optional<String> layer) {
    this.path = path;
    this.layer = layer;
  }

  /** Lists the files. Call it once. */
  public List<MapFile> open() throws IOException {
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
    PackedFile file = plain(path);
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
            new PackedFile(
                this,
                path + "/" + name,
                entry.getCompressedSize(),
                () -> archive.getInputStream(entry),
                null));
      }
    }
    if (files.size() > Limits.ARCHIVE_ENTRIES) {
      throw new Limits.Exceeded(
          "it holds over "
              + Limits.ARCHIVE_ENTRIES
              + " files, which is the limit. Unpack the one that you need.");
    }
    return List.copyOf(files);
  }

  /** The one to read among several files, by the rule for layers. */
  MapFile chooseFile(List<MapFile> candidates) {
    List<String> names =
        candidates.stream()
            .map(file -> file.name().substring(path.toString().length() + 1))
            .toList();
    boolean named =
        layer.filter(wanted -> names.stream().anyMatch(n -> isCalled(n, wanted))).isPresent();
    return candidates.get(names.size() == 1 && !named ? 0 : names.indexOf(chooseLayer(names)));
  }

  String chooseLayer(List<String> layers) {
    if (layer.isPresent() && !layerUsed) {
      layerUsed = true;
      String wanted = layer.get();
      return layers.stream()
          .filter(name -> isCalled(name, wanted))
          .min(Comparator.comparing(name -> !name.equals(wanted)))
          .orElseThrow(
              () ->
                  new BadInputException(
                      "%s has no layer of polygons called '%s'. Choose from: %s."
                          .formatted(path, wanted, String.join(", ", layers))));
    }
    List<String> likely =
        layers.size() == 1 ? layers : layers.stream().filter(BUILDINGS.asPredicate()).toList();
    if (likely.size() != 1) {
      throw new BadInputException(
          "%s has several layers: %s. Name the buildings with --layer."
              .formatted(path, String.join(", ", layers)));
    }
    return likely.get(0);
  }

  void requireLayerUsed() {
    if (layer.isPresent() && !layerUsed) {
      throw new BadInputException(path + " has no layers. Leave out --layer " + layer.get() + ".");
    }
  }

  /** The file of this name in any letter case, packed or not. */
  Optional<MapFile> find(String name) {
    List<PackedFile> near = files;
    if (files.isEmpty()) {
      String[] names = path.toAbsolutePath().resolveSibling("").toFile().list();
      near =
          Stream.of(names == null ? new String[0] : names)
              .map(path::resolveSibling)
              .map(this::plain)
              .toList();
    }
    return near.stream()
        .filter(file -> file.unpackedName().equalsIgnoreCase(name))
        .findFirst()
        .map(MapFile.class::cast);
  }

  Reader watched(Reader text) {
    texts.add(text);
    return text;
  }

  /** Whether any text that was read was not UTF-8, so that its code page had to be assumed. */
  boolean assumedCodePage() {
    return texts.stream().anyMatch(TextFiles::assumedCodePage);
  }

  Path temporaryFile() throws IOException {
    Path file = Files.createTempFile("hoverplan", null);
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

  private PackedFile plain(Path file) {
    return new PackedFile(
        this, file.toString(), file.toFile().length(), () -> Files.newInputStream(file), file);
  }

  /** A file answers to its name with or without its folder and extension. */
  private static boolean isCalled(String name, String wanted) {
    return name.matches("(?iu)(.*/)?" + Pattern.quote(wanted) + "(\\.\\w+)*");
  }
}

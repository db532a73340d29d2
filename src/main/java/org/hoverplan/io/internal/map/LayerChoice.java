package org.hoverplan.io.internal.map;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.feature.VectorFile;
import org.jspecify.annotations.Nullable;

/** Picks the buildings among the files of a zip or folder, or the layers of a file. */
final class LayerChoice {
  private static final Pattern BUILDINGS =
      Pattern.compile(
          "(?iu)building|bldg|footprint|geb(ä|ae|a)ude|b[aâ]timent|edifici|^multipolygons\\b|gebouw|budyn|bygning|byggnad|rakennu|bauwerk|建筑|建物|건물|\\bpand");

  /** The name of a layer or file of parts, but not Spark's "part-00000". */
  private static final Pattern PARTS =
      Pattern.compile("(?i)(.*/)?([^/]*building[ _:-]?)?parts?(\\.\\w+)*");

  /** The folders of Overture's buildings, after that of their theme. */
  private static final Pattern OVERTURE =
      Pattern.compile("(.*)\\btype(?:=|%3D)building(?:_part)?[/\\\\].*");

  private final Path path;
  private final MapRules rules;
  private final Optional<String> layer;

  private boolean layerUsed;
  private boolean namedFiles;
  private boolean isOverture;
  private @Nullable String unreadParts;

  LayerChoice(Path path, Optional<String> layer, MapRules rules) {
    this.rules = rules;
    this.path = path;
    this.layer = layer;
  }

  /** The files that the user named, or those named like buildings, or all. */
  <F extends MapFile> List<F> chooseFiles(List<F> files) {
    List<F> named =
        files.stream()
            .filter(
                file -> layer.filter(wanted -> isCalled(relativeName(file), wanted)).isPresent())
            .toList();
    if (!named.isEmpty()) {
      namedFiles = true;
      List<F> exact =
          named.stream().filter(file -> layer.equals(Optional.of(relativeName(file)))).toList();
      return exact.isEmpty() ? named : exact;
    }
    if (layer.isPresent()
        && files.size() > 1
        && !files.stream().allMatch(file -> file.extension().equals("gpkg"))) {
      throw noSuchLayer(files.stream().map(this::relativeName).toList());
    }
    List<F> overture =
        files.stream().filter(file -> OVERTURE.matcher(file.name()).matches()).toList();
    // Two releases of one place are editions, like any others.
    isOverture =
        rules.linksParts()
            && overture.stream()
                    .map(file -> OVERTURE.matcher(file.name()).replaceFirst("$1"))
                    .distinct()
                    .count()
                == 1;
    if (isOverture) {
      return overture;
    }
    for (String folders : List.of(".*[/\\\\]", "")) {
      List<F> likely =
          files.stream()
              .filter(
                  file -> BUILDINGS.matcher(relativeName(file).replaceFirst(folders, "")).find())
              .toList();
      if (!likely.isEmpty()) {
        return files.stream()
            .filter(
                file ->
                    likely.contains(file)
                        || (areParts(relativeName(file))
                            && file.extension().equals(likely.get(0).extension())))
            .toList();
      }
    }
    return files;
  }

  private boolean areParts(String name) {
    return rules.linksParts() && PARTS.matcher(name).matches();
  }

  /** Whether the files are one map even if their bounds overlap. */
  boolean mayOverlap() {
    return namedFiles || isOverture;
  }

  /** Whether the file that was just read has a layer of parts too, which is the next choice. */
  boolean hasUnreadParts() {
    return unreadParts != null;
  }

  /** The refusal of files that are not the tiles of one map. */
  BadInputException whichFile(List<? extends MapFile> files) {
    return which(files.stream().map(this::relativeName).toList(), ", or several with a *");
  }

  private String relativeName(MapFile file) {
    return file.name().substring(path.toString().length() + 1);
  }

  private BadInputException which(List<String> layers, String orSeveral) {

    return new BadInputException(
            "%s has several layers: %s. Name the one that holds the buildings%s."
                .formatted(path, VectorFile.listed(layers), orSeveral))
        .onCommandLine("Use --layer.");
  }

  private BadInputException noSuchLayer(List<String> layers) {
    return new BadInputException(
        "%s has no layer of polygons called '%s'. Choose from: %s."
            .formatted(path, layer.orElse(""), VectorFile.listed(layers)));
  }

  String chooseLayer(List<String> layers) {
    if (unreadParts != null) {
      String parts = unreadParts;
      unreadParts = null;
      return parts;
    }
    if (layer.isPresent() && !namedFiles) {
      layerUsed = true;
      String wanted = layer.get();
      return layers.stream()
          .filter(name -> isCalled(name, wanted))
          .min(Comparator.comparing(name -> !name.equals(wanted)))
          .orElseThrow(() -> noSuchLayer(layers));
    }
    List<String> parts =
        layers.size() == 1 ? List.of() : layers.stream().filter(this::areParts).toList();
    List<String> others = layers.stream().filter(name -> !parts.contains(name)).toList();
    List<String> likely =
        layers.size() == 1 ? layers : others.stream().filter(BUILDINGS.asPredicate()).toList();
    if (likely.size() != 1 || parts.size() > 1) {
      throw which(layers, "");
    }
    unreadParts = parts.isEmpty() ? null : parts.get(0);
    return likely.get(0);
  }

  void requireLayerUsed() {
    if (layer.isPresent() && !layerUsed && !namedFiles) {
      throw new BadInputException(
          path + " has no layers. Leave out the layer " + layer.get() + ".");
    }
  }

  /**
   * A file answers to its name with or without its folder and extension. A * stands for any text.
   */
  private static boolean isCalled(String name, String wanted) {
    return name.matches(
        "(?iu)(.*/)?" + Pattern.quote(wanted).replace("*", "\\E.*\\Q") + "(\\.\\w+)*");
  }
}

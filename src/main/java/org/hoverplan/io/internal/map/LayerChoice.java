package org.hoverplan.io.internal.map;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.io.MapFile;

/** Picks the buildings among the files of a zip or folder, or the layers of a file. */
final class LayerChoice {
  private static final Pattern BUILDINGS =
      Pattern.compile(
          "(?iu)building|bldg|footprint|geb(ä|ae|a)ude|b[aâ]timent|edifici|gebouw|\\bpand");

  private final Path path;
  private final Optional<String> layer;
  private boolean layerUsed;

  LayerChoice(Path path, Optional<String> layer) {
    this.path = path;
    this.layer = layer;
  }

  /** The one to read among several files, by the rule for layers. */
  <F extends MapFile> F chooseFile(List<F> candidates) {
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
              "%s has several layers: %s. Name the one that holds the buildings."
                  .formatted(path, String.join(", ", layers)))
          .onCommandLine("Use --layer.");
    }
    return likely.get(0);
  }

  void requireLayerUsed() {
    if (layer.isPresent() && !layerUsed) {
      throw new BadInputException(
          path + " has no layers. Leave out the layer " + layer.get() + ".");
    }
  }

  /** A file answers to its name with or without its folder and extension. */
  private static boolean isCalled(String name, String wanted) {
    return name.matches("(?iu)(.*/)?" + Pattern.quote(wanted) + "(\\.\\w+)*");
  }
}

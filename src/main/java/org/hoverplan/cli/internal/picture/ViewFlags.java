package org.hoverplan.cli.internal.picture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.Spelling;
import org.hoverplan.cli.internal.ScenarioFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.view.Layer;
import org.hoverplan.view.internal.Viewer;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What {@code view} and {@code render} share: the size, the layer, the camera and what is shown.
 */
final class ViewFlags {
  private static final Pattern SIZE = Pattern.compile("\\s*(\\d{1,6})\\s*[xX×]\\s*(\\d{1,6})\\s*");
  private static final String MAP_LAYER = "layer";
  private static final int LEAST_SIDE = 200;
  private static final int MOST_SIDE = 8192;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "Default: 1600x1000 for a picture, 1360x850 for a window.")
  private @Nullable String size;

  @Option(
      names = "--overlay",
      paramLabel = "LAYER",
      description =
          "What colours the ground: none, los, power, sinr, server, or sky with --user. --layer takes these names too.")
  private @Nullable String overlay;

  @Option(
      names = "--cell",
      paramLabel = "M",
      description = "A layer's cell (default: 2, or more for a large area).")
  private @Nullable Double cellM;

  @Option(
      names = "--user",
      paramLabel = "ID",
      description = "Picks out a user, its link and the building in the way.")
  private @Nullable String user;

  @Option(
      names = "--sky-height",
      paramLabel = "M",
      description = "The height of the sky layer (default: the ceiling).")
  private @Nullable Double skyHeightM;

  @Option(
      names = "--show",
      paramLabel = "PART",
      split = ",",
      description = "trails, guessed (heights).")
  private List<String> shown = new ArrayList<>();

  @Option(
      names = "--hide",
      paramLabel = "PART",
      split = ",",
      description = "links, routes, labels, metrics, legend.")
  private List<String> hidden = new ArrayList<>();

  @Option(
      names = "--scale",
      paramLabel = "X",
      description =
          "Pixels to a point of text and symbols (default: to suit the picture or screen).")
  private @Nullable Double scale;

  @Mixin private CameraFlags camera = new CameraFlags();
  @Mixin private ScenarioFlags scenario = new ScenarioFlags();

  /** A width and a height. */
  record Size(int width, int height) {}

  Size size(Size standard) {
    if (size == null) {
      return standard;
    }
    Matcher sides = SIZE.matcher(size);
    Size typed =
        sides.matches()
            ? new Size(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)))
            : new Size(0, 0);
    if (Math.min(typed.width(), typed.height()) < LEAST_SIDE
        || Math.max(typed.width(), typed.height()) > MOST_SIDE) {
      throw new BadInputException(
          "--size takes WIDTHxHEIGHT, each from %d to %d, as in 1600x1000, not '%s'."
              .formatted(LEAST_SIDE, MOST_SIDE, size));
    }
    return typed;
  }

  private OptionalDouble scale() {
    return scale == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(CameraFlags.inRange("--scale", scale, 0.5, 12));
  }

  /** Opens each plan, map or scenario, once the flags that need no map have been checked. */
  List<EditablePlan> open(List<Path> files, Subcommand command) {
    options();
    scale();
    files.forEach(ViewSubject::requireExisting);
    Viewer.requireDisplay();
    Map<String, String> overrides = scenario.overrides();
    if (overlay == null && sceneLayerOfMapFlag().isPresent()) {
      overrides.remove(MAP_LAYER);
    }
    return files.stream().map(file -> ViewSubject.open(file, overrides, command)).toList();
  }

  DisplayOptions optionsFor(EditablePlan plan) {
    return user == null ? options() : options().withUser(CameraFlags.user(plan, "--user", user));
  }

  Viewer.Canvas canvas(EditablePlan plan, Size chosen) {
    return new Viewer.Canvas(chosen.width(), chosen.height(), scale(), camera.camera(plan));
  }

  private DisplayOptions options() {
    DisplayOptions options =
        DisplayOptions.DEFAULT.with(
            overlay == null
                ? sceneLayerOfMapFlag().orElse(Layer.NONE)
                : Spelling.constant("overlay", overlay, Layer.values()));
    if (cellM != null) {
      requireThat(options.layer() != Layer.NONE, "--cell needs a layer, as in --overlay sinr.");
      options = options.withCell(CameraFlags.inRange("--cell", cellM, 0.1, 1000));
    }
    if (skyHeightM != null) {
      requireThat(options.layer() == Layer.SKY, "--sky-height needs --overlay sky.");
      options = options.withSkyHeight(CameraFlags.inRange("--sky-height", skyHeightM, 1, 30_000));
    }
    requireThat(
        options.layer() != Layer.SKY || user != null,
        "The sky layer needs a user. Name one with --user ID.");
    for (String name : shown) {
      options = options.with(Spelling.constant("part", name, DisplayOptions.Part.values()), true);
    }
    for (String name : hidden) {
      options = options.with(Spelling.constant("part", name, DisplayOptions.Part.values()), false);
    }
    return options;
  }

  /** Every command's {@code --layer} picks from the map's file; here it may name the scene's. */
  private Optional<Layer> sceneLayerOfMapFlag() {
    String name = scenario.overrides().getOrDefault(MAP_LAYER, "");
    return Arrays.stream(Layer.values())
        .filter(layer -> layer.name().equalsIgnoreCase(name))
        .findFirst();
  }

  private static void requireThat(boolean holds, String remedy) {
    if (!holds) {
      throw new BadInputException(remedy);
    }
  }
}

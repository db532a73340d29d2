package org.hoverplan.view.internal.layer;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.User;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.sight.GroundShadow;
import org.hoverplan.sight.LosFactor;
import org.hoverplan.sight.SkyMap;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.content.DisplayOptions.Layer;
import org.hoverplan.view.internal.content.SceneColours;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.jspecify.annotations.Nullable;

/** Works out the layer that the options ask for, and keeps what the next one can use again. */
public final class Layers {
  private static final double USUAL_CELL_M = 2;
  private static final double USUAL_MOST_CELLS = 1e6;
  private static final int MOST_CELLS_ACROSS = 4096;
  private static final int MOST_DRONES_LISTED = 16;

  /** A large fleet gets fewer cells, as each drone keeps a gain for each. */
  private static final double USUAL_MOST_GAINS = 2e7;

  private static final DecibelRamp POWER = new DecibelRamp("Received power (dBm)", -100, -40, 30);
  private static final DecibelRamp SINR = new DecibelRamp("SINR (dB)", -10, 30, 0);

  private record Shading(ColourKey key, GroundSignals.Shader shader) {}

  private @Nullable GroundSignals signals;
  private List<?> subject = List.of();
  private Optional<Raster> raster = Optional.empty();

  /** Empty for no layer, or one that lacks its drones or its user. */
  public Optional<Raster> of(EditablePlan plan, DisplayOptions options) {
    if (options.layer() == Layer.NONE) {
      return Optional.empty();
    }
    Grid grid = grid(plan, options);
    if (options.layer() == Layer.SKY) {
      return options.selection().isUser()
          ? sky(
              plan, plan.users().get(options.selection().index()), grid, options.skyHeightIn(plan))
          : Optional.empty();
    }
    if (plan.positions().isEmpty()) {
      return Optional.empty();
    }
    GroundSignals known =
        signals != null && signals.suits(plan, grid) ? signals : new GroundSignals(plan, grid);
    signals = known;
    return remembered(
        List.of(known, options.layer(), plan.positions()),
        () -> ground(plan, options.layer(), known, grid));
  }

  private static Raster ground(EditablePlan plan, Layer layer, GroundSignals signals, Grid grid) {
    Shading shading =
        switch (layer) {
          case LOS -> dronesInSight(signals.shadows(plan.positions()));
          case POWER -> power(signals.reception(plan.positions()));
          case SINR -> sinr(signals.reception(plan.positions()), signals.stationPowersW());
          default -> server(signals.reception(plan.positions()), plan.instance().drones());
        };
    return new Raster(grid, signals.paint(shading.shader()), shading.key(), OptionalDouble.empty());
  }

  private static Shading dronesInSight(GroundShadow[] shadows) {
    int most = Math.min(shadows.length, SceneColours.IN_SIGHT.size() - 1);
    List<Color> colours = SceneColours.IN_SIGHT.subList(0, most + 1);
    List<String> labels =
        IntStream.rangeClosed(0, most)
            .mapToObj(n -> n + (n == most && most < shadows.length ? "+" : ""))
            .toList();
    int[] argb = colours.stream().mapToInt(Color::getRGB).toArray();
    return new Shading(
        new ColourKey("Drones in line of sight", colours, labels, false),
        cell -> {
          int seen = 0;
          for (GroundShadow shadow : shadows) {
            seen += shadow.isClear(cell) ? 1 : 0;
          }
          return argb[Math.min(seen, most)];
        });
  }

  private static Shading power(GroundSignals.Reception reception) {
    return new Shading(
        POWER.key(), cell -> POWER.argb(reception.receivedW(reception.strongest(cell), cell)));
  }

  private static Shading sinr(GroundSignals.Reception reception, float[][] stationsW) {
    return new Shading(
        SINR.key(), cell -> SINR.argb(reception.sinr(reception.strongest(cell), cell, stationsW)));
  }

  private static Shading server(GroundSignals.Reception reception, List<Drone> drones) {
    List<Color> colours =
        IntStream.range(0, drones.size())
            .mapToObj(drone -> Colours.mix(SceneColours.drone(drone), Color.WHITE, 0.42))
            .toList();
    int[] argb = colours.stream().mapToInt(Color::getRGB).toArray();
    int listed = Math.min(drones.size(), MOST_DRONES_LISTED);
    List<String> ids = drones.stream().limit(listed).map(Drone::id).toList();
    return new Shading(
        new ColourKey("Serving drone: the strongest", colours.subList(0, listed), ids, false),
        cell -> argb[reception.strongest(cell)]);
  }

  private Optional<Raster> sky(EditablePlan plan, User user, Grid grid, double heightM) {
    return remembered(
        List.of(user, grid, heightM),
        () -> {
          SkyMap sky = SkyMap.of(plan.sight(), user.position(), grid, new double[] {heightM});
          int[] argb = new int[grid.size()];
          Arrays.setAll(argb, cell -> sky.isClear(cell, 0) ? SceneColours.SKY.getRGB() : 0);
          double factor =
              LosFactor.of(
                  plan.sight(), user.position(), plan.instance().airspace().area(), heightM);
          ColourKey key =
              new ColourKey(
                  "Sky of " + user.id() + " at " + Decimals.places(heightM, 0) + " m",
                  List.of(SceneColours.SKY),
                  List.of("In sight: LoS factor " + Decimals.places(factor, 3)),
                  false);
          return new Raster(grid, argb, key, OptionalDouble.of(heightM));
        });
  }

  private Optional<Raster> remembered(List<?> newSubject, Supplier<Raster> maker) {
    if (!newSubject.equals(subject)) {
      raster = Optional.of(maker.get());
      subject = newSubject;
    }
    return raster;
  }

  private static Grid grid(EditablePlan plan, DisplayOptions options) {
    Rect area = plan.instance().airspace().area();
    double cells =
        Math.min(USUAL_MOST_CELLS, USUAL_MOST_GAINS / Math.max(1, plan.positions().size()));
    double usualM =
        Math.max(
            Math.sqrt(area.width() * area.depth() / cells),
            Math.max(area.width(), area.depth()) / MOST_CELLS_ACROSS);
    Grid grid =
        Grid.covering(area, options.cellM().orElse(Math.max(USUAL_CELL_M, Math.ceil(usualM))));
    if (Math.max(grid.columns(), grid.rows()) > MOST_CELLS_ACROSS) {
      throw new BadInputException(
          "The layer would be %d x %d cells, and the limit is %d a side. Take larger cells or a smaller area."
              .formatted(grid.columns(), grid.rows(), MOST_CELLS_ACROSS));
    }
    return grid;
  }
}

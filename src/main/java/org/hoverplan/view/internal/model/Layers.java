package org.hoverplan.view.internal.model;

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
import org.hoverplan.view.Layer;
import org.jspecify.annotations.Nullable;

/** Works out the layer that a look asks for, and keeps what the next one can use again. */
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
  public Optional<Raster> of(Setup setup, Look look) {
    if (look.layer() == Layer.NONE) {
      return Optional.empty();
    }
    Grid grid = grid(setup, look);
    if (look.layer() == Layer.SKY) {
      return look.selection().isUser()
          ? sky(setup, setup.users().get(look.selection().index()), grid, look.skyHeightIn(setup))
          : Optional.empty();
    }
    if (setup.positions().isEmpty()) {
      return Optional.empty();
    }
    GroundSignals known =
        signals != null && signals.suits(setup, grid) ? signals : new GroundSignals(setup, grid);
    signals = known;
    return remembered(
        List.of(known, look.layer(), setup.positions()),
        () -> ground(setup, look.layer(), known, grid));
  }

  private static Raster ground(Setup setup, Layer layer, GroundSignals signals, Grid grid) {
    Shading shading =
        switch (layer) {
          case LOS -> dronesInSight(signals.shadows(setup.positions()));
          case POWER -> power(signals.reception(setup.positions()));
          case SINR -> sinr(signals.reception(setup.positions()), signals.stationPowersW());
          default -> server(signals.reception(setup.positions()), setup.instance().drones());
        };
    return new Raster(grid, signals.paint(shading.shader()), shading.key(), OptionalDouble.empty());
  }

  private static Shading dronesInSight(GroundShadow[] shadows) {
    int most = Math.min(shadows.length, Inks.IN_SIGHT.size() - 1);
    List<Color> colours = Inks.IN_SIGHT.subList(0, most + 1);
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
            .mapToObj(drone -> Colours.mix(Inks.drone(drone), Color.WHITE, 0.42))
            .toList();
    int[] argb = colours.stream().mapToInt(Color::getRGB).toArray();
    int listed = Math.min(drones.size(), MOST_DRONES_LISTED);
    List<String> ids = drones.stream().limit(listed).map(Drone::id).toList();
    return new Shading(
        new ColourKey("Serving drone: the strongest", colours.subList(0, listed), ids, false),
        cell -> argb[reception.strongest(cell)]);
  }

  private Optional<Raster> sky(Setup setup, User user, Grid grid, double heightM) {
    return remembered(
        List.of(user, grid, heightM),
        () -> {
          SkyMap sky = SkyMap.of(setup.sight(), user.position(), grid, new double[] {heightM});
          int[] argb = new int[grid.size()];
          Arrays.setAll(argb, cell -> sky.isClear(cell, 0) ? Inks.SKY.getRGB() : 0);
          double factor =
              LosFactor.of(
                  setup.sight(), user.position(), setup.instance().airspace().area(), heightM);
          ColourKey key =
              new ColourKey(
                  "Sky of " + user.id() + " at " + Decimals.places(heightM, 0) + " m",
                  List.of(Inks.SKY),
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

  private static Grid grid(Setup setup, Look look) {
    Rect area = setup.instance().airspace().area();
    double cells =
        Math.min(USUAL_MOST_CELLS, USUAL_MOST_GAINS / Math.max(1, setup.positions().size()));
    double usualM =
        Math.max(
            Math.sqrt(area.width() * area.depth() / cells),
            Math.max(area.width(), area.depth()) / MOST_CELLS_ACROSS);
    Grid grid = Grid.covering(area, look.cellM().orElse(Math.max(USUAL_CELL_M, Math.ceil(usualM))));
    if (Math.max(grid.columns(), grid.rows()) > MOST_CELLS_ACROSS) {
      throw new BadInputException(
          "The layer would be %d x %d cells, and the limit is %d a side. Take larger cells or a smaller area."
              .formatted(grid.columns(), grid.rows(), MOST_CELLS_ACROSS));
    }
    return grid;
  }
}

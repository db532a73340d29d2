package org.hoverplan.report.internal;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Parallel;
import org.hoverplan.problem.Coverage;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.coverage.CoverageEngine;

/**
 * One of the coverage maps: its values, their colours and its key, alike in every picture and in
 * the viewer.
 */
@Door
public enum CoverageLayer {
  LOS("Drones in line of sight", 0, 0),
  POWER("Received power (dBm)", -100, -40),
  SINR("SINR (dB)", -10, 30),
  SERVER("Serving drone", 0, 0);

  private static final double USUAL_CELL_M = 2;
  private static final double USUAL_MOST_CELLS = 1e6;
  private static final int MOST_CELLS_ACROSS = 4096;

  /** The work that moving one drone may take, in links of the cheapest channel. */
  private static final double DRAG_BUDGET = 4e6;

  /** However costly the channel is. */
  private static final double USUAL_LEAST_CELLS = 4e4;

  private static final int MOST_DRONES_LISTED = 20;
  private static final int RAMP_STEPS = 256;
  private static final int RAMP_TICKS = 5;
  private static final Color OUTAGE = new Color(0x434b61);
  private static final Color TOWER_GROUND = new Color(0xa08468);

  /** By the number of drones in sight, from none. Lightness alone tells them apart. */
  private static final List<Color> IN_SIGHT =
      IntStream.of(0x59648c, 0x3fa7a0, 0xa5d86a, 0xfbe95b).mapToObj(Color::new).toList();

  /**
   * What the colours of a layer mean.
   *
   * @param title with the unit
   * @param labels one for each colour or, for a ramp, spaced evenly from end to end
   */
  public record Key(String title, List<Color> colours, List<String> labels, boolean isRamp) {}

  /**
   * A layer's colours by cell, as ARGB with alpha 0 or 255.
   *
   * @param heightM the height that it floats at; empty if it lies on the ground
   */
  public record Raster(Grid grid, IntUnaryOperator argb, Key key, OptionalDouble heightM) {}

  private final String title;
  private final double rampStart;
  private final double rampEnd;

  CoverageLayer(String title, double rampStart, double rampEnd) {
    this.title = title;
    this.rampStart = rampStart;
    this.rampEnd = rampEnd;
  }

  /** With the unit. */
  public String title(Instance instance) {
    return this == SERVER && !instance.towers().isEmpty() ? title + " or tower" : title;
  }

  public String fileStem() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The value of a cell of open ground. Servers are numbered from 1, the drones and then the
   * towers, and 0 is outage.
   */
  public double value(Coverage coverage, int drones, int cell) {
    return switch (this) {
      case LOS -> coverage.dronesInSight(cell);
      case POWER -> coverage.powerDbm(cell);
      case SINR -> coverage.sinrDb(cell);
      case SERVER ->
          coverage.tower(cell).isPresent()
              ? drones + coverage.tower(cell).getAsInt() + 1
              : coverage.server(cell).orElse(-1) + 1;
    };
  }

  /** From a value to its colour as ARGB. A value beyond the key takes the colour of its end. */
  public DoubleToIntFunction palette(Instance instance) {
    int[] argb =
        colours(instance.drones().size(), instance.towers().size()).stream()
            .mapToInt(Color::getRGB)
            .toArray();
    double stepsPerUnit = isRamp() ? (argb.length - 1) / (rampEnd - rampStart) : 1;
    return value ->
        argb[
            Math.max(
                0, Math.min(argb.length - 1, (int) ((value - rampStart) * stepsPerUnit + 0.5)))];
  }

  public Key key(Instance instance) {
    List<Drone> drones = instance.drones();
    List<Color> colours = colours(drones.size(), 0);
    int last = colours.size() - 1;
    List<String> labels =
        switch (this) {
          case LOS ->
              IntStream.rangeClosed(0, last)
                  .mapToObj(count -> count + (count == last && last < drones.size() ? "+" : ""))
                  .toList();
          case SERVER ->
              Stream.concat(
                      Stream.of("Outage"), drones.stream().limit(MOST_DRONES_LISTED).map(Drone::id))
                  .toList();
          case POWER, SINR ->
              IntStream.range(0, RAMP_TICKS)
                  .mapToObj(
                      tick ->
                          Decimals.places(
                                  rampStart + (rampEnd - rampStart) * tick / (RAMP_TICKS - 1), 0)
                              .replace('-', '−'))
                  .toList();
        };
    List<Color> shown = isRamp() ? colours : colours.subList(0, labels.size());
    if (this == SERVER && !instance.towers().isEmpty()) {
      shown = Stream.concat(shown.stream(), Stream.of(towerShade(0))).toList();
      labels = Stream.concat(labels.stream(), Stream.of("Any tower")).toList();
    }
    return new Key(title(instance), shown, labels, isRamp());
  }

  /**
   * The cells of a layer over the instance's area.
   *
   * @param usesChannel whether a cell costs the channel's gains, and not only lines of sight
   * @param cellM empty to suit the area and the cost
   */
  public static Grid grid(
      Instance instance, int drones, boolean usesChannel, OptionalDouble cellM) {
    Rect area = instance.airspace().area();
    // The margin is for a grid's last row and column.
    double cells =
        Math.min(USUAL_MOST_CELLS, 0.8 * CoverageEngine.MOST_KEPT_GAINS / Math.max(1, drones));
    if (usesChannel) {
      // Taking a tower down traces them all again, which may take a few times as long as a drag.
      double linksPerCell =
          Math.max(1, instance.towers().size() / 4.0) * instance.channel().relativeCost();
      cells = Math.min(cells, Math.max(USUAL_LEAST_CELLS, DRAG_BUDGET / linksPerCell));
    }
    double usualM =
        Math.max(
            Math.sqrt(area.width() * area.depth() / cells),
            Math.max(area.width(), area.depth()) / MOST_CELLS_ACROSS);
    Grid grid = Grid.covering(area, cellM.orElse(Math.max(USUAL_CELL_M, Math.ceil(usualM))));
    if (Math.max(grid.columns(), grid.rows()) > MOST_CELLS_ACROSS) {
      throw new BadInputException(
          "The layer would be %d x %d cells, and the limit is %d a side. Take larger cells or a smaller area."
              .formatted(grid.columns(), grid.rows(), MOST_CELLS_ACROSS));
    }
    return grid;
  }

  /** Colours the open ground of the engine's grid. */
  public Raster raster(
      Instance instance, CoverageEngine engine, Grid grid, List<Point3> positions) {
    IntToDoubleFunction values = values(engine, positions);
    DoubleToIntFunction palette = palette(instance);
    int[] argb = new int[grid.size()];
    Parallel.forEach(
        grid.rows(),
        row -> {
          for (int cell = row * grid.columns(); cell < (row + 1) * grid.columns(); cell++) {
            if (engine.isOpenGround(cell)) {
              argb[cell] = palette.applyAsInt(values.applyAsDouble(cell));
            }
          }
        });
    return new Raster(grid, cell -> argb[cell], key(instance), OptionalDouble.empty());
  }

  private IntToDoubleFunction values(CoverageEngine engine, List<Point3> positions) {
    if (this == LOS) {
      return engine.dronesInSight(positions)::applyAsInt;
    }
    Coverage coverage = engine.coverage(positions);
    return cell -> value(coverage, positions.size(), cell);
  }

  private boolean isRamp() {
    return rampEnd > rampStart;
  }

  /** Pale browns, in turn, so that the edge between two towers' ground usually shows. */
  private static Color towerShade(int tower) {
    return Colours.mix(TOWER_GROUND, Color.WHITE, 0.15 * ((2 * tower + 2) % 5));
  }

  private List<Color> colours(int drones, int towers) {
    return switch (this) {
      case LOS -> IN_SIGHT.subList(0, Math.min(drones + 1, IN_SIGHT.size()));
      case SERVER ->
          IntStream.rangeClosed(0, drones + towers)
              .mapToObj(
                  server ->
                      server == 0
                          ? OUTAGE
                          : server > drones
                              ? towerShade(server - drones - 1)
                              : Colours.mix(Colours.series(server - 1), Color.WHITE, 0.36))
              .toList();
      case POWER, SINR ->
          IntStream.range(0, RAMP_STEPS)
              .mapToObj(step -> Colours.ramp(step / (RAMP_STEPS - 1.0)))
              .toList();
    };
  }
}

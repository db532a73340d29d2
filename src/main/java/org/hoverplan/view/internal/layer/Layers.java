package org.hoverplan.view.internal.layer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Parallel;
import org.hoverplan.problem.Coverage;
import org.hoverplan.problem.CoverageEngine;
import org.hoverplan.problem.User;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.CoverageLayer;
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

  /** The work that moving one drone may take, in links of the cheapest channel. */
  private static final double DRAG_BUDGET = 4e6;

  /** However costly the channel is. */
  private static final double USUAL_LEAST_CELLS = 4e4;

  private @Nullable CoverageEngine engine;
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
    CoverageEngine known =
        engine != null && engine.suits(plan.instance(), grid)
            ? engine
            : new CoverageEngine(plan.instance(), grid);
    engine = known;
    CoverageLayer layer = CoverageLayer.valueOf(options.layer().name());
    return remembered(
        List.of(known, layer, plan.positions()), () -> ground(plan, layer, known, grid));
  }

  private static Raster ground(
      EditablePlan plan, CoverageLayer layer, CoverageEngine engine, Grid grid) {
    IntToDoubleFunction values = values(layer, engine, plan.positions());
    DoubleToIntFunction palette = layer.palette(plan.positions().size());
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
    return new Raster(grid, argb, layer.key(plan.instance().drones()), OptionalDouble.empty());
  }

  private static IntToDoubleFunction values(
      CoverageLayer layer, CoverageEngine engine, List<Point3> positions) {
    if (layer == CoverageLayer.LOS) {
      return engine.dronesInSight(positions)::applyAsInt;
    }
    Coverage coverage = engine.coverage(positions);
    return cell -> layer.value(coverage, cell);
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
          Colours.Key key =
              new Colours.Key(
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
    // The margin is for a grid's last row and column.
    double cells =
        Math.min(
            USUAL_MOST_CELLS,
            0.8 * CoverageEngine.MOST_KEPT_GAINS / Math.max(1, plan.positions().size()));
    if (options.layer() != Layer.LOS && options.layer() != Layer.SKY) {
      cells =
          Math.min(
              cells,
              Math.max(USUAL_LEAST_CELLS, DRAG_BUDGET / plan.instance().channel().relativeCost()));
    }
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

package org.hoverplan.view.internal.layer;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.hoverplan.city.Grid;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.coverage.CoverageEngine;
import org.hoverplan.report.internal.CoverageLayer;
import org.hoverplan.report.internal.CoverageLayer.Raster;
import org.hoverplan.sight.LosFactor;
import org.hoverplan.sight.SkyMap;
import org.hoverplan.view.Layer;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.jspecify.annotations.Nullable;

/** Works out the layer that the options ask for, and keeps what the next one can use again. */
public final class Layers {

  private static final Color SKY = new Color(0xffc125);

  private @Nullable CoverageEngine engine;
  private List<?> subject = List.of();
  private Optional<Raster> raster = Optional.empty();

  /** Empty for no layer, or one that lacks its drones and towers, or its user. */
  public Optional<Raster> of(EditablePlan plan, DisplayOptions options) {
    if (options.layer() == Layer.NONE) {
      return Optional.empty();
    }
    boolean usesChannel = options.layer() != Layer.LOS && options.layer() != Layer.SKY;
    Grid grid =
        CoverageLayer.grid(plan.instance(), plan.positions().size(), usesChannel, options.cellM());
    if (options.layer() == Layer.SKY) {
      return options.selection().isUser()
          ? sky(
              plan, plan.users().get(options.selection().index()), grid, options.skyHeightIn(plan))
          : Optional.empty();
    }
    if (!plan.hasCells() || (usesChannel && plan.instance().givenLosses().isPresent())) {
      return Optional.empty();
    }
    CoverageEngine known =
        engine != null && engine.suits(plan.instance(), grid)
            ? engine
            : new CoverageEngine(plan.instance(), grid);
    engine = known;
    CoverageLayer layer = CoverageLayer.valueOf(options.layer().name());
    return remembered(
        List.of(known, layer, plan.positions()),
        () -> layer.raster(plan.instance(), known, grid, plan.positions()));
  }

  private Optional<Raster> sky(EditablePlan plan, User user, Grid grid, double heightM) {
    return remembered(
        List.of(user, grid, heightM),
        () -> {
          SkyMap sky = SkyMap.of(plan.sight(), user.position(), grid, new double[] {heightM});

          double factor =
              LosFactor.of(
                  plan.sight(), user.position(), plan.instance().airspace().area(), heightM);
          CoverageLayer.Key key =
              new CoverageLayer.Key(
                  "Sky of " + user.id() + " at " + Decimals.places(heightM, 0) + " m",
                  List.of(SKY),
                  List.of("In sight: LoS factor " + Decimals.places(factor, 3)),
                  false);
          return new Raster(
              grid,
              cell -> sky.isClear(cell, 0) ? SKY.getRGB() : 0,
              key,
              OptionalDouble.of(heightM));
        });
  }

  private Optional<Raster> remembered(List<?> newSubject, Supplier<Raster> maker) {
    if (!newSubject.equals(subject)) {
      raster = Optional.of(maker.get());
      subject = newSubject;
    }
    return raster;
  }
}

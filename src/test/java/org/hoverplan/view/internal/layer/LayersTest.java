package org.hoverplan.view.internal.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.internal.CityKind;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Coverage;
import org.hoverplan.problem.Instance;
import org.hoverplan.radio.RadioKeys;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.CoverageLayer.Raster;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.testing.Cities;
import org.hoverplan.view.Layer;
import org.hoverplan.view.Pixels;
import org.hoverplan.view.Town;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayersTest {
  /** The reference asks the evaluators' own channel about each cell, one link at a time. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void sinrIsTheDownlinksAfterADroneHasMoved(int bands) {
    City city = CityKind.DEMO.generate(Cities.FRAME, 600, 1);
    Scenario scenario =
        Scenario.defaults()
            .with("users", 5)
            .with("drones", 3)
            .with("ground_stations_per_km2", 30)
            .with(RadioKeys.REUSE.key(), bands);
    Instance instance = Scenarios.load(scenario, LineOfSight.over(city));
    SplittableRandom random = new SplittableRandom(1);
    EditablePlan before =
        EditablePlan.of(
            Result.ofPositions(
                instance,
                Stream.generate(() -> instance.airspace().randomPosition(random))
                    .limit(3)
                    .toList()));
    EditablePlan after = before.withDroneMoved(1, instance.airspace().randomPosition(random));
    DisplayOptions options = DisplayOptions.DEFAULT.with(Layer.SINR).withCell(13);
    Layers layers = new Layers();
    assertThat(layers.of(before, options)).isPresent();

    Raster raster = layers.of(after, options).orElseThrow();

    assertThat(instance.groundStations()).isNotEmpty();
    Grid grid = raster.grid();
    Coverage coverage = Coverage.of(after.instance(), after.positions(), grid);
    for (int cell = 0; cell < grid.size(); cell++) {
      Point3 user = city.pointAt(grid.x(cell % grid.columns()), grid.y(cell / grid.columns()), 1.5);
      if (city.buildingAt(user).isPresent() || city.ground().isOpenWater(user.x(), user.y())) {
        assertThat(raster.argb().applyAsInt(cell)).isZero();
        continue;
      }
      double[] gains =
          after.positions().stream()
              .mapToDouble(drone -> instance.channel().gain(drone, user))
              .toArray();
      int strongest =
          IntStream.range(0, 3)
              .boxed()
              .max(Comparator.comparingDouble(drone -> gains[drone]))
              .orElseThrow();
      double sinrDb =
          10
              * Math.log10(
                  instance
                      .downlink()
                      .sinr(strongest, gains, instance.downlink().stationPowersW(user)));
      assertThat(coverage.sinrDb(cell)).isCloseTo(sinrDb, within(0.01));
      assertThat(
              Pixels.difference(
                  new Color(raster.argb().applyAsInt(cell)), Colours.ramp((sinrDb + 10) / 40)))
          .isLessThan(4);
    }
  }

  @Test
  void theSkyLayerIsWhereADroneWouldSeeTheUser(@TempDir Path folder) {
    EditablePlan plan = EditablePlan.of(Town.plan(folder));
    DisplayOptions options =
        DisplayOptions.DEFAULT
            .with(Layer.SKY)
            .withCell(10)
            .withSkyHeight(60)
            .with(Selection.user(2));

    Raster raster = new Layers().of(plan, options).orElseThrow();

    Grid grid = raster.grid();
    for (int cell = 0; cell < grid.size(); cell++) {
      Point3 drone = new Point3(grid.x(cell % grid.columns()), grid.y(cell / grid.columns()), 60);
      assertThat(raster.argb().applyAsInt(cell) != 0)
          .isEqualTo(plan.sight().isClear(Town.EAST, drone));
    }
  }
}

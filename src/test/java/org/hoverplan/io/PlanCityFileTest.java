package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Terrain;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceBuilder;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanCityFileTest {
  @TempDir Path folder;

  private static Result planOn(InstanceBuilder builder) {
    return Planning.run(
        builder
            .set("users", 30)
            .set("problem", "sum-rate")
            .set("skysearch.effort", 0.02)
            .set("bound", false)
            .build());
  }

  @Test
  void aPlanOnACityInMemoryReopensWithItsBuildingsTerrainAndFigures() throws IOException {
    City flat = Instances.blocks(2);
    Terrain slope =
        Terrain.of(new Grid(-400, -400, 400, 2, 2), new float[] {100.1f, 160, 130, 250});
    // Off the frame's centre, so that a map read in a frame of its own would have another area.
    City city =
        City.of(
            flat.frame(), IntStream.range(0, 20).mapToObj(flat::building).toList(), slope, "Us");
    Result made = planOn(Instance.builder().city(city));
    Plans.write(made, folder.resolve("out"));
    Result reopened = Plans.read(Files.move(folder.resolve("out"), folder.resolve("moved")));
    assertThat(reopened.instance().city().buildingCount()).isEqualTo(20);
    assertThat(reopened.instance().city().topZ(7)).isCloseTo(city.topZ(7), within(1e-3));
    assertThat(reopened.objective()).isCloseTo(made.objective(), withinPercentage(1e-4));
    assertThat(reopened.notes()).isEqualTo(made.notes());
  }

  @Test
  void theScenariosMapIsKeptOnlyIfItIsThatCity() {
    Path map = Path.of("maps", "manhattan-grid.geojson");
    Scenario scenario = Scenario.defaults().with("map", map);
    Plans.write(
        planOn(Scenarios.load(scenario, LineOfSight.over(Maps.read(map))).toBuilder()),
        folder.resolve("same"));
    assertThat(folder.resolve("same/plan-city.geojson")).doesNotExist();
    Plans.write(
        planOn(Scenarios.load(scenario, LineOfSight.over(Instances.blocks(1))).toBuilder()),
        folder.resolve("other"));
    assertThat(Plans.read(folder.resolve("other")).instance().city().buildingCount()).isEqualTo(36);
  }
}

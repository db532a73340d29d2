package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OlderIndoorPlanTest {
  /** Free space over 100 m loses 78.468 dB at 2 GHz, and a blocked link 20 dB more. */
  @Test
  void aPlanWithoutTheKeyKeepsItsIndoorUsersMerelyBlocked(@TempDir Path folder) throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("map.csv"),
            "wkt,height\n\"POLYGON((10 0,10.001 0,10.001 0.001,10 0.001,10 0))\",30\n");
    Instance instance =
        Instances.of(
                "map=" + map,
                "indoor_loss=as-blocked",
                "planner=fixed",
                "drones=1",
                "bound=false",
                "area=300")
            .withUsers(Instances.usersAt(0, 0))
            .startingAt(List.of(new Point3(0, 0, 101.5)));
    Plans.write(Planning.run(instance), folder);
    Path file = folder.resolve("plan.json");
    String older = Files.readString(file).replaceFirst("\"indoor_loss\" ?: ?\"as-blocked\",", "");
    assertThat(older).doesNotContain("indoor_loss");
    Result reopened = Plans.read(Files.writeString(file, older));
    assertThat(
            reopened
                .instance()
                .evaluate(reopened.plan())
                .services()
                .get(0)
                .orElseThrow()
                .pathLossDb())
        .isCloseTo(98.468, within(0.001));
  }
}

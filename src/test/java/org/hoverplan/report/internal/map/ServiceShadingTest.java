package org.hoverplan.report.internal.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;

class ServiceShadingTest {
  @Test
  void aFullCellLeavesPeopleOutWhereItsSignalIsGood() {
    Instance roomy =
        Instances.of("crowd=200", "area=400", "drones=1", "demand_bps=1e4", "crowd_trials=20");
    assertThat(shading(roomy).shareAt(-150, -150, true)).isEqualTo(1);

    // The band now holds about a third of them, and admits the nearest first.
    ServiceShading full = shading(roomy.with("demand_bps", 3e6));
    assertThat(full.shareAt(120, 60, true)).isGreaterThan(0.9);
    assertThat(full.shareAt(-150, -150, true)).isLessThan(0.1);
    assertThat(full.shareAt(-120, 60, true)).isLessThan(0.1);
    assertThat(full.shareAt(290, 290, true)).as("nobody is outside the area").isNaN();
  }

  private static ServiceShading shading(Instance instance) {
    Result result =
        Result.ofPositions(instance, List.of(new Point3(120, 60, 60)))
            .withFreshCrowds(Progress.NONE);
    return new ServiceShading(result, Rect.centred(0, 0, 600, 600));
  }
}

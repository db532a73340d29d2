package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundWordingTest {
  @TempDir Path folder;

  @Test
  void aBoundThatHoldsOnlyOnTheGridSaysSo() {
    Run run =
        Run.of(
            "plan",
            "--problem",
            "relay",
            "--planner",
            "exhaustive",
            "--users",
            4,
            "--drones",
            1,
            "--area",
            200,
            "--set",
            "grid_step_m=100",
            "--out",
            folder);
    assertThat(run.out())
        .contains("Bound on the grid", "(gap 0%)", "may do better")
        .doesNotContain("Upper bound");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("Bound on the grid")
        .doesNotContain("Upper bound");
    assertThat(folder.resolve("plan.json"))
        .content()
        .contains("\"upper_bound\"", "\"upper_bound_scope\"");
  }
}

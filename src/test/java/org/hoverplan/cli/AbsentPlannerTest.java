package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.io.Plans;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A saved plan whose planner the command does not have, as when a Python function made it. */
class AbsentPlannerTest {
  @TempDir static Path folder;

  @BeforeAll
  static void save() {
    Planner mine =
        new Planner() {
          @Override
          public String name() {
            return "mine";
          }

          @Override
          public Proposal plan(Task task) {
            return Proposal.of(List.of(new Point3(0, 0, 73)));
          }
        };
    Scenario scenario =
        Scenario.defaults()
            .with("area", 200)
            .with("users", 3)
            .with("drones", 1)
            .with("bound", false);
    Plans.write(Planning.run(Scenarios.load(scenario), mine, Progress.NONE), folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan", "simulate"})
  void theRefusalSaysWhatToDo(String command) {
    Run run = Run.of(command, folder);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("'mine'", "Python", "--planner fixed", "--plugins DIR");
  }

  @Test
  void thePlannerFixedKeepsItsPositions() {
    assertThat(Run.of("plan", folder, "--planner", "fixed").out()).contains("73.0");
  }

  @Test
  void aMistypedPlannerIsNotBlamedOnThePlan() {
    assertThat(Run.of("plan", folder, "--planner", "kmean").err())
        .contains("Did you mean 'kmeans'");
  }
}

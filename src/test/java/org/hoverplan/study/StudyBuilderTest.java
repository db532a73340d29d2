package org.hoverplan.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hoverplan.BadInputException;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyBuilderTest {
  private static final Instance BASE =
      Instance.builder()
          .city(Instances.blocks(1))
          .set("users", 12)
          .set("problem", "sum-rate")
          .set("seed", 5)
          .build();

  @Test
  void eachRunIsThePlanOfItsSeedAndVariant(@TempDir Path folder) throws IOException {
    StudyResult result =
        StudyBuilder.of(BASE)
            .planner("random")
            .planner("kmeans")
            .knowledge(Knowledge.STATISTICAL, Knowledge.MAP)
            .vary("drones", List.of(1, 3))
            .seeds(2)
            .run();
    assertThat(result.summaries()).hasSize(8);
    StudyResult.Summary last = result.summaries().get(7);
    assertThat(last.variant()).containsEntry("drones", "3");
    assertThat(last.objectives().get(1))
        .isEqualTo(
            Planning.run(BASE.with("planner", "kmeans").with("drones", 3).with("seed", 6))
                .objective());
    assertThat(last.overBaseline().value())
        .isCloseTo(
            last.objective().value() - result.summaries().get(4).objective().value(), within(1e-3));
    result.write(folder);
    assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(17);
  }

  @Test
  void aPlannerOfOnesOwnThatFailsIsCounted() {
    Planner broken =
        new Planner() {
          @Override
          public String name() {
            return "broken";
          }

          @Override
          public Proposal plan(Task task) {
            return Proposal.of(List.of());
          }
        };
    StudyResult.Summary summary =
        StudyBuilder.of(BASE).planner(broken).seeds(1).run().summaries().get(0);
    assertThat(summary.failure()).contains("0 positions for 4 drones");
    assertThat(summary.objective().value()).isNaN();
  }

  @Test
  void aMistypedKeyStopsItAtOnce() {
    assertThatThrownBy(() -> StudyBuilder.of(BASE).vary("drone", List.of(1)).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'drones'");
  }
}

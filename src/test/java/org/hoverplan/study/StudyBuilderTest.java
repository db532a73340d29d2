package org.hoverplan.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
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
    assertThat(folder.resolve("report.html")).content().contains("Sweep of drones", "sum-rate");
    assertThat(folder.resolve("charts/ranking-1.svg")).exists();
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aPlannerOfOnesOwnThatFailsIsCountedAndLogged(@TempDir Path folder) {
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
    List<String> logged = new ArrayList<>();
    Logger logger = Logger.getLogger(StudyBuilder.class.getName());
    logger.setFilter(entry -> !logged.add(entry.getMessage()));
    StudyResult result = StudyBuilder.of(BASE).planner(broken).seeds(1).run();
    logger.setFilter(null);
    assertThat(logged)
        .isEqualTo(result.warnings())
        .singleElement()
        .asString()
        .startsWith("1 of 1 runs of broken:map failed");
    result.write(folder);
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("1 of 1 runs of broken:map failed");
    StudyResult.Summary summary = result.summaries().get(0);
    assertThat(summary.failure()).contains("0 positions for 4 drones");
    assertThat(summary.objective().value()).isNaN();
  }

  @Test
  void writingReplacesTheReportOfAStudyAndKeepsAnyOther(@TempDir Path folder) throws IOException {
    StudyResult result = StudyBuilder.of(BASE.with("planner", "kmeans")).seeds(1).run();
    Path report = Files.writeString(folder.resolve("report.html"), "<title>A plan</title>");
    result.write(folder);
    result.write(folder);
    assertThat(folder.resolve("runs.csv")).exists();
    assertThat(report).hasContent("<title>A plan</title>");

    Files.delete(report);
    result.write(folder);
    StudyBuilder.of(BASE.with("planner", "kmeans")).seeds(2).run().write(folder);
    assertThat(report).content().contains("over 2 seeds");
  }

  @Test
  void aStopDuringTheLastRunGivesNoResult() {
    AtomicInteger asked = new AtomicInteger();
    Progress stopsOnceBegun =
        new Progress() {
          @Override
          public void report(String task, long done, long total) {}

          @Override
          public boolean stopRequested() {
            return asked.getAndIncrement() > 0;
          }
        };
    assertThatThrownBy(() -> StudyBuilder.of(BASE).seeds(1).run(stopsOnceBegun))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aMistypedKeyStopsItAtOnce() {
    assertThatThrownBy(() -> StudyBuilder.of(BASE).vary("drone", List.of(1)).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'drones'");
  }
}

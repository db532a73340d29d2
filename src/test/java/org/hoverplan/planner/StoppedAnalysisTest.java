package org.hoverplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import org.hoverplan.Progress;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;

class StoppedAnalysisTest {
  @Test
  void aStopDuringTheErrorTrialsIsNoted() {
    AtomicBoolean inTrials = new AtomicBoolean();
    Progress stopsInTrials =
        new Progress() {
          @Override
          public void report(String task, long done, long total) {
            inTrials.compareAndSet(false, task.contains("errors"));
          }

          @Override
          public boolean stopRequested() {
            return inTrials.get();
          }
        };

    Result result =
        Planning.run(
            Instances.of(
                "planner=kmeans",
                "users=5",
                "find_spare=false",
                "bound=false",
                "error.drone_m=2",
                "error.trials=5000"),
            stopsInTrials);

    assertThat(result.analysis().spread()).isEmpty();
    assertThat(result.notes()).singleElement().asString().contains("stopped", "spread");
  }
}

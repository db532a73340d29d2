package org.hoverplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.io.Plans;
import org.hoverplan.network.Tower;
import org.hoverplan.planner.Analysis.Change;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangeTrialsTest {
  /** Each asks for 1 Mbit/s, so the gateway has room for 10 of the 30, wherever the drone is. */
  private static final Instance BEHIND_A_GATEWAY =
      Instances.of(
          "crowd=30",
          "area=200",
          "drones=1",
          "gateway_bps=10e6",
          "planner=kmeans",
          "bound=false",
          "crowd_trials=4");

  private static List<Change> changes(Instance instance) {
    return Planning.run(instance).withChangesTried(Progress.NONE).analysis().changes();
  }

  @Test
  void onlyMoreBackhaulHelpsAFullGatewayAndASavedPlanRemembersIt(@TempDir Path folder) {
    Result result = Planning.run(BEHIND_A_GATEWAY).withChangesTried(Progress.NONE);
    List<Change> changes = result.analysis().changes();
    assertThat(changes).hasSize(3).filteredOn(Change::isClearGain).containsExactly(changes.get(0));
    assertThat(changes.get(0).keys()).containsExactly(entry("gateway_bps", "20000000"));
    assertThat(changes.get(0).gain()).isEqualTo(10e6);
    assertThat(changes.get(0).people()).isEqualTo(10);

    Plans.write(result, folder);
    assertThat(Plans.read(folder.resolve("plan.json")).analysis().changes()).isEqualTo(changes);
  }

  @Test
  void withEveryTowerDownTheDronesTryBandsApartFromEachOther() {
    Tower down = new Tower("down", new Point3(0, 0, 30), 40, 10e6, Optional.empty(), false);
    Instance outage = BEHIND_A_GATEWAY.withFleetOf(2).toBuilder().towers(List.of(down)).build();
    assertThat(changes(outage))
        .flatMap(change -> change.keys().keySet())
        .contains("frequency_reuse")
        .doesNotContain("drone_band");
  }

  @Test
  void whatABetterSearchWouldGainIsNotPutDownToAChange() {
    Instance misplaced =
        Instances.of("problem=sum-rate", "area=600", "drones=1", "planner=fixed", "bound=false")
            .withUsers(Instances.usersAt(0, 0, 10, 0, 0, 10))
            .startingAt(List.of(new Point3(250, 250, 120)));
    assertThat(changes(misplaced))
        .filteredOn(change -> change.keys().containsKey("max_height_m"))
        .singleElement()
        .matches(change -> !change.isClearGain());
  }

  @Test
  void anotherDroneFindsThePeopleWhomTheFirstCannotReach() {
    Instance apart =
        Instances.of(
                "problem=coverage",
                "coverage.min_power_dbm=-55",
                "area=3000",
                "drones=1",
                "planner=fixed",
                "bound=false")
            .withUsers(Instances.usersAt(-1000, 0, -1000, 10, -1010, 0, 1000, 0, 1000, 10))
            .startingAt(List.of(new Point3(-1000, 0, 50)));
    Change best = changes(apart).get(0);
    assertThat(best.description()).isEqualTo("one more drone");
    assertThat(best.people()).isEqualTo(2);
  }

  @Test
  void aDroneThatFindsNoRoomIsLeftOutAndThePlanIsKept() {
    // The anchors are nearer than separation_m, so they hold one drone between them.
    Instance tethered =
        BEHIND_A_GATEWAY.toBuilder()
            .set("tether_m", 100)
            .anchors(List.of(new Point3(0, 0, 0), new Point3(3, 0, 0)))
            .build();
    assertThat(changes(tethered))
        .extracting(Change::description)
        .containsExactly("twice the backhaul", "a tether of 150 m");
  }

  @Test
  void nothingIsTriedUnaskedOrUnderTheKeyOrWithEveryoneServedOrOnceStopped() {
    Result plain = Planning.run(BEHIND_A_GATEWAY);
    assertThat(plain.analysis().changes()).isEmpty();
    assertThat(changes(BEHIND_A_GATEWAY.with("try_changes", false))).isEmpty();
    assertThat(changes(BEHIND_A_GATEWAY.with("crowd", 5))).isEmpty();
    Progress stopped =
        new Progress() {
          @Override
          public void report(String task, long done, long total) {}

          @Override
          public boolean stopRequested() {
            return true;
          }
        };
    assertThat(plain.withChangesTried(stopped).analysis().changes()).isEmpty();
  }
}

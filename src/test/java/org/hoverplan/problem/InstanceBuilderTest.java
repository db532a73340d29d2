package org.hoverplan.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.io.Plans;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Result;
import org.hoverplan.planner.Task;
import org.hoverplan.radio.PathLoss;
import org.hoverplan.radio.PathLossModel;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceBuilderTest {
  private static final City CITY = Instances.blocks(1);

  @ParameterizedTest
  @CsvSource({
    "drones,5",
    "power_dbm,10",
    "bandwidth_hz,5e6",
    "users,31",
    "seed,7",
    "demand_bps,4e6",
    "user_layout,hotspots",
    "area,120",
    "user_height_m,2",
    "ground_stations_per_km2,90",
    "problem,relay",
    "quota,3"
  })
  void changingAKeyGivesWhatLoadingWithItWould(String key, String value) {
    Instance changed = Instances.on(CITY, "users=20", "drones=2").with(key, value);
    Instance loaded = Instances.on(CITY, "users=20", "drones=2", key + "=" + value);
    assertThat(changed.users()).isEqualTo(loaded.users());
    assertThat(changed.drones()).isEqualTo(loaded.drones());
    assertThat(changed.groundStations()).isEqualTo(loaded.groundStations());
    assertThat(changed.baseStation()).isEqualTo(loaded.baseStation());
    assertThat(changed.airspace().area()).isEqualTo(loaded.airspace().area());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100, 200})
  void theQuotaFollowsTheUsersWhateverWasLoadedFirst(int loadedFirst) {
    List<User> own = Instances.of("users=200", "seed=4").users();
    Instance instance =
        Instances.of("problem=sum-rate", "drones=2", "users=" + loadedFirst).withUsers(own);
    assertThat(instance.drones()).extracting(Drone::quota).containsExactly(100, 100);
  }

  @Test
  void aStartDoesNotFreezeTheFleet() {
    Instance started =
        Instances.of("users=8", "drones=1").startingAt(List.of(new Point3(0, 0, 50)));
    Instance changed = started.with("power_dbm", 10).withUsers(Instances.usersAt(0, 0, 5, 5));
    assertThat(changed.drones()).containsExactly(new Drone("d1", 10, 20e6, 2));
    assertThat(changed.start()).contains(List.of(new Point3(0, 0, 50)));
  }

  @Test
  void listedDronesKeepTheirOwnValues() {
    List<Drone> own = List.of(new Drone("big", 33, 1e6, 7));
    assertThat(Instances.of().withDrones(own).with("power_dbm", 10).with("users", 3).drones())
        .isEqualTo(own);
  }

  @Test
  void theOtherDronesKeepTheirPowersWhenOneIsRemoved() {
    Instance fewer =
        Instances.of("users=6", "drones=3", "power_dbm=[30,20,10]").toBuilder()
            .removeDrone(0)
            .build();
    assertThat(fewer.drones())
        .containsExactly(new Drone("d2", 20, 20e6, 3), new Drone("d3", 10, 20e6, 3));
  }

  @Test
  void anotherCityOutlivesLaterChanges() {
    LineOfSight other = LineOfSight.over(Instances.blocks(2));
    Instance instance =
        Instances.on(CITY).seenThrough(other).withUsers(Instances.usersAt(0, 0)).with("drones", 2);
    assertThat(instance.sight()).containsSame(other);
  }

  @Test
  void faultsAreRefusedWithNoCommandLineAdvice() {
    Instance instance = Instances.of();
    User user = new User("a", new Point3(0, 0, 1.5), 1e6);
    Map<String, Runnable> faults =
        Map.of(
            "Did you mean 'power_dbm'", () -> instance.with("power_dmb", 10),
            "out of range", () -> instance.with("power_dbm", 1000),
            "Two users have the id 'a'", () -> instance.withUsers(List.of(user, user)),
            "demand of user a is NaN",
                () -> instance.withUsers(List.of(new User("a", user.position(), Double.NaN))),
            "position of user a",
                () -> instance.withUsers(List.of(new User("a", new Point3(0, 0, Double.NaN), 1))),
            "bandwidth of drone d", () -> instance.withDrones(List.of(new Drone("d", 30, 0, 1))),
            "map is about files", () -> instance.with("map", "city.geojson"),
            "users is about files", () -> Instance.builder().set("users", "people.csv").build());
    faults.forEach(
        (message, fault) ->
            assertThatThrownBy(fault::run)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("--")
                .hasMessageNotContaining("hoverplan "));
  }

  @Test
  void aPlannerAndAModelOfOnesOwnBringTheirKeys(@TempDir Path folder) {
    Setting<Double> height = Setting.number("perch.height_m", 1, 500, "Where to hover.");
    Setting<Double> loss = Setting.number("flat.loss_db", 0, 200, "Of every link.");
    Planner perch =
        new Planner() {
          @Override
          public String name() {
            return "perch";
          }

          @Override
          public List<Setting<?>> settings() {
            return List.of(height);
          }

          @Override
          public Proposal plan(Task task) {
            return Proposal.of(List.of(new Point3(0, 0, task.instance().scenario().get(height))));
          }
        };
    PathLossModel flat =
        new PathLossModel() {
          @Override
          public String name() {
            return "flat";
          }

          @Override
          public String description() {
            return "";
          }

          @Override
          public List<Setting<?>> settings() {
            return List.of(loss);
          }

          @Override
          public PathLoss create(Scenario scenario, double frequencyHz) {
            double lossDb = scenario.get(loss);
            return (link, clear) -> lossDb;
          }
        };
    Result result =
        Planning.run(
            Instance.builder()
                .users(Instances.usersAt(3, 4))
                .set(InstanceKeys.DRONES, new CountOrFile.Count(1))
                .set(height, 77.0)
                .set(loss, 81.0)
                .planner(perch)
                .pathLoss(flat)
                .build());
    assertThat(result.plan().positions()).containsExactly(new Point3(0, 0, 77));
    Plans.write(result, folder);
    Result reopened = Plans.read(folder, flat);
    assertThat(reopened.planner()).isEqualTo("perch");
    assertThat(reopened.evaluation().services().get(0).orElseThrow().pathLossDb())
        .isCloseTo(81, within(1e-9));
  }

  @Test
  void usersOfAFileFollowTheKeysThatTheyLeaveOpen(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("people.csv"), "id,lon,lat,demand_bps\na,10,50,\nb,10.001,50,7e6\n");
    assertThat(Instances.of("users=" + file).with("demand_bps", 2e6).users())
        .extracting(User::demandBps)
        .containsExactly(2e6, 7e6);
  }

  @Test
  void aKeyMayBeSetBeforeItsPlannerIsHandedOver() {
    Setting<Integer> tries = Setting.integer("mine.tries", 1, 9, "How many tries.");
    Planner mine =
        new Planner() {
          @Override
          public String name() {
            return "mine";
          }

          @Override
          public List<Setting<?>> settings() {
            return List.of(tries);
          }

          @Override
          public Proposal plan(Task task) {
            return Proposal.of(List.of(new Point3(task.instance().scenario().get(tries), 0, 50)));
          }
        };
    Instance instance =
        Instances.of("users=4", "drones=1", "bound=false", "find_spare=false")
            .with("mine.tries", 3)
            .with("seed", 2);
    assertThat(Planning.run(instance, mine, Progress.NONE).plan().positions().get(0).x())
        .isEqualTo(3);

    assertThatThrownBy(() -> Planning.run(instance))
        .hasMessageContaining("Unknown scenario key 'mine.tries'");
    assertThatThrownBy(() -> Planning.run(instance.with("mine.tries", 10), mine, Progress.NONE))
        .hasMessageContaining("out of range");
    assertThatThrownBy(() -> instance.with("skysearch.restarts", 3))
        .hasMessageContaining("Unknown scenario key");
  }
}

package org.hoverplan.io.internal.plan;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.city.Point3;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.Plans;
import org.hoverplan.io.ScenarioKeys;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Planning;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReopeningTest {
  private static final Path TOWN = Path.of("src/test/resources/releases").toAbsolutePath();

  /** Values for the keys that {@link #anotherValue} cannot think of one for. */
  private static final Map<String, String> VALUES =
      Map.ofEntries(
          entry("map", "taller.osm"),
          entry("terrain", "hill.asc"),
          entry("heights", "hill.asc"),
          entry("ground", "park.geojson"),
          entry("density", "counted.geojson"),
          entry("no_fly", "counted.geojson"),
          entry("ground_stations", "others.csv"),
          entry("users", "others.csv"),
          entry("towers", "other-towers.csv"),
          entry("towers_down", "m"),
          entry("tower_operator", "North"),
          entry("tower_generation", "4G"),
          entry("anchors", "others.csv"),
          entry("tether_m", "90"),
          entry("tracks", "others.csv"),
          entry("drones", "others.csv"),
          entry("height_field", "NONE"),
          entry("levels_field", "NONE"),
          entry("height_unit", "ft"),
          entry("heights_are_surface", "false"),
          entry("crs", "EPSG:4326"),
          entry("users_crs", "EPSG:4326"),
          entry("layer", "*"),
          entry("encoding", "1251"),
          entry("map_rules", "1"),
          entry("flight_rules", "1"),
          entry("rays.rules", "1"),
          entry("density_field", "population"),
          entry("no_fly_except", "park"),
          entry("area", "-40.0018,29.9982,-39.9985,30.0017"),
          entry("max_demand_bps", "9e6"),
          entry("user_layout", "uniform"),
          entry("subchannels", "20"),
          entry("base_station", "south-west"),
          entry("launch", "-40.0013,29.9993"),
          entry("gather_at", "-40.0013,29.9993"),
          entry("path_loss", "log-distance"),
          entry("noise_dbm", "-70"),
          entry("planner", "random"));

  @TempDir static Path folder;

  /** Each saved plan's folder, with the scenario that made it. */
  private static final Map<Path, Scenario> PLANS = new LinkedHashMap<>();

  private static final Map<Path, Instance> RESTORED = new HashMap<>();

  @BeforeAll
  static void savePlans() throws IOException {
    String box =
        "{'type':'Feature','properties':{%s},'geometry':{'type':'Polygon','coordinates':[[[-40.001,%2$s],[-40,%2$s],[-40,%3$s],[-40.001,%3$s],[-40.001,%2$s]]]}}"
            .replace('\'', '"');
    write("park.geojson", box.formatted("\"name\":\"park\",\"leisure\":\"park\"", 30.001, 30.0015));
    write("counted.geojson", box.formatted("\"population\":50", 29.9985, 30));
    write("taller.osm", Files.readString(TOWN.resolve("town.osm")).replace("v=\"2\"", "v=\"4\""));
    write(
        "hill.asc",
        "ncols 2\nnrows 2\nxllcorner -40.01\nyllcorner 29.99\ncellsize 0.01\n5 9\n7 30\n");
    write("others.csv", "id,lon,lat,height_m\na,-40.0007,29.9987,70\nb,-39.9995,30.0011,80\n");
    // One row's values are its own, though they equal the scenario's. The other has none.
    write(
        "people.csv",
        "id,lon,lat,height_m,demand_bps\na,-40.0013,29.9993,1.5,1e6\nb,-39.9989,30.0011,,\n");
    write("fleet.csv", "id,lon,lat,power_dbm,bandwidth_hz\nx,-40,30,30,20e6\ny,-40.001,30,,\n");
    write("masts.csv", "id,lon,lat,height_m,power_dbm\nm,-40.0013,30,25,30\nn,-39.9989,30,,\n");
    write("other-towers.csv", "id,lon,lat\no,-40.0007,29.9987\np,-39.9995,30.0011\n");
    String map = "map=" + TOWN.resolve("town.osm");
    save(map, "problem=sum-rate", "users=9", "user_layout=hotspots", "ground_stations_per_km2=40");
    save("problem=relay", "crowd=6", "area=-40.002,29.998,-39.998,30.002");
    save(
        map,
        "users=" + folder.resolve("people.csv"),
        "drones=" + folder.resolve("fleet.csv"),
        "ground_stations=" + folder.resolve("masts.csv"),
        "no_fly=" + folder.resolve("park.geojson"));
    write(
        "towers.csv",
        "id,lon,lat,height_m,power_dbm,azimuth,status,operator,radio\nm,-40.0013,30,30,43,90,,North,LTE\nn,-39.9989,30,,,,,South,GSM\no,-40,30.001,,,,down,North,LTE\n");
    save(map, "users=9", "towers=" + folder.resolve("towers.csv"), "towers_down=o");
    write("anchors.csv", "id,lon,lat,height_m\nv,-40.0013,29.9993,\nw,-39.9989,30.0011,2\n");
    save(map, "users=9", "tether_m=100", "anchors=" + folder.resolve("anchors.csv"));
  }

  private static void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private static void save(String... settings) {
    Scenario scenario = quick().with(Instances.scenario(settings).given());
    Path plan = folder.resolve("plan" + PLANS.size());
    Plans.write(Planning.run(Scenarios.load(scenario)), plan);
    PLANS.put(plan, scenario);
  }

  private static Scenario quick() {
    return Instances.scenario(
        "planner=kmeans", "drones=2", "bound=false", "find_spare=false", "crowd_trials=2");
  }

  static Set<String> keys() {
    return ScenarioKeys.all().keySet();
  }

  @ParameterizedTest
  @MethodSource("keys")
  void aChangedKeyGivesWhatItWouldFromScratch(String key) {
    String value = FileKeys.resolve(key, anotherValue(ScenarioKeys.all().get(key)), folder);
    PLANS.forEach(
        (plan, scenario) -> {
          Map<String, String> changes = new HashMap<>(Map.of(key, value));
          Instance expected;
          try {
            expected = Scenarios.load(scenario.with(key, value));
          } catch (BadInputException refusal) {
            // Not every map can take the first two, nor every problem the third.
            // A file of losses belongs to one fixed plan, so none is given here.
            assertThat(key).isIn("layer", "indoor_share", "towers", "losses");
            changes.put("planner", "fixed");
            assertThatThrownBy(() -> SavedPlan.at(plan).instance(changes))
                .hasMessage(refusal.getMessage());
            return;
          }
          assertSame(SavedPlan.at(plan).instance(changes), expected);

          if (key.equals("planner")) {
            return;
          }
          changes.put("planner", "fixed");
          Instance saved = RESTORED.computeIfAbsent(plan, each -> Plans.read(each).instance());
          expected = expected.with("planner", "fixed");
          if (!key.equals("drones")) {
            expected = expected.startingAt(placed(saved.start().orElseThrow(), saved, expected));
          }
          if (key.equals("map") && !saved.hasMap()) {
            expected = withPeopleOf(saved, expected);
          }
          assertSame(SavedPlan.at(plan).instance(changes), expected);
        });
  }

  /** A first map does not move the people whom a plan lists, though some then stand indoors. */
  private static Instance withPeopleOf(Instance saved, Instance expected) {
    List<User> users = new ArrayList<>();
    for (User user : saved.users()) {
      Point3 position = placed(List.of(user.position()), saved, expected).get(0);
      users.add(new User(user.id(), position, user.demandBps()));
    }
    return expected.withUsers(users);
  }

  private static List<Point3> placed(List<Point3> points, Instance from, Instance to) {
    List<Point3> placed = new ArrayList<>();
    for (Point3 point : points) {
      double[] lonLat = from.city().frame().toLonLat(point.x(), point.y());
      double[] xy = to.city().frame().toLocal(lonLat[0], lonLat[1]);
      placed.add(to.city().pointAt(xy[0], xy[1], from.city().heightOf(point)));
    }
    return placed;
  }

  private static String anotherValue(Setting<?> setting) {
    Object usual = Scenario.defaults().find(setting).orElse(null);
    if (VALUES.containsKey(setting.key())) {
      return VALUES.get(setting.key());
    }
    if (setting.help().contains("One of: ")) {
      return setting.help().replaceFirst(".* ([^ ]+)\\.$", "$1");
    }
    if (usual instanceof Boolean flag) {
      return String.valueOf(!flag);
    }
    double number = setting.defaultText().map(Double::parseDouble).orElse(0.0);
    if (setting.key().endsWith("_share")) {
      return "0.5";
    }
    return String.valueOf(number == 0 ? 3 : usual instanceof Integer ? number + 1 : number * 0.9);
  }

  private static void assertSame(Instance actual, Instance expected) {
    assertThat(facts(actual))
        .as(expected.scenario().toString())
        .usingRecursiveComparison()
        .withEqualsForType(
            (a, b) -> Math.abs(a - b) <= 1e-5 * Math.max(1, Math.abs(b)), Double.class)
        .isEqualTo(facts(expected));
  }

  private static Map<String, Object> facts(Instance instance) {
    Map<String, Object> facts = new HashMap<>();
    facts.put(
        "settings",
        ScenarioKeys.all().values().stream()
            .filter(setting -> !Set.of("users", "crowd").contains(setting.key()))
            .map(setting -> setting.key() + instance.scenario().find(setting))
            .collect(joining()));
    facts.put("listed users", instance.users());
    facts.put("listed drones", instance.drones());
    facts.put("listed stations", instance.groundStations());
    facts.put("listed anchors", instance.inputs().given().anchors());
    facts.put(
        "zones", instance.airspace().noFlyZones().stream().map(zone -> zone.getArea()).toList());
    facts.put("region", instance.airspace().area());
    instance
        .start()
        .ifPresent(
            start -> {
              List<Point3> allowed =
                  start.stream().map(instance.airspace()::nearestAllowed).toList();
              facts.put("start", start);
              facts.put("sum rate", instance.evaluate(allowed).sumRateBps());
            });
    return facts;
  }

  @Test
  void whatOnlyThePlanListsKeepsItsOwnValuesAndFollowsTheScenarioInTheRest(@TempDir Path plan) {
    Instance made =
        Scenarios.load(quick()).toBuilder()
            .users(
                List.of(
                    new User("own", new Point3(0, 0, 12), 7e6),
                    new User("usual", new Point3(50, 0, 1.5), 1e6)))
            .drones(List.of(new Drone("own", 17, 20e6, 1), new Drone("usual", 30, 20e6, 1)))
            .groundStations(
                List.of(
                    new GroundStation("own", new Point3(300, 0, 25), 11),
                    new GroundStation("usual", new Point3(-300, 0, 25), 30)))
            .build();
    Plans.write(Planning.run(made), plan);
    Instance opened = Plans.read(plan).instance();
    assertThat(opened.users()).extracting(User::demandBps).containsExactly(7e6, 1e6);
    assertThat(opened.groundStations())
        .extracting(GroundStation::powerDbm)
        .containsExactly(11.0, 30.0);

    for (String planner : List.of("fixed", "kmeans")) {
      Instance changed =
          SavedPlan.at(plan)
              .instance(
                  Map.of(
                      "planner", planner,
                      "demand_bps", "2e6",
                      "user_height_m", "3",
                      "power_dbm", "20",
                      "ground_station_power_dbm", "5"));
      assertThat(changed.users())
          .extracting(User::demandBps, user -> user.position().z())
          .containsExactly(tuple(7e6, 12.0), tuple(2e6, 3.0));
      assertThat(changed.drones()).extracting(Drone::powerDbm).containsExactly(17.0, 20.0);
      assertThat(changed.groundStations())
          .extracting(GroundStation::powerDbm)
          .containsExactly(11.0, 5.0);
    }
  }

  @Test
  void aChangeThatDoesNotBearOnThePeopleKeepsThoseThatThePlanLists(@TempDir Path plan)
      throws IOException {
    Path people = Files.copy(folder.resolve("people.csv"), plan.resolve("people.csv"));
    Plans.write(Planning.run(Scenarios.load(quick().with("users", people))), plan);
    Files.writeString(people, "id,lon,lat\nnewcomer,-40,30\n");
    assertThat(SavedPlan.at(plan).instance(Map.of("planner", "fixed", "power_dbm", "9")).users())
        .extracting(User::id)
        .containsExactly("a", "b");
  }

  @Test
  void aFleetOfAutomaticSizeIsScoredAtThatSize(@TempDir Path plan) {
    Scenario scenario = quick().with(Map.of("drones", "auto", "users", "30", "demand_bps", "9e6"));
    Plans.write(Planning.run(Scenarios.load(scenario)), plan);
    assertThat(
            Planning.run(SavedPlan.at(plan).instance(Map.of("planner", "fixed")))
                .plan()
                .positions())
        .hasSizeGreaterThan(1)
        .isEqualTo(Plans.read(plan).plan().positions());
  }
}

package org.hoverplan.problem;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.internal.Door;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.radio.MastToDroneLoss;

/** The scenario keys that describe an instance: its place, users, fleet and airspace. */
public final class InstanceKeys {
  public static final int MAX_USERS = 1_000_000;
  public static final int MAX_DRONES = 1000;

  private static final String RADIO_BACKHAUL =
      "the relay problem, or demand with backhaul_bandwidth_hz";

  /** The values of {@code user_layout}. */
  public enum Layout {
    UNIFORM,
    HOTSPOTS,
    STREETS
  }

  /** The values of {@code drawn_on}. */
  public enum DrawnOn {
    /** Out of the water and, unless an area is given, only where the map has data. */
    LAND,
    /** Anywhere in the area. */
    ANYWHERE
  }

  /** The values of {@code backhaul}. */
  public enum BackhaulRule {
    CHECKED,
    ASSUMED,
    REQUIRED
  }

  public static final Setting<Problem> PROBLEM =
      Setting.choice("problem", Problem.class, "What a plan is scored on.").withDefault("demand");
  public static final Setting<Knowledge> KNOWLEDGE =
      Setting.choice("knowledge", Knowledge.class, "What the planner sees.").withDefault("map");
  public static final Setting<Integer> SEED =
      Setting.integer("seed", Integer.MIN_VALUE, Integer.MAX_VALUE, "Seeds every random draw.")
          .withDefault("1");
  public static final Setting<Area> AREA =
      Setting.of(
          "area",
          Area::parse,
          "W,S,E,N in degrees, or a size in metres centred on the map, as 600 or 600x400. Unset: the whole map, or 1000 with none.");

  public static final Setting<CountOrFile> USERS =
      Setting.of(
          "users",
          text -> CountOrFile.parse(text, 0, MAX_USERS),
          "Users whose positions the planner knows: how many to draw, or a file. Unset: a crowd.");
  public static final Setting<Integer> CROWD =
      Setting.integer(
              "crowd",
              1,
              MAX_USERS,
              "How many people there are, by the layout, at positions that nobody knows. Not with users.")
          .withDefault("100");
  public static final Setting<Layout> USER_LAYOUT =
      Setting.choice("user_layout", Layout.class, "How drawn users are spread.")
          .withDefault("uniform")
          .appliesWith("drawn users, not a file", InstanceKeys::drawsUsers);
  public static final Setting<Double> INDOOR_SHARE =
      Setting.number("indoor_share", 0, 1, "The share of drawn users that are in buildings.")
          .withDefault("0")
          .appliesWith("drawn users, not a file", InstanceKeys::drawsUsers);
  public static final Setting<DrawnOn> DRAWN_ON =
      Setting.choice(
              "drawn_on", DrawnOn.class, "Whether drawn users and stations keep to mapped land.")
          .withDefault("land")
          .inOlderPlans("anywhere")
          .appliesWith("a map", InstanceKeys::namesMap);
  public static final Setting<Integer> HOTSPOTS =
      Setting.integer("hotspots", 1, 10_000, "How many hotspots.")
          .withDefault("4")
          .appliesWith("drawn users with user_layout=hotspots", InstanceKeys::drawsHotspots);
  public static final Setting<Double> HOTSPOT_SPREAD =
      Setting.number("hotspot_spread_m", 0, 1e5, "A hotspot's standard deviation on each axis.")
          .withDefault("60")
          .appliesWith("drawn users with user_layout=hotspots", InstanceKeys::drawsHotspots);
  public static final Setting<Double> USER_HEIGHT =
      Setting.number("user_height_m", 0, 1000, "The height of a user that has none of its own.")
          .withDefault("1.5");
  public static final Setting<Double> DEMAND =
      Setting.number("demand_bps", 1, 1e13, "The demand of a user that has none of its own.")
          .withDefault("1e6");
  public static final Setting<Double> MAX_DEMAND =
      Setting.number(
              "max_demand_bps",
              1,
              1e13,
              "Drawn users' demands are uniform from demand_bps to this.")
          .appliesWith("drawn users, not a file", InstanceKeys::drawsUsers);

  public static final Setting<CountOrFile> DRONES =
      Setting.of(
              "drones",
              text -> CountOrFile.parse(text, 1, MAX_DRONES),
              "How many drones, a file of them, or auto to find the smallest fleet.")
          .withDefault("4");
  public static final Setting<List<Double>> POWER =
      Setting.numbers("power_dbm", -60, 90, "A drone's power. Drones take a list in turn.")
          .withDefault("30");
  public static final Setting<List<Double>> BANDWIDTH =
      Setting.numbers("bandwidth_hz", 1, 1e12, "A drone's band. Drones take a list in turn.")
          .withDefault("20e6");
  public static final Setting<List<Double>> QUOTA =
      Setting.numbers(
          "quota",
          1,
          MAX_USERS,
          "sum-rate: the most users of a drone, or a list. Unset: users over drones, rounded up.");
  public static final Setting<Double> MIN_EFFICIENCY =
      Setting.number(
              "min_spectral_efficiency",
              0,
              100,
              "demand, sum-rate: the least bit/s/Hz at which a user may be served.")
          .withDefault("0.15");
  public static final Setting<Integer> SUBCHANNELS =
      Setting.integer(
          "subchannels",
          1,
          100_000,
          "fair: the subchannels of each drone. Unset: three for each of its users.");

  public static final Setting<Double> MIN_HEIGHT =
      Setting.number("min_height_m", 1, 30_000, "The floor, above the ground.").withDefault("30");
  public static final Setting<Double> MAX_HEIGHT =
      Setting.number("max_height_m", 1, 30_000, "The ceiling, above the ground.")
          .withDefault("120");
  public static final Setting<Double> CLEARANCE =
      Setting.number("clearance_m", 0, 1000, "The least distance from a drone to a building.")
          .withDefault("5")
          .appliesWith("a map", InstanceKeys::namesMap);
  public static final Setting<Double> GRID_STEP =
      Setting.number("grid_step_m", 0.1, 1e5, "The spacing of the grid that searches try.")
          .withDefault("20");
  public static final Setting<Double> HEIGHT_STEP =
      Setting.number("height_step_m", 0.5, 1e5, "The spacing of the grid's heights.")
          .withDefault("10")
          .appliesWith(
              "grid_heights_m=none",
              scenario -> scenario.find(InstanceKeys.GRID_HEIGHTS).isEmpty());
  public static final Setting<List<Double>> GRID_HEIGHTS =
      Setting.numbers(
          "grid_heights_m",
          1,
          30_000,
          "The grid's heights, held to the floor and ceiling, in place of height_step_m.");

  public static final Setting<String> BASE_STATION =
      Setting.text(
          "base_station",
          "The base station or gateway: LON,LAT, centre, south-west, or auto to choose open ground for it. Unset: the centre, where one is needed.");
  public static final Setting<Double> BASE_STATION_HEIGHT =
      Setting.number("base_station_height_m", 0, 2000, "Its antenna's height.").withDefault("40");
  public static final Setting<BackhaulRule> BACKHAUL =
      Setting.choice(
              "backhaul",
              BackhaulRule.class,
              "Whether a drone's link to the base station is checked on the map, assumed clear, or required to be clear.")
          .withDefault("checked");
  public static final Setting<MastToDroneLoss> BACKHAUL_MODEL =
      Setting.choice(
              "backhaul_path_loss",
              MastToDroneLoss.class,
              "A 3GPP TR 36.777 model for the backhaul, in place of path_loss.")
          .appliesWith(RADIO_BACKHAUL, InstanceKeys::hasRadioBackhaul);
  public static final Setting<Double> BACKHAUL_LOSS =
      Setting.number(
              "backhaul_loss_1m_db",
              0,
              200,
              "A clear backhaul's loss at 1 m. Unset: it follows path_loss.")
          .appliesWith(RADIO_BACKHAUL, InstanceKeys::hasRadioBackhaul)
          .appliesWith(
              "backhaul_path_loss=none", scenario -> scenario.find(BACKHAUL_MODEL).isEmpty());
  public static final Setting<Double> BACKHAUL_EXPONENT =
      Setting.number("backhaul_exponent", 1, 8, "The exponent that goes with that loss.")
          .withDefault("2")
          .appliesWith(RADIO_BACKHAUL, InstanceKeys::hasRadioBackhaul)
          .appliesWith(
              "backhaul_loss_1m_db and backhaul_path_loss=none",
              scenario ->
                  scenario.find(BACKHAUL_LOSS).isPresent()
                      && scenario.find(BACKHAUL_MODEL).isEmpty());
  public static final Setting<Double> USER_POWER =
      Setting.number("user_power_dbm", -60, 90, "relay: a user's uplink power.").withDefault("23");

  public static final Setting<Double> STATION_DENSITY =
      Setting.number(
              "ground_stations_per_km2",
              0,
              10_000,
              "The intensity of a Poisson process of interfering ground stations.")
          .withDefault("0")
          .appliesWith("ground_stations=none", scenario -> !namesStationFile(scenario));
  public static final Setting<Double> STATION_FAILURES =
      Setting.number(
              "ground_station_failure_share", 0, 1, "The share of those that are down, and silent.")
          .withDefault("0")
          .appliesWith(
              "ground_stations_per_km2",
              scenario -> hasStations(scenario) && !namesStationFile(scenario));
  public static final Setting<Double> STATION_HEIGHT =
      Setting.number("ground_station_height_m", 0, 2000, "A ground station's default height.")
          .withDefault("25")
          .appliesWith("ground stations", InstanceKeys::hasStations);
  public static final Setting<Double> STATION_POWER =
      Setting.number("ground_station_power_dbm", -60, 90, "A ground station's default power.")
          .withDefault("30")
          .appliesWith("ground stations", InstanceKeys::hasStations);

  public static final List<Setting<?>> ALL =
      List.of(
          PROBLEM,
          KNOWLEDGE,
          SEED,
          AREA,
          USERS,
          CROWD,
          USER_LAYOUT,
          INDOOR_SHARE,
          DRAWN_ON,
          HOTSPOTS,
          HOTSPOT_SPREAD,
          USER_HEIGHT,
          DEMAND,
          MAX_DEMAND,
          DRONES,
          POWER,
          BANDWIDTH,
          QUOTA,
          MIN_EFFICIENCY,
          SUBCHANNELS,
          MIN_HEIGHT,
          MAX_HEIGHT,
          CLEARANCE,
          GRID_STEP,
          HEIGHT_STEP,
          GRID_HEIGHTS,
          BASE_STATION,
          BASE_STATION_HEIGHT,
          BACKHAUL,
          BACKHAUL_MODEL,
          BACKHAUL_LOSS,
          BACKHAUL_EXPONENT,
          USER_POWER,
          STATION_DENSITY,
          STATION_FAILURES,
          STATION_HEIGHT,
          STATION_POWER);

  private InstanceKeys() {}

  /** Not offered: whether the scenario names a map. */
  @Door
  public static boolean namesMap(Scenario scenario) {
    return scenario.given().containsKey("map");
  }

  /** Not offered: whether the scenario's users are drawn, not read from a file. */
  @Door
  public static boolean drawsUsers(Scenario scenario) {
    return !(scenario.find(USERS).orElse(null) instanceof CountOrFile.File);
  }

  /** Whether the drones' radio links to a base station count. */
  static boolean hasRadioBackhaul(Scenario scenario) {
    Problem problem = scenario.get(PROBLEM);
    return problem == Problem.RELAY
        || (problem == Problem.DEMAND && scenario.find(NetworkKeys.BACKHAUL_BANDWIDTH).isPresent());
  }

  private static boolean drawsHotspots(Scenario scenario) {
    return drawsUsers(scenario) && scenario.get(USER_LAYOUT) == Layout.HOTSPOTS;
  }

  private static boolean namesStationFile(Scenario scenario) {
    return scenario.given().containsKey("ground_stations");
  }

  private static boolean hasStations(Scenario scenario) {
    return namesStationFile(scenario) || scenario.get(STATION_DENSITY) > 0;
  }

  /** Not offered: whether the scenario's people are a crowd, whose positions nobody knows. */
  @Door
  public static boolean isCrowd(Scenario scenario) {
    return scenario.find(USERS).isEmpty();
  }

  /** Not offered: how many people the scenario draws; 0 where they are listed. */
  @Door
  public static int usersToDraw(Scenario scenario) {
    return scenario
        .find(USERS)
        .map(users -> users instanceof CountOrFile.Count wanted ? wanted.count() : 0)
        .orElseGet(() -> scenario.get(CROWD));
  }
}

package org.hoverplan.problem;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.network.Tower;
import org.hoverplan.problem.internal.FleetDefaults;
import org.hoverplan.problem.internal.InstanceChecks;
import org.hoverplan.problem.internal.InstanceSpec;
import org.hoverplan.problem.internal.ListedNodes;
import org.hoverplan.problem.internal.ListedNodes.ListedAnchor;
import org.hoverplan.problem.internal.ListedNodes.ListedDrone;
import org.hoverplan.problem.internal.ListedNodes.ListedStation;
import org.hoverplan.problem.internal.ListedNodes.Place;
import org.hoverplan.problem.internal.LossMatching;
import org.hoverplan.problem.internal.ScenarioInputs;
import org.hoverplan.problem.internal.people.UserSampler;
import org.hoverplan.radio.PathLossModel;
import org.hoverplan.radio.RadioKeys;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;

/**
 * The one way to make an {@link Instance}. It reads no files. What it is not handed, it takes from
 * the scenario or draws from the seed; what it is handed stands in place of the scenario's keys for
 * it. Positions are metres in the city's frame. It is for one thread.
 */
public final class InstanceBuilder {
  private final @Nullable Instance origin;
  private final Set<String> replacedKeys = new HashSet<>();
  private final Set<String> keysAwaitingOwner = new HashSet<>();
  private Scenario scenario;
  private final Scenario filesRead;
  private Scenario keysAccepted;
  private ScenarioInputs inputs;
  private OptionalInt fleetSize = OptionalInt.empty();
  private String usersStream = UserSampler.OWN_USERS;
  private Knowledge knowledge = Knowledge.MAP;
  private boolean dronesAlone;
  private @Nullable LineOfSight linkSight;
  private @Nullable NamedPlanner planner;
  private @Nullable PathLossModel pathLoss;
  private @Nullable List<Point3> start;

  InstanceBuilder(Scenario scenario, ScenarioInputs inputs) {
    origin = null;
    this.scenario = scenario;
    this.inputs = inputs;
    filesRead = scenario;
    keysAccepted = Scenario.defaults();
  }

  InstanceBuilder(Instance origin, InstanceSpec spec) {
    this.origin = origin;
    scenario = spec.scenario();
    filesRead = scenario;
    keysAccepted = scenario;
    for (String key : spec.keysAwaitingOwner()) {
      keysAccepted = keysAccepted.with(key, "none");
      keysAwaitingOwner.add(key);
    }
    inputs = spec.inputs();
    fleetSize = spec.fleetSize();
    usersStream = spec.usersStream();
    knowledge = spec.knowledge();
    dronesAlone = spec.dronesAlone();
    linkSight = spec.linkSight();
    planner = spec.planner();
    pathLoss = spec.pathLoss();
  }

  /** Sets each key that this scenario gives, and keeps the others and whatever was listed. */
  @CanIgnoreReturnValue
  public InstanceBuilder scenario(Scenario keys) {
    keys.given().forEach(this::put);
    return this;
  }

  /** Sets a key, as {@link #set(String, Object)} does. */
  @CanIgnoreReturnValue
  public <T> InstanceBuilder set(Setting<T> setting, T value) {
    return set(setting.key(), Setting.textOf(value));
  }

  /**
   * Sets a key to the value's text; "none" returns it to its default. A count of users or drones
   * drops those that were listed, unless it is their number.
   */
  @CanIgnoreReturnValue
  public InstanceBuilder set(String key, Object value) {
    String text = Setting.textOf(value);
    ListedNodes given = inputs.given();
    if (key.equals(InstanceKeys.USERS.key())
        && given.users() != null
        && hasListedUsers()
        && (text.equals("0") || text.equals(String.valueOf(given.users().size())))) {
      return this;
    }
    if (key.equals(InstanceKeys.CROWD.key())
        ? !text.equals("none")
        : key.equals(InstanceKeys.USERS.key()) && !InstanceChecks.KEYS.isAboutFiles(key, text)) {
      inputs = inputs.with(given.withUsers(null));
      replacedKeys.remove(InstanceKeys.USERS.key());
    } else if (key.equals(InstanceKeys.DRONES.key())
        && !InstanceChecks.KEYS.isAboutFiles(key, text)) {
      boolean kept =
          text.equalsIgnoreCase("auto") || text.equals(String.valueOf(given.drones().size()));
      inputs = inputs.with(kept ? given : given.withDrones(List.of()));
      fleetSize = OptionalInt.empty();
    } else if (text.equals("none")
        && filesRead.given().containsKey(key)
        && InstanceChecks.KEYS.isAboutFiles(key, text)) {
      throw InstanceChecks.needsFiles(key);
    }
    put(key, text);
    return this;
  }

  /** The city, which is indexed for line of sight. With none, the ground is flat and empty. */
  @CanIgnoreReturnValue
  public InstanceBuilder city(City city) {
    return city(LineOfSight.over(city));
  }

  /** A city that is already indexed, as many instances may share. */
  @CanIgnoreReturnValue
  public InstanceBuilder city(LineOfSight sight) {
    inputs = ScenarioInputs.of(sight).with(inputs.given());
    linkSight = null;
    InstanceChecks.KEYS.ofCity().forEach(setting -> replacedKeys.add(setting.key()));
    return this;
  }

  /** These users, at known positions, in place of drawn ones. */
  @CanIgnoreReturnValue
  public InstanceBuilder users(List<User> users) {
    inputs = inputs.withUsers(users);
    replacedKeys.add(InstanceKeys.USERS.key());
    return this;
  }

  /**
   * These drones, whose powers, bands and quotas no key changes. As many as before keep their
   * start.
   */
  @CanIgnoreReturnValue
  public InstanceBuilder drones(List<Drone> drones) {
    List<ListedDrone> before = inputs.given().drones();
    List<ListedDrone> given = new ArrayList<>();
    for (Drone drone : drones) {
      Place place = before.size() == drones.size() ? before.get(given.size()).place() : null;
      given.add(
          new ListedDrone(
              drone.id(), place, drone.powerDbm(), drone.bandwidthHz(), (double) drone.quota()));
    }
    return fleet(given);
  }

  /**
   * Where drawn users are: each zone gets its share of them, and the rest of the area none. An
   * empty list spreads them evenly.
   */
  @CanIgnoreReturnValue
  public InstanceBuilder density(List<PopulationZone> zones) {
    inputs = inputs.with(inputs.given().withDensity(List.copyOf(zones)));
    replacedKeys.add("density");
    return this;
  }

  /** Where the drones start, one position for each. The planner "fixed" keeps them there. */
  @CanIgnoreReturnValue
  public InstanceBuilder start(List<Point3> positions) {
    start = List.copyOf(positions);
    return this;
  }

  /** These interfering stations, in place of drawn ones. */
  @CanIgnoreReturnValue
  public InstanceBuilder groundStations(List<GroundStation> stations) {
    inputs =
        inputs.with(
            inputs
                .given()
                .withStations(
                    stations.stream()
                        .map(
                            each ->
                                new ListedStation(
                                    each.id(), Place.at(each.position()), each.powerDbm()))
                        .toList()));
    replacedKeys.add("ground_stations");
    return this;
  }

  /** These towers, which serve users as well as interfere. Only demand and coverage take them. */
  @CanIgnoreReturnValue
  public InstanceBuilder towers(List<Tower> towers) {
    inputs =
        inputs.with(inputs.given().withTowers(towers.stream().map(ListedStation::of).toList()));
    replacedKeys.add("towers");
    return this;
  }

  /**
   * The only points from which drones may fly under {@code tether_m}, named 1, 2 and so on. One
   * inside a building is on its roof. With none, any site for a van will do.
   */
  @CanIgnoreReturnValue
  public InstanceBuilder anchors(List<Point3> points) {
    List<ListedAnchor> anchors =
        IntStream.range(0, points.size())
            .mapToObj(i -> new ListedAnchor(String.valueOf(i + 1), Place.at(points.get(i))))
            .toList();
    inputs = inputs.with(inputs.given().withAnchors(anchors));
    replacedKeys.add("anchors");
    return this;
  }

  /** Polygons that drones stay out of, at every height. */
  @CanIgnoreReturnValue
  public InstanceBuilder noFlyZones(List<Polygon> zones) {
    return zones(zones.stream().map(NoFlyZone::atEveryHeight).toList());
  }

  /** No-fly zones with floors and ceilings, in place of any others. */
  @CanIgnoreReturnValue
  public InstanceBuilder zones(List<NoFlyZone> zones) {
    inputs = inputs.with(inputs.given().withNoFlyZones(List.copyOf(zones)));
    replacedKeys.add("no_fly");
    return this;
  }

  /**
   * The {@code Planner} that {@code Planning.run} uses. It need not be registered, nor its keys.
   * From here on, a key that nothing owns is refused.
   */
  @CanIgnoreReturnValue
  public InstanceBuilder planner(NamedPlanner planner) {
    keysAwaitingOwner.clear();
    put("planner", planner.name());
    this.planner = planner;
    return this;
  }

  /** The path-loss model. It need not be registered, nor its keys. */
  @CanIgnoreReturnValue
  public InstanceBuilder pathLoss(PathLossModel model) {
    put(RadioKeys.PATH_LOSS.key(), model.name());
    pathLoss = model;
    return this;
  }

  /**
   * Derives everything else from what it holds now.
   *
   * @throws BadInputException for an unknown key, a value out of range, a key that needs a file to
   *     be read, an id that is used twice, or a number that is not finite
   */
  public Instance build() {
    Scenario settled = scenario;
    for (String key : replacedKeys) {
      // No users to draw tells a saved plan, when it is run again, to take those that it lists.
      settled = settled.with(key, key.equals(InstanceKeys.USERS.key()) ? "0" : "none");
    }
    boolean hasLosses = !inputs.given().losses().isEmpty();
    if (hasLosses && !settled.given().containsKey("planner")) {
      settled = settled.with("planner", "fixed");
    }
    Set<String> unowned =
        InstanceChecks.keys(
            settled,
            keysAccepted,
            keysAwaitingOwner,
            Stream.concat(
                    Stream.ofNullable(planner).flatMap(own -> own.settings().stream()),
                    Stream.ofNullable(pathLoss).flatMap(own -> own.settings().stream()))
                .toList());
    InstanceChecks.files(settled, filesRead);
    ScenarioInputs placed =
        start == null ? inputs : inputs.with(inputs.given().withDrones(placed(start)));
    Instance built =
        new Instance(
            new InstanceSpec(
                settled,
                placed,
                fleetSize,
                usersStream,
                knowledge,
                dronesAlone,
                linkSight,
                planner,
                pathLoss,
                unowned),
            origin);
    // Losses are for these very people, so no seed or fresh crowd may draw others in their place.
    return hasLosses && InstanceKeys.usersToDraw(settled) > 0
        ? built.withUsers(built.users())
        : built;
  }

  /**
   * Not offered: a saved plan's fleet starts at these positions. The keys are taken as they are,
   * since the plan may name a plug-in that is gone.
   */
  @Door
  @CanIgnoreReturnValue
  public InstanceBuilder restoredAt(List<Point3> positions) {
    keysAccepted = scenario;
    fleetSize = OptionalInt.of(positions.size());
    return start(positions);
  }

  /** Not offered: one more drone, as the scenario describes the next. */
  @Door
  @CanIgnoreReturnValue
  public InstanceBuilder addDrone() {
    List<ListedDrone> fleet = currentFleet();
    return fleet(FleetDefaults.resized(fleet, fleet.size() + 1));
  }

  /** Not offered: one drone fewer. The others keep what the scenario's lists gave them in turn. */
  @Door
  @CanIgnoreReturnValue
  public InstanceBuilder removeDrone(int index) {
    Instance current = build();
    List<Drone> rest = new ArrayList<>(current.drones());
    rest.remove(index);
    FleetDefaults before =
        new FleetDefaults(scenario, current.users().size(), current.drones().size());
    return fleet(before.reduced(rest));
  }

  /** Lets the key be one of a planner or a path-loss model that is handed over later. */
  @CanIgnoreReturnValue
  InstanceBuilder awaitingOwnerOf(String key) {
    keysAwaitingOwner.add(key);
    return this;
  }

  /** A size that "auto" or a file does not state is kept beside the scenario. */
  @CanIgnoreReturnValue
  InstanceBuilder fleetSize(int size) {
    fleetSize = OptionalInt.of(size);
    if (size > 0 && scenario.get(InstanceKeys.DRONES) instanceof CountOrFile.Count) {
      scenario = scenario.with(InstanceKeys.DRONES.key(), size);
    }
    return this;
  }

  /** Users drawn from a stream of this name below the present one, in place of any listed ones. */
  @CanIgnoreReturnValue
  InstanceBuilder redrawUsers(String name) {
    usersStream += "/" + name;
    inputs = inputs.with(inputs.given().withUsers(null));
    return this;
  }

  @CanIgnoreReturnValue
  InstanceBuilder withoutLosses() {
    inputs = inputs.with(inputs.given().withLosses(List.of()));
    replacedKeys.add(LossMatching.KEY);
    return this;
  }

  @CanIgnoreReturnValue
  InstanceBuilder dronesAlone() {
    dronesAlone = true;
    return this;
  }

  @CanIgnoreReturnValue
  InstanceBuilder knowing(Knowledge knowledge) {
    this.knowledge = knowledge;
    return this;
  }

  @CanIgnoreReturnValue
  InstanceBuilder seenThrough(LineOfSight sight) {
    linkSight = sight;
    return knowing(Knowledge.MAP);
  }

  private void put(String key, String text) {
    scenario = scenario.with(key, text);
    if (key.equals("planner") && planner != null && !planner.name().equals(text)) {
      planner = null;
    }
    if (key.equals(RadioKeys.PATH_LOSS.key())
        && pathLoss != null
        && !pathLoss.name().equals(text)) {
      pathLoss = null;
    }
  }

  private boolean hasListedUsers() {
    return replacedKeys.contains(InstanceKeys.USERS.key())
        || "0".equals(scenario.given().get(InstanceKeys.USERS.key()));
  }

  @CanIgnoreReturnValue
  private InstanceBuilder fleet(List<ListedDrone> drones) {
    inputs = inputs.with(inputs.given().withDrones(List.copyOf(drones)));
    fleetSize = OptionalInt.of(drones.size());
    scenario =
        drones.isEmpty() ? scenario : scenario.with(InstanceKeys.DRONES.key(), drones.size());
    return this;
  }

  private List<ListedDrone> currentFleet() {
    List<ListedDrone> given = inputs.given().drones();
    return FleetDefaults.resized(
        given, fleetSize.orElseGet(() -> FleetDefaults.size(scenario, given)));
  }

  private List<ListedDrone> placed(List<Point3> positions) {
    List<ListedDrone> fleet = currentFleet();
    IllegalPlanException.requireOneEach(positions, fleet);
    return IntStream.range(0, fleet.size())
        .mapToObj(i -> fleet.get(i).at(Place.at(positions.get(i))))
        .toList();
  }
}

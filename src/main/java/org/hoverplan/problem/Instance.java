package org.hoverplan.problem;

import java.util.List;
import java.util.Optional;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.problem.internal.Fleet;
import org.hoverplan.problem.internal.Inputs;
import org.hoverplan.problem.internal.Scatter;
import org.hoverplan.radio.Channel;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;

/**
 * A scenario made concrete: the city, the users, the fleet, the airspace and the channel. It is
 * immutable and may be shared between threads. {@code Scenarios.load} makes one.
 */
public final class Instance {
  private final Scenario scenario;
  private final Inputs inputs;
  private final Problem problem;
  private final List<User> users;
  private final List<GroundStation> groundStations;
  private final List<Drone> drones;
  private final @Nullable Point3 baseStation;
  private final Airspace airspace;
  private final Channel channel;
  private final Downlink downlink;
  private final double[][] stationPowersW;

  private Instance(
      Scenario scenario,
      Inputs inputs,
      List<User> users,
      List<GroundStation> groundStations,
      List<Drone> drones,
      Knowledge knowledge) {
    this.scenario = scenario;
    this.inputs = inputs;
    this.users = List.copyOf(users);
    this.groundStations = List.copyOf(groundStations);
    this.drones = List.copyOf(drones);
    problem = scenario.get(InstanceKeys.PROBLEM);
    Rect area = inputs.area(scenario);
    boolean gateway = scenario.get(InstanceKeys.BACKHAUL) == InstanceKeys.BackhaulRule.REQUIRED;
    baseStation =
        gateway
                || problem.definition().needsBaseStation()
                || scenario.find(InstanceKeys.BASE_STATION).isPresent()
            ? BaseStationSite.of(scenario, inputs.city(), area)
            : null;
    airspace =
        new Airspace(
            scenario, inputs.sight(), area, inputs.noFlyZones(), gateway ? baseStation : null);
    channel =
        knowledge == Knowledge.MAP && inputs.hasMap()
            ? Channel.onMap(scenario, inputs.sight())
            : Channel.statistical(scenario, inputs.city());
    downlink = new Downlink(scenario, problem, channel, this.drones, this.groundStations);
    stationPowersW = stationPowersW(downlink, users);
  }

  private Instance(Instance original, Channel channel) {
    scenario = original.scenario;
    inputs = original.inputs;
    problem = original.problem;
    users = original.users;
    groundStations = original.groundStations;
    drones = original.drones;
    baseStation = original.baseStation;
    airspace = original.airspace;
    this.channel = channel;
    downlink = new Downlink(scenario, problem, channel, drones, groundStations);
    stationPowersW = stationPowersW(downlink, users);
  }

  /** Not offered: {@link Inputs} is internal. Draws what the inputs leave open from the seed. */
  public static Instance of(Scenario scenario, Inputs inputs) {
    Scatter scatter = new Scatter(scenario, inputs.city(), inputs.area(scenario));
    List<User> users = inputs.users().orElseGet(scatter::users);
    return new Instance(
        scenario,
        inputs,
        users,
        inputs.groundStations().orElseGet(scatter::groundStations),
        Fleet.of(scenario, inputs.drones(), users.size()),
        Knowledge.MAP);
  }

  /** The same instance on the channel that a planner with this knowledge sees. */
  public Instance knowing(Knowledge knowledge) {
    return new Instance(scenario, inputs, users, groundStations, drones, knowledge);
  }

  /** The same users, drones and files, with another value for a key such as "problem". */
  public Instance with(String key, Object value) {
    return new Instance(
        scenario.with(key, value), inputs, users, groundStations, drones, knowledge());
  }

  public Instance withUsers(List<User> users) {
    return new Instance(scenario, inputs, users, groundStations, drones, knowledge());
  }

  public Instance withDrones(List<Drone> drones) {
    return new Instance(scenario, inputs, users, groundStations, drones, knowledge());
  }

  /** With the first {@code count} drones that the scenario describes. */
  public Instance withFleetOf(int count) {
    return withDrones(Fleet.of(scenario, inputs.drones(), users.size(), count));
  }

  /** The same instance, with these positions as its drones' {@linkplain #start start}. */
  public Instance startingAt(List<Point3> positions) {
    Inputs placed = inputs.withDrones(Fleet.placed(drones, positions));
    return new Instance(scenario, placed, users, groundStations, drones, knowledge());
  }

  /** The same instance, with links traced through another city in the same frame. */
  public Instance seenThrough(LineOfSight sight) {
    return new Instance(this, Channel.onMap(scenario, sight));
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Not offered: what the scenario's files held. */
  public Inputs inputs() {
    return inputs;
  }

  public Problem problem() {
    return problem;
  }

  /** With no map, a city of no buildings. */
  public City city() {
    return inputs.city();
  }

  public boolean hasMap() {
    return inputs.hasMap();
  }

  /** What this instance's channel knows. */
  public Knowledge knowledge() {
    return channel.sight().isPresent() ? Knowledge.MAP : Knowledge.STATISTICAL;
  }

  /** The map's line of sight, for sky maps and LoS factors; empty under statistical knowledge. */
  public Optional<LineOfSight> sight() {
    return channel.sight();
  }

  public List<User> users() {
    return users;
  }

  public List<Drone> drones() {
    return drones;
  }

  /** Where the user put the drones, if all of them were given a position. */
  public Optional<List<Point3>> start() {
    List<Point3> given = inputs.drones().stream().map(Fleet.Given::position).toList();
    return !given.isEmpty() && given.size() == drones.size()
        ? Optional.of(given)
        : Optional.empty();
  }

  public List<GroundStation> groundStations() {
    return groundStations;
  }

  /** The relays' base station and the drones' gateway, where the scenario has or needs one. */
  public Optional<Point3> baseStation() {
    return Optional.ofNullable(baseStation);
  }

  public Airspace airspace() {
    return airspace;
  }

  public Channel channel() {
    return channel;
  }

  public Downlink downlink() {
    return downlink;
  }

  /**
   * The problem's best association for these positions: exact for sum-rate and relay, and the
   * result of a search for demand and fair, which are NP-hard.
   */
  public Association bestAssociation(List<Point3> positions) {
    return Evaluator.of(this).bestAssociation(LinkTable.of(this, positions));
  }

  /**
   * Scores a plan on this instance's channel.
   *
   * @throws IllegalPlanException if it leaves the airspace or breaks a constraint of the problem
   */
  public Evaluation evaluate(Plan plan) {
    LinkTable links = LinkTable.of(this, plan.positions());
    for (int drone = 0; drone < drones.size(); drone++) {
      Optional<String> violation = airspace.violation(plan.positions().get(drone));
      if (violation.isPresent()) {
        throw new IllegalPlanException(
            "Drone " + drones.get(drone).id() + " " + violation.get() + ".");
      }
    }
    return Evaluator.of(this).evaluate(links, plan.association());
  }

  /** Scores allowed positions under their best association. */
  public Evaluation evaluate(List<Point3> positions) {
    return evaluate(new Plan(positions, bestAssociation(positions)));
  }

  private static double[][] stationPowersW(Downlink downlink, List<User> users) {
    return users.stream().map(u -> downlink.stationPowersW(u.position())).toArray(double[][]::new);
  }

  double[] stationPowersW(int user) {
    return stationPowersW[user];
  }
}

package org.hoverplan.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Heap;
import org.hoverplan.network.DroneLimit;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.network.Tower;
import org.hoverplan.network.internal.GroundSignals;
import org.hoverplan.problem.internal.Cells;
import org.hoverplan.problem.internal.FleetDefaults;
import org.hoverplan.problem.internal.InstanceChecks;
import org.hoverplan.problem.internal.InstanceSpec;
import org.hoverplan.problem.internal.LinkTracer;
import org.hoverplan.problem.internal.ListedNodes;
import org.hoverplan.problem.internal.LossMatching;
import org.hoverplan.problem.internal.ScenarioInputs;
import org.hoverplan.problem.internal.evaluator.BackhaulLimits;
import org.hoverplan.problem.internal.evaluator.Evaluator;
import org.hoverplan.radio.Channel;
import org.hoverplan.radio.GivenLosses;
import org.hoverplan.radio.PathLossModel;
import org.hoverplan.radio.RadioKeys;
import org.hoverplan.radio.SCurve;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;

/**
 * A scenario made concrete: the city, the users, the fleet, the airspace and the channel. It is
 * immutable and may be shared between threads. {@link #builder} makes one in memory, and {@code
 * Scenarios.load} from files. Each {@code with} method is a short use of {@link #toBuilder}.
 */
public final class Instance {
  /** What a drawn user takes of the heap, beside the power from each cell on the ground. */
  private static final double BYTES_PER_USER = 140;

  private final InstanceSpec spec;
  private final InstanceEnvironment environment;
  private final Problem problem;
  private final List<User> users;
  private final List<Drone> drones;
  private final Channel channel;
  private final Downlink downlink;
  private final GroundSignals groundSignals;
  private final @Nullable GivenLosses losses;

  // These three are made on first use. Two threads that race make equal ones.
  private volatile @Nullable LinkTracer tracer;
  private volatile @Nullable Evaluator evaluator;
  private volatile @Nullable Evaluation withoutDrones;

  /** A plan is associated, scored and explained in separate calls, which share one tracing. */
  private volatile @Nullable LinkTable latestLinks;

  /** Takes from {@code similar} only what would come out the same if it were derived again. */
  Instance(InstanceSpec spec, @Nullable Instance similar) {
    this.spec = spec;
    Scenario scenario = spec.scenario();
    ListedNodes given = spec.inputs().given();
    Instance reusable =
        similar != null && similar.environment.isReusableFor(scenario, spec.inputs())
            ? similar
            : null;
    problem = scenario.get(InstanceKeys.PROBLEM);
    environment =
        reusable != null ? reusable.environment : new InstanceEnvironment(scenario, spec.inputs());
    users =
        reusable != null && reusable.spec.hasUsersOf(spec)
            ? reusable.users
            : usersOf(spec, environment);
    int size = spec.fleetSize().orElseGet(() -> FleetDefaults.size(scenario, given.drones()));
    FleetDefaults fleet = new FleetDefaults(scenario, users.size(), size);
    List<ListedNodes.ListedDrone> listed = FleetDefaults.resized(given.drones(), size);
    drones = IntStream.range(0, size).mapToObj(i -> fleet.complete(listed.get(i), i)).toList();
    InstanceChecks.drones(drones, problem);
    // Losses stay with the places that they were first matched to, whoever moves afterwards.
    losses =
        given.losses().isEmpty()
            ? null
            : similar != null && similar.losses != null
                ? similar.losses
                : LossMatching.of(spec, users, drones, environment.mastsById());
    channel =
        reusable != null && reusable.spec.hasChannelOf(spec)
            ? reusable.channel
            : withLosses(channelOf(spec, environment), losses, spec);
    if (!environment.towers.isEmpty()
        && !spec.dronesAlone()
        && !problem.definition().takesTowers()) {
      throw new BadInputException(
          "The %s problem takes no towers. Choose demand or coverage, or give them as ground_stations, which only interfere."
              .formatted(problem));
    }
    downlink =
        new Downlink(
            Cells.networkOf(
                scenario,
                channel,
                drones,
                environment.towers,
                !spec.dronesAlone(),
                environment.groundStations));
    groundSignals =
        reusable != null
                && reusable.spec.hasUsersOf(spec)
                && reusable.spec.hasChannelOf(spec)
                && reusable.spec.dronesAlone() == spec.dronesAlone()
            ? reusable.groundSignals
            : newGroundSignals();
  }

  /** Shares all that does not depend on where the users are. */
  private Instance(Instance before, List<User> moved) {
    spec = before.spec.withUsers(moved);
    environment = before.environment;
    problem = before.problem;
    users = moved;
    drones = before.drones;
    losses = before.losses;
    channel = before.channel;
    downlink = before.downlink;
    groundSignals = newGroundSignals();
  }

  private GroundSignals newGroundSignals() {
    return new GroundSignals(
        downlink.network(),
        users.stream().map(User::position).toList(),
        towers().isEmpty()
            ? 0
            : problem.definition().threshold(scenario()).leastSinr(downlink.network()));
  }

  /** A builder with every key at its default, and no city. */
  public static InstanceBuilder builder() {
    return builder(Scenario.defaults(), ScenarioInputs.emptyGround(LocalFrame.centredOn(0, 0)));
  }

  /** Not offered: a builder that holds what the scenario's files held. */
  @Door
  public static InstanceBuilder builder(Scenario scenario, ScenarioInputs inputs) {
    return new InstanceBuilder(scenario, inputs);
  }

  /** A builder that would make this instance again. */
  public InstanceBuilder toBuilder() {
    return new InstanceBuilder(this, spec);
  }

  /**
   * The same instance on the channel that a planner with this knowledge sees. Only the channel is
   * blind: {@link #city} and {@link #airspace} still hold every building.
   */
  public Instance knowing(Knowledge knowledge) {
    return toBuilder().knowing(knowledge).build();
  }

  /**
   * The instance that the scenario would have given with this value for the key: whatever follows
   * from it, drawn users included, is derived again. Listed users and drones keep their own values.
   * An unknown key may belong to a planner that is handed over later, and is refused then if not.
   *
   * @throws BadInputException for a mistyped key, a bad value, or a key that needs a file to be
   *     read
   */
  public Instance with(String key, Object value) {
    return toBuilder().set(key, value).awaitingOwnerOf(key).build();
  }

  /**
   * The same with as many other users, drawn by the same layout. The same name gives the same
   * users, and no name gives this instance's own.
   *
   * @throws IllegalStateException if its users are listed, not drawn
   */
  public Instance anotherCrowd(String name) {
    if (InstanceKeys.usersToDraw(scenario()) == 0) {
      throw new IllegalStateException("The users are listed, so no others can be drawn");
    }
    return toBuilder().redrawUsers(name).build();
  }

  /** Not offered: one of the crowds that plans are scored on, and that no planner is shown. */
  @Door
  public Instance freshCrowd(int index) {
    return anotherCrowd("fresh " + index);
  }

  /**
   * Whether nobody knows where the people are, so that {@link #users} is only one sample of them.
   */
  public boolean isCrowd() {
    return InstanceKeys.isCrowd(scenario());
  }

  /** With these users, at known positions. Quotas that nobody set follow their number. */
  public Instance withUsers(List<User> users) {
    return toBuilder().users(users).build();
  }

  /**
   * Not offered: what {@link #withUsers} gives for the same users at these positions. Once the
   * users are listed it reads no key again, so each step of a simulation can afford it.
   */
  @Door
  public Instance withUsersAt(List<Point3> positions) {
    List<User> moved = new ArrayList<>(users.size());
    for (User user : users) {
      moved.add(new User(user.id(), positions.get(moved.size()), user.demandBps()));
    }
    if (!spec.hasUsersFromCaller()) {
      return withUsers(moved);
    }
    moved.forEach(InstanceChecks::position);
    return new Instance(this, List.copyOf(moved));
  }

  /** With these drones, exactly as they are. */
  public Instance withDrones(List<Drone> drones) {
    return toBuilder().drones(drones).build();
  }

  /** With the first {@code count} drones: the listed ones, then more as the scenario describes. */
  public Instance withFleetOf(int count) {
    return toBuilder().fleetSize(count).build();
  }

  /** The same instance, with these positions as its drones' {@linkplain #start start}. */
  public Instance startingAt(List<Point3> positions) {
    return toBuilder().start(positions).build();
  }

  /** The same instance, with links traced through another city in the same frame. */
  public Instance seenThrough(LineOfSight sight) {
    return toBuilder().seenThrough(sight).build();
  }

  /**
   * The keys that it was built with. Where the users were listed by a caller, {@code users} is 0.
   */
  public Scenario scenario() {
    return spec.scenario();
  }

  /** Not offered: what the scenario's files held. */
  @Door
  public ScenarioInputs inputs() {
    return spec.inputs();
  }

  /** Not offered: the planner that the builder was handed, if any. */
  @Door
  public Optional<NamedPlanner> ownPlanner() {
    return Optional.ofNullable(spec.planner());
  }

  /** The model that the builder was handed, or else the one that the scenario names. */
  public PathLossModel pathLossModel() {
    return spec.pathLossModel();
  }

  /**
   * Not offered: so many users by the scenario's layout, from a stream of the seed with this name.
   */
  @Door
  public List<User> drawUsers(int count, String stream) {
    return environment.sampler.users(count, stream);
  }

  /** What its plans are scored on. */
  public Problem problem() {
    return problem;
  }

  /** The whole city, whatever the {@link #knowledge}. With no map, one of no buildings. */
  public City city() {
    return inputs().city();
  }

  /** Whether the city has any building. */
  public boolean hasMap() {
    return inputs().hasMap();
  }

  /** What this instance's channel knows. */
  public Knowledge knowledge() {
    return hasMap() || channel.sight().isPresent() ? spec.knowledge() : Knowledge.STATISTICAL;
  }

  /** The map's line of sight, for sky maps and LoS factors; empty under statistical knowledge. */
  public Optional<LineOfSight> sight() {
    return channel.sight();
  }

  /** In the order by which associations and evaluations number them. */
  public List<User> users() {
    return users;
  }

  /** In the order of a plan's positions. */
  public List<Drone> drones() {
    return drones;
  }

  /** Where the user put the drones, if all of them were given a position. */
  public Optional<List<Point3>> start() {
    List<Point3> given = inputs().given().startsIn(scenario(), city());
    return !given.isEmpty() && given.size() == drones.size()
        ? Optional.of(given)
        : Optional.empty();
  }

  /** The transmitters on the ground that interfere. */
  public List<GroundStation> groundStations() {
    return environment.groundStations;
  }

  /** The towers, those that are down too, in the order by which associations number them. */
  public List<Tower> towers() {
    return spec.dronesAlone() ? List.of() : environment.towers;
  }

  /** Whether a key limits what the drones carry. Only the demand problem has such keys. */
  public boolean hasBackhaulLimit() {
    return problem == Problem.DEMAND
        && !spec.dronesAlone()
        && NetworkKeys.OF_BACKHAUL.stream().anyMatch(key -> scenario().find(key).isPresent());
  }

  /**
   * The most bit/s that the drone could carry at this position, the gateway aside; perhaps
   * infinite.
   */
  public double backhaulBps(int drone, Point3 position) {
    return new BackhaulLimits(this).droneBps(drone, position);
  }

  /** What keeps each drone of a legal plan from serving more; empty outside the demand problem. */
  public List<DroneLimit> limits(Plan plan) {
    return evaluator().limits(linksFrom(plan.positions()), plan.association());
  }

  /** The score of the towers alone, with no drone in the air. */
  public Evaluation evaluateWithoutDrones() {
    Evaluation made = withoutDrones;
    if (made == null) {
      made = withFleetOf(0).evaluate(List.of());
      withoutDrones = made;
    }
    return made;
  }

  /** The same as a paper's method sees it: towers only interfere, and backhaul is free. */
  public Instance withDronesAlone() {
    return toBuilder().dronesAlone().build();
  }

  /** The relays' base station and the drones' gateway, where the scenario has or needs one. */
  public Optional<Point3> baseStation() {
    return Optional.ofNullable(environment.baseStation);
  }

  /** Where drones may hover. It knows the buildings, whatever the {@link #knowledge}. */
  public Airspace airspace() {
    return environment.airspace;
  }

  /** The gains of links, as far as its {@link #knowledge} goes. */
  public Channel channel() {
    return channel;
  }

  /** Not offered: what the key {@code losses} gives in place of the channel model's. */
  @Door
  public Optional<GivenLosses> givenLosses() {
    return Optional.ofNullable(losses);
  }

  /** Not offered: the same instance on its channel model alone. */
  @Door
  public Instance withoutGivenLosses() {
    return losses == null ? this : toBuilder().withoutLosses().build();
  }

  /** From gains to SINR and spectral efficiency. */
  public Downlink downlink() {
    return downlink;
  }

  /**
   * The problem's best association for these positions: exact for sum-rate and relay, and the
   * result of a search for demand and fair, which are NP-hard.
   */
  public Association bestAssociation(List<Point3> positions) {
    return evaluator().bestAssociation(linksFrom(positions));
  }

  /**
   * Scores a plan on this instance's channel.
   *
   * @throws IllegalPlanException if it leaves the airspace or breaks a constraint of the problem
   */
  public Evaluation evaluate(Plan plan) {
    LinkTable links = linksFrom(plan.positions());
    requireAllowed(plan.positions());
    return evaluator().evaluate(links, plan.association());
  }

  /** Scores allowed positions under their best association. */
  public Evaluation evaluate(List<Point3> positions) {
    LinkTable links = LinkTable.of(this, positions);
    requireAllowed(positions);
    return evaluator().evaluate(links, evaluator().bestAssociation(links));
  }

  /** Not offered: its problem's constraints and objective. */
  @Door
  public Evaluator evaluator() {
    Evaluator made = evaluator;
    if (made == null) {
      made = problem.definition().evaluator(this);
      evaluator = made;
    }
    return made;
  }

  private LinkTable linksFrom(List<Point3> positions) {
    LinkTable links = latestLinks;
    if (links == null || !links.positions().equals(positions)) {
      links = LinkTable.of(this, positions);
      latestLinks = links;
    }
    return links;
  }

  LinkTracer tracer() {
    LinkTracer made = tracer;
    if (made == null) {
      made = new LinkTracer(this, channel);
      tracer = made;
    }
    return made;
  }

  private void requireAllowed(List<Point3> positions) {
    for (int drone = 0; drone < drones.size(); drone++) {
      Optional<String> violation = airspace().violation(positions.get(drone));
      if (violation.isPresent()) {
        throw new IllegalPlanException(
            "Drone " + drones.get(drone).id() + " " + violation.get() + ".");
      }
    }
  }

  private static List<User> usersOf(InstanceSpec spec, InstanceEnvironment environment) {
    Optional<List<User>> listed =
        spec.inputs().given().usersIn(spec.scenario(), spec.inputs().city());
    listed.ifPresent(InstanceChecks::users);
    if (listed.isEmpty()) {
      int groundCells = environment.towers.size() + environment.groundStations.size();
      Heap.require(
          "Drawing " + spec.usersToDraw() + " users",
          spec.usersToDraw(),
          (BYTES_PER_USER + Double.BYTES * groundCells) * spec.usersToDraw());
    }
    return listed.orElseGet(
        () -> environment.sampler.users(spec.usersToDraw(), spec.usersStream()));
  }

  /** A blind planner does not know the losses. With no map, nobody is blind. */
  private static Channel withLosses(
      Channel model, @Nullable GivenLosses losses, InstanceSpec spec) {
    boolean blind = spec.knowledge() != Knowledge.MAP && spec.inputs().hasMap();
    return losses == null || blind ? model : model.withLosses(losses);
  }

  private static Channel channelOf(InstanceSpec spec, InstanceEnvironment environment) {
    ScenarioInputs inputs = spec.inputs();
    if (spec.knowledge() == Knowledge.FITTED && inputs.hasMap()) {
      SCurve curve = environment.fittedCurve();
      return Channel.statistical(
          spec.scenario().with(RadioKeys.CURVE_A, curve.a()).with(RadioKeys.CURVE_B, curve.b()),
          inputs.city(),
          spec.pathLossModel());
    }
    LineOfSight sight = Objects.requireNonNullElse(spec.linkSight(), inputs.sight());
    return spec.knowledge() == Knowledge.MAP && (inputs.hasMap() || spec.linkSight() != null)
        ? Channel.onMap(spec.scenario(), sight, spec.pathLossModel())
        : Channel.statistical(spec.scenario(), inputs.city(), spec.pathLossModel());
  }

  /** Not offered: what its users get from the cells on the ground. */
  @Door
  public GroundSignals groundSignals() {
    return groundSignals;
  }
}

package org.hoverplan.io.internal.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.io.FileKeys;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.network.Tower;
import org.hoverplan.planner.Analysis;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.IllegalPlanException;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.NoFlyZone;
import org.hoverplan.problem.Plan;
import org.hoverplan.problem.internal.FleetDefaults;
import org.hoverplan.problem.internal.ListedNodes;
import org.hoverplan.problem.internal.ListedNodes.ListedAnchor;
import org.hoverplan.problem.internal.ListedNodes.ListedDrone;
import org.hoverplan.problem.internal.ListedNodes.ListedStation;
import org.hoverplan.problem.internal.ListedNodes.ListedUser;
import org.hoverplan.problem.internal.ListedNodes.Place;
import org.hoverplan.radio.GivenLosses;
import org.jspecify.annotations.Nullable;

/**
 * Reads plan.json's tree, on a city. A listed height, demand, power, band or quota that is the
 * scenario's own is left to the scenario, and so follows it when that changes.
 */
record PlanReader(Path file, JsonNode root, Scenario scenario, City city) {
  private static final double FURTHEST_FROM_MAP_M = 100_000;

  List<Point3> positions() {
    List<Point3> positions = list(root, "drones", this::position);
    Rect nearMap = city.extent().grownBy(FURTHEST_FROM_MAP_M);
    if (!positions.stream().allMatch(at -> nearMap.contains(at.x(), at.y()))) {
      throw new BadInputException(
              file + ": its drones are over 100 km from this map. Open it on its own city.")
          .onCommandLine("Give that with --map.");
    }
    return positions;
  }

  /**
   * The plan on its reopened instance. The figures come from the evaluator, not from the file.
   *
   * @param changed the keys of the map that differ from those that it was planned with
   */
  Result result(Instance instance, List<String> changed, List<String> moreNotes) {
    List<String> notes = list(root, "notes", JsonNode::asText);
    notes.addAll(moreNotes);
    boolean hasOtherTowers = !hasSavedTowers(instance);
    List<Point3> positions = positions();
    Plan plan =
        new Plan(positions, hasOtherTowers ? instance.bestAssociation(positions) : association());
    Analysis analysis = analysis();
    if (hasOtherTowers) {
      notes.add("The plan was made with other towers. Its users were associated afresh.");
    }
    if (!changed.isEmpty()) {
      notes.add(
          "The plan was made with another %s. Its figures are for this one."
              .formatted(String.join(" and ", changed)));
    }
    Evaluation evaluation;
    try {
      evaluation = instance.evaluate(plan);
    } catch (IllegalPlanException e) {
      List<Point3> allowed =
          instance
              .airspace()
              .fleetRules()
              .anchored(
                  plan.positions().stream().map(instance.airspace()::nearestAllowed).toList());
      plan = new Plan(allowed, instance.bestAssociation(allowed));
      evaluation = instance.evaluate(plan);
      notes.add(
          "The plan is not legal as saved. %s Its drones were put in the airspace, and its users associated afresh."
              .formatted(e.getMessage()));
    }
    double saved = number(root.path("metrics"), "objective");
    if (!changed.isEmpty()
        || hasOtherTowers
        || Math.abs(evaluation.objective() - saved) > 1e-6 * saved) {
      analysis = Analysis.NONE;
      notes.add("The objective was " + instance.problem().format(saved) + " when it was saved.");
    }
    Map<String, Long> counts = new HashMap<>();
    root.path("counts")
        .properties()
        .forEach(count -> counts.put(count.getKey(), count.getValue().asLong()));
    double predicted = number(root.path("metrics"), "predicted_objective");
    Result restored =
        new Result(
            instance,
            plan,
            evaluation,
            predicted,
            list(root, "history", this::step),
            counts,
            notes,
            analysis);
    return instance.isCrowd() && restored.expected().isEmpty()
        ? restored.withFreshCrowds(Progress.NONE)
        : restored;
  }

  List<ListedUser> users() {
    double heightM = scenario.get(InstanceKeys.USER_HEIGHT);
    double demandBps = scenario.get(InstanceKeys.DEMAND);
    return list(
        root,
        "users",
        node ->
            new ListedUser(
                node.path("id").asText(),
                place(node, heightM),
                ownNumber(node, "demand_bps", demandBps)));
  }

  /** Only drones that came from a file start at their positions. */
  List<ListedDrone> drones() {
    List<Drone> drones = list(root, "drones", this::drone);
    List<ListedDrone> listed =
        new FleetDefaults(scenario, root.path("users").size(), drones.size()).reduced(drones);
    if (SavedList.DRONES.namesFile(scenario)) {
      List<Point3> positions = positions();
      return IntStream.range(0, listed.size())
          .mapToObj(i -> listed.get(i).at(Place.at(positions.get(i))))
          .toList();
    }
    return listed;
  }

  List<ListedStation> stations() {
    double heightM = scenario.get(InstanceKeys.STATION_HEIGHT);
    double powerDbm = scenario.get(InstanceKeys.STATION_POWER);
    return list(
        root,
        "ground_stations",
        node ->
            new ListedStation(
                node.path("id").asText(),
                place(node, heightM),
                ownNumber(node, "power_dbm", powerDbm)));
  }

  /** A tower that only towers_down silences is listed as up, and so follows that key. */
  List<ListedStation> towers() {
    return root.has("towers") ? list(root, "towers", this::tower) : List.of();
  }

  List<ListedAnchor> anchors() {
    return root.has("anchors") ? list(root, "anchors", this::anchor) : List.of();
  }

  List<ListedNodes.ListedLoss> losses() {
    return scenario.find(FileKeys.LOSSES).isPresent()
        ? list(root, "losses", this::loss)
        : List.of();
  }

  private ListedNodes.ListedLoss loss(JsonNode node) {
    Boolean clear = node.has("los") ? node.path("los").asBoolean() : null;
    return new ListedNodes.ListedLoss(
        node.path("drone").asText(),
        node.path("user").asText(),
        new GivenLosses.Loss(number(node, "path_loss_db"), clear));
  }

  private ListedAnchor anchor(JsonNode node) {
    double[] xy = city.frame().toLocal(number(node, "lon"), number(node, "lat"));
    Place place =
        node.has("height_m")
            ? Place.at(position(node))
            : new Place(city.pointAt(xy[0], xy[1], 0), false);
    return new ListedAnchor(node.path("id").asText(), place);
  }

  private ListedStation tower(JsonNode node) {
    Point3 at = position(node);
    double heightM = number(node, node.has("raised_from_m") ? "raised_from_m" : "height_m");
    boolean isSector = node.has("azimuth_deg");
    return new ListedStation(
        node.path("id").asText(),
        new Place(
            city.pointAt(at.x(), at.y(), heightM),
            heightM != scenario.get(NetworkKeys.TOWER_HEIGHT)),
        ownNumber(node, "power_dbm", scenario.get(NetworkKeys.TOWER_POWER)),
        ownNumber(node, "bandwidth_hz", scenario.get(NetworkKeys.TOWER_BANDWIDTH)),
        isSector ? number(node, "azimuth_deg") : null,
        isSector ? number(node, "tilt_deg") : null,
        isUp(node) || node.has("down_by"));
  }

  private boolean isUp(JsonNode tower) {
    return switch (tower.path("status").asText()) {
      case "up" -> true;
      case "down" -> false;
      default -> throw damaged("the status of " + tower.path("id").asText() + " is not up or down");
    };
  }

  /** Whether the instance has the plan's towers, and the same ones of them work. */
  private boolean hasSavedTowers(Instance instance) {
    List<Tower> towers = instance.towers();
    JsonNode saved = root.path("towers");
    return towers.size() == saved.size()
        && IntStream.range(0, towers.size())
            .allMatch(
                i ->
                    towers.get(i).id().equals(saved.path(i).path("id").asText())
                        && towers.get(i).isUp() == isUp(saved.path(i)));
  }

  private Place place(JsonNode node, double scenarioHeightM) {
    return new Place(position(node), number(node, "height_m") != scenarioHeightM);
  }

  private @Nullable Double ownNumber(JsonNode node, String field, double ofScenario) {
    double value = number(node, field);
    return value == ofScenario ? null : value;
  }

  private Drone drone(JsonNode node) {
    double quota = number(node, "quota");
    if (quota != Math.rint(quota)) {
      throw damaged("the quota of " + node.path("id").asText() + " is not a whole number");
    }
    return new Drone(
        node.path("id").asText(),
        number(node, "power_dbm"),
        number(node, "bandwidth_hz"),
        (int) quota);
  }

  private Result.Step step(JsonNode node) {
    return new Result.Step(
        node.path("step").asLong(),
        number(node, "objective"),
        list(node, "drones", this::position));
  }

  List<NoFlyZone> zones() {
    try {
      return SavedZones.read(root, city);
    } catch (IllegalArgumentException e) {
      throw damaged(String.valueOf(e.getMessage()));
    }
  }

  /** What was said of the zones' file when it was read: the saved warnings that name it. */
  List<String> zoneWarnings() {
    String file =
        root.path("scenario").path(FileKeys.NO_FLY.key()).asText().replaceFirst(".*[/\\\\]", "");
    return file.isEmpty() || !root.has("warnings")
        ? List.of()
        : list(root, "warnings", JsonNode::asText).stream()
            .filter(warning -> warning.contains(file))
            .toList();
  }

  private Association association() {
    Map<String, Integer> drones = indexById("drones");
    Map<String, Integer> users = indexById("users");
    int[] droneOfUser = cellOfEachUser(drones, "drone");
    if (!root.path("drones").path(0).has("subchannels")) {
      return Association.of(droneOfUser).withTowers(cellOfEachUser(indexById("towers"), "tower"));
    }
    int[][] userOf = new int[drones.size()][];
    double[][] powerW = new double[drones.size()][];
    for (int drone = 0; drone < userOf.length; drone++) {
      List<JsonNode> slots = list(root.path("drones").path(drone), "subchannels", slot -> slot);
      userOf[drone] = slots.stream().mapToInt(slot -> indexOf(users, slot.path("user"))).toArray();
      powerW[drone] = slots.stream().mapToDouble(slot -> number(slot, "power_w")).toArray();
    }
    return Association.of(droneOfUser).withSubchannels(userOf, powerW);
  }

  private int[] cellOfEachUser(Map<String, Integer> cells, String field) {
    return list(root, "users", user -> indexOf(cells, user.path(field))).stream()
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private Map<String, Integer> indexById(String field) {
    Map<String, Integer> index = new HashMap<>();
    for (JsonNode node : root.path(field)) {
      if (index.putIfAbsent(node.path("id").asText(), index.size()) != null) {
        throw damaged("two " + field + " have the id " + node.path("id"));
      }
    }
    return index;
  }

  private int indexOf(Map<String, Integer> index, JsonNode id) {
    if (id.isNull() || id.isMissingNode()) {
      return Association.UNSERVED;
    }
    Integer found = index.get(id.asText());
    if (found == null) {
      throw damaged("nothing has the id " + id);
    }
    return found;
  }

  private Analysis analysis() {
    JsonNode metrics = root.path("metrics");
    Optional<Analysis.Bound> bound =
        Optional.ofNullable(metrics.get("upper_bound"))
            .map(
                value ->
                    new Analysis.Bound(
                        value.asDouble(), metrics.path("upper_bound_scope").asText()));
    Optional<Analysis.Spread> spread =
        Optional.ofNullable(root.get("spread"))
            .map(
                node ->
                    new Analysis.Spread(
                        node.path("trials").asInt(),
                        number(node, "mean"),
                        number(node, "p5"),
                        number(node, "median"),
                        number(node, "p95")));
    List<Analysis.Fleet> curve = new ArrayList<>();
    for (JsonNode node : root.path("fleet_curve")) {
      curve.add(
          new Analysis.Fleet(
              node.path("drones").asInt(),
              number(node, "objective"),
              number(node, "served_share"),
              number(node, "min_rate_bps")));
    }
    Optional<Analysis.Headcount> headcount =
        overFreshCrowds(PlanJson.EXPECTED_SERVED)
            .map(
                served ->
                    new Analysis.Headcount(served, overFreshCrowds(PlanJson.EXPECTED_GAINED)));
    return new Analysis(
        bound,
        spread,
        curve,
        overFreshCrowds(PlanJson.freshCrowdsField(scenario)),
        headcount,
        root.has(PlanJson.CHANGES) ? list(root, PlanJson.CHANGES, this::change) : List.of());
  }

  private Analysis.Change change(JsonNode node) {
    Map<String, String> keys = new HashMap<>();
    node.path("keys").properties().forEach(key -> keys.put(key.getKey(), key.getValue().asText()));
    return new Analysis.Change(
        node.path("change").asText(),
        keys,
        number(node, "gain"),
        number(node, "margin"),
        number(node, "people"));
  }

  private Optional<Analysis.Spread> overFreshCrowds(String field) {
    JsonNode metrics = root.path("metrics");
    return Optional.ofNullable(metrics.get(field))
        .map(
            mean ->
                new Analysis.Spread(
                    metrics.path("fresh_crowds").asInt(),
                    mean.asDouble(),
                    number(metrics, field + "_p5"),
                    number(metrics, field + "_median"),
                    number(metrics, field + "_p95")));
  }

  private Point3 position(JsonNode node) {
    double[] xy = city.frame().toLocal(number(node, "lon"), number(node, "lat"));
    return city.pointAt(xy[0], xy[1], number(node, "height_m"));
  }

  private <T> List<T> list(JsonNode parent, String field, Function<JsonNode, T> reader) {
    if (!parent.path(field).isArray()) {
      throw damaged("the list '" + field + "' is missing");
    }
    List<T> items = new ArrayList<>();
    parent.path(field).forEach(node -> items.add(reader.apply(node)));
    return items;
  }

  private double number(JsonNode node, String field) {
    if (!node.path(field).isNumber()) {
      String owner = node.has("id") ? " of " + node.path("id").asText() : "";
      throw damaged("'" + field + "'" + owner + " is not a number");
    }
    return node.path(field).asDouble();
  }

  private BadInputException damaged(String fault) {
    return new BadInputException(file + " is damaged: " + fault + ". Mend it, or plan again.");
  }
}

package org.hoverplan.io.internal.plan;

import static org.hoverplan.io.internal.plan.PlanJsonValues.exact;
import static org.hoverplan.io.internal.plan.PlanJsonValues.figure;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.io.internal.FileFormat;
import org.hoverplan.network.DroneLimit;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.network.Tower;
import org.hoverplan.planner.Analysis;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Service;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.ListedNodes;
import org.hoverplan.problem.internal.ListedNodes.ListedStation;
import org.hoverplan.problem.internal.people.IndoorSplit;

/** The tree of plan.json. The city and the density stay outside it, in the files that it names. */
final class PlanJson {
  static final String CHANGES = "changes_tried";
  static final String EXPECTED_SERVED = "expected_served_users";
  static final String EXPECTED_GAINED = "expected_people_gained";

  private final Result result;
  private final Instance instance;
  private final City city;
  private final ObjectNode root = PlanJsonValues.MAPPER.createObjectNode();

  private PlanJson(Result result) {
    this.result = result;
    instance = result.instance();
    city = instance.city();
  }

  static ObjectNode of(Result result) {
    return new PlanJson(result).build();
  }

  private ObjectNode build() {
    root.put(FileFormat.KEY, FileFormat.CURRENT)
        .put("problem", instance.problem().toString())
        .put("planner", result.planner())
        .put("knowledge", result.knowledge().toString())
        .put("seed", result.seed());
    metrics(root.putObject("metrics"));
    result.notes().forEach(root.putArray("notes")::add);
    instance.inputs().warnings().forEach(root.putArray("warnings")::add);
    SavedScenario.write(root, instance);
    root.putArray("origin")
        .add(exact(city.frame().originLon()))
        .add(exact(city.frame().originLat()));
    root.put("credit", city.credit());
    ArrayNode drones = root.putArray("drones");
    List<DroneLimit> limits = instance.limits(result.plan());
    for (int drone = 0; drone < instance.drones().size(); drone++) {
      ObjectNode node = drones.addObject();
      drone(node, drone);
      if (!limits.isEmpty()) {
        node.put("limited_by", limits.get(drone).toString());
      }
    }
    for (int tower = 0; tower < instance.towers().size(); tower++) {
      tower(root.withArray("towers").addObject(), tower);
    }
    FlightsJson.addTo(root, instance, result.plan().positions());
    ArrayNode users = root.putArray("users");
    for (int user = 0; user < instance.users().size(); user++) {
      user(users.addObject(), user);
    }
    instance
        .baseStation()
        .ifPresent(at -> PlanJsonValues.place(root.putObject("base_station"), city, at));
    ArrayNode stations = root.putArray("ground_stations");
    for (GroundStation station : instance.groundStations()) {
      PlanJsonValues.place(stations.addObject().put("id", station.id()), city, station.position())
          .set("power_dbm", exact(station.powerDbm()));
    }
    SavedZones.write(root, city, instance.airspace().zones());
    instance.inputs().given().losses().forEach(this::loss);
    analysis(result.analysis());
    history(root.putArray("history"));
    return root;
  }

  private void metrics(ObjectNode metrics) {
    Evaluation evaluation = result.evaluation();
    result.analysis().freshCrowds().ifPresent(spread -> freshCrowds(metrics, spread));
    result
        .analysis()
        .headcount()
        .filter(unused -> instance.isCrowd())
        .ifPresent(people -> headcount(metrics, people));
    metrics.set("objective", figure(evaluation.objective()));
    metrics.put("objective_unit", instance.problem().unit());
    metrics.set("predicted_objective", figure(result.predictedObjective()));
    result
        .analysis()
        .bound()
        .ifPresent(
            bound -> {
              metrics.set("upper_bound", figure(bound.value()));
              metrics.put("upper_bound_scope", bound.scope());
            });
    metrics.put("served_users", evaluation.servedUsers());
    result
        .servedWithoutDrones()
        .ifPresent(
            before ->
                metrics
                    .put("served_without_drones", before)
                    .put("people_gained", evaluation.servedUsers() - before));
    IndoorSplit.of(instance, evaluation)
        .ifPresent(
            split -> {
              metrics.put("indoor_users", split.indoors());
              metrics.set("served_share_indoors", figure(split.servedShareIndoors()));
              if (split.outdoors() > 0) {
                metrics.set("served_share_outdoors", figure(split.servedShareOutdoors()));
              }
            });
    metrics.set("sum_rate_bps", figure(evaluation.sumRateBps()));
    metrics.set("min_rate_bps", figure(evaluation.minRateBps()));
    metrics.set("jain_index", figure(evaluation.jainIndex()));
    metrics.set("los_share", figure(evaluation.losShare()));
    result.counts().forEach(root.putObject("counts")::put);
  }

  /** The name of the mean over fresh crowds, with which the names of its percentiles begin. */
  static String freshCrowdsField(Scenario scenario) {
    return InstanceKeys.isCrowd(scenario) ? "expected_objective" : "other_crowd_objective";
  }

  private void freshCrowds(ObjectNode metrics, Analysis.Spread spread) {
    spread(metrics, freshCrowdsField(instance.scenario()), spread);
    metrics.put("fresh_crowds", spread.trials());
  }

  private static void headcount(ObjectNode metrics, Analysis.Headcount people) {
    spread(metrics, EXPECTED_SERVED, people.served());
    people.gained().ifPresent(gained -> spread(metrics, EXPECTED_GAINED, gained));
  }

  private static void spread(ObjectNode metrics, String field, Analysis.Spread spread) {
    metrics.set(field, figure(spread.mean()));
    metrics.set(field + "_p5", figure(spread.p5()));
    metrics.set(field + "_median", figure(spread.median()));
    metrics.set(field + "_p95", figure(spread.p95()));
  }

  private void drone(ObjectNode node, int index) {
    Drone drone = instance.drones().get(index);
    Point3 position = result.plan().positions().get(index);
    PlanJsonValues.place(node.put("id", drone.id()), city, position);
    node.set("power_dbm", exact(drone.powerDbm()));
    node.set("bandwidth_hz", exact(drone.bandwidthHz()));
    load(node.put("quota", drone.quota()), result.evaluation().load(index));
    double backhaulBps =
        instance.hasBackhaulLimit()
            ? instance.backhaulBps(index, position)
            : Double.POSITIVE_INFINITY;
    if (Double.isFinite(backhaulBps)) {
      node.set("backhaul_bps", figure(backhaulBps));
    }
    for (Association.Subchannel subchannel : result.plan().association().subchannelsOf(index)) {
      boolean idle = subchannel.user() == Association.UNSERVED;
      node.withArray("subchannels")
          .addObject()
          .put("user", idle ? null : instance.users().get(subchannel.user()).id())
          .set("power_w", figure(subchannel.powerW()));
    }
  }

  /** What the file listed is kept beside what became of it, so that keys can change that again. */
  private void tower(ObjectNode node, int index) {
    Tower tower = instance.towers().get(index);
    ListedStation listed = instance.inputs().given().towers().get(index);
    PlanJsonValues.place(node.put("id", tower.id()), city, tower.position());
    Point3 asListed = listed.place().in(city, instance.scenario().get(NetworkKeys.TOWER_HEIGHT));
    if (!asListed.equals(tower.position())) {
      node.set("raised_from_m", PlanJsonValues.height(city, asListed));
    }
    node.set("power_dbm", exact(tower.powerDbm()));
    node.set("bandwidth_hz", exact(tower.bandwidthHz()));
    tower
        .sector()
        .ifPresent(
            sector -> {
              node.set("azimuth_deg", exact(sector.azimuthDeg()));
              node.set("tilt_deg", exact(sector.tiltDeg()));
            });
    node.put("status", tower.isUp() ? "up" : "down");
    if (listed.isUp() && !tower.isUp()) {
      node.put("down_by", NetworkKeys.TOWERS_DOWN.key());
    }
    load(node, result.evaluation().towerLoad(index));
  }

  private static void load(ObjectNode node, Evaluation.Load load) {
    node.put("served_users", load.users());
    node.set("used_bandwidth_hz", figure(load.usedBandwidthHz()));
    node.set("rate_bps", figure(load.rateBps()));
  }

  private void user(ObjectNode node, int index) {
    User user = instance.users().get(index);
    Optional<Service> served = result.evaluation().services().get(index);
    PlanJsonValues.place(node.put("id", user.id()), city, user.position());
    node.set("demand_bps", exact(user.demandBps()));
    if (city.buildingAt(user.position()).isPresent()) {
      node.put("indoors", true);
    } else if (city.ground().isOpenWater(user.position().x(), user.position().y())) {
      node.put("in_water", true);
    }
    node.put(
        "drone",
        served
            .filter(service -> !service.isFromTower())
            .map(service -> instance.drones().get(service.drone()).id())
            .orElse(null));
    if (!instance.towers().isEmpty()) {
      node.put(
          "tower",
          served
              .filter(Service::isFromTower)
              .map(service -> instance.towers().get(service.tower()).id())
              .orElse(null));
    }
    served.ifPresent(
        service -> {
          node.put("los", service.los());
          node.set("los_probability", figure(service.losProbability()));
          node.set("path_loss_db", figure(service.pathLossDb()));
          node.set("sinr_db", figure(service.sinrDb()));
          node.set("spectral_efficiency", figure(service.spectralEfficiency()));
          node.set("bandwidth_hz", figure(service.bandwidthHz()));
          node.set("rate_bps", figure(service.rateBps()));
        });
  }

  private void loss(ListedNodes.ListedLoss row) {
    ObjectNode node =
        root.withArray("losses")
            .addObject()
            .put("drone", row.transmitter())
            .put("user", row.user());
    node.set("path_loss_db", exact(row.loss().lossDb()));
    Optional.ofNullable(row.loss().clear()).ifPresent(clear -> node.put("los", clear));
  }

  private void analysis(Analysis analysis) {
    analysis
        .spread()
        .ifPresent(
            spread -> {
              ObjectNode node = root.putObject("spread").put("trials", spread.trials());
              node.set("mean", figure(spread.mean()));
              node.set("p5", figure(spread.p5()));
              node.set("median", figure(spread.median()));
              node.set("p95", figure(spread.p95()));
            });
    for (Analysis.Change change : analysis.changes()) {
      ObjectNode node = root.withArray(CHANGES).addObject().put("change", change.description());
      change.keys().forEach(node.putObject("keys")::put);
      node.set("gain", figure(change.gain()));
      node.set("margin", figure(change.margin()));
      node.set("people", figure(change.people()));
    }
    for (Analysis.Fleet fleet : analysis.fleetCurve()) {
      ObjectNode node = root.withArray("fleet_curve").addObject().put("drones", fleet.drones());
      node.set("objective", figure(fleet.objective()));
      node.set("served_share", figure(fleet.servedShare()));
      node.set("min_rate_bps", figure(fleet.minRateBps()));
    }
  }

  private void history(ArrayNode history) {
    for (Result.Step step : result.history()) {
      ObjectNode node = history.addObject().put("step", step.step());
      node.set("objective", figure(step.objective()));
      ArrayNode drones = node.putArray("drones");
      List<Point3> positions = step.positions();
      positions.forEach(position -> PlanJsonValues.place(drones.addObject(), city, position));
    }
  }
}

package org.hoverplan.view.internal.export;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Service;

/** What an export says of a drone or a user, under the names that plan.json uses. */
final class PlanProperties {
  private PlanProperties() {}

  static Map<String, Object> ofDrone(Result result, int drone) {
    Evaluation.Load load = result.evaluation().load(drone);
    Map<String, Object> properties = new LinkedHashMap<>();
    properties.put(
        "height_m",
        rounded(result.instance().city().heightOf(result.plan().positions().get(drone))));
    properties.put("power_dbm", rounded(result.instance().drones().get(drone).powerDbm()));
    properties.put("users", load.users());
    properties.put("rate_bps", Math.round(load.rateBps()));
    return properties;
  }

  static Map<String, Object> ofUser(Result result, int user) {
    Map<String, Object> properties = new LinkedHashMap<>();
    Optional<Service> served = result.evaluation().services().get(user);
    properties.put("served", served.isPresent());
    served.ifPresent(
        service -> {
          properties.put("drone", result.instance().drones().get(service.drone()).id());
          properties.put("los", service.los());
          properties.put("sinr_db", rounded(service.sinrDb()));
          properties.put("rate_bps", Math.round(service.rateBps()));
        });
    return properties;
  }

  private static double rounded(double value) {
    return Math.rint(100 * value) / 100;
  }
}

package org.hoverplan.planner;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.internal.airspace.VanSites;

/**
 * {@code base_station: auto}. The fleet is planned as if every backhaul were clear, and the van
 * goes to the open ground that suits those positions best. The caller then plans again from there.
 */
final class BaseStationChoice {
  /** Sites are ranked by their links, and the evaluator chooses among this many. */
  private static final int FINALISTS = 8;

  private BaseStationChoice() {}

  static boolean isWanted(Instance instance) {
    return instance.scenario().find(InstanceKeys.BASE_STATION).filter("auto"::equals).isPresent()
        && !instance.users().isEmpty()
        && !instance.drones().isEmpty();
  }

  /** The instance with its base station at a chosen LON,LAT. */
  static Instance sited(Instance truth, Function<Instance, List<Point3>> planner) {
    List<Point3> positions =
        planner.apply(
            truth.toBuilder()
                .set(InstanceKeys.BACKHAUL, InstanceKeys.BackhaulRule.ASSUMED)
                .set(PlanningKeys.CROWD_TRIALS, 1)
                .build());
    Instance seen = PlannerRun.shown(PlannerRun.known(truth));
    double heightM = truth.scenario().get(InstanceKeys.BASE_STATION_HEIGHT);
    Map<Point3, Double> weakness = new LinkedHashMap<>();
    for (Point3 site :
        VanSites.nearestFirst(truth.scenario(), truth.city(), truth.airspace().area())) {
      Point3 antenna = truth.city().pointAt(site.x(), site.y(), heightM);
      // The summed losses are led by the worst link, so a site that sees every drone comes first.
      weakness.put(
          site,
          positions.stream()
              .mapToDouble(drone -> 1 / seen.channel().pathGain(drone, antenna))
              .sum());
    }
    List<String> finalists =
        weakness.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .limit(FINALISTS)
            .map(entry -> lonLat(truth.city(), entry.getKey()))
            .toList();
    String best = finalists.get(0);
    double bestObjective = -1;
    for (String site : finalists) {
      Instance there = seen.with(InstanceKeys.BASE_STATION.key(), site);
      double objective = there.evaluator().bestObjective(LinkTable.of(there, positions));
      if (objective > bestObjective) {
        best = site;
        bestObjective = objective;
      }
    }
    return truth.with(InstanceKeys.BASE_STATION.key(), best);
  }

  private static String lonLat(City city, Point3 site) {
    double[] lonLat = city.frame().toLonLat(site.x(), site.y());
    return Decimals.places(lonLat[0], 7) + "," + Decimals.places(lonLat[1], 7);
  }
}

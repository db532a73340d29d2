package org.hoverplan.export.internal.mission;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Terrain;
import org.hoverplan.flight.Flight;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.airspace.FlightFaults;

/**
 * The missions of a plan.
 *
 * @param cautions those that hold for every drone
 * @param missions in the fleet's order
 */
public record FleetMissions(
    FlightSchedule schedule, List<String> cautions, List<Mission> missions) {
  /**
   * Works out each drone's fence, way home, parameters and cautions.
   *
   * @throws BadInputException if the flights are known to be unsafe
   */
  public static FleetMissions of(Instance instance, FlightSchedule schedule) {
    List<String> faults = FlightFaults.of(instance, schedule);
    if (!faults.isEmpty()) {
      throw new BadInputException(String.join(" ", faults) + " No mission was written.");
    }
    Set<String> fileNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<Mission> missions = new ArrayList<>();
    for (Flight flight : schedule.flights()) {
      String id = instance.drones().get(missions.size()).id();
      missions.add(mission(instance, id, QgcExport.fileName(id, fileNames), flight));
    }
    return new FleetMissions(schedule, Cautions.ofFleet(instance), List.copyOf(missions));
  }

  /** Every caution and parameter, for a terminal. */
  List<String> lines() {
    return Stream.concat(
            cautions.stream(), missions.stream().flatMap(each -> each.lines().stream()))
        .toList();
  }

  private static Mission mission(Instance instance, String id, String fileName, Flight flight) {
    RouteTrace route = RouteTrace.of(flight.route());
    Terrain terrain = instance.city().terrain();
    Geofence fence = Geofence.around(route, instance.airspace().zones(), terrain);
    boolean tethered = instance.airspace().isTethered();
    WayHome wayHome =
        tethered
            ? WayHome.downTheCable(instance.city().heightOf(flight.route().end()))
            : StraightReturn.check(instance, route, fence);
    HeightLimit limit = HeightLimit.over(route, wayHome, fence, terrain);
    boolean inSight = instance.airspace().fleetRules().isInPilotsSight(flight);
    Cautions cautions = new Cautions(instance, id, route);
    if (tethered) {
      cautions.addTether();
    } else {
      cautions.addWayHome(wayHome);
    }
    cautions.addFence(fence, limit);
    cautions.addSight(inSight);
    cautions.addMap();
    cautions.addFileName(fileName);
    return new Mission(
        id,
        fileName,
        flight,
        fence,
        wayHome,
        inSight,
        AutopilotParameters.of(instance.scenario(), fence, limit, wayHome),
        cautions.list());
  }
}

package org.hoverplan.simulation.internal.learning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.simulation.Episode;

/**
 * Leads one episode's drones after the scenario's planner. Every {@code replan_s} it asks for new
 * routes, and each step aims at the next waypoint, so that no drone cuts a corner.
 */
final class PlannerFollower {
  /** An action is a float, so a drone arrives only this nearly. */
  private static final double ARRIVED_M = 0.01;

  private final Episode episode;
  private final double periodS;
  private List<Deque<Point3>> waypoints = List.of();
  private double nextPlanS;

  PlannerFollower(Episode episode, double periodS) {
    this.episode = episode;
    this.periodS = periodS;
  }

  /** Where each drone should fly to now. */
  List<Point3> aims() {
    if (episode.timeS() >= nextPlanS - 1e-9) {
      waypoints =
          episode.advisedRoutes().stream()
              .<Deque<Point3>>map(route -> new ArrayDeque<>(route.waypoints()))
              .toList();
      nextPlanS = episode.timeS() + periodS;
    }
    List<Point3> aims = new ArrayList<>();
    for (Point3 drone : episode.drones()) {
      Deque<Point3> ahead = waypoints.get(aims.size());
      while (!ahead.isEmpty() && ahead.element().distanceTo(drone) < ARRIVED_M) {
        ahead.remove();
      }
      aims.add(ahead.isEmpty() ? drone : ahead.element());
    }
    return aims;
  }
}

package org.hoverplan.export.internal.mission;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hoverplan.city.City;
import org.hoverplan.flight.internal.Cable;
import org.hoverplan.flight.internal.CableSpace;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.FileKeys;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.NoFlyZone;

/** What the pilot of one drone must know, in words. */
final class Cautions {
  /**
   * A route relies on the height of a building that is this far beyond its clearance, or nearer.
   */
  private static final double BESIDE_M = 10;

  private static final String RETRACE =
      "Have it retrace its route instead: SmartRTL on ArduCopter, RTL_TYPE 2 on PX4.";

  /** A country's file has thousands of zones that are far from any one route. */
  private static final int MOST_DISTANT_ZONES_NAMED = 30;

  private final Instance instance;
  private final City city;
  private final String id;
  private final String padName;
  private final RouteTrace route;
  private final List<String> cautions = new ArrayList<>();

  Cautions(Instance instance, String id, RouteTrace route) {
    this.instance = instance;
    this.id = id;
    this.route = route;
    city = instance.city();
    padName = Mission.padName(instance.scenario());
  }

  static List<String> ofFleet(Instance instance) {
    List<String> cautions = new ArrayList<>();
    cautions.add(
        "These missions have never been flown. Check each one on site, and against the rules there.");
    cautions.add("The map knows no wires, cranes or trees.");
    if (instance.airspace().zones().isEmpty()) {
      cautions.add("The plan has no no-fly zones. Check the airspace yourself.");
    }
    List<String> leftOpen = instance.scenario().find(FileKeys.NO_FLY_EXCEPT).orElse(List.of());
    if (!leftOpen.isEmpty() && instance.scenario().find(FileKeys.NO_FLY).isPresent()) {
      cautions.add(
          "The plan leaves open the zones that no_fly_except names, and no fence guards them: %s. Check that you may fly there."
              .formatted(String.join(", ", leftOpen)));
    }
    if (instance.airspace().isTethered()) {
      cautions.add(
          "A cable is taken as straight. A real one sags and blows aside, and then needs more length and more room.");
      cautions.add(
          "A tethered drone hovers on the cable's power. Keep a battery aboard that can bring it down.");
    }
    if (instance.drones().size() > 1) {
      cautions.add("A drone that a failsafe sends home is no longer kept apart from the others.");
    }
    if (instance.city().terrain().isFlat()) {
      cautions.add(
          "The plan has no terrain, so the ground is taken as level with "
              + (instance.airspace().isTethered() ? "each anchor." : "the launch point."));
    }
    return List.copyOf(cautions);
  }

  /** Such as "the no-fly zones helipad, stage and 2 with no name". */
  static String name(List<NoFlyZone> zones) {
    List<String> names =
        new ArrayList<>(
            zones.stream().map(NoFlyZone::id).filter(id -> !id.isEmpty()).distinct().toList());
    long nameless = zones.stream().filter(zone -> zone.id().isEmpty()).count();
    if (names.isEmpty()) {
      return nameless == 1 ? "a no-fly zone" : nameless + " no-fly zones";
    }
    if (nameless > 0) {
      names.add(nameless + " with no name");
    }
    String last = names.remove(names.size() - 1);
    return names.isEmpty()
        ? "the no-fly zone " + last
        : "the no-fly zones " + String.join(", ", names) + " and " + last;
  }

  List<String> list() {
    return List.copyOf(cautions);
  }

  void addWayHome(WayHome way) {
    String state =
        way.fromHover()
            .map(obstacle -> "blocked from its hover by " + obstacle)
            .or(
                () ->
                    way.fromRoute()
                        .map("open from its hover, but blocked from its route by "::concat))
            .orElse("clear");

    String advice;
    if (way.leastHeightM().isEmpty()) {
      advice = "No height of return is safe. " + RETRACE;
    } else if (way.underCeiling()) {
      advice =
          "The least safe height of return is %d m above its pad."
              .formatted(way.leastHeightM().getAsInt());
      if (Math.round(way.highestM()) > Math.ceil(instance.airspace().maxHeightM())) {
        advice +=
            " Where the ground falls away, it then flies %d m up, which is over max_height_m."
                .formatted(Math.round(way.highestM()));
      }
    } else {
      advice =
          "The least height of return that clears it all, %d m above its pad, passes max_height_m. %s"
              .formatted(way.leastHeightM().getAsInt(), RETRACE);
    }
    cautions.add("The straight way home of drone %s is %s. %s".formatted(id, state, advice));
  }

  void addTether() {
    Cable cable = new Cable("", route.pad(), route.route().end());
    cautions.add(
        "Drone %s hovers on %s m of its %s m cable, at %s° above the horizontal. It must come down along the cable, not by a straight return. %s"
            .formatted(
                id,
                Decimals.places(cable.lengthM(), 1),
                Decimals.exact(instance.scenario().get(FlightKeys.TETHER)),
                Decimals.places(cable.angleDeg(), 0),
                RETRACE));
    double clearanceM = instance.scenario().get(InstanceKeys.CLEARANCE);
    if (!new CableSpace(city, List.of(), cable.lengthM(), cable.angleDeg(), clearanceM)
        .isClear(cable)) {
      cautions.add(
          "On its way up and down, drone %s passes nearer to a building than clearance_m, and keeps only the %s m of tether_clearance_m."
              .formatted(id, Decimals.exact(instance.scenario().get(FlightKeys.TETHER_CLEARANCE))));
    }
  }

  void addFence(Geofence fence, HeightLimit limit) {
    if (Math.round(10 * fence.gapM()) < 10 * Geofence.DRIFT_M) {
      cautions.add(
          "Drone %s comes within %s m of a no-fly zone, so drift may breach its fence. Plan again with no_fly_margin_m of %s or more."
              .formatted(id, Decimals.places(fence.gapM(), 1), Decimals.exact(Geofence.DRIFT_M)));
    }
    if (!fence.passed().isEmpty()) {
      cautions.add(
          "Drone %s passes over or under %s. A geofence has no heights, so its fence leaves that out. %s"
              .formatted(
                  id,
                  name(fence.passed()),
                  limit.unguarded().isEmpty()
                      ? "The fence's top, %d m above the %s, keeps it below."
                          .formatted(limit.heightM(), padName)
                      : "Nothing stops it from straying into " + name(limit.unguarded()) + "."));
    }
    if (!fence.unfitted().isEmpty()) {
      cautions.add(
          "The fence of drone %s leaves out %s, for which an autopilot has no more room."
              .formatted(id, name(fence.unfitted())));
    }
    if (!fence.distant().isEmpty()) {
      List<NoFlyZone> nearest =
          fence.distant().stream()
              .map(zone -> Map.entry(zone, zone.outline().distance(route.fromAbove())))
              .sorted(Map.Entry.comparingByValue())
              .limit(MOST_DISTANT_ZONES_NAMED)
              .map(Map.Entry::getKey)
              .toList();
      int further = fence.distant().size() - nearest.size();
      cautions.add(
          "The fence of drone %s leaves out what is over %s m from its route: %s%s."
              .formatted(
                  id,
                  Decimals.exact(Geofence.NEAR_M),
                  name(nearest),
                  further > 0 ? ", and " + further + " more beyond those" : ""));
    }
  }

  void addSight(boolean inSight) {
    // The key require_pilot_sight has no effect on a tethered drone.
    String remedy =
        instance.airspace().isTethered()
            ? "Post an observer."
            : "Post an observer, or plan again with require_pilot_sight.";
    cautions.add(
        inSight
            ? "From its %s, the pilot can see drone %s at its hover.".formatted(padName, id)
            : "From its %s, the pilot cannot see drone %s at its hover. %s"
                .formatted(padName, id, remedy));
  }

  /** How far the route relies on guesses of the map. */
  void addMap() {
    double nearM = instance.scenario().get(InstanceKeys.CLEARANCE) + BESIDE_M;
    Set<String> near = new HashSet<>();
    Set<String> guessed = new HashSet<>();
    city.footprints()
        .forEachNear(
            route.bounds().grownBy(nearM),
            building -> {
              if (city.footprints().polygon(building).isWithinDistance(route.fromAbove(), nearM)) {
                near.add(city.id(building));
                if (city.heightOrigin(building).isGuess()) {
                  guessed.add(city.id(building));
                }
              }
            });
    cautions.add(
        "The route of drone %s relies on %d guessed height%s, among the %d building%s within %s m of it."
            .formatted(
                id,
                guessed.size(),
                guessed.size() == 1 ? "" : "s",
                near.size(),
                near.size() == 1 ? "" : "s",
                Decimals.places(nearM, 1)));
    if (!instance.hasMap()
        || route.samples().stream()
            .anyMatch(
                at -> !city.isMapped(at.x(), at.y()) && city.ground().isLand(at.x(), at.y()))) {
      cautions.add(
          "Drone %s crosses land where the map has no data, and so no buildings.".formatted(id));
    }
  }

  void addFileName(String fileName) {
    if (!fileName.equals(id + QgcExport.ENDING)) {
      cautions.add("The mission of drone %s is %s.".formatted(id, fileName));
    }
  }
}

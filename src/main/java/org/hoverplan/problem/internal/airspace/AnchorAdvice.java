package org.hoverplan.problem.internal.airspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.Airspace;

/** What a tethered airspace's anchors are good for: which are of no use, and how many are. */
@Door
public record AnchorAdvice(Airspace airspace, Tethers tethers) {
  private static final int MOST_NAMED = 5;

  /** Empty if the drones fly free. */
  public static Optional<AnchorAdvice> of(Airspace airspace) {
    return airspace.tethers().map(tethers -> new AnchorAdvice(airspace, tethers));
  }

  /** The cause of there being no allowed position, with its remedy. */
  public String whyNoPosition() {
    if (tethers.vans == null) {
      return unusable().orElse("") + " Move the anchors, or change tether_m or the limit named.";
    }
    return tethers.vans.exist()
        ? "No cable of tether_m from open ground reaches the airspace. Lengthen it, lower min_height_m or tether_min_angle_deg, ease clearance_m, backhaul or the no-fly zones, or give anchors on roofs."
        : "A tether needs an anchor, and the area has no open ground for a van: land 3 m from walls, and by a road if the map has any. Widen the area, or give a file of anchors.";
  }

  /** Names the listed anchors that can hold no drone, each with a cause. */
  public Optional<String> unusable() {
    List<Anchor> unusable =
        tethers.listed.stream().filter(anchor -> heldBy(anchor).findFirst().isEmpty()).toList();
    return unusable.isEmpty()
        ? Optional.empty()
        : Optional.of(
            unusable.stream()
                .limit(MOST_NAMED)
                .map(anchor -> "above %s, a drone %s".formatted(anchor.id(), cause(anchor)))
                .collect(
                    Collectors.joining(
                        "; ",
                        "%d of the %d anchors can hold no drone: "
                            .formatted(unusable.size(), tethers.listed.size()),
                        ".")));
  }

  /** How many drones, up to a limit, the listed anchors are found to hold at once. */
  public int mostDrones(int limit) {
    if (tethers.listed.isEmpty()) {
      return limit;
    }
    List<Point3> placed = new ArrayList<>();
    FleetRules rules = airspace.fleetRules();
    for (int next = 0; next < tethers.listed.size() && placed.size() < limit; next++) {
      heldBy(tethers.listed.get(next))
          .filter(position -> rules.canJoin(position, placed))
          .findFirst()
          .ifPresent(placed::add);
    }
    return placed.size();
  }

  /** Why so many drones found no cables of their own, with the remedy. */
  String whyNoRoomFor(int drones) {
    int anchors = tethers.listed.size();
    if (anchors > 0 && anchors < drones) {
      return "%d tethered drones need an anchor each, and anchors lists %d. List more, or take fewer drones."
          .formatted(drones, anchors);
    }
    return "There is no room for %d drones with an anchor each and their cables separation_m apart. Lower it, take fewer drones, or %s.%s"
        .formatted(
            drones,
            anchors > 0 ? "list anchors that are further apart" : "widen the area",
            unusable().map(" "::concat).orElse(""));
  }

  private Stream<Point3> heldBy(Anchor anchor) {
    return tethers
        .around(anchor)
        .map(airspace::clamp)
        .filter(position -> tethers.holds(anchor, position) && airspace.allows(position));
  }

  private String cause(Anchor anchor) {
    Point3 above = tethers.around(anchor).findFirst().orElseThrow();
    Point3 position = new Point3(above.x(), above.y(), airspace.clamp(above).z());
    return airspace.violation(position).orElse("would have its cable blocked")
        + airspace
            .zoneAt(position)
            .map(zone -> " (" + NoPositionAdvice.described(zone) + ")")
            .orElse("");
  }
}

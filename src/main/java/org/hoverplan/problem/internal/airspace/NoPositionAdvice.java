package org.hoverplan.problem.internal.airspace;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.NoFlyZone;

/** Says which zones and rules leave an airspace with no position, by trying a lattice over it. */
public final class NoPositionAdvice {
  private static final int COLUMNS_PER_SIDE = 16;
  private static final int HEIGHTS = 5;
  private static final int MOST_NAMED = 5;

  /** A remedy for each {@linkplain Airspace#violation violation}, by a phrase in it. */
  private static final List<Map.Entry<String, String>> REMEDIES =
      List.of(
          Map.entry("is in a no-fly", "name in no_fly_except the zones that you may fly in"),
          Map.entry("no_fly_margin_m", "lower no_fly_margin_m"),
          Map.entry("clearance", "lower clearance_m"),
          Map.entry("base station", "move base_station or ease backhaul"),
          Map.entry("seen from", "move launch or ease require_pilot_sight"),
          Map.entry("endurance_min", "move launch or raise endurance_min"),
          Map.entry("safe route", "move launch"));

  private final Airspace airspace;
  private final ZoneIndex outlines;
  private final ZoneIndex margins;
  private final City city;

  /** {@code margins} holds the zones with their margin. */
  public NoPositionAdvice(Airspace airspace, ZoneIndex margins, City city) {
    this.airspace = airspace;
    outlines = new ZoneIndex(airspace.zones());
    this.margins = margins;
    this.city = city;
  }

  /** The causes, the commonest first, and their remedies. */
  public String message() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    Map<String, Set<String>> zonesOfCause = new LinkedHashMap<>();
    Rect area = airspace.area();
    Grid grid = Grid.covering(area, Math.max(area.width(), area.depth()) / COLUMNS_PER_SIDE);
    double stepM = (airspace.maxHeightM() - airspace.minHeightM()) / (HEIGHTS - 1);
    for (int level = 0; level < HEIGHTS; level++) {
      for (int cell = 0; cell < grid.size(); cell++) {
        Point3 position =
            airspace.clamp(
                city.pointAt(
                    grid.x(cell % grid.columns()),
                    grid.y(cell / grid.columns()),
                    airspace.minHeightM() + level * stepM));
        airspace
            .violation(position)
            .ifPresent(
                cause -> {
                  counts.merge(cause, 1, Integer::sum);
                  Set<String> zones =
                      zonesOfCause.computeIfAbsent(cause, unused -> new LinkedHashSet<>());
                  zonesAt(position).forEach(zone -> zones.add(described(zone)));
                });
      }
    }
    List<String> causes =
        counts.keySet().stream()
            .sorted(Comparator.comparing(cause -> -counts.getOrDefault(cause, 0)))
            .toList();
    return "No position is allowed for a drone from %s to %s m above the ground. %s. %s"
        .formatted(
            Decimals.digits(airspace.minHeightM(), 6),
            Decimals.digits(airspace.maxHeightM(), 6),
            causes.stream()
                .map(
                    cause ->
                        "%s of the airspace it %s%s"
                            .formatted(
                                Decimals.percent(
                                    counts.getOrDefault(cause, 0)
                                        / (double) (HEIGHTS * grid.size())),
                                cause,
                                listed(zonesOfCause.getOrDefault(cause, Set.of()))))
                .collect(Collectors.joining("; in ", "In ", "")),
            remedies(causes));
  }

  /** The zones that hold the position, or else those whose margins do. */
  private List<NoFlyZone> zonesAt(Point3 position) {
    return (airspace.zoneAt(position).isPresent() ? outlines : margins)
        .allAt(position, position.z() - city.heightOf(position));
  }

  /** A tether is blamed only if it rules out some position that nothing else does. */
  private String remedies(List<String> causes) {
    String ofTether =
        AnchorAdvice.of(airspace)
            .filter(unused -> causes.stream().anyMatch(cause -> cause.contains("anchor")))
            .map(advice -> advice.whyNoPosition() + " Or change")
            .orElse("Change");
    return ofTether
        + " min_height_m, max_height_m or the area"
        + REMEDIES.stream()
            .filter(remedy -> causes.stream().anyMatch(cause -> cause.contains(remedy.getKey())))
            .map(remedy -> ", or " + remedy.getValue())
            .collect(Collectors.joining())
        + ".";
  }

  private static String listed(Set<String> zones) {
    return zones.isEmpty()
        ? ""
        : zones.stream()
            .limit(MOST_NAMED)
            .collect(
                Collectors.joining(
                    "; ",
                    " (",
                    zones.size() > MOST_NAMED
                        ? "; and " + (zones.size() - MOST_NAMED) + " more)"
                        : ")"));
  }

  /** Such as "'heliport', closed from the ground to 150 m AGL". */
  static String described(NoFlyZone zone) {
    boolean hasFloor = Double.isFinite(zone.floor().metres());
    boolean hasTop = Double.isFinite(zone.ceiling().metres());
    String from = "from " + (hasFloor ? described(zone.floor()) : "the ground");
    return "%s, closed %s"
        .formatted(
            zone.id().isEmpty() ? "one with no id" : "'" + zone.id() + "'",
            hasTop
                ? from + " to " + described(zone.ceiling())
                : hasFloor ? from + " up" : "at every height");
  }

  private static String described(NoFlyZone.Limit limit) {
    return Decimals.digits(limit.metres(), 6) + " m " + limit.reference();
  }
}

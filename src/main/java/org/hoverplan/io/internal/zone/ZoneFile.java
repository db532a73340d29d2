package org.hoverplan.io.internal.zone;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hoverplan.city.City;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.source.ReadFailures;
import org.hoverplan.io.internal.zone.ZoneRule.Kind;
import org.hoverplan.problem.NoFlyZone;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Reads the no-fly zones near a place. Whatever a file leaves open is taken the safe way. */
public final class ZoneFile {

  private final ZoneCollector source;
  private final ZoneProjection projection;
  private final Geometry area;
  private final Terrain terrain;
  private final List<String> excepted;
  private final Set<String> unusedExceptions;
  private final List<NoFlyZone> zones = new ArrayList<>();
  private final Map<String, Set<String>> idsOfNote = new LinkedHashMap<>();
  private final Set<String> unreadFields = new LinkedHashSet<>();
  private int far;

  private ZoneFile(ZoneCollector source, City city, Rect area, List<String> excepted) {
    this.source = source;
    this.excepted = excepted;
    this.area =
        PublishedZone.GEOMETRY.toGeometry(
            new Envelope(area.minX(), area.maxX(), area.minY(), area.maxY()));
    projection = new ZoneProjection(city.frame(), area);
    terrain = city.terrain();
    unusedExceptions = new LinkedHashSet<>(excepted);
  }

  /**
   * The zones within about 5 km of the area, a polygon each. What was assumed of those that meet
   * the area, and what was passed over, is added to the warnings.
   *
   * @param excepted the ids, names or kinds of zones in which the drones may fly
   */
  public static List<NoFlyZone> read(
      Path file, City city, Rect area, List<String> excepted, List<String> warnings) {
    return ReadFailures.withinLimits(
        file.toString(),
        () -> new ZoneFile(new ZoneCollector(file, city, warnings), city, area, excepted).read());
  }

  private List<NoFlyZone> read() {
    int published = 0;
    for (ZoneLayer layer : source.read()) {
      UnaryOperator<double[]> toDegrees = layer.toDegrees(source::warn);
      layer
          .zones()
          .forEach(zone -> add(zone, layer, ZoneProjection.moved(zone.shape(), toDegrees)));
      published += layer.zones().size();
    }
    idsOfNote.forEach((note, ids) -> source.warnOf(ids, note));
    if (!unreadFields.isEmpty()) {
      source.warn(
          "%s: passed over %s, which may give a limit, a status or a date. No zone is opened by such a field."
              .formatted(source.file(), String.join(", ", unreadFields)));
    }
    if (far == published) {
      source.warn(
          source.file() + ": no no-fly zone meets the area, or lies near it. Is longitude first?");
    } else if (idsOfNote.isEmpty()
        && zones.stream().noneMatch(zone -> zone.outline().intersects(area))) {
      source.warn(source.file() + ": no no-fly zone meets the area.");
    }
    if (far > 0 && far < published) {
      source.warn(
          "%s: passed over %d of %d outlines, which are far from the area."
              .formatted(source.file(), far, published));
    }
    unusedExceptions.forEach(
        each ->
            source.warn(
                "no_fly_except names '%s', and %s has no such zone."
                    .formatted(each, source.file())));
    return List.copyOf(zones);
  }

  private void add(PublishedZone zone, ZoneLayer layer, Geometry degrees) {
    Kind kind = Kind.of(zone.fields());
    boolean isExcepted = isExcepted(zone, kind);
    boolean isOpen = isExcepted || kind.forbidsNothing();
    List<String> notes = new ArrayList<>();
    double radiusM = zone.isCircle() ? PublishedRadius.metres(zone.fields(), layer, notes::add) : 0;
    Optional<List<Polygon>> outlines = outlines(zone, radiusM, degrees, isOpen);
    if (outlines.isEmpty()) {
      far++;
      return;
    }
    if (isOpen) {
      notes = List.of(isExcepted ? "left open by no_fly_except" : kind.whyOpen());
    } else {
      ZoneRule rule = ZoneRule.of(zone.fields(), layer, terrain, notes::add);
      outlines
          .get()
          .forEach(
              outline ->
                  zones.add(new NoFlyZone(zone.id(), outline, rule.floor(), rule.ceiling())));
    }
    if (outlines.get().stream().anyMatch(area::intersects)) {
      notes.forEach(
          note -> idsOfNote.computeIfAbsent(note, unused -> new LinkedHashSet<>()).add(zone.id()));
      unreadFields.addAll(isOpen ? List.of() : ZoneRule.unreadFields(zone.fields()));
    }
  }

  /**
   * Empty if the zone is far. One that cannot be drawn is refused, unless it is far or harmless.
   */
  private Optional<List<Polygon>> outlines(
      PublishedZone zone, double radiusM, Geometry degrees, boolean harmless) {
    List<Coordinate> possible =
        Arrays.stream(degrees.getCoordinates())
            .filter(point -> Crs.isDegrees(point.x, point.y))
            .toList();
    boolean whole = possible.size() == degrees.getNumPoints();
    Geometry shape = whole ? degrees : PublishedZone.points(possible);
    if (whole && radiusM > 0) {
      if (projection.isFar(possible.get(0), radiusM)) {
        return Optional.empty();
      }
      shape = ZoneProjection.circle(possible.get(0), radiusM);
    }
    Optional<Geometry> near = shape.isEmpty() ? Optional.of(shape) : projection.ifNear(shape);
    if (near.isPresent() && !harmless && !(whole && zone.hasArea() && shape.getDimension() == 2)) {
      throw source.refusal(
          zone.id(),
          zone.isCircle() && whole
              ? "with no radius of 0 to 1000 km"
              : whole && shape.getDimension() < 2
                  ? "with no polygon or radius"
                  : "with no area or impossible coordinates");
    }
    return near.map(projection::toLocal);
  }

  private boolean isExcepted(PublishedZone zone, Kind kind) {
    List<String> matches =
        excepted.stream()
            .filter(
                each ->
                    each.equals(zone.id())
                        || each.equals(zone.name())
                        || Kind.named(each).equals(Optional.of(kind)))
            .toList();
    matches.forEach(unusedExceptions::remove);
    return !matches.isEmpty();
  }
}

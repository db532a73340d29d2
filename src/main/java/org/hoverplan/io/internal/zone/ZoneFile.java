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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Rect;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.source.ReadFailures;
import org.hoverplan.io.internal.zone.PublishedLimit.Side;
import org.hoverplan.io.internal.zone.ZoneRule.Kind;
import org.hoverplan.problem.NoFlyZone;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Reads the no-fly zones near a place. Whatever a file leaves open is taken the safe way. */
public final class ZoneFile {
  private static final int MOST_NAMED = 5;

  private final ZoneCollector source;
  private final ZoneProjection projection;
  private final Geometry area;
  private final boolean hasTerrain;
  private final List<String> excepted;
  private final Set<String> unusedExceptions;
  private final List<NoFlyZone> zones = new ArrayList<>();
  private final Map<String, Set<String>> idsOfNote = new LinkedHashMap<>();
  private int far;

  private ZoneFile(ZoneCollector source, City city, Rect area, List<String> excepted) {
    this.source = source;
    this.excepted = excepted;
    this.area =
        PublishedZone.GEOMETRY.toGeometry(
            new Envelope(area.minX(), area.maxX(), area.minY(), area.maxY()));
    projection = new ZoneProjection(city.frame(), area);
    hasTerrain = !city.terrain().isFlat();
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
        () -> new ZoneFile(new ZoneCollector(file, warnings), city, area, excepted).read());
  }

  private List<NoFlyZone> read() {
    List<PublishedZone> published = source.read();
    UnaryOperator<double[]> toDegrees = toDegrees(published);
    published.forEach(zone -> add(zone, ZoneProjection.moved(zone.shape(), toDegrees)));
    idsOfNote.forEach(
        (note, ids) ->
            source.warn(
                "%s: %d zone%s %s (%s%s)."
                    .formatted(
                        source.file(),
                        ids.size(),
                        ids.size() == 1 ? "" : "s",
                        note,
                        ids.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")),
                        ids.size() > MOST_NAMED ? ", ..." : "")));
    if (far == published.size()) {
      source.warn(
          source.file() + ": no no-fly zone meets the area, or lies near it. Is longitude first?");
    } else if (idsOfNote.isEmpty()
        && zones.stream().noneMatch(zone -> zone.outline().intersects(area))) {
      source.warn(source.file() + ": no no-fly zone meets the area.");
    }
    if (far > 0 && far < published.size()) {
      source.warn(
          "%s: passed over %d of %d outlines, which are far from the area."
              .formatted(source.file(), far, published.size()));
    }
    unusedExceptions.forEach(
        each ->
            source.warn(
                "no_fly_except names '%s', and %s has no such zone."
                    .formatted(each, source.file())));
    return List.copyOf(zones);
  }

  private void add(PublishedZone zone, Geometry degrees) {
    boolean isExcepted = isExcepted(zone);
    Optional<List<Polygon>> outlines =
        outlines(zone, degrees, isExcepted || zone.rule().kind().forbidsNothing());
    if (outlines.isEmpty()) {
      far++;
      return;
    }
    if (outlines.get().stream().anyMatch(area::intersects)) {
      notes(zone.rule(), isExcepted)
          .forEach(
              note ->
                  idsOfNote.computeIfAbsent(note, unused -> new LinkedHashSet<>()).add(zone.id()));
    }
    if (!isExcepted && !zone.rule().kind().forbidsNothing()) {
      for (Polygon outline : outlines.get()) {
        zones.add(
            new NoFlyZone(
                zone.id(),
                outline,
                zone.rule().floor().resolve(Side.FLOOR, hasTerrain),
                zone.rule().ceiling().resolve(Side.CEILING, hasTerrain)));
      }
    }
  }

  /**
   * Empty if the zone is far. One that cannot be drawn is refused, unless it is far or harmless.
   */
  private Optional<List<Polygon>> outlines(PublishedZone zone, Geometry degrees, boolean harmless) {
    List<Coordinate> possible =
        Arrays.stream(degrees.getCoordinates())
            .filter(point -> Crs.isDegrees(point.x, point.y))
            .toList();
    boolean whole = possible.size() == degrees.getNumPoints();
    Geometry shape = whole ? degrees : PublishedZone.points(possible);
    if (whole && zone.isCircle()) {
      if (projection.isFar(possible.get(0), zone.radiusM())) {
        return Optional.empty();
      }
      shape = ZoneProjection.circle(possible.get(0), zone.radiusM());
    }
    Optional<Geometry> near = shape.isEmpty() ? Optional.of(shape) : projection.ifNear(shape);
    if (near.isPresent() && !harmless && !(whole && zone.hasArea() && !shape.isEmpty())) {
      source.drop(
          zone.id(),
          whole && shape.getDimension() < 2
              ? "with no polygon"
              : "with no area or impossible coordinates");
    }
    return near.map(projection::toLocal);
  }

  private List<String> notes(ZoneRule rule, boolean isExcepted) {
    if (isExcepted || rule.kind().forbidsNothing()) {
      return List.of(
          isExcepted
              ? "left open by no_fly_except"
              : "left open, as the kind " + rule.kind() + " forbids nothing");
    }
    List<String> notes = new ArrayList<>();
    Stream.of(rule.floor(), rule.ceiling())
        .forEach(
            limit -> limit.assumption(hasTerrain).ifPresent(note -> notes.add("with " + note)));
    if (rule.kind() != Kind.PROHIBITED) {
      notes.add("of the kind " + rule.kind() + ", closed unless named in no_fly_except");
    }
    if (rule.temporary()) {
      notes.add("in force only at certain times, and taken as always closed");
    }
    return notes;
  }

  private boolean isExcepted(PublishedZone zone) {
    List<String> matches =
        excepted.stream()
            .filter(
                each ->
                    each.equals(zone.id())
                        || each.equals(zone.name())
                        || Kind.named(each).equals(Optional.of(zone.rule().kind())))
            .toList();
    matches.forEach(unusedExceptions::remove);
    return !matches.isEmpty();
  }

  /** The axes are swapped if only that puts the zones where their CRS is used. */
  private UnaryOperator<double[]> toDegrees(List<PublishedZone> published) {
    Crs crs;
    try {
      crs = source.declaredCrs().isEmpty() ? Crs.WGS84 : Crs.named(source.declaredCrs());
    } catch (BadInputException e) {
      throw new BadInputException(source.file() + ": " + e.getMessage() + " Save it in WGS 84.", e)
          .onCommandLine("");
    }
    crs.caveat().ifPresent(caveat -> source.warn(source.file() + ": " + caveat));
    List<Coordinate> corners =
        published.stream()
            .map(zone -> zone.shape().getCoordinate())
            .filter(corner -> corner != null && corner.isValid())
            .limit(100)
            .toList();
    boolean straight =
        corners.isEmpty() || corners.stream().anyMatch(corner -> fits(crs, corner.x, corner.y));
    boolean swap = !straight && corners.stream().anyMatch(corner -> fits(crs, corner.y, corner.x));
    if (swap) {
      source.warn(source.file() + " lists latitude or northing first, and is read that way round.");
    } else if (!straight && crs.equals(Crs.WGS84)) {
      throw new BadInputException(
          source.file() + " is not in its CRS, or names none. Save it in WGS 84.");
    }
    return xy -> crs.lonLat(xy[swap ? 1 : 0], xy[swap ? 0 : 1]);
  }

  private static boolean fits(Crs crs, double x, double y) {
    double[] lonLat = crs.lonLat(x, y);
    return Crs.isDegrees(lonLat[0], lonLat[1]) && crs.isUsedAt(lonLat[0], lonLat[1]);
  }
}

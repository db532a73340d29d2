package org.hoverplan.io.internal.track;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.Track;
import org.hoverplan.io.internal.feature.Role;
import org.hoverplan.io.internal.table.Column;
import org.hoverplan.io.internal.table.Header;
import org.hoverplan.io.internal.table.PointFile;
import org.hoverplan.io.internal.table.PointRules;
import org.hoverplan.io.internal.table.Row;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.jspecify.annotations.Nullable;

/**
 * Reads people's tracks from any file of points, whose rows may come in any order. The earliest
 * time becomes 0.
 */
public final class TrackFile {
  private static final double FURTHEST_M = 20_000;
  private static final double FASTEST_MPS = 100;
  private static final double SLOWEST_MPS = 0.01;

  /** Receivers log some seconds twice, at places up to this far apart. */
  private static final double SAME_PLACE_M = 30;

  private static final PointRules RULES =
      new PointRules() {
        @Override
        public Role role() {
          return Role.oneLayer("tracks", Role.Shape.POINTS, "track|traj|trace");
        }

        @Override
        public boolean readsTracks() {
          return true;
        }

        @Override
        public boolean suits(Header header) {
          return header.names().stream().anyMatch(TrackTimes::isTimeOrDate);
        }

        @Override
        public List<String> ids(List<Row> rows, List<String> usual) {
          return Collections.nCopies(rows.size(), "");
        }
      };

  private final List<Point3> places;
  private final double[] timesS;

  private TrackFile(List<Point3> places, double[] timesS) {
    this.places = places;
    this.timesS = timesS;
  }

  /**
   * At least one track, by id, in the order of their first rows.
   *
   * @param crs the system of the x and y columns, or null for WGS 84
   */
  public static Map<String, Track> read(
      Path file, @Nullable String crs, Instance instance, Consumer<String> warn) {
    PointFile points = PointFile.read(file, crs, instance.city(), RULES);
    List<Column> columns = points.columns();
    TrackFile fixes =
        new TrackFile(
            points.points().stream().map(point -> place(point, instance)).toList(),
            TrackTimes.read(file.toString(), columns, warn));
    List<String> ids =
        TrackIds.read(
            file.toString(),
            columns,
            fixes.timesS,
            tried -> fixes.firstClash(tried).isEmpty(),
            warn);
    fixes
        .firstClash(ids)
        .ifPresent(
            row -> {
              throw new BadInputException(
                  "%s: '%s' is somewhere else at that time. Remove one of the two rows, give the times with their seconds, or tell people apart in a column called id."
                      .formatted(points.points().get(row).place(), ids.get(row)));
            });
    Map<String, Track> tracks = fixes.tracks(ids);
    points.readingWarnings().forEach(warn);
    int twice = ids.size() - tracks.values().stream().mapToInt(track -> track.fixes().size()).sum();
    if (twice > 0) {
      warn.accept(
          "%s: passed over %d of %d rows, which repeat a person's time at much the same place."
              .formatted(file, twice, ids.size()));
    }
    checkSpeeds(file, tracks, warn);
    return tracks;
  }

  private static Point3 place(PointFile.Point point, Instance instance) {
    Point3 place =
        point.position(instance.city(), instance.scenario().get(InstanceKeys.USER_HEIGHT));
    Rect reach = instance.airspace().area().grownBy(FURTHEST_M);
    if (!reach.contains(place.x(), place.y())) {
      throw new BadInputException(
          point.place()
              + ": that point is over 20 km from the area. Check that longitude and latitude are not swapped, and that the map or the area is there.");
    }
    return place;
  }

  /**
   * The first row that puts someone in two places at once. A few fixes that were logged twice do
   * not count.
   */
  private OptionalInt firstClash(List<String> ids) {
    Map<Map.Entry<String, Double>, Point3> seen = new HashMap<>();
    int loggedTwice = 0;
    for (int row = 0; row < timesS.length; row++) {
      Point3 earlier = seen.putIfAbsent(Map.entry(ids.get(row), timesS[row]), places.get(row));
      double apartM = earlier == null ? 0 : earlier.distanceTo(places.get(row));
      if (apartM > SAME_PLACE_M || (apartM > 0 && ++loggedTwice > timesS.length / 4)) {
        return OptionalInt.of(row);
      }
    }
    return OptionalInt.empty();
  }

  private Map<String, Track> tracks(List<String> ids) {
    Map<String, NavigableMap<Double, Track.Fix>> fixesOfId = new LinkedHashMap<>();
    for (int row = 0; row < timesS.length; row++) {
      fixesOfId
          .computeIfAbsent(ids.get(row), unused -> new TreeMap<>())
          .putIfAbsent(timesS[row], new Track.Fix(timesS[row], places.get(row)));
    }
    Map<String, Track> tracks = new LinkedHashMap<>();
    fixesOfId.forEach((id, fixes) -> tracks.put(id, new Track(List.copyOf(fixes.values()))));
    return tracks;
  }

  /** Speeds that no person has suggest times in another unit. */
  private static void checkSpeeds(Path file, Map<String, Track> tracks, Consumer<String> warn) {
    String fastest =
        Collections.max(
                tracks.entrySet(),
                (a, b) -> Double.compare(speedMps(a.getValue()), speedMps(b.getValue())))
            .getKey();
    double mostMps = tracks.values().stream().mapToDouble(TrackFile::speedMps).max().orElseThrow();
    if (mostMps > FASTEST_MPS) {
      warn.accept(
          file
              + ": '"
              + fastest
              + "' moves at over 100 m/s. Are the times in seconds? For minutes, call the column time_min.");
    } else if (mostMps > 0 && mostMps < SLOWEST_MPS) {
      warn.accept(
          file
              + ": nobody moves at 1 cm/s or more. Are the times in seconds? For milliseconds, call the column time_ms.");
    }
  }

  private static double speedMps(Track track) {
    return track.fixes().size() == 1
        ? 0
        : track.route().lengthM() / (track.last().timeS() - track.fixes().get(0).timeS());
  }
}

package org.hoverplan.io.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.Track;
import org.hoverplan.internal.number.TypedNumbers;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;

/**
 * Reads people's tracks: rows of id, time, lon and lat, in any order, and height_m if it is given.
 * A time is seconds, a time of day, or an ISO 8601 date and time. The earliest becomes 0.
 */
public final class TrackFile {
  private static final String[] IDS = {
    "id", "user_id", "track_id", "person_id", "user", "track", "person", "name"
  };
  private static final String[] TIMES = {
    "time", "time_s", "t", "t_s", "seconds", "timestamp", "date_time"
  };
  private static final double FURTHEST_M = 20_000;
  private static final double FASTEST_MPS = 100;
  private static final DateTimeFormatter CLOCK =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern("[uuuu-MM-dd['T'][ ]][uuuu/M/d ][d.M.uuuu ]H:mm[:ss]")
          .optionalStart()
          .appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, true)
          .optionalEnd()
          .appendPattern("[ ][XXX][X]")
          .toFormatter(Locale.ROOT);

  private final City city;
  private final Rect reach;
  private final double defaultHeightM;
  private final Map<String, NavigableMap<Double, Point3>> placesOfId = new LinkedHashMap<>();
  private String firstKindOfTime = "";

  private TrackFile(Instance instance) {
    city = instance.city();
    defaultHeightM = instance.scenario().get(InstanceKeys.USER_HEIGHT);
    reach = instance.airspace().area().grownBy(FURTHEST_M);
  }

  /** At least one track, by id, in the order of their first rows. */
  public static Map<String, Track> read(Path file, Instance instance, Consumer<String> warn) {
    TrackFile reader = new TrackFile(instance);
    TableSource.read(
        file,
        TrackFile::isHeader,
        warn,
        (text, source) ->
            reader.read(Table.open(text, source, TrackFile::isHeader, "id, time, lon and lat")));
    double startS =
        reader.placesOfId.values().stream()
            .mapToDouble(NavigableMap::firstKey)
            .min()
            .orElseThrow(
                () ->
                    new BadInputException(
                        file + " has a header but no rows. Add one for each person and time."));
    Map<String, Track> tracks = new LinkedHashMap<>();
    reader.placesOfId.forEach(
        (id, places) ->
            tracks.put(
                id,
                new Track(
                    places.entrySet().stream()
                        .map(at -> new Track.Fix(at.getKey() - startS, at.getValue()))
                        .toList())));
    tracks.entrySet().stream()
        .filter(
            each ->
                each.getValue().route().lengthM() > FASTEST_MPS * each.getValue().last().timeS())
        .map(Map.Entry::getKey)
        .findFirst()
        .ifPresent(
            id ->
                warn.accept(
                    file + ": '" + id + "' moves at over 100 m/s. Are the times in seconds?"));
    return tracks;
  }

  private static boolean isHeader(Header header) {
    return header.has(IDS) && header.has(TIMES) && LonLatColumns.find(header, "").isPresent();
  }

  private void read(Table table) throws IOException {
    int idColumn = table.header().find(IDS);
    int timeColumn = table.header().find(TIMES);
    LonLatColumns position = LonLatColumns.find(table.header(), "").orElseThrow();
    table.forEach(
        row -> {
          String id =
              Normalizer.normalize(
                  CsvWriter.unguarded(row.soleText(idColumn)), Normalizer.Form.NFC);
          if (id.isEmpty()) {
            throw row.badCell(idColumn, "Give each row the id of its person.");
          }
          Point3 place = place(row, position);
          Point3 earlier =
              placesOfId
                  .computeIfAbsent(id, unused -> new TreeMap<>())
                  .put(seconds(row, timeColumn, position.decimalMark(row)), place);
          if (earlier != null && !earlier.equals(place)) {
            throw row.badCell(
                timeColumn,
                "'" + id + "' is somewhere else at that time. Remove one of the two rows.");
          }
        });
  }

  private Point3 place(Row row, LonLatColumns position) {
    double[] lonLat = position.read(row);
    double[] xy = city.frame().toLocal(lonLat[0], lonLat[1]);
    if (!reach.contains(xy[0], xy[1])) {
      throw row.badCell(
          position.lonColumn(),
          "That point is over 20 km from the area. Check that longitude and latitude are not swapped, and that the map or the area is there.");
    }
    return city.pointAt(
        xy[0],
        xy[1],
        row.header()
            .quantity("height_m")
            .in(row, position.decimalMark(row))
            .orElse(defaultHeightM));
  }

  private double seconds(Row row, int column, char decimalMark) {
    double seconds = TypedNumbers.number(row.soleText(column), decimalMark);
    String kind = "seconds";
    if (Double.isNaN(seconds)) {
      TemporalAccessor time = clockTime(row, column);
      boolean dated = time.isSupported(ChronoField.EPOCH_DAY);
      kind = dated ? "a date and time" : "a time of day";
      seconds =
          time.getLong(ChronoField.NANO_OF_DAY) / 1e9
              + (dated ? 86_400.0 * time.getLong(ChronoField.EPOCH_DAY) : 0)
              - (time.isSupported(ChronoField.OFFSET_SECONDS)
                  ? time.get(ChronoField.OFFSET_SECONDS)
                  : 0);
    }
    firstKindOfTime = firstKindOfTime.isEmpty() ? kind : firstKindOfTime;
    if (!kind.equals(firstKindOfTime)) {
      throw row.badCell(
          column, "The first row gives " + firstKindOfTime + ". Write all times one way.");
    }
    return seconds;
  }

  private static TemporalAccessor clockTime(Row row, int column) {
    try {
      return CLOCK.parse(TypedNumbers.tidy(row.text(column)));
    } catch (DateTimeParseException e) {
      throw row.badCell(
          column, "Give seconds, or a time such as 14:05:30 or 2025-06-01T14:05:30Z.");
    }
  }
}

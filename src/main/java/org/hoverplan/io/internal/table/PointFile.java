package org.hoverplan.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.hoverplan.BadInputException;
import org.hoverplan.Setting;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.internal.ListedNodes;
import org.jspecify.annotations.Nullable;

/** The users, drones, towers or ground stations of a table, a workbook, GPX or any vector file. */
public final class PointFile {
  private static final double HIGHEST_M = 30_000;
  private static final String[] ID_COLUMNS = {
    "id", "user_id", "drone_id", "station_id", "site_id", "user", "station", "site"
  };

  private static final List<String> STATUS_OR_TIME =
      List.of(
          "status",
          "active",
          "is_active",
          "enabled",
          "online",
          "available",
          "deleted",
          "time",
          "timestamp",
          "date_time",
          "date",
          "hour",
          "valid_from",
          "valid_to",
          "valid_until",
          "start_date",
          "end_date");

  private final String name;
  private final List<Point> points;
  private final List<String> readingWarnings;
  private final boolean assumedCodePage;

  /** One point as its file gives it, in WGS 84 degrees. */
  public static final class Point {
    private final String id;
    private final LocatedRow at;
    private final TableNumbers numbers;

    private Point(String id, LocatedRow at, TableNumbers numbers) {
      this.numbers = numbers;
      this.id = id;
      this.at = at;
    }

    public String id() {
      return id;
    }

    public double lon() {
      return at.lon();
    }

    public double lat() {
      return at.lat();
    }

    /** Where it was read, such as "users.csv, line 7". */
    public String place() {
      return at.row().place();
    }

    /**
     * An optional column, such as "demand_bps", in the unit of that name: empty if the file or the
     * cell lacks it. Text that is no number is refused, and so is a negative value of anything but
     * decibels.
     */
    public OptionalDouble number(String column) {
      return numbers.in(at.row(), column);
    }

    /** The same for the column of this name, held to a setting's range; null if it is empty. */
    public @Nullable Double number(String column, Setting<?> range) {
      OptionalDouble value = number(column);
      if (value.isEmpty()) {
        return null;
      }
      try {
        range.parse(Decimals.exact(value.getAsDouble()));
      } catch (BadInputException e) {
        throw new BadInputException(place() + ": " + e.getMessage(), e);
      }
      return value.getAsDouble();
    }

    public Row row() {
      return at.row();
    }

    /** Its place in the city, which leaves the height to a key if the file gives none. */
    public ListedNodes.Place listedPlace(City city) {
      return new ListedNodes.Place(position(city, 0), number("height_m").isPresent());
    }

    /** Its place in the city, at its own height above the ground or else at the default. */
    public Point3 position(City city, double defaultHeightM) {
      double heightM = number("height_m").orElse(defaultHeightM);
      if (heightM > HIGHEST_M) {
        Row row = at.row();
        throw row.badCell(
            row.header().quantity("height_m").column(),
            row.isShort()
                ? "The row has fewer cells than the header: is one missing before this?"
                : "Give a height above the ground, of at most 30 km.");
      }
      double[] xy = city.frame().toLocal(lon(), lat());
      return city.pointAt(xy[0], xy[1], heightM);
    }
  }

  private PointFile(
      String name, List<Point> points, List<String> readingWarnings, boolean assumedCodePage) {
    this.name = name;
    this.points = points;
    this.readingWarnings = readingWarnings;
    this.assumedCodePage = assumedCodePage;
  }

  private static List<Point> identified(List<LocatedRow> rows, PointRules rules) {
    List<Point> points = new ArrayList<>();
    List<String> ids = rules.ids(rows.stream().map(LocatedRow::row).toList(), ids(rows));
    TableNumbers numbers = new TableNumbers(rows);
    Map<String, Row> rowOfId = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i).row();
      String id = ids.get(i).isEmpty() ? String.valueOf(i + 1) : ids.get(i);
      Row earlier = rowOfId.putIfAbsent(id, row);
      if (earlier != null) {
        throw new BadInputException(
            "%s: the id '%s' is already taken (%s). Give each point an id of its own."
                .formatted(row.place(), id, earlier.place()));
      }
      points.add(new Point(id, rows.get(i), numbers));
    }
    return points;
  }

  /**
   * Reads at least one point, or throws a {@link BadInputException}.
   *
   * @param crs the system of the x and y columns, or null for WGS 84
   * @param city what settles the order of coordinates that the file does not name; null if unknown
   */
  public static PointFile read(Path file, @Nullable String crs, @Nullable City city) {
    return read(file, crs, city, PointRules.USUAL);
  }

  /** The same under rules of the caller's. */
  public static PointFile read(
      Path file, @Nullable String crs, @Nullable City city, PointRules rules) {
    PointCollector found = new PointCollector(file, crs, city, rules);
    found.read();
    return new PointFile(
        file.toString(),
        identified(found.rows(), rules),
        found.warnings(),
        found.assumedCodePage());
  }

  /** Rows that another reader took from the file. */
  public static PointFile of(Path file, List<LocatedRow> rows) {
    return new PointFile(file.toString(), identified(rows, PointRules.USUAL), List.of(), false);
  }

  /** Some of the points, with the ids that they have among all. */
  public PointFile keeping(Predicate<Point> isKept) {
    return new PointFile(
        name, points.stream().filter(isKept).toList(), readingWarnings, assumedCodePage);
  }

  /**
   * In the file's order. Ids are unique: they come from the id column, else from a name column
   * without repeats, else from counting.
   */
  public List<Point> points() {
    return Collections.unmodifiableList(points);
  }

  /**
   * What is probably not as the file's author meant. Ask after the wanted columns have been read,
   * since those that look wanted and were not are among the doubts.
   *
   * @param kind what a point is, such as "user" or "drone"
   * @throws BadInputException if every point is far from the map
   */
  public List<String> warnings(String kind, City city, double defaultHeightM) {
    List<String> ofPlaces =
        PlaceChecks.warnings(kind, points, city, defaultHeightM, assumedCodePage);
    List<String> warnings = readingWarnings();
    warnings.addAll(readingWarnings.size(), ofPlaces);
    // Towers and ground stations have ids and statuses of their own.
    if (List.of("user", "drone", "anchor").contains(kind)) {
      warnings.addAll(unreadFields(kind));
    }
    return warnings;
  }

  /** The part of {@link #warnings} that is not about where the points are. */
  public List<String> readingWarnings() {
    List<String> warnings = new ArrayList<>(readingWarnings);
    warnings.addAll(ColumnChecks.warnings(name, points));
    points.stream().findFirst().ifPresent(any -> warnings.addAll(any.numbers.doubts(name)));
    return warnings;
  }

  /** Every column, through all the points. */
  public List<Column> columns() {
    return Column.allOf(points.stream().map(Point::row).toList());
  }

  /**
   * A second column of ids, and a status or a time by which the author may have meant only some
   * rows to count.
   */
  private List<String> unreadFields(String kind) {
    List<String> warnings = new ArrayList<>();
    List<Column> columns = columns();
    List<Column> ids =
        Column.named(columns, List.of("id", kind + "_id", "person_id", "device_id", "vehicle_id"));
    List<String> taken = points.stream().map(Point::id).toList();
    List<Column> others = ids.stream().filter(column -> !column.texts().equals(taken)).toList();
    if (!others.isEmpty() && others.size() < ids.size()) {
      warnings.add(
          "%s: each row is one %s, named by %s, and %s is not read."
              .formatted(
                  name,
                  kind,
                  Column.names(ids.stream().filter(column -> !others.contains(column)).toList()),
                  Column.names(others)));
    }
    List<Column> filters =
        Column.named(columns, STATUS_OR_TIME).stream().filter(Column::varies).toList();
    if (!filters.isEmpty()) {
      warnings.add(
          "%s: %s is not read, so all %d rows count as %ss at once. Remove those that should not.%s"
              .formatted(
                  name,
                  Column.names(filters),
                  points.size(),
                  kind,
                  kind.equals("user") ? " People who move are tracks, for a simulation." : ""));
    }
    return warnings;
  }

  private static List<String> ids(List<LocatedRow> rows) {
    List<String> ids = column(rows, ID_COLUMNS);
    if (!ids.stream().allMatch(String::isEmpty)) {
      return ids;
    }
    List<String> names = column(rows, "name", "label", "drone");
    return names.stream().distinct().count() == names.size() ? names : ids;
  }

  private static List<String> column(List<LocatedRow> rows, String... names) {
    Map<Header, Integer> columnOf = new HashMap<>();
    return rows.stream()
        .map(LocatedRow::row)
        .map(row -> row.text(columnOf.computeIfAbsent(row.header(), header -> header.find(names))))
        .map(CsvWriter::unguarded)
        .toList();
  }
}

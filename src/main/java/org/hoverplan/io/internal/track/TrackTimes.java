package org.hoverplan.io.internal.track;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.number.NumberColumn;
import org.hoverplan.io.internal.table.Column;
import org.hoverplan.io.internal.table.Header;

/**
 * Finds the times of a file's rows, and reads them as seconds since the earliest. The column is
 * judged as a whole.
 */
final class TrackTimes {
  /** The best names come first. Any other that matches {@link #TIME} follows them. */
  private static final List<String> NAMES =
      List.of("time", "time_s", "t", "t_s", "seconds", "timestamp", "date_time");

  private static final Pattern TIME =
      Pattern.compile(
          "(?!.*(zone|offset|frame)).*(time|zeit|epoch|elapsed|unix|tijd|heure|時刻|日時|时间|时刻|시간|время).*"
              + "|ts|tst|utc|when|begin|(fecha|data)?h?ora|tiempo|temps|tempo|czas|tid|aika|(created|recorded|updated|captured|observed)at"
              + "|(ts?)?(ms|secs?|(milli)?seconds?|millis|min(utes?)?)");
  private static final Pattern DATE =
      Pattern.compile(
          "(gps|utc|local)?(date|day|datum|fecha|data|日付|日期|날짜|дата)(utc|local|gmt|[dmy]{6,8})?");

  /** A unit counts only as a word of its own in the name, or straight after the word for time. */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)(?:^|[^\\p{L}]|time|stamp|epoch|unix|elapsed)(?:(ms|msec|milli(?:second)?s)|([uµμ]s|usec|micro(?:second)?s)|(ns|nano(?:second)?s)|(min(?:ute)?s?)|(h|hours?))\\W*$");

  private static final double[] UNITS_S = {1e-3, 1e-6, 1e-9, 60, 3600};

  private final String file;
  private final Column times;
  private final Optional<Column> dates;
  private final Consumer<String> warn;

  private TrackTimes(String file, Column times, Optional<Column> dates, Consumer<String> warn) {
    this.file = file;
    this.times = times;
    this.dates = dates;
    this.warn = warn;
  }

  /** Whether a column's name suggests a time or a date. */
  static boolean isTimeOrDate(String name) {
    return NAMES.contains(Header.key(name)) || matches(TIME, name) || matches(DATE, name);
  }

  /** One time for each row. */
  static double[] read(String file, List<Column> columns, Consumer<String> warn) {
    List<Column> dates = columns.stream().filter(column -> matches(DATE, column.name())).toList();
    List<Column> found =
        Stream.of(
                Column.named(columns, NAMES).stream(),
                columns.stream().filter(column -> matches(TIME, column.name())),
                dates.stream().filter(column -> TypedTime.parse(column.text(0)).isPresent()))
            .flatMap(each -> each)
            .distinct()
            .toList();
    if (found.isEmpty()) {
      throw new BadInputException(
          file
              + " gives no times. Add a column called time, with seconds, or a time such as 14:05:30 or 2025-06-01T14:05:30Z.");
    }
    // A trip's start time, or a workbook's date, is the same from row to row.
    List<Column> changing = found.stream().filter(Column::varies).toList();
    Column times = (changing.isEmpty() ? found : changing).get(0);
    List<Column> unread =
        new ArrayList<>(
            Stream.concat(changing.stream(), dates.stream().filter(Column::varies))
                .distinct()
                .toList());
    Optional<Column> date =
        Stream.concat(dates.stream(), found.stream())
            .filter(column -> !column.equals(times) && DateColumn.isDate(dateIn(column.text(0))))
            .findFirst()
            .filter(
                unused ->
                    TypedTime.parse(times.text(0))
                        .filter(time -> time.date().isEmpty())
                        .isPresent());
    unread.remove(times);
    date.ifPresent(unread::remove);
    if (!unread.isEmpty()) {
      warn.accept(
          "%s: the times are taken from %s, and %s is not read. If that is wrong, remove or rename a column."
              .formatted(file, times.name(), Column.names(unread)));
    }
    double[] seconds = new TrackTimes(file, times, date, warn).seconds();
    double startS = Arrays.stream(seconds).min().orElseThrow();
    // Rounding to microseconds drops the noise of large numbers.
    return Arrays.stream(seconds).map(each -> Math.rint((each - startS) * 1e6) / 1e6).toArray();
  }

  private double[] seconds() {
    List<String> cells = times.texts();
    NumberColumn numbers = NumberColumn.of(cells).orFractions();
    if (Double.isNaN(numbers.number(cells.get(0)))
        || cells.stream().allMatch(TypedTime.COMPACT.asMatchPredicate())) {
      return fromClocks();
    }
    double[] values = cells.stream().mapToDouble(numbers::number).toArray();
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row])) {
        throw badTime(row, "a number");
      }
    }
    // Loggers write seconds to three decimals, so only a comma or a mix with whole hundreds is in
    // doubt.
    if (!cells.stream().allMatch(cell -> cell.matches("\\d+\\.\\d{3,}"))) {
      numbers.doubt().ifPresent(doubt -> warn.accept(inColumn() + ", " + doubt));
    }
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double unitS = unitS(range);
    return Arrays.stream(values)
        .map(value -> Math.rint((value - range.getMin()) * unitS * 1e6) / 1e6)
        .toArray();
  }

  /**
   * By the column's name, else by the size of the numbers: 1e11 seconds after 1970 is the year
   * 5138.
   */
  private double unitS(DoubleSummaryStatistics range) {
    Matcher named = UNIT.matcher(times.name());
    if (named.find()) {
      return UNITS_S[
          IntStream.range(0, UNITS_S.length)
              .filter(unit -> named.group(unit + 1) != null)
              .findFirst()
              .orElseThrow()];
    }
    double least = range.getMin();
    boolean isSerialDate = least > 30_000 && range.getMax() < Math.min(70_000, least + 7);
    boolean isShareOfDay = least > 0 && range.getMax() < Math.min(2, least + 0.5);
    if ((isSerialDate || isShareOfDay)
        && times.texts().stream().anyMatch(cell -> cell.matches("\\d+[.,]\\d{5,}"))) {
      warn.accept(
          "%s, '%s' is read in days, as spreadsheets count time. For another unit, format or convert the column."
              .formatted(inColumn(), times.text(0)));
      return TypedTime.DAY_S;
    }
    return least >= 1e17 ? 1e-9 : least >= 1e14 ? 1e-6 : least >= 1e11 ? 1e-3 : 1;
  }

  private double[] fromClocks() {
    List<TypedTime> clocks = new ArrayList<>();
    Set<String> validDates = new HashSet<>();
    for (int row = 0; row < times.size(); row++) {
      TypedTime clock = clockAt(row);
      if (row > 0 && clock.date().isEmpty() != clocks.get(0).date().isEmpty()) {
        throw badTime(row, clock.date().isEmpty() ? "a date and time" : "a time of day");
      }
      if ((dates.isPresent() || !clock.date().isEmpty())
          && validDates.add(clock.date())
          && !DateColumn.isDate(clock.date())) {
        throw dates.orElse(times).badCell(row, "Give a date such as 2025-06-01.");
      }
      clocks.add(clock);
    }
    Map<String, LocalDate> days =
        validDates.isEmpty()
            ? Map.of()
            : DateColumn.read(
                clocks.stream().map(TypedTime::date).distinct().toList(),
                file + ": in " + dates.orElse(times).name(),
                warn);
    List<String> zones = clocks.stream().map(TypedTime::zone).distinct().toList();
    if (zones.size() > 1 && zones.contains("")) {
      warn.accept(inColumn() + ", only some times name their zone. The others are taken as UTC.");
    }
    LocalDate firstDay = days.getOrDefault(clocks.get(0).date(), LocalDate.EPOCH);
    double[] seconds = new double[clocks.size()];
    for (int row = 0; row < seconds.length; row++) {
      TypedTime clock = clocks.get(row);
      LocalDate day = days.getOrDefault(clock.date(), firstDay);
      int at = row;
      int offsetS =
          zones.size() == 1
              ? 0
              : clock
                  .offsetS(day.atStartOfDay().plusSeconds((long) clock.secondOfDay()))
                  .orElseThrow(
                      () ->
                          times.badCell(
                              at,
                              "The rows' time zones differ, so give each as an offset, such as +02:00."));
      seconds[row] =
          TypedTime.DAY_S * (day.toEpochDay() - firstDay.toEpochDay())
              + clock.secondOfDay()
              - offsetS;
    }
    return days.isEmpty() ? overMidnight(seconds) : seconds;
  }

  /** A date alone is its midnight, which spreadsheets and pandas leave out. */
  private TypedTime clockAt(int row) {
    String text = times.text(row);
    TypedTime clock =
        TypedTime.parse(text)
            .or(
                () ->
                    Optional.of(new TypedTime(text, 0, ""))
                        .filter(unused -> DateColumn.isDate(text)))
            .orElseThrow(() -> badTime(row, "a time on the clock"));
    return dates
        .map(column -> new TypedTime(dateIn(column.text(row)), clock.secondOfDay(), clock.zone()))
        .orElse(clock);
  }

  /**
   * Times with no date pass midnight if that makes the tracks far shorter, or makes them shorter
   * and the rows' order agrees. They then begin after the day's longest pause.
   */
  private double[] overMidnight(double[] seconds) {
    double[] sorted = Arrays.stream(seconds).sorted().toArray();
    double startS = sorted[0];
    double pauseS = sorted[0] + TypedTime.DAY_S - sorted[sorted.length - 1];
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] - sorted[i - 1] > pauseS) {
        pauseS = sorted[i] - sorted[i - 1];
        startS = sorted[i];
      }
    }
    double cutS = startS;
    double[] turned =
        Arrays.stream(seconds).map(each -> each < cutS ? each + TypedTime.DAY_S : each).toArray();
    if (startS == sorted[0] || pauseS > 20 * 3600) {
      return turned;
    }
    boolean isOrdered =
        IntStream.range(1, turned.length).allMatch(row -> turned[row] >= turned[row - 1]);
    if (isOrdered || (pauseS > 12 * 3600 && seconds[0] >= startS)) {
      warn.accept(
          inColumn()
              + ", the times are taken to pass midnight. If they are all of one day, add a column called date.");
      return turned;
    }
    return seconds;
  }

  private BadInputException badTime(int row, String kindOfFirst) {
    String text = times.text(row);
    boolean isOtherKind =
        row > 0 && (TypedTime.parse(text).isPresent() || text.matches("[\\d.,]+"));
    return times.badCell(
        row,
        isOtherKind
            ? "The first row gives " + kindOfFirst + ". Write all times one way."
            : "Give seconds, or a time such as 14:05:30 or 2025-06-01T14:05:30Z.");
  }

  private String inColumn() {
    return file + ": in " + times.name();
  }

  private static String dateIn(String cell) {
    return TypedTime.parse(cell).map(TypedTime::date).orElse(cell);
  }

  private static boolean matches(Pattern pattern, String name) {
    return pattern.matcher(Header.key(name)).matches();
  }
}

package org.hoverplan.io.internal.track;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.internal.number.TypedNumbers;

/**
 * One cell's time, cut into its parts. The date stays text, since only its column tells how to read
 * it.
 *
 * @param date empty if there is none
 * @param secondOfDay which may pass 24 hours, as in a timetable
 * @param zone empty, or such as "Z", "+02:00" or "CEST"
 */
record TypedTime(String date, double secondOfDay, String zone) {
  static final double DAY_S = 86_400;

  private static final int LONGEST = 100;
  private static final Pattern PARTS =
      Pattern.compile(
          "(?i)(?<date>.*?)(?:(?<=\\d)T|[ ,_:]*)(?:(?<before>午前|午後|오전|오후|上午|下午) ?)?(?<!\\d)"
              + "(?<clock>\\d{1,2}(?::[0-5]\\d(?::[0-5]\\d(?:[.,]\\d{1,9})?)?|(?<=[ T]\\d{1,2})\\.[0-5]\\d\\.[0-5]\\d))"
              + " ?(?:(?<half>[AP])\\.? ?M\\b\\.?)?"
              + " ?(?<zone>(?:UTC|GMT)? ?[+-]\\d{1,2}(?::?\\d\\d)?|[A-Z][A-Z/_]*)?"
              + "(?: ?[(\\[][^\\d]*| [A-Z]{3,4})?(?<year> \\d{4})?");

  /** ISO 8601's basic form, with or without its T. */
  static final Pattern COMPACT =
      Pattern.compile(
          "((?:19|20)\\d\\d[01]\\d[0-3]\\d)[T _-]?([0-2]\\d)([0-5]\\d)([0-5]\\d)?(?!\\d)(.*)");

  private static final DateTimeFormatter CLOCK =
      new DateTimeFormatterBuilder()
          .appendPattern("H:mm[:ss]")
          .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.LENIENT);

  /** Empty if the text has no time of day. */
  static Optional<TypedTime> parse(String typed) {
    String text = TypedNumbers.tidy(typed).replaceAll("\\s+", " ");
    Matcher compact = COMPACT.matcher(text);
    if (compact.matches()) {
      text = compact.replaceFirst(compact.group(4) == null ? "$1 $2:$3$5" : "$1 $2:$3:$4$5");
    }
    Matcher parts = PARTS.matcher(text);
    if (text.length() > LONGEST || !parts.matches()) {
      return Optional.empty();
    }
    String clock = parts.group("clock");
    TemporalAccessor time =
        CLOCK.parse(clock.contains(":") ? clock.replace(',', '.') : clock.replace('.', ':'));
    double seconds =
        LocalTime.from(time).toNanoOfDay() / 1e9
            + DAY_S * time.query(DateTimeFormatter.parsedExcessDays()).get(ChronoUnit.DAYS);
    String half = group(parts, "half") + group(parts, "before");
    if (!half.isEmpty()) {
      seconds = seconds % (DAY_S / 2) + (half.matches("[Pp]|午後|오후|下午") ? DAY_S / 2 : 0);
    }
    return Optional.of(
        new TypedTime(parts.group("date") + group(parts, "year"), seconds, group(parts, "zone")));
  }

  /**
   * Seconds ahead of UTC at that local time. Empty for a name such as IST, which many zones have.
   */
  OptionalInt offsetS(LocalDateTime local) {
    String id = zone.replace(" ", "").replaceFirst("([+-])(\\d:)", "$10$2");
    try {
      return OptionalInt.of(
          id.isEmpty()
              ? 0
              : ZoneId.of(id.contains("/") ? id : id.toUpperCase(Locale.ROOT))
                  .getRules()
                  .getOffset(local)
                  .getTotalSeconds());
    } catch (DateTimeException e) {
      return OptionalInt.empty();
    }
  }

  private static String group(Matcher parts, String name) {
    return parts.group(name) == null ? "" : parts.group(name);
  }
}

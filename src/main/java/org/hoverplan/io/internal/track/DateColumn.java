package org.hoverplan.io.internal.track;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;

/**
 * Reads a column's dates, judged together: 1/6/2025 is in June beside 31/5/2025, and in January
 * beside 1/13/2025. Only the days between them matter, so one date alone is never in doubt.
 */
final class DateColumn {
  /** Forms that cannot be taken for each other. Any run of punctuation has become one space. */
  private static final List<DateTimeFormatter> PLAIN =
      Stream.concat(
              Stream.of("uuuu M d", "uuuuMMdd").map(form -> formatter(form, "en")),
              Stream.of("en", "de", "fr", "es", "it", "nl", "pt")
                  .flatMap(
                      language ->
                          Stream.of(
                                  "d MMMM uuuu",
                                  "d MMM uuuu",
                                  "MMMM d uuuu",
                                  "MMM d uuuu",
                                  "d MMM uu",
                                  "uuuu MMM d")
                              .map(form -> formatter("[EEEE ][EEE ]" + form, language))))
          .toList();

  /** Forms of which a column can have only one. */
  private static final List<DateTimeFormatter> RIVALS =
      Stream.of("d M uuuu", "M d uuuu", "d M uu", "M d uu", "uu M d")
          .map(form -> formatter(form, "en"))
          .toList();

  /** A date cell that has lost its format counts days from this one. */
  private static final LocalDate SPREADSHEET_DAY_0 = LocalDate.of(1899, 12, 30);

  private DateColumn() {}

  /** Whether the text is a date in some form. */
  static boolean isDate(String text) {
    return RIVALS.stream().anyMatch(rival -> parse(text, rival).isPresent());
  }

  /**
   * The day of each text. Of several readings, one in which the days follow each other is taken,
   * with a warning.
   *
   * @param column such as "tracks.csv: in time", to begin a message
   * @throws BadInputException if no one order of day and month fits, or several do
   */
  static Map<String, LocalDate> read(List<String> texts, String column, Consumer<String> warn) {
    List<Map<String, LocalDate>> readings = new ArrayList<>();
    for (DateTimeFormatter rival : RIVALS) {
      Map<String, LocalDate> days = new HashMap<>();
      texts.forEach(text -> parse(text, rival).ifPresent(day -> days.put(text, day)));
      if (days.size() == texts.size()) {
        readings.add(days);
      }
    }
    String remedy = " Write dates as 2025-06-01.";
    Map<String, LocalDate> shortest =
        readings.stream()
            .min(Comparator.comparingLong(DateColumn::spanDays))
            .orElseThrow(
                () ->
                    new BadInputException(
                        column + ", some dates have the day first and some the month." + remedy));
    if (readings.stream().anyMatch(other -> spanDays(other) != spanDays(shortest))) {
      String last = texts.get(texts.size() - 1);
      String doubt =
          "%s, '%s' and '%s' may have the day or the month first."
              .formatted(column, texts.get(0), last);
      if (spanDays(shortest) >= Set.copyOf(shortest.values()).size()) {
        throw new BadInputException(doubt + remedy);
      }
      warn.accept(
          "%s They are read as %s and %s, so that the days follow each other.%s"
              .formatted(doubt, shortest.get(texts.get(0)), shortest.get(last), remedy));
    }
    return shortest;
  }

  private static long spanDays(Map<String, LocalDate> days) {
    return ChronoUnit.DAYS.between(Collections.min(days.values()), Collections.max(days.values()));
  }

  /** With points between its numbers, a date has the day first, wherever it was written. */
  private static Optional<LocalDate> parse(String text, DateTimeFormatter rival) {
    if (text.matches("[3-6]\\d{4}")) {
      return Optional.of(SPREADSHEET_DAY_0.plusDays(Integer.parseInt(text)));
    }
    String words =
        text.replaceAll("(?i)\\bde\\b|\\bat$|[-/.,:\\s年月日년월일]", " ").replaceAll(" +", " ").strip();
    DateTimeFormatter order =
        text.matches("\\d\\d?\\. ?\\d\\d?\\. ?\\d{4}\\.?") ? RIVALS.get(0) : rival;
    for (DateTimeFormatter form : Stream.concat(Stream.of(order), PLAIN.stream()).toList()) {
      try {
        return Optional.of(LocalDate.parse(words, form));
      } catch (DateTimeParseException e) {
        // The next form may fit.
      }
    }
    return Optional.empty();
  }

  private static DateTimeFormatter formatter(String form, String language) {
    return new DateTimeFormatterBuilder()
        .parseCaseInsensitive()
        .appendPattern(form)
        .toFormatter(Locale.forLanguageTag(language))
        .withResolverStyle(ResolverStyle.STRICT);
  }
}

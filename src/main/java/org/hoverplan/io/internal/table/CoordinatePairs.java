package org.hoverplan.io.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.number.TypedAngles;
import org.hoverplan.internal.number.TypedNumbers;
import org.jspecify.annotations.Nullable;

/**
 * Positions that are written as one text, as in "48.8506, 2.3510". Which number is the latitude is
 * told by the letters of the hemispheres, else by the column's name, else by where the map is.
 */
final class CoordinatePairs {
  private static final int LONGEST = 120;
  private static final Pattern CUT = Pattern.compile("[,;/|\\s]|(?<=[NSEW])|(?=[NSEW])");

  /** What a column's name says. */
  enum Order {
    LAT_LON,
    LON_LAT,
    UNKNOWN
  }

  /** Two angles in degrees, in the order written unless their letters said which is which. */
  record Pair(double first, double second, Order order, char decimalMark) {
    boolean isPossibleAs(Order assumed) {
      return Math.abs(lat(assumed)) <= 90 && Math.abs(lon(assumed)) <= 180;
    }

    double lat(Order assumed) {
      return (order == Order.UNKNOWN ? assumed : order) == Order.LAT_LON ? first : second;
    }

    double lon(Order assumed) {
      return (order == Order.UNKNOWN ? assumed : order) == Order.LAT_LON ? second : first;
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final List<Pair> pairs = new ArrayList<>();

  /** Empty unless there is exactly one way to read the text as two angles. */
  static Optional<Pair> parse(String typed) {
    if (typed.length() > LONGEST) {
      return Optional.empty();
    }
    String text = TypedNumbers.tidy(typed).replaceAll("^[(\\[\"]|[)\\]]$", "");
    Set<Pair> readings = new HashSet<>();
    for (Matcher cut = CUT.matcher(text); cut.find(); ) {
      pair(trimmed(text.substring(0, cut.start())), trimmed(text.substring(cut.end())))
          .ifPresent(readings::add);
    }
    return readings.size() == 1 ? readings.stream().findFirst() : Optional.empty();
  }

  void add(Row row, Pair pair) {
    rows.add(row);
    pairs.add(pair);
  }

  /** Hands over all that were added, in one order for the whole file. */
  void forEach(Order named, @Nullable City city, Consumer<LocatedRow> sink) {
    Order order = named == Order.UNKNOWN ? likelyOrder(city) : named;
    for (int i = 0; i < pairs.size(); i++) {
      Pair pair = pairs.get(i);
      if (!pair.isPossibleAs(order)) {
        throw new BadInputException(
            "%s: latitude %s, longitude %s is no place. Are they swapped?"
                .formatted(
                    rows.get(i).place(),
                    Decimals.digits(pair.lat(order), 9),
                    Decimals.digits(pair.lon(order), 9)));
      }
      sink.accept(
          new LocatedRow(rows.get(i), pair.lon(order), pair.lat(order), pair.decimalMark()));
    }
  }

  private Order likelyOrder(@Nullable City city) {
    List<Pair> unlettered = pairs.stream().filter(pair -> pair.order() == Order.UNKNOWN).toList();
    if (unlettered.isEmpty()) {
      return Order.LAT_LON;
    }
    List<BiPredicate<Pair, Order>> tests = new ArrayList<>(List.of(Pair::isPossibleAs));
    if (city != null) {
      for (double marginM : new double[] {PlaceChecks.MARGIN_M, PlaceChecks.ELSEWHERE_M}) {
        tests.add(
            (pair, order) -> PlaceChecks.isWithin(marginM, city, pair.lon(order), pair.lat(order)));
      }
    }
    for (BiPredicate<Pair, Order> test : tests) {
      long latFirst = unlettered.stream().filter(pair -> test.test(pair, Order.LAT_LON)).count();
      long lonFirst = unlettered.stream().filter(pair -> test.test(pair, Order.LON_LAT)).count();
      if (Math.min(latFirst, lonFirst) == 0 && latFirst != lonFirst) {
        return latFirst > 0 ? Order.LAT_LON : Order.LON_LAT;
      }
    }
    throw new BadInputException(
        rows.get(0).place()
            + ": neither the file nor the map tells whether the latitude or the longitude comes first. Head the columns lat,lon or lon,lat.");
  }

  private static String trimmed(String half) {
    return half.replaceAll("^[,;/|\\s]+|[,;/|\\s]+$", "");
  }

  /** Both halves must be written alike: with letters, or with as many numbers as each other. */
  private static Optional<Pair> pair(String first, String second) {
    double a = TypedAngles.degrees(first, "NSEW");
    double b = TypedAngles.degrees(second, "NSEW");
    if (Double.isNaN(a + b) || !form(first).equals(form(second))) {
      return Optional.empty();
    }
    char mark = first.contains(",") ? ',' : '.';
    if (Double.isNaN(TypedAngles.degrees(first, ""))) {
      boolean latFirst = TypedAngles.isMarked(first, "NS");
      return TypedAngles.isMarked(second, latFirst ? "EW" : "NS")
          ? Optional.of(new Pair(a, b, latFirst ? Order.LAT_LON : Order.LON_LAT, mark))
          : Optional.empty();
    }
    return Optional.of(new Pair(a, b, Order.UNKNOWN, mark));
  }

  private static String form(String angle) {
    return angle
        .replaceAll("\\d+([.,]\\d+)?([eE][-+]\\d+)?", "0")
        .replaceAll("[NSEWnew]", "H")
        .replaceAll("[^0H]", "");
  }
}

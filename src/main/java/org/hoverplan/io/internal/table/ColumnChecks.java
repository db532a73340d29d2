package org.hoverplan.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hoverplan.internal.number.Dimension;

/** Finds slips in a file's columns: one that was meant to be read, a missing unit, a short row. */
final class ColumnChecks {
  private static final Pattern HEIGHT_WORDS =
      Pattern.compile(
          "height|altitud|elevation|h[oö]e?he|hauteur|altura|altezza|hoogte|高|^(z|h|alt|ele|elev|a?msl|agl)(m|ft|a?msl)?$");
  private static final Pattern RADIO_WORDS =
      Pattern.compile(
          "demand|bandwidth|throughput|traffic|bps|bits$|^(data|bit)?rate|power|watt|dbm|eirp|leistung|puissance|potencia|^p?tx|hz$");

  private static final Pattern SECTOR_WORDS =
      Pattern.compile("azimut|tilt|bearing|heading|direction|orientation");

  /** Below this, a rate or a bandwidth was probably meant in millions. */
  private static final double SMALL_RATE = 1000;

  /** Up to this, a power was probably meant in watts. */
  private static final double SMALL_POWER = 10;

  private ColumnChecks() {}

  static List<String> warnings(String file, List<PointFile.Point> points) {
    List<String> warnings = new ArrayList<>();
    unreadColumns(file, points).ifPresent(warnings::add);
    warnings.addAll(missingUnits(file, points));
    List<Row> tooShort = points.stream().map(PointFile.Point::row).filter(Row::isShort).toList();
    if (!tooShort.isEmpty()) {
      warnings.add(
          "%s has fewer cells than the header%s. They are read from the left, so check that none is missing in between."
              .formatted(
                  tooShort.get(0).place(),
                  tooShort.size() == 1 ? "" : ", like " + (tooShort.size() - 1) + " more"));
    }
    return warnings;
  }

  private static Optional<String> unreadColumns(String file, List<PointFile.Point> points) {
    Set<String> doubtful = new LinkedHashSet<>();
    Set<String> wanted = new TreeSet<>();
    Map<Header, List<Integer>> suspects = new HashMap<>();
    for (PointFile.Point point : points) {
      Row row = point.row();
      for (int column : suspects.computeIfAbsent(row.header(), ColumnChecks::suspects)) {
        if (!row.text(column).isEmpty()) {
          doubtful.add(row.header().names().get(column));
        }
      }
    }
    suspects
        .keySet()
        .forEach(header -> header.askedFor().forEach(quantity -> wanted.add(quantity.name())));
    return doubtful.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s: passed over %s. The columns that are read are %s, with heights above the ground."
                .formatted(file, String.join(", ", doubtful), String.join(", ", wanted)));
  }

  /**
   * Unread columns that look as if they were meant to be read. Radio columns count only if the
   * command reads some, and never in a plan's own output.
   */
  private static List<Integer> suspects(Header header) {
    boolean radio = header.askedFor().size() > 1 && !header.has("spectral_efficiency");
    boolean sectors =
        header.askedFor().stream().anyMatch(read -> read.dimension() == Dimension.ANGLE);
    return IntStream.range(0, header.names().size())
        .filter(column -> header.askedFor().stream().noneMatch(read -> read.column() == column))
        .filter(
            column -> {
              String key = Header.key(header.names().get(column));
              return HEIGHT_WORDS.matcher(key).find()
                  || (radio && RADIO_WORDS.matcher(key).find())
                  || (sectors && SECTOR_WORDS.matcher(key).find());
            })
        .boxed()
        .toList();
  }

  /** Warns of a column only if every one of its values is suspiciously small. */
  private static List<String> missingUnits(String file, List<PointFile.Point> points) {
    Map<String, Boolean> allSmall = new TreeMap<>();
    for (PointFile.Point point : points) {
      Row row = point.row();
      for (Quantity quantity : row.header().askedFor()) {
        point
            .number(quantity.name())
            .ifPresent(
                value ->
                    allSmall.merge(
                        quantity.name(),
                        Quantity.unitIn(row.text(quantity.column())).isEmpty()
                            && isSmall(quantity, value),
                        Boolean::logicalAnd));
      }
    }
    return allSmall.entrySet().stream()
        .filter(Map.Entry::getValue)
        .map(entry -> file + ": " + advice(entry.getKey()))
        .toList();
  }

  private static boolean isSmall(Quantity quantity, double value) {
    return switch (quantity.dimension()) {
      case FREQUENCY, BIT_RATE -> value < SMALL_RATE;
      case POWER_LEVEL -> !quantity.namesUnit() && value > 0 && value <= SMALL_POWER;
      default -> false;
    };
  }

  private static String advice(String name) {
    Dimension dimension = Dimension.of(name);
    String form =
        switch (dimension) {
          case FREQUENCY -> "every %1$s is under 1000 Hz. For MHz, call the column %1$s_mhz.";
          case BIT_RATE -> "every %1$s is under 1000 bit/s. For Mbit/s, call the column %1$s_mbps.";
          default -> "%1$s names no unit, and is read in dBm. For watts, call the column %1$s_w.";
        };
    return form.formatted(dimension.stemOf(name));
  }
}

package org.hoverplan.io.internal.station;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.internal.table.Header;
import org.hoverplan.io.internal.table.PointFile;
import org.hoverplan.io.internal.table.PointFile.Point;
import org.hoverplan.io.internal.table.Row;

/** Something by which towers are picked, and of which a list may mix several. */
enum TowerTrait {
  OPERATOR(FileKeys.TOWER_OPERATOR, "operators") {
    @Override
    List<String> of(Row row) {
      List<String> operators = new ArrayList<>(parts(row.text(OPERATOR_COLUMNS), ";"));
      String country = row.text("mcc");
      if (!country.isEmpty()) {
        parts(row.text(OpenCellId.NETWORK), ";")
            .forEach(
                network ->
                    operators.add(country + "-" + (network.length() == 1 ? "0" : "") + network));
      }
      return operators;
    }

    /**
     * A code matches however it is padded, and without its country. A name matches by whole words.
     */
    @Override
    boolean matches(String wanted, String own) {
      Matcher code = CODE.matcher(own);
      if (code.matches()) {
        return wanted.matches("(" + code.group(1) + "\\D?)?0*" + code.group(2));
      }
      return Header.key(own).equals(Header.key(wanted)) || words(own).contains(words(wanted));
    }
  },
  GENERATION(FileKeys.TOWER_GENERATION, "generations") {
    @Override
    List<String> of(Row row) {
      return parts(row.text(GENERATION_COLUMNS), "[;,/+]").stream()
          .map(TowerTrait::radioName)
          .distinct()
          .toList();
    }

    @Override
    boolean matches(String wanted, String own) {
      return radioName(wanted).equals(own);
    }
  };

  static final String[] OPERATOR_COLUMNS = {"operator", "carrier", "provider", "mno", "network"};
  static final String[] GENERATION_COLUMNS = {"radio", "generation", "technology", "tech", "rat"};

  private static final Pattern CODE = Pattern.compile("(\\d{3})-0*(\\d+)");
  private static final int MOST_NAMED = 12;

  @SuppressWarnings("ImmutableEnumChecker") // A setting never changes.
  private final Setting<List<String>> key;

  private final String plural;

  TowerTrait(Setting<List<String>> key, String plural) {
    this.key = key;
    this.plural = plural;
  }

  /** The row's values: none if it gives none, and several for a shared mast. */
  abstract List<String> of(Row row);

  abstract boolean matches(String wanted, String own);

  /** The points that the scenario's key picks. Each value of the key must pick some. */
  PointFile pick(PointFile all, Path file, Scenario scenario, Consumer<String> warn) {
    List<String> wanted =
        scenario.find(key).orElse(List.of()).stream().filter(each -> !each.isEmpty()).toList();
    if (wanted.isEmpty()) {
      if (all.points().stream()
              .map(point -> of(point.row()))
              .filter(own -> !own.isEmpty())
              .distinct()
              .count()
          > 1) {
        warn.accept(
            "it mixes %s: %s. All are taken to share one band and to serve everyone. Pick with %s."
                .formatted(plural, census(all), key.key()));
      }
      return all;
    }
    for (String each : wanted) {
      if (all.points().stream().noneMatch(point -> has(point, each))) {
        String census = census(all);
        throw new BadInputException(
            "%s: no tower of %s near the area has '%s'. %s"
                .formatted(
                    key.key(),
                    file,
                    each,
                    census.isEmpty()
                        ? "They name no " + plural + ", so leave the key out."
                        : "Their " + plural + " are " + census + "."));
      }
    }
    long unnamed = all.points().stream().filter(point -> of(point.row()).isEmpty()).count();
    if (unnamed > 0) {
      warn.accept("%s leaves out %d towers that name none.".formatted(key.key(), unnamed));
    }
    return all.keeping(point -> wanted.stream().anyMatch(each -> has(point, each)));
  }

  private boolean has(Point point, String wanted) {
    return of(point.row()).stream().anyMatch(own -> matches(wanted, own));
  }

  /** Such as "LTE (12), GSM (3)", the commonest first. */
  private String census(PointFile all) {
    Map<String, Integer> counts = new TreeMap<>();
    all.points()
        .forEach(point -> of(point.row()).forEach(own -> counts.merge(own, 1, Integer::sum)));
    return counts.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(MOST_NAMED)
            .map(count -> count.getKey() + " (" + count.getValue() + ")")
            .collect(Collectors.joining(", "))
        + (counts.size() > MOST_NAMED ? " and more" : "");
  }

  private static List<String> parts(String cell, String separator) {
    return Stream.of(cell.split(separator, -1))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  private static String words(String name) {
    return " " + name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip() + " ";
  }

  private static String radioName(String text) {
    String name = Header.key(text).toUpperCase(Locale.ROOT);
    return switch (name) {
      case "2G" -> "GSM";
      case "3G", "WCDMA" -> "UMTS";
      case "4G", "4GLTE", "LTEA" -> "LTE";
      case "5G", "5GNR" -> "NR";
      default -> name;
    };
  }
}

package org.hoverplan.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.problem.internal.ListedNodes.ListedLoss;
import org.hoverplan.radio.GivenLosses;
import org.jspecify.annotations.Nullable;

/**
 * Reads losses as the command {@code loss} writes them for pairs: drone, user, path_loss_db and
 * perhaps los. An id of DRONE:USER may stand in for the first two.
 */
public final class LossFile {
  /** Stands for no path. It is far under any noise, and keeps every figure finite. */
  private static final double NO_PATH_DB = 400;

  /** Less than this is a gain in dB, or a ratio. */
  private static final double LEAST_DB = 1;

  private static final Pattern INFINITE = Pattern.compile("(?i)\\+?(inf|infinity|\\.inf|\u221e)");
  private static final String[] LOSS = {"path_loss_db", "loss_db"};

  private LossFile() {}

  /** At least one loss, and no pair twice. */
  public static List<ListedLoss> read(Path file, Consumer<String> warn) {
    List<ListedLoss> losses = new ArrayList<>();
    Map<List<String>, Long> lineOfPair = new HashMap<>();
    TableSource.read(
        file,
        LossFile::isHeader,
        warn,
        (text, source) ->
            Table.open(text, source, LossFile::isHeader, "drone, user and path_loss_db")
                .forEach(
                    row -> {
                      List<String> pair = pair(row);
                      Long earlier = lineOfPair.put(pair, row.position());
                      if (earlier != null) {
                        throw new BadInputException(
                            "%s: the pair %s is on line %d too. Keep one row for each pair."
                                .formatted(row.place(), String.join(":", pair), earlier));
                      }
                      losses.add(
                          new ListedLoss(
                              pair.get(0),
                              pair.get(1),
                              new GivenLosses.Loss(lossDb(row), clear(row))));
                    }));
    if (losses.isEmpty()) {
      throw new BadInputException(file + " has a header but no losses. Add a row for each pair.");
    }
    return List.copyOf(losses);
  }

  private static boolean isHeader(Header header) {
    return header.quantity(LOSS).column() >= 0 && (namesBothEnds(header) || header.has("id"));
  }

  private static boolean namesBothEnds(Header header) {
    return header.has("drone") && header.has("user");
  }

  private static List<String> pair(Row row) {
    if (namesBothEnds(row.header())) {
      return List.of(id(row, "drone"), id(row, "user"));
    }
    List<String> ends = List.of(id(row, "id").split(":", 2));
    if (ends.size() < 2) {
      throw row.badCell(
          row.header().find("id"), "Write it as DRONE:USER, or add the columns drone and user.");
    }
    return ends;
  }

  private static String id(Row row, String name) {
    int column = row.header().find(name);
    if (row.soleText(column).isEmpty()) {
      throw row.badCell(column, "Give an id.");
    }
    return CsvWriter.unguarded(row.text(column));
  }

  private static double lossDb(Row row) {
    Quantity loss = row.header().quantity(LOSS);
    String text = row.soleText(loss.column());
    if (INFINITE.matcher(text).matches()) {
      return NO_PATH_DB;
    }
    // A loss has no thousands, so a comma in it is a decimal mark.
    double lossDb = loss.in(row, text.contains(",") ? ',' : '.').orElse(Double.NaN);
    if (!(lossDb >= LEAST_DB)) {
      throw row.badCell(
          loss.column(),
          "Give a loss in dB, as in 105, not a gain; or inf where there is no path.");
    }
    return Math.min(NO_PATH_DB, lossDb);
  }

  private static @Nullable Boolean clear(Row row) {
    int column = row.header().find("los");
    return switch (row.soleText(column).toLowerCase(Locale.ROOT)) {
      case "" -> null;
      case "true", "yes", "1", "1.0" -> true;
      case "false", "no", "0", "0.0" -> false;
      default -> throw row.badCell(column, "Give true or false, or nothing to ask the map.");
    };
  }
}

package org.hoverplan.io.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.Door;
import org.hoverplan.io.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Reads users, drones or ground stations from a table or from GeoJSON points. */
@Door
public final class Sites {
  private static final int MOST = 1_000_000;
  private static final Pattern JSON = Pattern.compile("[\\s\\x1e]*\\{");
  private static final String[] ID_COLUMNS = {
    "id", "user_id", "drone_id", "station_id", "site_id", "user", "station", "site"
  };

  private Sites() {}

  /** A row with its position in WGS 84 degrees, not yet named. */
  record Located(Row row, double lon, double lat, char decimalMark) {
    Located(Row row, double[] lonLat, char decimalMark) {
      this(row, lonLat[0], lonLat[1], decimalMark);
    }
  }

  /**
   * The sites in the file's order; at least one. Ids are unique: they come from the id column, else
   * from a name column without repeats, else from counting.
   *
   * @param crs the system of the x and y columns, or null for WGS 84
   */
  public static List<Site> read(Path file, @Nullable String crs) {
    List<Located> found = new ArrayList<>();
    Consumer<Located> collector =
        located -> {
          if (found.size() == MOST) {
            throw new BadInputException(file + " has over a million points. Take a sample.");
          }
          found.add(located);
        };
    try (Reader decoded = TextFiles.open(file)) {
      BufferedReader text = new BufferedReader(decoded);
      if (JSON.matcher(Table.peek(text)).lookingAt()) {
        GeoJsonPoints.read(text, file.toString(), crs, collector);
      } else {
        TablePoints.read(text, file.toString(), crs, collector);
      }
      if (found.isEmpty()) {
        throw new BadInputException(file + " holds no points. Add one for each site.");
      }
      return named(found, TextFiles.assumedCodePage(decoded));
    } catch (IOException e) {
      throw TextFiles.cannotRead(file.toString(), e);
    }
  }

  private static List<Site> named(List<Located> found, boolean assumedCodePage) {
    List<String> ids = column(found, ID_COLUMNS);
    if (ids.stream().allMatch(String::isEmpty)) {
      List<String> names = column(found, "name", "label", "drone");
      ids = names.stream().distinct().count() == names.size() ? names : ids;
    }
    List<Site> sites = new ArrayList<>();
    Map<String, Row> rowOfId = new HashMap<>();
    for (int i = 0; i < found.size(); i++) {
      Row row = found.get(i).row();
      String id = ids.get(i).isEmpty() ? String.valueOf(i + 1) : ids.get(i);
      Row earlier = rowOfId.putIfAbsent(id, row);
      if (earlier != null) {
        throw new BadInputException(
            "%s: the id '%s' is already taken (%s). Give each site an id of its own."
                .formatted(row.place(), id, earlier.place()));
      }
      sites.add(new Site(id, found.get(i), assumedCodePage));
    }
    return sites;
  }

  private static List<String> column(List<Located> found, String... names) {
    List<String> cells = new ArrayList<>();
    Header header = null;
    int column = -1;
    for (Located located : found) {
      if (!located.row().header().equals(header)) {
        header = located.row().header();
        column = header.find(names);
      }
      cells.add(CsvWriter.unguarded(located.row().text(column)));
    }
    return cells;
  }
}

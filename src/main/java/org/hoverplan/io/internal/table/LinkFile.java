package org.hoverplan.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.Door;

/** Reads a links file: id, lon1, lat1, height1_m, lon2, lat2, height2_m. */
@Door
public final class LinkFile {
  private LinkFile() {}

  /** Two ends in WGS 84 degrees, with heights above the ground. */
  public record Link(
      String id,
      double lon1,
      double lat1,
      double height1M,
      double lon2,
      double lat2,
      double height2M) {}

  /** A link, with its carrier if the file gives one. */
  public record LinkWithFrequency(Link ends, OptionalDouble frequencyHz) {}

  /**
   * A measured link.
   *
   * @param lossDb its loss or, where {@code fromPower}, its received power in dBm with the sign
   *     turned
   * @param route empty if the file names none
   */
  public record Reading(LinkWithFrequency link, double lossDb, boolean fromPower, String route) {}

  /** The links in the file's order; at least one. Those with no id are numbered from 1. */
  public static List<Link> read(Path file, Consumer<String> warn) {
    return read(file, warn, (link, row, decimalMark) -> link);
  }

  /** The same, with the column of frequencies. */
  public static List<LinkWithFrequency> readWithFrequency(Path file, Consumer<String> warn) {
    return RadioLinkColumns.read(file, warn);
  }

  /** The links that have a reading. A column of losses is taken before one of powers. */
  public static List<Reading> readMeasured(Path file, Consumer<String> warn) {
    return RadioLinkColumns.readMeasured(file, warn);
  }

  /** Reads a row's further columns. */
  interface RowReader<T> {
    T read(Link link, Row row, char decimalMark);
  }

  static <T> List<T> read(Path file, Consumer<String> warn, RowReader<T> further) {
    List<T> links = new ArrayList<>();
    TableSource.read(
        file,
        LinkFile::isHeader,
        warn,
        (text, source) -> {
          Table table =
              Table.open(
                  text,
                  source,
                  LinkFile::isHeader,
                  "lon1, lat1, height1_m, lon2, lat2 and height2_m");
          int idColumn = table.header().find("id", "link_id", "link", "name");
          End first = new End(table.header(), "1");
          End second = new End(table.header(), "2");
          table.forEach(
              row -> {
                String id = CsvWriter.unguarded(row.text(idColumn));
                if (id.equalsIgnoreCase("total")) {
                  throw row.badCell(idColumn, "Remove this row of totals, or rename the link.");
                }
                double[] a = first.read(row);
                double[] b = second.read(row);
                String name = id.isEmpty() ? String.valueOf(links.size() + 1) : id;
                Link link = new Link(name, a[0], a[1], a[2], b[0], b[1], b[2]);
                links.add(further.read(link, row, first.position().decimalMark(row)));
              });
        });
    if (links.isEmpty()) {
      throw new BadInputException(file + " has a header but no links. Add a row for each.");
    }
    return links;
  }

  private static boolean isHeader(Header header) {
    return End.isIn(header, "1") && End.isIn(header, "2");
  }

  private record End(LonLatColumns position, Quantity height) {
    End(Header header, String end) {
      this(LonLatColumns.find(header, end).orElseThrow(), heightOf(header, end));
    }

    static boolean isIn(Header header, String end) {
      return LonLatColumns.find(header, end).isPresent() && heightOf(header, end).column() >= 0;
    }

    static Quantity heightOf(Header header, String end) {
      return new Quantity(header, "height" + end + "_m", "height_m" + end + "_m", "h" + end + "_m");
    }

    /** Returns {longitude, latitude, height}. */
    double[] read(Row row) {
      double[] lonLat = position.read(row);
      double heightM =
          height
              .in(row, position.decimalMark(row))
              .orElseThrow(() -> row.badCell(height.column(), "Give metres above the ground."));
      return new double[] {lonLat[0], lonLat[1], heightM};
    }
  }
}

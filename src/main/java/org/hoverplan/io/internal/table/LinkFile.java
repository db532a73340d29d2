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
    return read(file, warn, (link, row, numbers) -> link);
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
    T read(Link link, Row row, TableNumbers numbers);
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
          List<LocatedRow> rows = new ArrayList<>();
          table.forEach(
              row -> {
                if (row.text(idColumn).equalsIgnoreCase("total")) {
                  throw row.badCell(idColumn, "Remove this row of totals, or rename the link.");
                }
                rows.add(
                    new LocatedRow(
                        row, first.position().read(row), first.position().decimalMark(row)));
              });
          TableNumbers numbers = new TableNumbers(rows);
          for (LocatedRow start : rows) {
            Row row = start.row();
            String id = CsvWriter.unguarded(row.text(idColumn));
            double[] end = second.position().read(row);
            Link link =
                new Link(
                    id.isEmpty() ? String.valueOf(links.size() + 1) : id,
                    start.lon(),
                    start.lat(),
                    first.heightM(row, numbers),
                    end[0],
                    end[1],
                    second.heightM(row, numbers));
            links.add(further.read(link, row, numbers));
          }
          numbers.doubts(source).forEach(warn);
        });
    if (links.isEmpty()) {
      throw new BadInputException(file + " has a header but no links. Add a row for each.");
    }
    return links;
  }

  private static boolean isHeader(Header header) {
    return End.isIn(header, "1") && End.isIn(header, "2");
  }

  private record End(LonLatColumns position, String number) {
    End(Header header, String number) {
      this(LonLatColumns.find(header, number).orElseThrow(), number);
    }

    static boolean isIn(Header header, String number) {
      return LonLatColumns.find(header, number).isPresent()
          && header.quantity(heightNames(number)).column() >= 0;
    }

    static String[] heightNames(String number) {
      return new String[] {
        "height" + number + "_m", "height_m" + number + "_m", "h" + number + "_m"
      };
    }

    double heightM(Row row, TableNumbers numbers) {
      String[] names = heightNames(number);
      return numbers
          .in(row, names)
          .orElseThrow(
              () ->
                  row.badCell(
                      row.header().quantity(names).column(), "Give metres above the ground."));
    }
  }
}

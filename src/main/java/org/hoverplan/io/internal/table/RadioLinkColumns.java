package org.hoverplan.io.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.table.LinkFile.LinkWithFrequency;
import org.hoverplan.io.internal.table.LinkFile.Reading;

/**
 * Reads the columns of a links file that give each link's frequency, and what was measured on it.
 */
final class RadioLinkColumns {
  private static final String[] FREQUENCY = {"frequency_hz", "freq_hz", "carrier_frequency_hz"};
  private static final String[] LOSS = {
    "measured_loss_db", "measured_path_loss_db", "path_loss_db", "loss_db"
  };
  private static final String[] POWER = {
    "received_power_dbm",
    "measured_power_dbm",
    "rx_power_dbm",
    "received_dbm",
    "rx_dbm",
    "rsrp_dbm",
    "rssi_dbm"
  };

  /** Loggers write numbers beyond these where they have no reading. */
  private static final double MOST_LOSS_DB = 400;

  private static final double LEAST_POWER_DBM = -250;
  private static final double MOST_POWER_DBM = 60;

  private RadioLinkColumns() {}

  static List<LinkWithFrequency> read(Path file, Consumer<String> warn) {
    return LinkFile.read(file, warn, RadioLinkColumns::link);
  }

  static List<Reading> readMeasured(Path file, Consumer<String> warn) {
    List<Reading> rows = LinkFile.read(file, warn, new ReadingColumns(file));
    List<Reading> blank = rows.stream().filter(reading -> Double.isNaN(reading.lossDb())).toList();
    if (!blank.isEmpty()) {
      warn.accept(
          "%s: links with no reading were left out: %d, the first being %s."
              .formatted(file, blank.size(), blank.get(0).link().ends().id()));
    }
    return rows.stream().filter(reading -> !Double.isNaN(reading.lossDb())).toList();
  }

  private static LinkWithFrequency link(LinkFile.Link ends, Row row, TableNumbers numbers) {
    OptionalDouble hz = numbers.in(row, FREQUENCY);
    if (hz.isPresent() && (hz.getAsDouble() < 1e6 || hz.getAsDouble() > 1e12)) {
      throw row.badCell(
          row.header().quantity(FREQUENCY).column(),
          "Give 1 MHz to 1000 GHz. For MHz, call the column frequency_mhz.");
    }
    return new LinkWithFrequency(ends, hz);
  }

  private record ReadingColumns(Path file) implements LinkFile.RowReader<Reading> {
    @Override
    public Reading read(LinkFile.Link ends, Row row, TableNumbers numbers) {
      Quantity loss = row.header().quantity(LOSS);
      boolean fromPower = loss.column() < 0;
      Quantity measured = fromPower ? row.header().quantity(POWER) : loss;
      if (measured.column() < 0) {
        throw new BadInputException(
            file + " has no column measured_loss_db or received_power_dbm. Add or rename one.");
      }
      double value = numbers.in(row, fromPower ? POWER : LOSS).orElse(Double.NaN);
      if (fromPower && (value < LEAST_POWER_DBM || value > MOST_POWER_DBM)) {
        throw row.badCell(
            measured.column(),
            "Give a power in dBm, as in -85, or nothing where there is no reading.");
      }
      if (!fromPower && (value <= 0 || value > MOST_LOSS_DB)) {
        throw row.badCell(
            measured.column(),
            "Give a loss in dB above 0, as in 105, or nothing where there is no reading.");
      }
      return new Reading(
          link(ends, row, numbers),
          fromPower ? -value : value,
          fromPower,
          CsvWriter.unguarded(row.text(row.header().find("route", "route_id"))));
    }
  }
}

package org.hoverplan.io.internal.station;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.io.internal.table.Header;
import org.hoverplan.io.internal.table.Row;

/** Whether a row's station works, as its status says. */
enum StationStatus {
  UP,
  DOWN,
  UNKNOWN;

  static final String[] COLUMNS = {
    "status",
    "tower_status",
    "site_status",
    "cell_status",
    "station_status",
    "operational_status",
    "operating_status",
    "active",
    "is_active",
    "working",
    "operational",
    "online",
    "on_air",
    "in_service",
    "up",
    "is_up",
    "enabled"
  };

  /** Columns in which yes means down. */
  private static final String[] NEGATED_COLUMNS = {
    "down", "is_down", "offline", "outage", "out_of_service", "disused", "abandoned"
  };

  private static final Set<String> YES = keys("yes, y, true, t, 1");
  private static final Set<String> NO = keys("no, n, false, f, 0");
  private static final Set<String> UP_WORDS =
      keys(
          "up, on, ok, okay, active, working, works, operational, operating, in operation, online, on air, in service, in use, live, alive, running, enabled, normal, good, healthy, available, functional, functioning, restored, repaired, intact, undamaged");
  private static final Set<String> DOWN_WORDS =
      keys(
          "down, off, out, outage, offline, off air, out of service, oos, out of order, inactive, dead, failed, failure, fault, faulty, broken, damaged, destroyed, collapsed, disabled, deactivated, silent, unavailable, no power, power outage, no service, switched off, powered off, turned off, shut down, stopped, inoperative, inoperable, non-operational, closed, disused, abandoned, decommissioned, dismantled, removed, planned, proposed, under construction");

  /** A row that gives no status is up. */
  static StationStatus of(Row row) {
    String negated = Header.key(row.text(NEGATED_COLUMNS));
    // A "state" may be Oklahoma, so only a word for down counts in it.
    if (YES.contains(negated)
        || DOWN_WORDS.contains(negated)
        || DOWN_WORDS.contains(Header.key(row.text("state")))) {
      return DOWN;
    }
    String text = row.text(COLUMNS);
    // A spreadsheet writes 1 as 1.0, and the sign of -1 must not be lost.
    String key =
        text.matches("-\\d.*") ? text : Header.key(text.replaceFirst("^([01])[.,]0+$", "$1"));
    if (text.isEmpty() || YES.contains(key) || UP_WORDS.contains(key)) {
      return UP;
    }
    boolean isNegation = key.startsWith("not") && UP_WORDS.contains(key.substring("not".length()));
    return NO.contains(key) || DOWN_WORDS.contains(key) || isNegation ? DOWN : UNKNOWN;
  }

  /** Whether a column of this name is one that may give the status. */
  static boolean reads(String name) {
    Header alone = new Header(List.of(name));
    return alone.has(COLUMNS) || alone.has(NEGATED_COLUMNS) || alone.has("state");
  }

  /** Whether it is a word such as "working" or "off air". A yes or a no could answer anything. */
  static boolean isWordForStatus(String cell) {
    return UP_WORDS.contains(Header.key(cell)) || DOWN_WORDS.contains(Header.key(cell));
  }

  private static Set<String> keys(String words) {
    return Stream.of(words.split(",", -1)).map(Header::key).collect(Collectors.toUnmodifiableSet());
  }
}

package org.hoverplan.io.internal.table;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.hoverplan.internal.Door;

/** A user, drone or ground station as a file gives it, in WGS 84 degrees. */
@Door
public final class Site {
  private static final Pattern RADIO_WORDS =
      Pattern.compile("(?i)height|altitude|demand|bandwidth|throughput|bps|bit/s");

  private final String id;
  private final double lon;
  private final double lat;
  private final Row row;
  private final char decimalMark;
  private final boolean idMayBeMisread;

  Site(String id, Sites.Located at, boolean assumedCodePage) {
    this.id = id;
    this.lon = at.lon();
    this.lat = at.lat();
    this.row = at.row();
    this.decimalMark = at.decimalMark();
    this.idMayBeMisread = assumedCodePage && id.chars().anyMatch(c -> c > 127);
  }

  public String id() {
    return id;
  }

  public double lon() {
    return lon;
  }

  public double lat() {
    return lat;
  }

  /** Where the site was read, such as "users.csv, line 7". */
  public String place() {
    return row.place();
  }

  /**
   * An optional column, such as "height_m" or "demand_bps": empty if the file or the cell lacks it.
   * Text that is no number is refused, and so is a negative value of anything but decibels.
   */
  public OptionalDouble number(String column) {
    return row.header().quantity(column).in(row, decimalMark);
  }

  /** The file's columns that look like a height or a rate, and that nothing has asked for. */
  public List<String> doubtfulColumns() {
    return row.header().unread().stream().filter(RADIO_WORDS.asPredicate()).toList();
  }

  boolean idMayBeMisread() {
    return idMayBeMisread;
  }
}

package org.hoverplan.report.internal;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hoverplan.problem.Coverage;

/** One of the coverage maps: an outdoor cell's value, its colour, and the legend. */
public enum CoverageLayer {
  LOS("Drones in line of sight", 0, 1, 5),
  POWER("Received power (dBm)", -110, 10, 8),
  SINR("SINR (dB)", -15, 5, 10),
  SERVER("Serving drone", 0, 1, 0);

  static final Color INDOORS = new Color(0xcfd3da);

  private static final int MOST_DRONES_LISTED = 20;

  record Entry(Color colour, String label) {}

  private final String title;
  private final int lowest;
  private final int step;
  private final int classes;

  CoverageLayer(String title, int lowest, int step, int classes) {
    this.title = title;
    this.lowest = lowest;
    this.step = step;
    this.classes = classes;
  }

  public String title() {
    return title;
  }

  public String fileStem() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Servers are numbered from 1, and 0 is outage. */
  public double value(Coverage coverage, int cell) {
    return switch (this) {
      case LOS -> coverage.dronesInSight(cell);
      case POWER -> coverage.powerDbm(cell);
      case SINR -> coverage.sinrDb(cell);
      case SERVER -> coverage.server(cell).orElse(-1) + 1;
    };
  }

  Color colour(double value) {
    if (this == SERVER) {
      return value == 0 ? Colours.INK : Colours.series((int) value - 1);
    }
    int index = Math.max(0, Math.min(classes - 1, (int) ((value - lowest) / step)));
    return Colours.ramp((double) index / (classes - 1));
  }

  List<Entry> legend(List<String> droneIds) {
    List<Entry> entries = new ArrayList<>();
    if (this == SERVER) {
      IntStream.range(0, Math.min(droneIds.size(), MOST_DRONES_LISTED))
          .forEach(drone -> entries.add(new Entry(colour(drone + 1), droneIds.get(drone))));
      entries.add(new Entry(colour(0), "Outage"));
    }
    int highest = this == LOS ? Math.min(classes - 1, droneIds.size()) : classes - 1;
    for (int index = highest; index >= 0; index--) {
      entries.add(new Entry(colour(lowest + index * step), label(index)));
    }
    entries.add(new Entry(INDOORS, "Indoors"));
    return entries;
  }

  private String label(int index) {
    int from = lowest + index * step;
    if (index == classes - 1) {
      return from + " or more";
    }
    if (this == LOS) {
      return String.valueOf(from);
    }
    return index == 0 ? "under " + (from + step) : from + " to " + (from + step);
  }
}

package org.hoverplan.view.internal.content;

/** The kinds of mark, each with its entry in the legend. */
public enum LegendEntry {
  USER_CLEAR("User, in its drone's colour"),
  USER_BLOCKED("User served without line of sight"),
  USER_UNSERVED("Unserved user"),
  LINK_CLEAR("Clear link"),
  LINK_BLOCKED("Link, dashed from where it is blocked"),
  PATH("Path of the signal, with its loss"),
  BLOCKER("Building in the way"),
  BACKHAUL("Backhaul"),
  BASE_STATION("Base station"),
  GROUND_STATION("Interfering ground station"),
  NO_FLY("No-fly zone"),
  ROUTE("Route from the launch point"),
  TRAIL("Where a drone has been"),
  GUESSED("Height guessed");

  private final String label;

  LegendEntry(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}

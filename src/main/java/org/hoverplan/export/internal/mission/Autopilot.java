package org.hoverplan.export.internal.mission;

/** The autopilots that missions are written for. */
public enum Autopilot {
  ARDUCOPTER("ArduCopter", 15),
  PX4("PX4", 30);

  private final String label;

  /** The least height of a return to launch, above home, unless the pilot sets another. */
  final double defaultReturnM;

  Autopilot(String label, double defaultReturnM) {
    this.label = label;
    this.defaultReturnM = defaultReturnM;
  }

  /** Its name, as its makers write it. */
  public String label() {
    return label;
  }
}

package org.hoverplan.network.internal;

import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;

/** An allowed position with its gain to every user, so that a drone can return to it for free. */
@Door
public final class TracedPosition {
  private final Point3 position;
  private final double[] gains;

  public TracedPosition(Point3 position, double[] gains) {
    this.position = position;
    this.gains = gains;
  }

  public Point3 position() {
    return position;
  }

  public double gain(int user) {
    return gains[user];
  }
}

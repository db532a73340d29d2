package org.hoverplan.network.internal;

import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.radio.Antenna;
import org.jspecify.annotations.Nullable;

/**
 * A transmitter, in the air or on the ground. It sends at full power over its band.
 *
 * @param noiseW at its users, over the whole band
 * @param band cells disturb each other only on the same one
 * @param mast null for a drone, whose position is a plan's and whose antenna is the channel's
 */
@Door
public record Cell(double powerW, double noiseW, int band, @Nullable Mast mast) {
  /** Where a cell on the ground stands, and how it radiates. */
  public record Mast(Point3 position, Antenna antenna) {}
}

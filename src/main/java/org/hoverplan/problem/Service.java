package org.hoverplan.problem;

/**
 * What a served user gets.
 *
 * @param drone its index, or {@link Association#UNSERVED} if a tower serves
 * @param losProbability 1 or 0 on a map, and the S-curve's value with none
 * @param pathLossDb between isotropic antennas
 * @param sinrDb of the mean powers; in the fair problem, summed over the user's subchannels
 * @param spectralEfficiency in bit/s/Hz; in the fair problem, summed over the user's subchannels
 * @param bandwidthHz the user's part of its cell's band
 * @param tower its index, or {@link Association#UNSERVED} if a drone serves
 */
public record Service(
    int drone,
    double losProbability,
    double pathLossDb,
    double sinrDb,
    double spectralEfficiency,
    double bandwidthHz,
    double rateBps,
    int tower) {
  /** The service of a drone. */
  public Service(
      int drone,
      double losProbability,
      double pathLossDb,
      double sinrDb,
      double spectralEfficiency,
      double bandwidthHz,
      double rateBps) {
    this(
        drone,
        losProbability,
        pathLossDb,
        sinrDb,
        spectralEfficiency,
        bandwidthHz,
        rateBps,
        Association.UNSERVED);
  }

  /** Whether a tower serves the user, and no drone. */
  public boolean isFromTower() {
    return tower != Association.UNSERVED;
  }

  /** Whether the link is clear or, with no map, more likely clear than not. */
  public boolean los() {
    return losProbability >= 0.5;
  }
}

package org.hoverplan.problem;

import java.io.Serializable;
import org.hoverplan.BadInputException;
import org.locationtech.jts.geom.Polygon;

/**
 * A volume that drones stay out of: an outline, its edge included, from just above a floor up to a
 * ceiling. A drone may hover at the floor itself, as it may at a published height limit.
 *
 * @param id what its file calls it, or empty; several zones may share one
 * @param outline in the city's local metres, perhaps with holes
 */
public record NoFlyZone(String id, Polygon outline, Limit floor, Limit ceiling)
    implements Serializable {
  /** Covers the rounding of a height that was saved, or worked out over terrain. */
  private static final double SLACK_M = 1e-5;

  /** What a limit counts from. */
  public enum Reference {
    /** Above the ground at each point. */
    AGL,
    /** Above mean sea level, as the elevations of a terrain are. */
    AMSL
  }

  /** A floor or a ceiling, in metres above its reference. It is infinite where there is none. */
  public record Limit(double metres, Reference reference) implements Serializable {
    /** The floor of a zone that starts at the ground. */
    public static final Limit NO_FLOOR = new Limit(Double.NEGATIVE_INFINITY, Reference.AGL);

    /** The ceiling of a zone that has no top. */
    public static final Limit NO_CEILING = new Limit(Double.POSITIVE_INFINITY, Reference.AGL);

    /** Throws a {@link BadInputException} for NaN. */
    public Limit {
      if (Double.isNaN(metres)) {
        throw new BadInputException("A no-fly zone's floor or ceiling is not a number.");
      }
    }

    private double z(double groundZ) {
      return reference == Reference.AGL ? groundZ + metres : metres;
    }
  }

  /** A zone with no id, floor or ceiling. */
  public static NoFlyZone atEveryHeight(Polygon outline) {
    return new NoFlyZone("", outline, Limit.NO_FLOOR, Limit.NO_CEILING);
  }

  /** The floor's z over ground of this z, in metres; negative infinity if it has none. */
  public double floorZ(double groundZ) {
    return floor.z(groundZ);
  }

  /** The ceiling's z over ground of this z, in metres; infinity if it has none. */
  public double ceilingZ(double groundZ) {
    return ceiling.z(groundZ);
  }

  /** Whether a point within the outline, at this z over ground of that z, is in the zone. */
  public boolean holdsZ(double z, double groundZ) {
    return isAboveFloor(z, groundZ) && isWithinCeiling(z, groundZ);
  }

  boolean isAboveFloor(double z, double groundZ) {
    return z > floorZ(groundZ) + SLACK_M;
  }

  boolean isWithinCeiling(double z, double groundZ) {
    return z <= ceilingZ(groundZ) + SLACK_M;
  }
}

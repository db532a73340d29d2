package org.hoverplan.io.internal.zone;

import java.util.Optional;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.NoFlyZone.Limit;
import org.hoverplan.problem.NoFlyZone.Reference;

/**
 * A floor or a ceiling as a file gives it, which may not be enough to place it. Its metres are
 * infinite for "GND" and "UNL", and NaN if it is unclear.
 *
 * @param field the name of the field that gives it
 * @param leastM the lowest that it may mean
 * @param mostM the highest, which differs if its number is ambiguous
 */
record PublishedLimit(String field, double leastM, double mostM, PublishedLimit.Datum datum) {
  static final PublishedLimit NO_FLOOR =
      new PublishedLimit("", Double.NEGATIVE_INFINITY, Datum.NO_LIMIT);
  static final PublishedLimit NO_CEILING =
      new PublishedLimit("", Double.POSITIVE_INFINITY, Datum.NO_LIMIT);

  /** The geoid lies from 107 m below the WGS 84 ellipsoid to 86 m above it. */
  private static final double GEOID_MARGIN_M = 107;

  /** A flight level moves with the weather, by about 8 m for each hectopascal. */
  private static final double PRESSURE_MARGIN_M = 500;

  /** What the metres count from. Of two fields for one limit, the earlier datum here is taken. */
  enum Datum {
    NO_LIMIT,
    GROUND,
    SEA,
    ELLIPSOID,
    PRESSURE,
    UNCLEAR
  }

  PublishedLimit(String field, double metres, Datum datum) {
    this(field, metres, metres, datum);
  }

  /** Its highest elevation over ground of this elevation. */
  double highestZ(double groundZ) {
    return datum == Datum.GROUND ? groundZ + mostM : mostM;
  }

  /** The limit, moved outwards by what is not known of it, and dropped if it cannot be placed. */
  Limit resolve(LimitFields side, boolean hasTerrain) {
    boolean isFloor = side == LimitFields.FLOOR;
    if (datum == Datum.NO_LIMIT || whyDropped(hasTerrain).isPresent()) {
      return isFloor ? Limit.NO_FLOOR : Limit.NO_CEILING;
    }
    return new Limit(
        isFloor ? leastM - marginM() : mostM + marginM(),
        datum == Datum.GROUND ? Reference.AGL : Reference.AMSL);
  }

  /** Why it cannot be placed, in words that follow "a floor"; empty if it can. */
  Optional<String> whyDropped(boolean hasTerrain) {
    return switch (datum) {
      case NO_LIMIT, GROUND -> Optional.empty();
      case UNCLEAR -> Optional.of("whose value, unit or reference is unclear");
      case SEA, ELLIPSOID, PRESSURE ->
          hasTerrain
              ? Optional.empty()
              : Optional.of("above sea level, which needs the option terrain");
    };
  }

  /** What it is widened by, in words that follow "2 zones"; empty if nothing. */
  Optional<String> widening() {
    return marginM() == 0
        ? Optional.empty()
        : Optional.of(
            "with a flight level or a height above the ellipsoid, widened by %s m to be safe"
                .formatted(Decimals.exact(marginM())));
  }

  private double marginM() {
    return datum == Datum.ELLIPSOID
        ? GEOID_MARGIN_M
        : datum == Datum.PRESSURE ? PRESSURE_MARGIN_M : 0;
  }
}

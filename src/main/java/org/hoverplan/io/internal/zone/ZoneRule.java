package org.hoverplan.io.internal.zone;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hoverplan.internal.number.TypedNumbers;
import org.hoverplan.io.internal.zone.PublishedLimit.Side;

/**
 * What a zone forbids, and between which heights.
 *
 * @param temporary whether it is in force only on some dates or at some hours
 */
record ZoneRule(
    ZoneRule.Kind kind, PublishedLimit floor, PublishedLimit ceiling, boolean temporary) {
  private static final Pattern TIMES =
      Pattern.compile("(limited)?(applicability)?(startdatetime|enddatetime|schedule.*)");
  private static final Pattern OF_FAA_GRID =
      Pattern.compile("apt\\d\\w+|mapeff|arptcount|airspace\\d");

  /** The restrictions of ED-269 and ED-318. A zone of no known kind is prohibited. */
  enum Kind {
    PROHIBITED,
    REQ_AUTHORISATION,
    CONDITIONAL,
    NO_RESTRICTION,
    USPACE;

    /** In either spelling, and any letter case. */
    static Optional<Kind> named(String text) {
      String key = ZoneFields.key(text).replace("ization", "isation");
      return Arrays.stream(values())
          .filter(kind -> ZoneFields.key(kind.name()).equals(key))
          .findFirst();
    }

    boolean forbidsNothing() {
      return this == NO_RESTRICTION || this == USPACE;
    }
  }

  static ZoneRule of(ZoneFields fields) {
    Kind kind =
        Kind.named(fields.first("restriction", "restrictio", "restrictiontype", "zonetype", "type"))
            .orElse(Kind.PROHIBITED);
    boolean temporary =
        !fields.nameMatching(TIMES).isEmpty()
            && !fields.first("applicabilitypermanent", "permanent").equalsIgnoreCase("yes");
    PublishedLimit floor = PublishedLimit.of(fields, Side.FLOOR);
    PublishedLimit ceiling = PublishedLimit.of(fields, Side.CEILING);
    double bareCeiling = TypedNumbers.number(fields.first("ceiling"), '.');
    if (!fields.first("ceiling").isEmpty() && !Side.FLOOR.isIn(fields)) {
      // Alone, a ceiling may be the zone's top or the highest that a drone may fly in it.
      floor =
          isFaaGrid(fields) ? gridFloor(bareCeiling, fields.first("unit")) : PublishedLimit.UNCLEAR;
      ceiling = PublishedLimit.NONE;
    } else if (floor.datum() == ceiling.datum()
        && floor.metres() > 0
        && floor.metres() >= ceiling.metres()) {
      floor = PublishedLimit.UNCLEAR;
      ceiling = PublishedLimit.UNCLEAR;
    }
    return new ZoneRule(kind, floor, ceiling, temporary);
  }

  /** A cell of the FAA's UAS Facility Maps, whose CEILING is the most feet that may be flown. */
  private static boolean isFaaGrid(ZoneFields fields) {
    return fields.first("unit").equalsIgnoreCase("feet")
        || !fields.nameMatching(OF_FAA_GRID).isEmpty();
  }

  private static PublishedLimit gridFloor(double highestAllowed, String unit) {
    return highestAllowed <= 0
        ? PublishedLimit.NONE
        : PublishedLimit.inWords(highestAllowed, unit + " ft agl");
  }
}

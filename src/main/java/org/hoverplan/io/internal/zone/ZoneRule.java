package org.hoverplan.io.internal.zone;

import static org.hoverplan.io.internal.zone.LimitFields.CEILING;
import static org.hoverplan.io.internal.zone.LimitFields.FLOOR;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hoverplan.city.Terrain;
import org.hoverplan.io.internal.zone.PublishedLimit.Datum;
import org.hoverplan.problem.NoFlyZone.Limit;

/** The heights between which a zone is closed, taken the safe way where its fields leave doubt. */
record ZoneRule(Limit floor, Limit ceiling) {
  private static final ZoneRule EVERY_HEIGHT = new ZoneRule(Limit.NO_FLOOR, Limit.NO_CEILING);
  private static final String[] KIND_KEYS = {
    "restriction", "restrictio", "restrictiontype", "zonetype", "type", "typecode"
  };
  private static final Pattern TIMES =
      Pattern.compile("(limited)?(applicability)?(startdatetime|enddatetime|schedule.*)");
  private static final Pattern OF_FAA_GRID =
      Pattern.compile("apt\\d\\w+|mapeff|arptcount|airspace\\d");
  private static final Pattern OTHERS_READ =
      Pattern.compile(
          "restrictio.*|(zone)?type(code)?|uom.*|units?|(limited)?(applicability)?permanent");

  /** Keys that look like a limit, a status or a date. */
  private static final Pattern TELLING =
      Pattern.compile(
          "(?!.*(creat|updat|edit|modif|mode$|desc$))"
              + "(.*(lower|upper|floor(?!s)|ceiling|limit|altitud|height|elevation|h(o|oe|ö)he|grenze|plafond|plancher|hauteur|altura"
              + "|status|active|activation|date|valid|effective|expir|hours|wo?r?khr|timesofuse|notam).*"
              + "|(min|max)?(alt|z|fl|agl|a?msl)(min|max)?(m|ft)?|(top|base|bottom)(alt)?(m|ft)?"
              + "|(start|end|begin)(time)?|from|to|until|enabled)");

  /** A reference that names neither limit. It may contradict a name such as floor_m. */
  private static final Pattern SHARED_REFERENCE =
      Pattern.compile("(alt|altitude|height|vert|vertical|z)?(ref|reference|datum)");

  private static final Pattern SEA_LEVEL = Pattern.compile("(?i).*\\b(a?msl|asl|sea)\\b.*");
  private static final Pattern SAYS_NOTHING = Pattern.compile("(?i)false|h24");

  /**
   * The restrictions of ED-269 and ED-318, and the regions that only say who gives flight
   * information. A zone of no known kind is prohibited.
   */
  enum Kind {
    PROHIBITED,
    REQ_AUTHORISATION,
    CONDITIONAL,
    NO_RESTRICTION,
    USPACE,
    FIR,
    UIR,
    FIS;

    /** The first field gives it, but opens no zone that another field closes. */
    static Kind of(ZoneFields fields) {
      Kind first = named(fields.first(KIND_KEYS)).orElse(PROHIBITED);
      return Arrays.stream(KIND_KEYS)
          .flatMap(key -> named(fields.first(key)).stream())
          .filter(kind -> first.forbidsNothing() && !kind.forbidsNothing())
          .findFirst()
          .orElse(first);
    }

    /** In either spelling, and any letter case. */
    static Optional<Kind> named(String text) {
      String key = ZoneFields.key(text).replace("ization", "isation");
      return Arrays.stream(values())
          .filter(kind -> ZoneFields.key(kind.name()).equals(key))
          .findFirst();
    }

    boolean forbidsNothing() {
      return this != PROHIBITED && this != REQ_AUTHORISATION && this != CONDITIONAL;
    }

    /** In words that follow "2 zones". */
    String whyOpen() {
      return this == NO_RESTRICTION || this == USPACE
          ? "left open, as the kind " + this + " forbids nothing"
          : "left open, as the type " + this + " only says who gives flight information";
    }
  }

  /** {@code note} takes each thing that was assumed, in words that follow "2 zones". */
  static ZoneRule of(ZoneFields fields, ZoneLayer layer, Terrain terrain, Consumer<String> note) {
    if (Kind.of(fields) != Kind.PROHIBITED) {
      note.accept("of the kind " + Kind.of(fields) + ", closed unless named in no_fly_except");
    }
    if (!fields.first(TIMES).isEmpty()
        && !fields.first("applicabilitypermanent", "permanent").equalsIgnoreCase("yes")) {
      note.accept("in force only at certain times, and taken as always closed");
    }
    List<PublishedLimit> floors = FLOOR.in(fields, layer);
    if (floors.isEmpty() && !fields.first("ceiling").isEmpty()) {
      if (isFaaGrid(fields)) {
        if (fields.first(OF_FAA_GRID).isEmpty()) {
          note.accept(
              "with a ceiling in feet and no floor, read as in the FAA's grids: open below it and closed above");
        }
        PublishedLimit highestAllowed =
            FLOOR.read(fields, "ceiling", layer, fields.first("unit"), "ft agl");
        return placed(highestAllowed, PublishedLimit.NO_CEILING, terrain, note);
      }
      note.accept(
          "with a ceiling and no floor, closed at every height since it is unclear whether drones must stay above or below it");
      return EVERY_HEIGHT;
    }
    List<PublishedLimit> ceilings = CEILING.in(fields, layer);
    PublishedLimit floor = widest(FLOOR, floors);
    PublishedLimit ceiling = widest(CEILING, ceilings);
    if (DoubleStream.of(terrain.lowestM(), terrain.highestM())
        .allMatch(groundZ -> floor.highestZ(groundZ) >= ceiling.highestZ(groundZ))) {
      note.accept(
          "with a floor that is not clearly below the ceiling, and so closed at every height");
      return EVERY_HEIGHT;
    }
    if (!terrain.isFlat() && ceiling.datum() == Datum.SEA && ceiling.mostM() <= terrain.lowestM()) {
      note.accept(
          "with a ceiling above sea level that is below all of the ground, and so left open");
    }
    noteChoice(floor, floors, note);
    noteChoice(ceiling, ceilings, note);
    for (String key : fields.keysMatching(SHARED_REFERENCE)) {
      if (floor.datum() == Datum.GROUND && SEA_LEVEL.matcher(fields.first(key)).matches()) {
        note.accept(
            "with a floor that may count from the sea, as %s says, and so closed from the ground"
                .formatted(fields.nameOf(key)));
        return placed(PublishedLimit.NO_FLOOR, ceiling, terrain, note);
      }
    }
    return placed(floor, ceiling, terrain, note);
  }

  /** The names of the fields that look like a limit, a status or a date, and are not read. */
  static List<String> unreadFields(ZoneFields fields) {
    return fields.keysMatching(TELLING).stream()
        .filter(key -> !isRead(key) && !SAYS_NOTHING.matcher(fields.first(key)).matches())
        .map(fields::nameOf)
        .toList();
  }

  /** False for a field that can be dropped as soon as the zone has its id and name. */
  static boolean mayBearOnRule(String key) {
    return isRead(key)
        || Stream.of(TELLING, SHARED_REFERENCE).anyMatch(kept -> kept.matcher(key).matches());
  }

  private static boolean isRead(String key) {
    return FLOOR.reads(key)
        || CEILING.reads(key)
        || Stream.of(TIMES, OF_FAA_GRID, OTHERS_READ, PublishedRadius.KEY, PublishedRadius.UNIT_KEY)
            .anyMatch(read -> read.matcher(key).matches());
  }

  /** A cell of the FAA's UAS Facility Maps, whose CEILING is the most feet that may be flown. */
  private static boolean isFaaGrid(ZoneFields fields) {
    return !fields.first(OF_FAA_GRID).isEmpty()
        || (fields.first("unit").equalsIgnoreCase("feet")
            && fields.byKey().keySet().stream().noneMatch(FLOOR::reads));
  }

  /** Of the limits that are easiest to place, the one that closes most. */
  private static PublishedLimit widest(LimitFields side, List<PublishedLimit> limits) {
    return limits.stream()
        .min(
            Comparator.comparing(PublishedLimit::datum)
                .thenComparingDouble(limit -> side == FLOOR ? limit.leastM() : -limit.mostM()))
        .orElse(side == FLOOR ? PublishedLimit.NO_FLOOR : PublishedLimit.NO_CEILING);
  }

  private static void noteChoice(
      PublishedLimit taken, List<PublishedLimit> limits, Consumer<String> note) {
    if (limits.size() > 1) {
      note.accept(
          "with the fields %s for one limit, of which %s is taken"
              .formatted(
                  limits.stream().map(PublishedLimit::field).collect(Collectors.joining(" and ")),
                  taken.field()));
    }
  }

  private static ZoneRule placed(
      PublishedLimit floor, PublishedLimit ceiling, Terrain terrain, Consumer<String> note) {
    boolean hasTerrain = !terrain.isFlat();
    Optional<String> noFloor = floor.whyDropped(hasTerrain);
    Optional<String> noCeiling = ceiling.whyDropped(hasTerrain);
    if (noFloor.isPresent() && noFloor.equals(noCeiling)) {
      note.accept(
          "with a floor and a ceiling " + noFloor.get() + ", and so closed at every height");
      return EVERY_HEIGHT;
    }
    noFloor.ifPresentOrElse(
        why -> note.accept("with a floor " + why + ", and so closed from the ground"),
        () -> noteWidening(FLOOR, floor, note));
    noCeiling.ifPresentOrElse(
        why -> note.accept("with a ceiling " + why + ", and so taken to have no top"),
        () -> noteWidening(CEILING, ceiling, note));
    return new ZoneRule(floor.resolve(FLOOR, hasTerrain), ceiling.resolve(CEILING, hasTerrain));
  }

  private static void noteWidening(LimitFields side, PublishedLimit limit, Consumer<String> note) {
    limit.widening().ifPresent(note);
    if (limit.leastM() < limit.mostM()) {
      note.accept(
          "with a %s whose point or comma is ambiguous, and is read as marking %s to be safe"
              .formatted(
                  side.name().toLowerCase(Locale.ROOT), side == FLOOR ? "decimals" : "thousands"));
    }
  }
}

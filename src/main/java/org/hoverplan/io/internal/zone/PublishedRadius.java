package org.hoverplan.io.internal.zone;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.internal.number.Dimension;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.internal.number.NumberColumn;

/** Reads a circle's radius, whose unit may be in the value, in its name or in a field beside it. */
final class PublishedRadius {
  static final Pattern KEY =
      Pattern.compile("radius(?:in)?(|k?m|meters|metres|ft|feet|nmi?|mi|miles)");
  static final Pattern UNIT_KEY = Pattern.compile("radius(uom|uni.*)");

  private static final Pattern NUMBER_AND_UNIT = Pattern.compile("(.*\\d) ?([a-z']*)");
  private static final double MILE_M = 1609.344;

  /** A column is not believed where it would make "1.500" a circle smaller than this. */
  private static final double LEAST_CREDIBLE_M = 20;

  private PublishedRadius() {}

  /**
   * The largest radius that the fields may mean; 0 if none can be read.
   *
   * @param note takes what was assumed, in words that follow "2 zones"
   */
  static double metres(ZoneFields fields, ZoneLayer layer, Consumer<String> note) {
    List<String> keys = fields.keysMatching(KEY);
    double largestM = 0;
    String taken = "";
    for (String key : keys) {
      double radiusM = metres(fields, key, layer, note);
      if (radiusM > largestM) {
        largestM = radiusM;
        taken = fields.nameOf(key);
      }
    }
    if (keys.size() > 1) {
      note.accept("with several radii, of which the largest, " + taken + ", is taken");
    }
    return largestM;
  }

  private static double metres(
      ZoneFields fields, String key, ZoneLayer layer, Consumer<String> note) {
    Matcher text = NUMBER_AND_UNIT.matcher(fields.first(key).toLowerCase(Locale.ROOT));
    if (!text.matches()) {
      return Double.NaN;
    }
    String unit = text.group(2).isEmpty() ? KEY.matcher(key).replaceFirst("$1") : text.group(2);
    unit = unit.isEmpty() ? fields.first(UNIT_KEY).toLowerCase(Locale.ROOT) : unit;
    if (unit.isEmpty() && fields.first("uom", "unit", "units").matches("(?i)km|nmi?|mi|miles")) {
      unit = fields.first("uom", "unit", "units").toLowerCase(Locale.ROOT); // too large for a limit
    }
    if (unit.isEmpty()) {
      note.accept("with a radius that names no unit, and is read in metres");
    }
    double unitM =
        switch (unit) {
          case "" -> 1;
          case "nm", "nmi" -> Lengths.NAUTICAL_MILE_M;
          case "mi", "miles" -> MILE_M;
          default -> Dimension.LENGTH.convert(1, unit);
        };
    // No circle is a thousand kilometres or miles wide.
    NumberColumn column =
        unitM > 1
            ? NumberColumn.of(List.of()).orFractions()
            : layer.column(key).numbers().orThousands();
    if (column.number(text.group(1)) * unitM < LEAST_CREDIBLE_M) {
      column = NumberColumn.of(List.of(text.group(1))).orThousands();
    }
    if (column.isAmbiguous() && NumberColumn.readsTwoWays(text.group(1))) {
      note.accept(
          "with a radius whose point or comma is ambiguous, and is read as marking thousands to be safe");
    }
    return column.number(text.group(1)) * unitM;
  }
}

package org.hoverplan.io.internal.zone;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.number.NumberColumn;
import org.hoverplan.io.internal.crs.Crs;
import org.locationtech.jts.geom.Coordinate;

/** The zones of one layer, which share a CRS and a way of writing numbers. */
final class ZoneLayer {
  private static final Pattern FEW_THOUSANDS = Pattern.compile("(?<![\\d.,])[1-9],\\d{3}(?!\\d)");

  private final String place;
  private final List<PublishedZone> zones = new ArrayList<>();

  /** A country's grid has few distinct sets of fields, once those that say nothing are dropped. */
  private final Map<ZoneFields, ZoneFields> distinctFields = new LinkedHashMap<>();

  private final Map<String, Boolean> isKeptKey = new HashMap<>();
  private final Map<String, Column> columns = new HashMap<>();
  private String declaredCrs = "";

  /**
   * A field's numbers over the whole layer.
   *
   * @param hasFewThousands whether it has one such as "1,500"
   */
  record Column(NumberColumn numbers, boolean hasFewThousands) {}

  /** {@code place} names it in messages. */
  ZoneLayer(String place) {
    this.place = place;
  }

  String place() {
    return place;
  }

  List<PublishedZone> zones() {
    return zones;
  }

  void declareCrs(String crs) {
    declaredCrs = crs;
  }

  void add(String id, PublishedZone zone) {
    ZoneFields kept =
        zone.fields().keeping(key -> isKeptKey.computeIfAbsent(key, ZoneRule::mayBearOnRule));
    zones.add(
        new PublishedZone(
            id, zone.name(), zone.shape(), distinctFields.computeIfAbsent(kept, same -> same)));
  }

  /** Ask once every zone has been added. */
  Column column(String key) {
    return columns.computeIfAbsent(
        key,
        unused -> {
          List<String> cells = distinctFields.keySet().stream().map(all -> all.first(key)).toList();
          return new Column(
              NumberColumn.of(cells), cells.stream().anyMatch(FEW_THOUSANDS.asPredicate()));
        });
  }

  /** The axes are swapped if only that puts the zones where their CRS is used. */
  UnaryOperator<double[]> toDegrees(Consumer<String> warn) {
    Crs crs;
    try {
      crs = declaredCrs.isEmpty() ? Crs.WGS84 : Crs.named(declaredCrs);
    } catch (BadInputException e) {
      throw new BadInputException(place + ": " + e.getMessage() + " Save it in WGS 84.", e)
          .onCommandLine("");
    }
    crs.requireAccurate(place);
    crs.caveat().ifPresent(caveat -> warn.accept(place + ": " + caveat));
    List<Coordinate> corners =
        zones.stream()
            .map(zone -> zone.shape().getCoordinate())
            .filter(corner -> corner != null && corner.isValid())
            .limit(100)
            .toList();
    boolean straight =
        corners.isEmpty() || corners.stream().anyMatch(corner -> fits(crs, corner.x, corner.y));
    boolean swap = !straight && corners.stream().anyMatch(corner -> fits(crs, corner.y, corner.x));
    if (swap) {
      warn.accept(place + " lists latitude or northing first, and is read that way round.");
    } else if (!straight && crs.equals(Crs.WGS84)) {
      throw new BadInputException(place + " is not in its CRS, or names none. Save it in WGS 84.");
    }
    return xy -> crs.lonLat(xy[swap ? 1 : 0], xy[swap ? 0 : 1]);
  }

  private static boolean fits(Crs crs, double x, double y) {
    double[] lonLat = crs.lonLat(x, y);
    return Crs.isDegrees(lonLat[0], lonLat[1]) && crs.isUsedAt(lonLat[0], lonLat[1]);
  }
}

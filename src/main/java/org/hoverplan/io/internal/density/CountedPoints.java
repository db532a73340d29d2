package org.hoverplan.io.internal.density;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoverplan.city.GeoBox;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.feature.Feature;
import org.hoverplan.io.internal.source.InputLimits;
import org.hoverplan.io.internal.table.LocatedRow;
import org.hoverplan.io.internal.table.Row;
import org.hoverplan.problem.PopulationZone;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * Gathers points with a count of people as they stream by, and makes a zone of each one's {@link
 * PointCells cell}. Only those in and around the region are kept.
 */
final class CountedPoints {
  private static final double NEAR_M = 1000;

  /** The steps of a coarse grid show only further out, where a few points are enough. */
  private static final double FAR_M = 30_000;

  private static final int MOST_FAR_POINTS = 5000;
  private static final int POINT_BYTES = 300;
  private static final int CELL_BYTES = 100;

  /** A count beyond this is a raster's code for no data. */
  private static final double MOST_PEOPLE = 1e9;

  private final DensityFile file;
  private final LocalFrame frame;
  private final Rect region;
  private final GeoBox far;
  private final List<Coordinate> points = new ArrayList<>();
  private final List<String> places = new ArrayList<>();
  private final List<Map<String, String>> rows = new ArrayList<>();

  /** Those that came before any CRS, which GeoJSON may declare last. */
  private final List<Feature> unplaced = new ArrayList<>();

  private Optional<Character> decimalMark = Optional.empty();
  private int farPoints;
  private boolean sawAny;

  CountedPoints(DensityFile file, LocalFrame frame, Rect region) {
    this.file = file;
    this.frame = frame;
    this.region = region;
    far = frame.toGeoBox(region.grownBy(FAR_M));
  }

  void add(LocatedRow located) {
    Coordinate point = kept(located.lon(), located.lat());
    if (point != null) {
      Row row = located.row();
      Map<String, String> cells = new LinkedHashMap<>();
      for (int column = 0; column < row.header().names().size(); column++) {
        cells.putIfAbsent(row.header().names().get(column), row.text(column));
      }
      decimalMark = Optional.of(located.decimalMark());
      add(point, "line " + row.position(), cells);
    }
  }

  /** Takes the feature if it is one point. */
  void add(Feature feature) {
    if (feature.shape().getNumPoints() == 1) {
      sawAny = true;
      Coordinate at = feature.shape().getCoordinate();
      if (feature.layer().crs().isEmpty() && !Crs.isDegrees(at.x, at.y)) {
        unplaced.add(feature);
      } else {
        place(feature);
      }
    }
  }

  boolean sawAny() {
    return sawAny;
  }

  List<PopulationZone> zones() {
    unplaced.forEach(this::place);
    if (points.isEmpty() && !unplaced.isEmpty() && unplaced.get(0).layer().crs().isEmpty()) {
      throw file.notInItsCrs();
    }
    if (points.isEmpty()) {
      return List.of();
    }
    CountField field = CountField.of(file, rows, decimalMark);
    PointCells cells = new PointCells(points);
    if (!cells.isGrid()) {
      file.warn(
          "its points lie on no regular grid, so the people of each are spread over a square around it, as wide as the way to the next point but from 50 to 500 m.");
    }
    Envelope wanted = new Envelope(region.minX(), region.maxX(), region.minY(), region.maxY());
    List<PopulationZone> zones = new ArrayList<>();
    List<String> uncounted = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Polygon cell = cells.around(points.get(i));
      if (wanted.intersects(cell.getEnvelopeInternal())) {
        double count = field.in(rows.get(i));
        if (!(count >= 0 && count < MOST_PEOPLE)) {
          uncounted.add(places.get(i));
        } else if (count > 0) {
          zones.add(new PopulationZone(cell, field.isPerArea() ? count * cell.getArea() : count));
        }
      }
    }
    file.passOver(uncounted, "a missing, unreadable or negative " + field.name());
    return zones;
  }

  private void place(Feature feature) {
    Coordinate at = feature.shape().getCoordinate();
    double[] lonLat = feature.layer().resolvedCrs(file.rules()).lonLat(at.x, at.y);
    Coordinate point = kept(lonLat[0], lonLat[1]);
    if (point != null) {
      add(point, "feature-" + feature.number(), new LinkedHashMap<>(feature.attributes()));
    }
  }

  private void add(Coordinate point, String place, Map<String, String> row) {
    points.add(point);
    places.add(place);
    rows.add(row);
    InputLimits.requireHeap((long) points.size() * (POINT_BYTES + CELL_BYTES * row.size()));
  }

  /** The point in the frame, or null if it is of no use. */
  private @Nullable Coordinate kept(double lon, double lat) {
    if (!(lat >= far.south()
        && lat <= far.north()
        && (lon - far.west() + 720) % 360 <= far.widthDeg())) {
      return null;
    }
    double[] xy = frame.toLocal(lon, lat);
    boolean isNear = region.grownBy(NEAR_M).contains(xy[0], xy[1]);
    farPoints += isNear ? 0 : 1;
    return isNear || farPoints <= MOST_FAR_POINTS ? new Coordinate(xy[0], xy[1]) : null;
  }
}

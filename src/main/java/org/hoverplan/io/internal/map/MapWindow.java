package org.hoverplan.io.internal.map;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hoverplan.city.GeoBox;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.format.ReadingScope.TooLarge;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The part of a map that is read when there is an area of work. A map is read whole, as it is with
 * no area, unless it proves large. Then it is read again, and cut to the area and a margin.
 */
final class MapWindow {
  /** About 100 MB while loading. Changing it changes the frame of saved plans' cities. */
  private static final int MOST_FEATURES_UNCUT = 150_000;

  private static final double DEGREE_M = 110_000;
  private static final int STEPS_PER_SIDE = 8;

  private final MapOptions options;
  private final boolean mayCut;
  private final boolean cutting;
  private final Map<String, Envelope> boundsByCrs = new HashMap<>();

  private MapWindow(MapOptions options, boolean mayCut, boolean cutting) {
    this.options = options;
    this.mayCut = mayCut;
    this.cutting = cutting;
  }

  static MapWindow whole(MapOptions options) {
    return new MapWindow(options, false, false);
  }

  /** Runs the loading once or twice. */
  static <T> T load(MapOptions options, Function<MapWindow, T> loading) {
    try {
      return loading.apply(
          new MapWindow(
              options, options.area().isPresent() && options.rules().cutsLargeMaps(), false));
    } catch (TooLarge e) {
      return loading.apply(new MapWindow(options, false, true));
    }
  }

  boolean isCutting() {
    return cutting;
  }

  void expect(long features) {
    if (mayCut && features > MOST_FEATURES_UNCUT) {
      throw new TooLarge();
    }
  }

  /** Words that follow "buildings", or none if the map is whole. */
  String describe() {
    return cutting
        ? " within %s m of the area %s"
            .formatted(Decimals.places(options.marginM(), 0), options.area().orElseThrow())
        : "";
  }

  /** The window in the CRS that the user gave, or else the declared one. */
  Optional<Envelope> bounds(String declaredCrs) {
    return cutting
        ? Optional.of(
            boundsByCrs.computeIfAbsent(options.crs().orElse(declaredCrs), this::boundsIn))
        : Optional.empty();
  }

  /**
   * Whether the shape meets the window, in either order of the axes. Projected coordinates are kept
   * if the file has not yet named their CRS.
   */
  boolean keeps(Geometry shape, String declaredCrs) {
    if (!cutting || shape.isEmpty()) {
      return true;
    }
    Envelope window = bounds(declaredCrs).orElseThrow();
    Envelope own = shape.getEnvelopeInternal();
    return window.intersects(own)
        || window.intersects(
            new Envelope(own.getMinY(), own.getMaxY(), own.getMinX(), own.getMaxX()))
        || (options.crs().orElse(declaredCrs).isEmpty() && Math.abs(own.getMinX()) > 180);
  }

  private Envelope boundsIn(String name) {
    Crs crs = name.isEmpty() ? Crs.WGS84 : Crs.named(name);
    GeoBox area = options.area().orElseThrow();
    double latMargin = options.marginM() / DEGREE_M;
    double south = Math.max(-90, area.south() - latMargin);
    double north = Math.min(90, area.north() + latMargin);
    double lonMargin = Math.min(180, latMargin / Math.cos(Math.toRadians(Math.max(-south, north))));
    Envelope bounds = new Envelope();
    for (int east = 0; east <= STEPS_PER_SIDE; east++) {
      for (int up = 0; up <= STEPS_PER_SIDE; up++) {
        double lon =
            area.west() - lonMargin + (area.widthDeg() + 2 * lonMargin) * east / STEPS_PER_SIDE;
        double[] point = {
          Math.IEEEremainder(lon, 360), south + (north - south) * up / STEPS_PER_SIDE
        };
        crs.fromLonLat(point);
        if (Double.isFinite(point[0] + point[1])) {
          bounds.expandToInclude(point[0], point[1]);
        }
        // Across the 180th meridian, the window is a band round the Earth.
        if (Math.abs(lon) > 180 && crs.equals(Crs.WGS84)) {
          bounds.expandToInclude(new Envelope(-180, 180, south, north));
        }
      }
    }
    return bounds;
  }
}

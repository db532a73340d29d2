package org.hoverplan.io.internal.map;

import java.nio.file.Path;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.footprint.Georeferencing;
import org.hoverplan.io.internal.source.ReadFailures;

/** Loads a map: reads its files, or a window on them, and builds the city. */
public final class MapLoader {
  private MapLoader() {}

  public static MapLoadReport load(Path path, MapOptions options) {
    return ReadFailures.withinLimits(
        path.toString(), () -> MapWindow.load(options, window -> load(path, options, window)));
  }

  private static MapLoadReport load(Path path, MapOptions options, MapWindow window) {
    FeatureCollector features = new FeatureCollector(options, window);
    String format = MapFiles.read(path, options, features);
    if (window.isCutting()) {
      features.warn(
          "Of %s, only the buildings%s were read, so links that go further meet none. The key map_margin_m sets that margin."
              .formatted(path, window.describe()));
    }
    Crs crs =
        Georeferencing.system(
            path.toString(), features.declaredCrs, options.crs(), features.findings.warnings());
    return CityBuilder.build(path.toString(), format, features, crs, options);
  }
}

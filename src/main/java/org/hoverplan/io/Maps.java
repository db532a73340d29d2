package org.hoverplan.io;

import java.nio.file.Path;
import org.geotools.feature.FeatureCollection;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.io.internal.map.GeoToolsFeatures;
import org.hoverplan.io.internal.map.MapLoader;

/**
 * Reads cities. The format is told by content. A file that cannot give the right city is refused
 * with a {@link BadInputException} that names the cause.
 */
public final class Maps {
  private Maps() {}

  /** The city of a file, zip or folder, read with the default options. */
  public static City read(Path file) {
    return read(file, MapOptions.defaults());
  }

  /** The city of a file, zip or folder. Its frame is centred on the buildings. */
  public static City read(Path file, MapOptions options) {
    return load(file, options).city();
  }

  /** The city of a GeoTools collection, in its schema's CRS and axis order. */
  public static City read(FeatureCollection<?, ?> features) {
    return load(features, MapOptions.defaults()).city();
  }

  /** Like {@link #read(Path, MapOptions)}, with the warnings. */
  public static LoadedMap load(Path file, MapOptions options) {
    return MapLoader.load(file, options);
  }

  /** Like {@link #read(FeatureCollection)}, with options and the warnings. A layer is refused. */
  public static LoadedMap load(FeatureCollection<?, ?> features, MapOptions options) {
    return GeoToolsFeatures.load(features, options);
  }
}

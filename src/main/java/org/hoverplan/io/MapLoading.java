package org.hoverplan.io;

import java.io.IOException;
import java.nio.file.Path;
import org.geotools.feature.FeatureCollection;
import org.hoverplan.city.City;
import org.hoverplan.internal.Door;

/**
 * What {@link Maps} hands its work to. It is found as a service, since it builds on this package.
 */
@Door
public interface MapLoading {
  /** See {@link Maps#load(Path, MapOptions)}. */
  LoadedMap load(Path file, MapOptions options);

  /** See {@link Maps#load(FeatureCollection, MapOptions)}. */
  LoadedMap load(FeatureCollection<?, ?> features, MapOptions options);

  /** Writes a file from which {@link #load(Path, MapOptions)} gives this very city. */
  void writeExact(City city, Path file) throws IOException;
}

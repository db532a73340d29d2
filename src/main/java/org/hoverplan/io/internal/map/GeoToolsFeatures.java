package org.hoverplan.io.internal.map;

import java.util.LinkedHashMap;
import java.util.Map;
import org.geotools.api.feature.Feature;
import org.geotools.api.feature.GeometryAttribute;
import org.geotools.api.feature.Property;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.FeatureCollection;
import org.geotools.feature.FeatureIterator;
import org.hoverplan.BadInputException;
import org.hoverplan.io.LoadedMap;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.crs.GeoToolsCrs;
import org.hoverplan.io.internal.source.ReadFailures;
import org.locationtech.jts.geom.Geometry;

/** Reads a GeoTools feature collection as a map. */
public final class GeoToolsFeatures {
  private static final String NAME = "The feature collection";

  private GeoToolsFeatures() {}

  public static LoadedMap load(FeatureCollection<?, ?> collection, MapOptions options) {
    if (options.layer().isPresent()) {
      throw new BadInputException(NAME + " has no layers. Leave out the layer.");
    }
    return ReadFailures.withinLimits(
        NAME,
        () -> {
          FeatureCollector features = new FeatureCollector(options, MapWindow.whole(options));
          try (FeatureIterator<? extends Feature> each = collection.features()) {
            while (each.hasNext()) {
              add(each.next(), features);
            }
          }
          CoordinateReferenceSystem own =
              collection.getSchema() == null
                  ? null
                  : collection.getSchema().getCoordinateReferenceSystem();
          Crs crs =
              options
                  .crs()
                  .map(Crs::named)
                  .orElseGet(() -> own == null ? Crs.WGS84 : GeoToolsCrs.inOwnOrder(own));
          return CityBuilder.build(NAME, "geotools", features, crs, options);
        });
  }

  private static void add(Feature feature, MapSink sink) {
    String id = feature.getIdentifier() == null ? "" : feature.getIdentifier().getID();
    Map<String, String> attributes = new LinkedHashMap<>();
    for (Property property : feature.getProperties()) {
      if (property.getValue() != null && !(property.getValue() instanceof Geometry)) {
        attributes.put(property.getName().getLocalPart(), property.getValue().toString());
      }
    }
    GeometryAttribute geometry = feature.getDefaultGeometryProperty();
    if (geometry != null && geometry.getValue() instanceof Geometry shape) {
      sink.add(id, shape, attributes);
    } else {
      sink.drop(id, "with no geometry");
    }
  }
}

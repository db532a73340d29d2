package org.hoverplan.io.internal.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFilter;

/**
 * One feature of a vector file.
 *
 * @param number its place in its layer, from 1
 * @param id the id that the format keeps apart from the attributes, or an empty string
 * @param shape points, lines, polygons or a collection of them, in the layer's CRS. It is empty if
 *     the feature has no geometry. A z that is not given is NaN, and an x or y that is no number is
 *     infinite. Polygons are as the file has them, and may be invalid.
 * @param attributes in the file's order. A null is empty or absent.
 * @param fault empty, or why the feature cannot be read, such as "with geometry that cannot be
 *     read". It then has no shape and no attributes.
 */
public record Feature(
    Layer layer,
    long number,
    String id,
    Geometry shape,
    Map<String, String> attributes,
    String fault) {
  /** Such as "zones.gpkg, layer airports, feature 7". */
  public String place() {
    return layer.place() + ", feature " + number;
  }

  /** The points, lines and polygons of its shape, out of any collection. None is empty. */
  public List<Geometry> parts() {
    List<Geometry> parts = new ArrayList<>(1);
    shape.apply(
        (GeometryFilter)
            part -> {
              if (!(part instanceof GeometryCollection) && !part.isEmpty()) {
                parts.add(part);
              }
            });
    return parts;
  }
}

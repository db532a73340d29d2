package org.hoverplan.io.internal.density;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.GeoBox;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.feature.Feature;
import org.hoverplan.io.internal.feature.Layer;
import org.hoverplan.io.internal.footprint.FootprintRings;
import org.hoverplan.io.internal.footprint.Georeferencing;
import org.hoverplan.problem.PopulationZone;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** Gathers polygons with a count of people, and makes zones of them. */
final class CountedPolygons {
  private final DensityFile file;
  private final List<String> ids = new ArrayList<>();
  private final List<FootprintRings> outlines = new ArrayList<>();
  private final List<Map<String, String>> rows = new ArrayList<>();
  private final List<String> withoutPolygon = new ArrayList<>();
  private @Nullable Layer layer;

  CountedPolygons(DensityFile file) {
    this.file = file;
  }

  void add(Feature feature) {
    layer = feature.layer();
    String id =
        Stream.of(feature.attributes().getOrDefault("id", ""), feature.id())
            .filter(text -> !text.isBlank())
            .findFirst()
            .orElse("feature-" + feature.number());
    FootprintRings outline = new FootprintRings(feature.shape());
    if (outline.isEmpty()) {
      withoutPolygon.add(id);
    } else {
      ids.add(id);
      outlines.add(outline);
      rows.add(new LinkedHashMap<>(feature.attributes()));
    }
  }

  boolean isEmpty() {
    return outlines.isEmpty();
  }

  /** The polygons of one feature share its people by their areas. */
  List<PopulationZone> zones(LocalFrame frame, Rect region) {
    CountField field = CountField.of(file, rows, Optional.empty());
    Crs crs = Objects.requireNonNull(layer).resolvedCrs(file.rules());
    try {
      Georeferencing.toDegrees(file.path().toString(), outlines, crs, file.warnings());
    } catch (BadInputException e) {
      throw file.notInItsCrs();
    }
    GeoBox box = frame.toGeoBox(region);
    double west = Math.IEEEremainder(box.west() - frame.originLon(), 360);
    Envelope near = new Envelope(west, west + box.widthDeg(), box.south(), box.north());
    List<PopulationZone> zones = new ArrayList<>();
    List<String> uncounted = new ArrayList<>();
    for (int i = 0; i < outlines.size(); i++) {
      Envelope bounds = outlines.get(i).boundsFrom(frame.originLon());
      if (bounds == null) {
        withoutPolygon.add(ids.get(i));
      } else if (near.intersects(bounds)) {
        double count = field.in(rows.get(i));
        if (!(count >= 0)) {
          uncounted.add(ids.get(i));
        } else if (count > 0) {
          List<Polygon> polygons = outlines.get(i).toLocal(frame).polygons();
          double perM2 =
              field.isPerArea()
                  ? count
                  : count / polygons.stream().mapToDouble(Polygon::getArea).sum();
          polygons.forEach(
              polygon -> zones.add(new PopulationZone(polygon, perM2 * polygon.getArea())));
        }
      }
    }
    file.passOver(withoutPolygon, "no sound polygon");
    file.passOver(uncounted, "a missing, unreadable or negative " + field.name());
    return zones;
  }
}

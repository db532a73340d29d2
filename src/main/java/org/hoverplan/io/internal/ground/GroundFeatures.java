package org.hoverplan.io.internal.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.hoverplan.city.City;
import org.hoverplan.city.Ground;
import org.hoverplan.io.internal.building.Attributes;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.source.InputLimits;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Keeps a map's ground features until the city that they surround is known. */
public final class GroundFeatures {
  private static final int FEATURE_BYTES = 400;
  private static final int VERTEX_BYTES = 24;

  private final List<Feature> features = new ArrayList<>();
  private final List<String> broken = new ArrayList<>();
  private long vertices;

  record Feature(String id, Geometry shape, GroundKind kind) {}

  /** Takes a shape in the file's CRS. */
  public void add(String id, Geometry shape, GroundKind kind) {
    if (!Double.isFinite(shape.getEnvelopeInternal().getDiameter())) {
      broken.add(id);
      return;
    }
    features.add(new Feature(id, shape, kind));
    vertices += shape.getNumPoints();
    InputLimits.requireHeap((long) FEATURE_BYTES * features.size() + VERTEX_BYTES * vertices);
  }

  /**
   * Takes a feature of any format if its attributes, found by the rule given, make it ground; and
   * says whether they do.
   */
  public boolean addTagged(
      String id,
      Geometry shape,
      Attributes tags,
      BiFunction<UnaryOperator<String>, GroundTags.Form, @Nullable GroundKind> rule) {
    GroundKind kind =
        shape.getDimension() < 1
            ? null
            : rule.apply(
                key -> tags.text(key.replace("_", "")),
                shape.getDimension() == 1 ? GroundTags.Form.LINE : GroundTags.Form.POLYGON);
    if (kind != null) {
      add(id, shape, kind);
    }
    return kind != null;
  }

  public boolean isEmpty() {
    return features.isEmpty() && broken.isEmpty();
  }

  /**
   * The longitudes and latitudes outside which features are of no use. The eastern edge may be past
   * 180.
   */
  public static Envelope degreesKeptAround(City city) {
    return new GroundWindow(city, Crs.WGS84, false).degrees();
  }

  /** The ground around the city. The axes are swapped if only that brings any of it near. */
  public Ground around(City city, Crs crs, MapRules rules, String file, List<String> warnings) {
    if (!broken.isEmpty()) {
      warnings.add(
          "%s: passed over %d ground features with impossible coordinates (such as %s)."
              .formatted(file, broken.size(), broken.get(0)));
    }
    Ground ground = Ground.none();
    for (boolean northFirst : new boolean[] {false, true}) {
      if (ground.isEmpty() && !features.isEmpty()) {
        ground =
            new GroundBuilder(
                    city,
                    new GroundWindow(city, crs, northFirst),
                    rules,
                    warning -> warnings.add(file + ": " + warning))
                .build(features);
      }
    }
    return ground;
  }
}

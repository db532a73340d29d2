package org.hoverplan.io.internal.footprint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Which outlines give way to their parts, and which outline each part lies in. */
public final class BuildingParts {
  private static final double REPLACING_SHARE = 0.9;
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private final BitSet replaced = new BitSet();
  private final Map<Integer, Integer> outlineOfPart = new HashMap<>();

  /** Takes each feature's valid polygons, none for one that was dropped. */
  public BuildingParts(List<List<Polygon>> footprints, IntPredicate isPart) {
    IntFunction<Geometry> shape =
        feature -> OverlayNGRobust.union(List.<Geometry>copyOf(footprints.get(feature)), GEOMETRY);
    STRtree parts = new STRtree();
    for (int feature = 0; feature < footprints.size(); feature++) {
      if (isPart.test(feature)) {
        parts.insert(bounds(footprints.get(feature)), feature);
      }
    }
    for (int feature = 0; feature < footprints.size() && !parts.isEmpty(); feature++) {
      List<Integer> near = new ArrayList<>();
      if (!isPart.test(feature)) {
        parts.query(bounds(footprints.get(feature)), part -> near.add((Integer) part));
      }
      if (!near.isEmpty()) {
        judge(feature, near, shape);
      }
    }
  }

  public boolean isReplaced(int outline) {
    return replaced.get(outline);
  }

  public Optional<Integer> outlineOf(int part) {
    return Optional.ofNullable(outlineOfPart.get(part));
  }

  /** A part belongs to an outline that holds most of it, so a wide canopy replaces no kiosk. */
  private void judge(int feature, List<Integer> near, IntFunction<Geometry> shape) {
    Geometry outline = shape.apply(feature);
    List<Geometry> covered = new ArrayList<>();
    for (int part : near) {
      Geometry whole = shape.apply(part);
      Geometry inside = OverlayNGRobust.overlay(whole, outline, OverlayNG.INTERSECTION);
      if (inside.getArea() >= whole.getArea() / 2) {
        covered.addAll(FootprintRings.polygonsOf(inside));
        outlineOfPart.putIfAbsent(part, feature);
      }
    }
    double coveredM2 = OverlayNGRobust.union(covered, GEOMETRY).getArea();
    replaced.set(feature, coveredM2 >= REPLACING_SHARE * outline.getArea() * (1 - 1e-6));
  }

  private static Envelope bounds(List<Polygon> polygons) {
    Envelope bounds = new Envelope();
    polygons.forEach(polygon -> bounds.expandToInclude(polygon.getEnvelopeInternal()));
    return bounds;
  }
}

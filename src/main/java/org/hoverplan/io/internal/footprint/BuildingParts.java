package org.hoverplan.io.internal.footprint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.hoverplan.internal.Parallel;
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

  /** An outline's parts, and whether they cover enough of it. */
  private record Verdict(List<Integer> parts, boolean isReplaced) {
    static final Verdict NO_PARTS = new Verdict(List.of(), false);
  }

  /** Takes each feature's valid polygons, none for one that was dropped. */
  public BuildingParts(List<List<Polygon>> footprints, IntPredicate isPart) {

    STRtree parts = new STRtree();
    for (int feature = 0; feature < footprints.size(); feature++) {
      if (isPart.test(feature)) {
        parts.insert(bounds(footprints.get(feature)), feature);
      }
    }
    if (parts.isEmpty()) {
      return;
    }
    parts.build();
    Verdict[] verdicts = new Verdict[footprints.size()];
    Parallel.forEach(
        footprints.size(),
        feature -> {
          List<Integer> near = new ArrayList<>();
          if (!isPart.test(feature)) {
            parts.query(bounds(footprints.get(feature)), part -> near.add((Integer) part));
          }
          verdicts[feature] =
              near.isEmpty() ? Verdict.NO_PARTS : judge(footprints.get(feature), near, footprints);
        });
    for (int feature = 0; feature < verdicts.length; feature++) {
      replaced.set(feature, verdicts[feature].isReplaced());
      for (int part : verdicts[feature].parts()) {
        outlineOfPart.putIfAbsent(part, feature);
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
  private static Verdict judge(
      List<Polygon> polygons, List<Integer> near, List<List<Polygon>> footprints) {
    Geometry outline = shape(polygons);
    List<Integer> own = new ArrayList<>();
    List<Geometry> covered = new ArrayList<>();
    for (int part : near) {
      Geometry whole = shape(footprints.get(part));
      if (whole.getEnvelopeInternal().intersection(outline.getEnvelopeInternal()).getArea()
          >= whole.getArea() / 2) {
        Geometry inside = OverlayNGRobust.overlay(whole, outline, OverlayNG.INTERSECTION);
        if (inside.getArea() >= whole.getArea() / 2) {
          covered.addAll(FootprintRings.polygonsOf(inside));
          own.add(part);
        }
      }
    }
    return new Verdict(
        own, coverAtLeast(covered, REPLACING_SHARE * outline.getArea() * (1 - 1e-6)));
  }

  /** The largest piece, or the sum of all, often answers without their union. */
  private static boolean coverAtLeast(List<Geometry> pieces, double areaM2) {
    DoubleSummaryStatistics areas =
        pieces.stream().mapToDouble(Geometry::getArea).summaryStatistics();
    return areas.getMax() >= areaM2
        || (areas.getSum() >= areaM2
            && OverlayNGRobust.union(pieces, GEOMETRY).getArea() >= areaM2);
  }

  private static Geometry shape(List<Polygon> polygons) {
    return polygons.size() == 1
        ? polygons.get(0)
        : OverlayNGRobust.union(List.<Geometry>copyOf(polygons), GEOMETRY);
  }

  private static Envelope bounds(List<Polygon> polygons) {
    Envelope bounds = new Envelope();
    polygons.forEach(polygon -> bounds.expandToInclude(polygon.getEnvelopeInternal()));
    return bounds;
  }
}

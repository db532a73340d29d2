package org.hoverplan.io.internal.format;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.building.HeightRules;
import org.hoverplan.io.internal.footprint.ModelFaces;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** A building of a 3D city model, or a part of one, with its faces at each level of detail. */
final class CityObject {
  /** Up to this far above its building's foot, a part with nothing under it stands on a slope. */
  private static final double GROUND_SPREAD = 8;

  final String id;
  final Map<String, String> attributes = new LinkedHashMap<>();
  final List<CityObject> parts = new ArrayList<>();
  private final NavigableMap<Double, List<Polygon>> facesOfLevel = new TreeMap<>();

  private double solidLevel = 1;

  /** The cause under which objects of another kind are counted. */
  static String otherKind(String type) {
    return "city objects of the type " + type;
  }

  CityObject(String id) {
    this.id = id;
  }

  void addFace(double level, Polygon face) {
    facesOfLevel.computeIfAbsent(level, unused -> new ArrayList<>()).add(face);
  }

  void forgetFaces() {
    facesOfLevel.clear();
  }

  /** One prism for the building and for each of its parts that has faces of its own. */
  void emit(MapSink sink) {
    List<CityObject> family = family().toList();
    if (ReadingScope.of(sink).rules().checksModelsByStatedHeight()) {
      family.forEach(CityObject::chooseLevel);
    }
    double groundZ =
        family.stream()
            .filter(CityObject::isSolid)
            .mapToDouble(o -> ModelFaces.elevations(o.faces()).getMin())
            .min()
            .orElse(0);
    for (CityObject object : family) {
      Map<String, String> inherited = new LinkedHashMap<>(attributes);
      inherited.putAll(object.attributes);
      if (object.isSolid()) {
        double bottomZ = ModelFaces.elevations(object.faces()).getMin();
        boolean aloft =
            bottomZ - groundZ > GROUND_SPREAD
                || (bottomZ > groundZ && family.stream().anyMatch(object::restsOn));
        sink.addModel(object.id, object.faces(), aloft ? groundZ : bottomZ, inherited);
      } else if (object.family().skip(1).allMatch(part -> part.facesOfLevel.isEmpty())) {
        sink.add(object.id, object.faces(), inherited);
      }
    }
  }

  /**
   * The simplest solid is nearest to a prism, but may be only a tower's podium. It gives way to one
   * that the stated height bears out.
   */
  private void chooseLevel() {
    double stated = Lengths.parseM(attributes.getOrDefault("measuredHeight", ""), 1);
    for (var level : facesOfLevel.tailMap(1.0, true).entrySet()) {
      DoubleSummaryStatistics z =
          ModelFaces.elevations(PolygonAssembler.collection(level.getValue()));
      if (HeightRules.roughlyAgree(z.getMax() - z.getMin(), stated)) {
        solidLevel = level.getKey();
        return;
      }
    }
  }

  private boolean restsOn(CityObject other) {
    if (!other.isSolid()
        || ModelFaces.elevations(other.faces()).getMax()
            > ModelFaces.elevations(faces()).getMin() + 1) {
      return false;
    }
    Geometry own = ModelFaces.footprint(faces());
    return OverlayNGRobust.overlay(own, ModelFaces.footprint(other.faces()), OverlayNG.INTERSECTION)
            .getArea()
        > own.getArea() / 20;
  }

  private Stream<CityObject> family() {
    return Stream.concat(Stream.of(this), parts.stream().flatMap(CityObject::family));
  }

  private boolean isSolid() {
    return facesOfLevel.ceilingKey(1.0) != null;
  }

  /** The chosen solid, or else the flat footprint. */
  private Geometry faces() {
    var level = isSolid() ? facesOfLevel.ceilingEntry(solidLevel) : facesOfLevel.firstEntry();
    return level == null ? PolygonAssembler.NOTHING : PolygonAssembler.collection(level.getValue());
  }
}

package org.hoverplan.io.internal.feature;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.footprint.ModelFaces;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.format.ReadingScope;
import org.locationtech.jts.geom.Geometry;

/** Turns what a format's reader finds in one layer into {@link Feature}s. */
final class FeatureStream implements MapSink, ReadingScope {
  private final Layer layer;
  private final Role role;
  private final Consumer<Feature> action;
  private final Consumer<String> warn;
  private long count;

  FeatureStream(Layer layer, Role role, Consumer<Feature> action, Consumer<String> warn) {
    this.layer = layer;
    this.role = role;
    this.action = action;
    this.warn = warn;
  }

  @Override
  public void add(String id, Geometry shape, Map<String, String> attributes) {
    action.accept(new Feature(layer, ++count, id, shape, attributes, ""));
  }

  @Override
  public void addModel(String id, Geometry faces, double groundZ, Map<String, String> attributes) {
    add(id, ModelFaces.footprint(faces), attributes);
  }

  @Override
  public void drop(String id, String cause) {
    action.accept(new Feature(layer, ++count, id, PolygonAssembler.NOTHING, Map.of(), cause));
  }

  @Override
  public void crs(String crs) {
    layer.declareCrs(crs);
  }

  @Override
  public void credit(String credit) {}

  @Override
  public void warn(String message) {
    warn.accept(message);
  }

  @Override
  public List<String> usableLayers(Map<String, Integer> dimensions) {
    return role.usable(dimensions);
  }

  @Override
  public boolean wantsEveryArea() {
    return true;
  }

  @Override
  public boolean wantsPoints() {
    return role.shape() == Role.Shape.POINTS;
  }
}

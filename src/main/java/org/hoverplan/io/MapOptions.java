package org.hoverplan.io;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** How to read a map. */
public record MapOptions(Map<String, Object> given) {
  public static MapOptions defaults() {
    return new MapOptions(Map.of());
  }

  public MapOptions withHeightField(String field) {
    return with("height_field", field);
  }

  public MapOptions withHeightUnit(String unit) {
    return with("height_unit", unit);
  }

  public MapOptions withDefaultHeightM(double heightM) {
    return with("default_height_m", heightM);
  }

  public MapOptions withLevelHeightM(double heightM) {
    return with("level_height_m", heightM);
  }

  public MapOptions withCrs(String crs) {
    return with("crs", crs);
  }

  public MapOptions withLayer(String layer) {
    return with("layer", layer);
  }

  public MapOptions withTerrain(Path terrain) {
    return with("terrain", terrain);
  }

  private MapOptions with(String key, Object value) {
    Map<String, Object> copy = new HashMap<>(given);
    copy.put(key, value);
    return new MapOptions(Map.copyOf(copy));
  }
}

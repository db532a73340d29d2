package org.hoverplan.io.internal.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hoverplan.city.City;
import org.hoverplan.city.Ground;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.building.Attributes;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.feature.Layer;
import org.hoverplan.io.internal.format.ReadingScope;
import org.hoverplan.io.internal.ground.GroundFeatures;
import org.hoverplan.io.internal.ground.GroundKind;
import org.hoverplan.io.internal.ground.GroundSink;
import org.hoverplan.io.internal.ground.GroundTags;
import org.locationtech.jts.geom.Dimension;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Gathers the ground in one layer of a {@link GroundFile}. */
final class GroundLayer implements MapSink, GroundSink, ReadingScope {
  /**
   * Of a larger extract, only the nodes near the city are kept. A smaller one keeps every shore
   * whole.
   */
  private static final long LARGEST_UNCUT_BYTES = 50L << 20;

  private final City city;
  private final Path file;
  private final Layer layer;
  private final MapRules rules;
  private final List<String> warnings;
  private final GroundFeatures known = new GroundFeatures();

  /**
   * The ids and shapes of features with no attribute that names their kind. They count if none has
   * one.
   */
  private final List<Map.Entry<String, Geometry>> unnamed = new ArrayList<>();

  private final CountsByCause passedOver = new CountsByCause();

  private String credit = "";
  private long seen;

  GroundLayer(City city, Path file, Layer layer, MapRules rules, List<String> warnings) {
    this.rules = rules;
    this.city = city;
    this.file = file;
    this.layer = layer;
    this.warnings = warnings;
  }

  String name() {
    return layer.name();
  }

  String credit() {
    return credit;
  }

  /**
   * The ground near the city; empty if the layer has nothing that is ground.
   *
   * @param usualKind the word for what its features are if none says, such as "water"; or empty
   */
  Optional<Ground> ground(String usualKind) {
    if (known.isEmpty()) {
      Attributes kind = attributes(Map.of("ground", usualKind));
      unnamed.forEach(
          each -> known.addTagged(each.getKey(), each.getValue(), kind, GroundTags::ofNamed));
      if (!unnamed.isEmpty()) {
        warnings.add(
            "%s does not say what its features are, so %s. A field 'ground' can say water, park, square, pier, bridge, road or path."
                .formatted(
                    layer.place(),
                    known.isEmpty() ? "they are passed over" : "all are taken as " + usualKind));
      }
    } else if (!passedOver.isEmpty()) {
      warnings.add(layer.place() + ": passed over " + passedOver + ".");
    }
    if (known.isEmpty()) {
      return Optional.empty();
    }
    Crs crs = layer.resolvedCrs(rules);
    return Optional.of(known.around(city, crs, rules, layer.place(), warnings));
  }

  private static Attributes attributes(Map<String, String> fields) {
    return new Attributes(
        fields, name -> name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""));
  }

  @Override
  public MapRules rules() {
    return rules;
  }

  @Override
  public List<String> usableLayers(Map<String, Integer> dimensions) {
    return rules.readsEveryGroundLayer()
        ? dimensions.entrySet().stream()
            .filter(each -> each.getValue() != Dimension.P)
            .map(Map.Entry::getKey)
            .toList()
        : ReadingScope.super.usableLayers(dimensions);
  }

  @Override
  public Optional<Envelope> window() {
    Envelope degrees = GroundFeatures.degreesKeptAround(city);
    boolean cut =
        file.toFile().length() > LARGEST_UNCUT_BYTES
            && layer.crs().equals("EPSG:4326")
            && degrees.getMaxX() <= 180;
    return cut ? Optional.of(degrees) : Optional.empty();
  }

  @Override
  public void addGround(String id, Geometry shape, GroundKind kind) {
    known.add(id, shape, kind);
  }

  @Override
  public void add(String given, Geometry shape, Map<String, String> attributes) {
    seen++;
    String id = given.isEmpty() ? "feature-" + seen : given;
    Attributes tags = attributes(attributes);
    if (!tags.affirms("building")
        && !tags.affirms("buildingpart")
        && !known.addTagged(id, shape, tags, GroundTags::ofNamed)) {
      passedOver.add(id, "features of no known kind");
      if (shape.getDimension() > 0 && !tags.has("height", "measuredheight")) {
        unnamed.add(Map.entry(id, shape));
      }
    }
  }

  @Override
  public void addModel(String id, Geometry faces, double groundZ, Map<String, String> attributes) {}

  /** Broken buildings do not matter here, since only the ground is read. */
  @Override
  public void drop(String id, String cause) {
    if (!id.startsWith("way/") && !id.startsWith("relation/")) {
      passedOver.add(id, "features " + cause);
    }
  }

  @Override
  public void crs(String crs) {
    layer.declareCrs(crs);
  }

  @Override
  public void credit(String credit) {
    this.credit = credit;
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}

package org.hoverplan.io.internal.map;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.hoverplan.city.GeoBox;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.building.Attributes;
import org.hoverplan.io.internal.building.BuildingTags;
import org.hoverplan.io.internal.building.HeightFields;
import org.hoverplan.io.internal.building.MapFeature;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.footprint.FootprintRings;
import org.hoverplan.io.internal.footprint.ModelFaces;
import org.hoverplan.io.internal.format.ReadingScope;
import org.hoverplan.io.internal.ground.GroundFeatures;
import org.hoverplan.io.internal.ground.GroundKind;
import org.hoverplan.io.internal.ground.GroundSink;
import org.hoverplan.io.internal.ground.GroundTags;
import org.hoverplan.io.internal.ground.SavedFrame;
import org.hoverplan.io.internal.source.InputLimits;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Collects a map's features compactly, since its CRS and height field are known only at its end.
 */
final class FeatureCollector implements MapSink, GroundSink, ReadingScope {
  /** What a feature and a vertex take at the peak of loading. */
  private static final int FEATURE_BYTES = 650;

  private static final int VERTEX_BYTES = 32;
  private static final String UNTAGGED = "not tagged as a building";

  final List<MapFeature> all = new ArrayList<>();
  final MapFindings findings = new MapFindings();
  final GroundFeatures ground = new GroundFeatures();
  final HeightFields fields;
  final MapWindow window;
  private final MapRules rules;
  @Nullable GeoBox defaultArea;
  Optional<SavedFrame> savedFrame = Optional.empty();
  String declaredCrs = "";
  String credit = "";
  private boolean tagsBuildings;
  private long seen;
  private long outlinesWithParts;
  private long vertices;

  FeatureCollector(MapOptions options, MapWindow window) {
    this.window = window;
    rules = options.rules();
    fields = new HeightFields(options);
  }

  @Override
  public void crs(String crs) {
    declaredCrs = crs.strip();
  }

  @Override
  public void credit(String credit) {
    this.credit = credit;
  }

  @Override
  public void add(String id, Geometry shape, Map<String, String> attributes) {
    if (!window.keeps(shape, declaredCrs)) {
      seen++;
    } else if (ModelFaces.haveWalls(shape)) {
      addModel(id, shape, ModelFaces.elevations(shape).getMin(), attributes);
    } else {
      add(id, shape, attributes, 0, 0);
    }
  }

  @Override
  public void addModel(String id, Geometry faces, double groundZ, Map<String, String> attributes) {
    if (!window.keeps(faces, declaredCrs)) {
      seen++;
      return;
    }
    InputLimits.requireVertices(faces.getNumPoints());
    DoubleSummaryStatistics z = ModelFaces.elevations(faces);
    boolean solid = z.getMax() > z.getMin();
    add(
        id,
        ModelFaces.footprint(faces),
        attributes,
        solid ? z.getMin() - groundZ : 0,
        solid ? z.getMax() - groundZ : 0);
  }

  @Override
  public void addGround(String id, Geometry shape, GroundKind kind) {
    if (window.keeps(shape, declaredCrs)) {
      ground.add(id, shape, kind);
    }
  }

  @Override
  public void defaultArea(GeoBox box) {
    defaultArea = box;
  }

  @Override
  public void savedFrame(SavedFrame frame) {
    savedFrame = Optional.of(frame);
  }

  @Override
  public void drop(String id, String cause) {
    seen++;
    findings.dropped().add(id.isEmpty() ? "feature-" + seen : id, cause);
  }

  @Override
  public void leaveOut(String id, String cause) {
    findings.leftOut().add(id.isEmpty() ? "one with no id" : id, cause);
  }

  @Override
  public void expect(long features) {
    window.expect(features);
  }

  @Override
  public Optional<Envelope> window() {
    return window.bounds(declaredCrs);
  }

  @Override
  public MapRules rules() {
    return rules;
  }

  /** Whether the map tags its buildings as OSM does. */
  boolean hasOsmTags() {
    return tagsBuildings;
  }

  @Override
  public void warn(String message) {
    findings.warnings().add(message);
  }

  /**
   * Makes a part of each feature whose building_id is the id of another, as Overture's are. A
   * register's building_id is a building's own, and names no other.
   */
  void linkParts() {
    Set<String> outlines = new HashSet<>();
    if (all.stream().anyMatch(feature -> !feature.buildingId().isEmpty())) {
      all.stream()
          .filter(feature -> feature.buildingId().isEmpty())
          .forEach(feature -> outlines.add(feature.id()));
      all.replaceAll(
          feature -> outlines.contains(feature.buildingId()) ? feature.asPart() : feature);
    }
  }

  /** Call it after the last feature. */
  void finish() {
    linkParts();
    if (outlinesWithParts > 0
        && all.stream().noneMatch(feature -> feature.tags().role() == BuildingTags.Role.PART)) {
      warn(
          "The map has no parts for the %d buildings marked has_parts, so each stands at its full height all over. Give a folder with both Overture's building and building_part."
              .formatted(outlinesWithParts));
    }
    if (tagsBuildings) {
      Predicate<MapFeature> isPlace = feature -> feature.tags().role() == BuildingTags.Role.PLACE;
      all.stream().filter(isPlace).forEach(place -> findings.leftOut().add(place.id(), UNTAGGED));
      all.removeIf(isPlace);
    }
  }

  private void add(
      String given, Geometry shape, Map<String, String> attributes, double base, double top) {
    expect(++seen);
    Attributes tags = new Attributes(attributes, fields::keyOf);
    String id = idOf(given, tags);
    InputLimits.requireVertices(shape.getNumPoints());
    FootprintRings outline = new FootprintRings(shape);
    double[] heights = fields.read(tags);
    double[] levels = fields.levels.read(tags);
    boolean measured = top > 0 || fields.levels.hasCertainLevels(levels);
    for (double height : heights) {
      measured |= height > 0;
    }
    BuildingTags buildingTags = BuildingTags.of(tags, measured, rules);
    tagsBuildings |= rules.showsOsmTagging(tags);
    if (!tags.affirms("building") && !tags.isPlain()) {
      ground.addTagged(id, shape, tags, GroundTags::of);
    }
    if (buildingTags.role() == BuildingTags.Role.NO_BUILDING) {
      findings.leftOut().add(id, UNTAGGED);
    } else if (buildingTags.role() == BuildingTags.Role.UNDERGROUND) {
      findings.leftOut().add(id, "underground");
    } else if (buildingTags.role() == BuildingTags.Role.NOT_STANDING) {
      findings.leftOut().add(id, BuildingTags.NOT_STANDING);
    } else if (shape.isEmpty()) {
      findings.dropped().add(id, "with no geometry");
    } else if (outline.isEmpty()) {
      findings.leftOut().add(id, "with points or lines in place of a polygon");
    } else {
      // A Shapefile cuts "building_id" to ten letters.
      String buildingId = rules.linksParts() ? tags.text("buildingid", "buildingi") : "";
      outlinesWithParts += rules.linksParts() && tags.affirms("hasparts") ? 1 : 0;
      all.add(new MapFeature(id, buildingId, outline, buildingTags, heights, levels, base, top));
      vertices += shape.getNumPoints();
      if (vertices > InputLimits.MAP_VERTICES) {
        throw new InputLimits.Exceeded(
            "it has over "
                + InputLimits.MAP_VERTICES
                + " vertices, which is the limit. Cut out the area that you need.");
      }
      InputLimits.requireHeap((long) FEATURE_BYTES * all.size() + VERTEX_BYTES * vertices);
    }
  }

  /** An "id" attribute comes first, because it alone survives conversion between formats. */
  private String idOf(String given, Attributes tags) {
    if (tags.has("id") || !given.isEmpty()) {
      return tags.has("id") ? tags.text("id") : given;
    }
    String other =
        tags.text("osmid", "osmwayid", "osm", "gmlid", "buildingid", "uid", "objectid", "fid");
    return other.isEmpty() ? "feature-" + seen : other;
  }
}

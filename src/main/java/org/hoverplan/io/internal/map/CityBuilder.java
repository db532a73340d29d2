package org.hoverplan.io.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.internal.Parallel;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.internal.building.BuildingTags;
import org.hoverplan.io.internal.building.HeightEvidence;
import org.hoverplan.io.internal.building.HeightRules;
import org.hoverplan.io.internal.building.HeightRules.Span;
import org.hoverplan.io.internal.building.MapFeature;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.footprint.BuildingParts;
import org.hoverplan.io.internal.footprint.FootprintRings;
import org.hoverplan.io.internal.footprint.FootprintRings.Footprint;
import org.hoverplan.io.internal.footprint.Georeferencing;
import org.hoverplan.io.internal.ground.SavedFrame;
import org.hoverplan.io.internal.heights.BuildingHeights;
import org.hoverplan.io.internal.heights.EstimateError;
import org.hoverplan.io.internal.heights.RasterHeights;
import org.hoverplan.io.internal.terrain.TerrainLoader;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * Makes a city of features: (1) choose the height field, (2) bring coordinates into degrees and
 * then the local frame, (3) repair, (4) let parts replace outlines, (5) give heights, (6) stand the
 * buildings on the terrain, (7) lay the ground around them.
 */
final class CityBuilder {
  /** Beyond this the frame's lengths are wrong by more than 1%. */
  private static final double FARTHEST_DEGREES = 8;

  private static final double WIDEST_DEGREES = 0.1;
  private static final String TOO_WIDE = "too wide to be a building";

  private final String map;
  private final FeatureCollector features;
  private final MapFindings findings;

  private CityBuilder(String map, FeatureCollector features) {
    this.map = map;
    this.features = features;
    findings = features.findings;
  }

  static MapLoadReport build(
      String map, String format, FeatureCollector features, Crs crs, MapOptions options) {
    return new CityBuilder(map, features).report(format, crs, options);
  }

  private MapLoadReport report(String format, Crs crs, MapOptions options) {
    options.rules().requireAccurate(crs, map);
    features.finish();
    requireSome(features.all);
    features.fields.choose(map, features.all, findings.warnings());
    List<FootprintRings> outlines = features.all.stream().map(MapFeature::outline).toList();
    Georeferencing.toDegrees(map, outlines, crs, findings.warnings());
    LocalFrame frame =
        features
            .savedFrame
            .map(SavedFrame::frame)
            .orElseGet(() -> Georeferencing.centredFrame(outlines));
    List<List<Polygon>> footprints = footprints(frame, crs);
    new HeightEvidence(map, features.fields, features.all, footprints, findings.warnings())
        .weigh(frame, crs, !features.hasOsmTags() && options.rules().infersUnits());
    features.fields.settleNumbers(map, findings.warnings());
    BuildingParts parts =
        new BuildingParts(
            footprints, i -> features.all.get(i).tags().role() == BuildingTags.Role.PART);
    Terrain terrain = features.savedFrame.map(SavedFrame::terrain).orElse(Terrain.flat());
    double[] rasterM = new double[footprints.size()];
    if (options.terrain().isPresent() || options.heights().isPresent()) {
      Rect area = areaOf(footprints);
      terrain =
          options
              .terrain()
              .map(
                  file ->
                      TerrainLoader.read(
                          file, frame, area, crs, options.rules(), findings.warnings()))
              .orElse(terrain);
      if (options.heights().isPresent()) {
        rasterM =
            new RasterHeights(options, footprints, frame, area, crs, terrain, findings.warnings())
                .heightsM();
      }
    }
    BuildingHeights heights =
        new BuildingHeights(
            features.all,
            footprints,
            parts,
            new HeightRules(features.fields, options, crs),
            rasterM,
            options.estimatesHeights());
    List<Building> buildings = buildings(footprints, parts, heights);
    HeightWarnings doubts = new HeightWarnings(map, features, options);
    doubts.doubtFixedGuesses();

    requireSome(buildings);
    doubts.doubtHeights(buildings);
    doubts.doubtPodiums(parts, heights);
    Optional<EstimateError> error = heights.error();
    features.all.clear();
    City city = City.of(frame, buildings, terrain, features.credit);
    if (error.isPresent()) {
      city = city.withEstimateErrorFactor(error.get().factor());
    }
    return new MapLoadReport(
        withGround(city, crs, options),
        format,
        crs.name(),
        features.fields.chosenNames(),
        error,
        findings);
  }

  /** The area that the city will have, which does not depend on its heights. */
  private Rect areaOf(List<List<Polygon>> footprints) {
    List<Polygon> polygons = footprints.stream().flatMap(List::stream).toList();
    requireSome(polygons);
    return City.areaOf(polygons);
  }

  private City withGround(City bare, Crs crs, MapOptions options) {
    City city =
        bare.withGround(
            features.ground.around(bare, crs, options.rules(), map, findings.warnings()));
    if (options.ground().isPresent()) {
      city = GroundFile.addTo(city, options.ground().get(), options.rules(), findings.warnings());
    }
    return features
        .savedFrame
        .flatMap(SavedFrame::statedArea)
        .or(() -> Optional.ofNullable(features.defaultArea).map(bare.frame()::toLocal))
        .map(city::withArea)
        .orElse(city);
  }

  /** Each feature's valid polygons in the frame; none for one that is dropped. */
  private List<List<Polygon>> footprints(LocalFrame frame, Crs crs) {
    List<MapFeature> all = features.all;
    String[] faults = new String[all.size()];
    Footprint[] local = new Footprint[all.size()];
    Parallel.forEach(
        all.size(),
        i -> {
          faults[i] = fault(all.get(i).outline(), frame);
          local[i] =
              faults[i].isEmpty()
                  ? all.get(i).outline().toLocal(frame)
                  : new Footprint(List.of(), false);
        });
    if (Arrays.stream(faults).filter(TOO_WIDE::equals).count() > all.size() / 2) {
      throw Georeferencing.notIn(
          map, crs, "its buildings would be kilometres wide, so its coordinates are");
    }
    for (int i = 0; i < local.length; i++) {
      if (local[i].polygons().isEmpty()) {
        findings.dropped().add(all.get(i).id(), faults[i].isEmpty() ? "with no area" : faults[i]);
      } else if (local[i].repaired()) {
        findings.repaired().add(all.get(i).id(), "with an invalid polygon");
      }
    }
    return Arrays.stream(local).map(Footprint::polygons).toList();
  }

  private static String fault(FootprintRings outline, LocalFrame frame) {
    Envelope bounds = outline.boundsFrom(frame.originLon());
    if (bounds == null) {
      return "with impossible coordinates";
    }
    double shrink = Math.cos(Math.toRadians(frame.originLat()));
    if (Math.max(bounds.getWidth() * shrink, bounds.getHeight()) > WIDEST_DEGREES) {
      return TOO_WIDE;
    }
    double offset = Math.hypot(bounds.getMinX() * shrink, bounds.getMinY() - frame.originLat());
    return offset > FARTHEST_DEGREES ? "very far from the rest of the map" : "";
  }

  private List<Building> buildings(
      List<List<Polygon>> footprints, BuildingParts parts, BuildingHeights heights) {
    List<MapFeature> all = features.all;

    List<Building> buildings = new ArrayList<>(all.size());
    CountsByCause unreadable = new CountsByCause();
    for (int i = 0; i < all.size(); i++) {
      MapFeature feature = all.get(i);
      Span span = heights.of(i);
      if (parts.isReplaced(i)) {
        findings.leftOut().add(feature.id(), "outlines replaced by their parts");
      } else if (span.baseM() >= span.topM()) {
        findings.dropped().add(feature.id(), "with the underside above the roof");
      } else {
        if (span.source().isGuess() && Double.isNaN(features.fields.heightM(feature.heights()))) {
          unreadable.add(feature.id(), "unreadable or impossible");
        }
        for (Polygon polygon : footprints.get(i)) {
          buildings.add(
              new Building(feature.id(), polygon, span.baseM(), span.topM(), span.source()));
        }
      }
    }
    if (!unreadable.isEmpty()) {
      findings.warnings().add("Heights were guessed in place of " + unreadable + ".");
    }
    return buildings;
  }

  private void requireSome(List<?> found) {
    if (found.isEmpty()) {
      String others =
          Stream.of(findings.dropped(), findings.leftOut())
              .filter(tally -> !tally.isEmpty())
              .map(CountsByCause::toString)
              .collect(Collectors.joining("; "));
      throw new BadInputException(
          map
              + " has no buildings"
              + features.window.describe()
              + (others.isEmpty() ? "" : ", only features: " + others)
              + (features.window.isCutting()
                  ? ". Give W,S,E,N, longitude first, inside the map."
                  : ". Give a map with building footprints as polygons."));
    }
  }
}

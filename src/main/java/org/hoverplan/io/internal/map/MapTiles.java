package org.hoverplan.io.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hoverplan.io.internal.building.BuildingTags;
import org.hoverplan.io.internal.building.MapFeature;
import org.hoverplan.io.internal.crs.Crs;
import org.locationtech.jts.geom.Envelope;

/**
 * Joins several files into one map. All take the CRS of the first that names one, and a building on
 * a border counts once.
 */
final class MapTiles {
  /**
   * If two files share more of their bounds than this, they are layers or versions of one area, not
   * tiles.
   */
  private static final double MOST_OVERLAP_IF_NAMED_ALIKE = 0.7;

  private static final double MOST_OVERLAP_OTHERWISE = 0.5;

  private record Likeness(
      Envelope bounds, boolean namesBuilding, BuildingTags tags, double modelTop, double tallest) {}

  /** A file, and the range of its features among all. */
  private record Tile(String name, int from, int to) {}

  private final FeatureCollector features;
  private final boolean crsIsGiven;
  private final Set<Likeness> earlier = new HashSet<>();
  private final List<Tile> tiles = new ArrayList<>();
  private String sharedCrs = "";
  private int joined;

  MapTiles(FeatureCollector features, boolean crsIsGiven) {
    this.features = features;
    this.crsIsGiven = crsIsGiven;
  }

  /** Takes in the features that the last file added. */
  void join(String name) {
    List<MapFeature> added = features.all.subList(joined, features.all.size());
    String own = features.declaredCrs;
    sharedCrs = sharedCrs.isEmpty() ? own : sharedCrs;
    if (!crsIsGiven && !own.equals(sharedCrs)) {
      // With none of its own, a tile is in degrees if it can be.
      boolean inDegrees =
          added.stream().allMatch(each -> Math.abs(each.outline().bounds().getMinY()) <= 90);
      Crs from = Crs.named(!own.isEmpty() ? own : inDegrees ? "WGS 84" : sharedCrs);
      features.rules().requireAccurate(from, name);
      added.forEach(each -> each.outline().reproject(from, Crs.named(sharedCrs)));
    }
    List<MapFeature> fresh = new ArrayList<>();
    for (MapFeature feature : added) {
      if (earlier.contains(likeness(feature))) {
        features.leaveOut(feature.id(), "repeated in another tile");
      } else {
        fresh.add(feature);
      }
    }
    fresh.forEach(feature -> earlier.add(likeness(feature)));
    added.clear();
    features.all.addAll(fresh);
    Tile tile = new Tile(name, joined, features.all.size());
    tiles.add(tile);
    joined = tile.to();
    Envelope bounds = boundsOf(tile);
    if (sharedCrs.isEmpty()
        && !crsIsGiven
        && !bounds.isNull()
        && Math.abs(bounds.getMinY()) <= 90) {
      sharedCrs = "WGS 84";
    }
    features.declaredCrs = "";
  }

  /** Call it after the last file. */
  void finish() {
    features.declaredCrs = sharedCrs;
  }

  /** Whether no two files cover the same ground. */
  boolean lieSideBySide() {
    features.linkParts();
    List<Envelope> bounds = tiles.stream().map(this::boundsOf).toList();
    for (int one = 0; one < tiles.size(); one++) {
      for (int other = 0; other < one; other++) {
        if (overlap(
            bounds.get(one), bounds.get(other), areNamedAlike(tiles.get(one), tiles.get(other)))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Parts do not count, since they may have a file of their own. */
  private Envelope boundsOf(Tile tile) {
    Envelope bounds = new Envelope();
    features.all.subList(tile.from(), tile.to()).stream()
        .filter(feature -> feature.tags().role() != BuildingTags.Role.PART)
        .forEach(feature -> bounds.expandToInclude(feature.outline().bounds()));
    return bounds;
  }

  private static boolean areNamedAlike(Tile one, Tile other) {
    return one.name().replaceAll("\\d", "").equals(other.name().replaceAll("\\d", ""));
  }

  private static boolean overlap(Envelope one, Envelope other, boolean namedAlike) {
    double common = one.intersection(other).getArea();
    double first = one.getArea();
    double second = other.getArea();
    return namedAlike
        ? common > MOST_OVERLAP_IF_NAMED_ALIKE * Math.max(first, second)
        : common > MOST_OVERLAP_OTHERWISE * Math.min(first, second);
  }

  private static Likeness likeness(MapFeature feature) {
    return new Likeness(
        feature.outline().bounds(),
        !feature.buildingId().isEmpty(),
        feature.tags(),
        feature.modelTop(),
        Arrays.stream(feature.heights()).filter(Double::isFinite).max().orElse(0));
  }
}

package org.hoverplan.io.internal.map;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.hoverplan.city.City;
import org.hoverplan.city.Ground;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Surface;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.ground.GroundTags;

/**
 * How much of each ground layer a city has, and what shares of its area are open water and unmapped
 * land.
 */
final class GroundInfo {
  private static final int SAMPLES_PER_SIDE = 100;

  private final Ground ground;
  private final double streetsKm;
  private final double waterShare;
  private final double unmappedShare;

  GroundInfo(City city) {
    ground = city.ground();
    streetsKm =
        ground.streets().stream().mapToDouble(street -> street.centreLine().getLength()).sum()
            / 1000;
    Rect area = city.area();
    int water = 0;
    int unmapped = 0;
    for (int row = 0; row < SAMPLES_PER_SIDE; row++) {
      for (int column = 0; column < SAMPLES_PER_SIDE; column++) {
        double x = area.minX() + area.width() * (column + 0.5) / SAMPLES_PER_SIDE;
        double y = area.minY() + area.depth() * (row + 0.5) / SAMPLES_PER_SIDE;
        if (ground.isOpenWater(x, y)) {
          water++;
        } else if (!city.isMapped(x, y)) {
          unmapped++;
        }
      }
    }
    waterShare = (double) water / (SAMPLES_PER_SIDE * SAMPLES_PER_SIDE);
    unmappedShare = (double) unmapped / (SAMPLES_PER_SIDE * SAMPLES_PER_SIDE);
  }

  /** Such as "12.5 km of streets and paths; areas: 3 park, 1 water". */
  String layers() {
    if (ground.isEmpty()) {
      return "no water or streets in the map";
    }
    String areas =
        Arrays.stream(Surface.values())
            .map(surface -> ground.areas(surface).size() + " " + GroundTags.word(surface))
            .collect(Collectors.joining(", "));
    return Decimals.places(streetsKm, 1) + " km of streets and paths; areas: " + areas;
  }

  /** In words, the shares of the area where no users are drawn; empty if there are none. */
  String describeExcludedShares() {
    return waterShare + unmappedShare == 0
        ? ""
        : "%s of the area is open water, and %s is land without data"
            .formatted(Decimals.percent(waterShare), Decimals.percent(unmappedShare));
  }

  void addTo(ObjectNode node) {
    node.put("streets", ground.streets().size());
    node.putRawValue("streets_km", MapInfo.rounded(streetsKm, 2));
    for (Surface surface : Surface.values()) {
      node.put(GroundTags.word(surface) + "_areas", ground.areas(surface).size());
    }
    node.putRawValue("water_share", MapInfo.rounded(waterShare, 3));
    node.putRawValue("unmapped_share", MapInfo.rounded(unmappedShare, 3));
  }
}

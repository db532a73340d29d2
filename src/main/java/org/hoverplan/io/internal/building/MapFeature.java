package org.hoverplan.io.internal.building;

import org.hoverplan.io.internal.footprint.FootprintRings;

/**
 * One feature of a map as it was read.
 *
 * @param buildingId its field "building_id", which may name its outline; or an empty string
 * @param heights its row of {@link HeightFields}
 * @param levels its row of {@link LevelFields}
 * @param modelBase its 3D model's underside above the ground, in the CRS's vertical unit
 * @param modelTop likewise its top, or 0 if it has no model
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record MapFeature(
    String id,
    String buildingId,
    FootprintRings outline,
    BuildingTags tags,
    double[] heights,
    double[] levels,
    double modelBase,
    double modelTop) {
  /** The same feature as a part of a building. */
  public MapFeature asPart() {
    return new MapFeature(
        id, buildingId, outline, tags.asPart(), heights, levels, modelBase, modelTop);
  }
}

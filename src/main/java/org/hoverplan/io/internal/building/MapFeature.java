package org.hoverplan.io.internal.building;

import org.hoverplan.io.internal.footprint.FootprintRings;

/**
 * One feature of a map as it was read.
 *
 * @param heights its row of {@link HeightFields}
 * @param levels its row of {@link LevelFields}
 * @param modelBase its 3D model's underside above the ground, in the CRS's vertical unit
 * @param modelTop likewise its top, or 0 if it has no model
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record MapFeature(
    String id,
    FootprintRings outline,
    BuildingTags tags,
    double[] heights,
    double[] levels,
    double modelBase,
    double modelTop) {}

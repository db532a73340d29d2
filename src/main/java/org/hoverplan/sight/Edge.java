package org.hoverplan.sight;

/**
 * A roof edge or a crest of the terrain, in the vertical plane of a link.
 *
 * @param groundDistanceM the level distance from the link's start
 * @param z its z in the local frame, in metres
 */
public record Edge(double groundDistanceM, double z) {}

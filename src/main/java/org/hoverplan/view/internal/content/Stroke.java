package org.hoverplan.view.internal.content;

import java.awt.Color;
import org.hoverplan.city.Point3;

/**
 * A straight line whose width and dashes are in points, so they keep their size at any zoom.
 *
 * @param dash the length of a dash, or 0 for a solid line
 */
public record Stroke(Point3 from, Point3 to, Color colour, double width, double dash) {}

package org.hoverplan.view.internal.content;

import java.awt.Color;
import org.hoverplan.city.Point3;

/** A few words that are pinned to a point of the scene. */
public record Callout(Point3 position, String text, Color colour) {}

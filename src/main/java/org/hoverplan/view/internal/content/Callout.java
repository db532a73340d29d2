package org.hoverplan.view.internal.content;

import java.awt.Color;
import org.hoverplan.city.Point3;

/**
 * A few words that are pinned to a point of the scene.
 *
 * @param gap how far it stands from the point, as a share of a label's distance from its drone
 */
public record Callout(Point3 position, String text, Color colour, double gap) {
  public Callout(Point3 position, String text, Color colour) {
    this(position, text, colour, 0.45);
  }
}

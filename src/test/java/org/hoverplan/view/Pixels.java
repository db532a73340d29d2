package org.hoverplan.view;

import java.awt.Color;
import java.awt.image.BufferedImage;
import org.hoverplan.city.Point3;
import org.hoverplan.view.internal.camera.Lens;

/** Reads a picture at the points of the scene that a lens sees. */
public record Pixels(BufferedImage image, Lens lens) {
  /** The scene may be the right-hand part of the image, as in a window with its panel. */
  public Color at(Point3 point) {
    Lens.Pixel pixel = lens.project(point);
    return new Color(
        image.getRGB(
            image.getWidth() - lens.width() + (int) pixel.x(),
            lens.height() - 1 - (int) pixel.y()));
  }

  /** The largest difference between two colours in any channel, from 0 to 255. */
  public static int difference(Color a, Color b) {
    return Math.max(
        Math.abs(a.getRed() - b.getRed()),
        Math.max(Math.abs(a.getGreen() - b.getGreen()), Math.abs(a.getBlue() - b.getBlue())));
  }
}

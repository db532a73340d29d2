package org.hoverplan.view.internal.content;

import java.awt.Color;
import org.hoverplan.city.Point3;

/** A flat mark that faces the viewer. Its radius is in points, so it keeps its size at any zoom. */
public record Symbol(Point3 position, Shape shape, Color colour, double radius) {
  /** Symbol.frag draws these, and knows them by {@link #code}. */
  public enum Shape {
    DISC(0),
    RING(1),
    CROSS(2),
    TRIANGLE(3),
    DIAMOND(4),
    HALO(5),
    SQUARE(6),
    ANTENNA(7),
    HOLLOW_ANTENNA(8);

    private final int code;

    Shape(int code) {
      this.code = code;
    }

    public int code() {
      return code;
    }
  }
}

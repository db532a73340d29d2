package org.hoverplan.city;

import java.io.Serializable;

/** A rectangle of the local frame, in metres, edges included. */
public record Rect(double minX, double minY, double maxX, double maxY) implements Serializable {
  /** The rectangle of this size with its centre at (x, y). */
  public static Rect centred(double x, double y, double widthM, double depthM) {
    return new Rect(x - widthM / 2, y - depthM / 2, x + widthM / 2, y + depthM / 2);
  }

  /** From west to east, in metres. */
  public double width() {
    return maxX - minX;
  }

  /** From south to north, in metres. */
  public double depth() {
    return maxY - minY;
  }

  /** The x half way between the western and eastern edges. */
  public double centreX() {
    return (minX + maxX) / 2;
  }

  /** The y half way between the southern and northern edges. */
  public double centreY() {
    return (minY + maxY) / 2;
  }

  /** Whether the point is inside or on an edge. */
  public boolean contains(double x, double y) {
    return x >= minX && x <= maxX && y >= minY && y <= maxY;
  }

  /** Whether the two share a point, be it only a corner. */
  public boolean intersects(Rect other) {
    return other.minX <= maxX && other.maxX >= minX && other.minY <= maxY && other.maxY >= minY;
  }

  /** With each edge moved outwards by the margin, or inwards if that is negative. */
  public Rect grownBy(double marginM) {
    return new Rect(minX - marginM, minY - marginM, maxX + marginM, maxY + marginM);
  }

  /** The smallest rectangle that holds both. */
  public Rect union(Rect other) {
    return new Rect(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }
}

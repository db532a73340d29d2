package org.hoverplan.city;

import java.io.Serializable;

/** A rectangle of the local frame, in metres, edges included. */
public record Rect(double minX, double minY, double maxX, double maxY) implements Serializable {
  public static Rect centred(double x, double y, double widthM, double depthM) {
    return new Rect(x - widthM / 2, y - depthM / 2, x + widthM / 2, y + depthM / 2);
  }

  public double width() {
    return maxX - minX;
  }

  public double depth() {
    return maxY - minY;
  }

  public double centreX() {
    return (minX + maxX) / 2;
  }

  public double centreY() {
    return (minY + maxY) / 2;
  }

  public boolean contains(double x, double y) {
    return x >= minX && x <= maxX && y >= minY && y <= maxY;
  }

  public boolean intersects(Rect other) {
    return other.minX <= maxX && other.maxX >= minX && other.minY <= maxY && other.maxY >= minY;
  }

  public Rect grownBy(double marginM) {
    return new Rect(minX - marginM, minY - marginM, maxX + marginM, maxY + marginM);
  }

  public Rect union(Rect other) {
    return new Rect(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }
}

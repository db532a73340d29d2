package org.hoverplan.city;

import java.io.Serializable;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * A street or a path in the open: a centre line in the local frame, with a width. Streets join
 * where they share a vertex.
 */
public final class Street implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** Who uses a street. */
  public enum Kind {
    /** Closed to people on foot. */
    MOTORWAY,
    /** For vehicles and people. */
    ROAD,
    /** For people on foot or on bicycles. */
    PATH
  }

  private final double[] xy;
  private final Kind kind;
  private final double widthM;
  private final boolean bridge;

  /**
   * Copies the centre line.
   *
   * @param bridge whether it passes above the ground or the water, as a bridge or a jetty does
   * @throws IllegalArgumentException if the line is empty, or the width is not a positive number
   */
  public Street(LineString centreLine, Kind kind, double widthM, boolean bridge) {
    if (centreLine.isEmpty() || !(widthM > 0 && Double.isFinite(widthM))) {
      throw new IllegalArgumentException(
          "A street needs a centre line and a width, not " + widthM + " m");
    }
    var points = centreLine.getCoordinateSequence();
    xy = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      xy[2 * i] = points.getX(i);
      xy[2 * i + 1] = points.getY(i);
    }
    this.kind = kind;
    this.widthM = widthM;
    this.bridge = bridge;
  }

  /** A fresh copy. Bulk work reads {@link #x} and {@link #y} instead. */
  public LineString centreLine() {
    return GEOMETRY.createLineString(new PackedCoordinateSequence.Double(xy.clone(), 2, 0));
  }

  /** The number of vertices of the centre line: two or more. */
  public int vertexCount() {
    return xy.length / 2;
  }

  /** Metres east of the origin. */
  public double x(int vertex) {
    return xy[2 * vertex];
  }

  /** Metres north of the origin. */
  public double y(int vertex) {
    return xy[2 * vertex + 1];
  }

  /** Who uses it. */
  public Kind kind() {
    return kind;
  }

  /** From one edge to the other. */
  public double widthM() {
    return widthM;
  }

  /** Whether it passes above the ground or the water. */
  public boolean isBridge() {
    return bridge;
  }

  /** Whether people walk along it. */
  public boolean isWalkable() {
    return kind != Kind.MOTORWAY;
  }
}

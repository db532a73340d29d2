package org.hoverplan.sight.internal.solid;

import java.util.Arrays;
import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.city.Footprints;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;

/** A solid with upright walls, a level underside and a level roof. Never changed once built. */
public final class Prism {
  /** A sharp corner moves at most this many times as far as its walls. */
  private static final double MITRE_LIMIT = 16;

  /** The building that is blamed when this solid blocks a link. */
  public final int building;

  /** Each ring is x, y, x, y and so on, closed, with the solid on the left of every wall. */
  public final double[][] rings;

  /** Negative infinity when nothing can pass underneath. */
  public final double baseZ;

  public final double topZ;
  public final Rect bounds;

  Prism(int building, double[][] rings, double baseZ, double topZ) {
    this.building = building;
    this.rings = rings;
    this.baseZ = baseZ;
    this.topZ = topZ;
    this.bounds = boundsOf(rings[0]);
  }

  static Prism of(City city, int building) {
    Footprints footprints = city.footprints();
    int shell = footprints.firstRing(building);
    double[][] rings = new double[footprints.firstRing(building + 1) - shell][];
    for (int ring = 0; ring < rings.length; ring++) {
      int first = footprints.firstVertex(shell + ring);
      rings[ring] = new double[2 * (footprints.firstVertex(shell + ring + 1) - first)];
      for (int i = 0; i < rings[ring].length; i += 2) {
        rings[ring][i] = footprints.x(first + i / 2);
        rings[ring][i + 1] = footprints.y(first + i / 2);
      }
    }
    double baseZ = city.isRaised(building) ? city.baseZ(building) : Double.NEGATIVE_INFINITY;
    return new Prism(building, rings, baseZ, city.topZ(building));
  }

  public static Rect boundsOf(List<Prism> prisms) {
    return prisms.stream().map(p -> p.bounds).reduce(Rect::union).orElse(new Rect(0, 0, 0, 0));
  }

  private static Rect boundsOf(double[] ring) {
    double minX = ring[0];
    double minY = ring[1];
    double maxX = minX;
    double maxY = minY;
    for (int i = 2; i < ring.length; i += 2) {
      minX = Math.min(minX, ring[i]);
      maxX = Math.max(maxX, ring[i]);
      minY = Math.min(minY, ring[i + 1]);
      maxY = Math.max(maxY, ring[i + 1]);
    }
    return new Rect(minX, minY, maxX, maxY);
  }

  public boolean isRaised() {
    return baseZ > Double.NEGATIVE_INFINITY;
  }

  public boolean contains(double x, double y, double z) {
    return z < topZ && z > baseZ && covers(x, y);
  }

  /** Whether the point lies in the footprint, by counting the walls that a ray from it crosses. */
  public boolean covers(double x, double y) {
    if (!bounds.contains(x, y)) {
      return false;
    }
    boolean inside = false;
    for (double[] ring : rings) {
      for (int i = 0; i + 2 < ring.length; i += 2) {
        double ay = ring[i + 1] - y;
        double by = ring[i + 3] - y;
        if ((ay > 0) != (by > 0)) {
          inside ^= ((ring[i] - x) * by > (ring[i + 2] - x) * ay) == (by > 0);
        }
      }
    }
    return inside;
  }

  Prism grounded() {
    return new Prism(building, rings, Double.NEGATIVE_INFINITY, topZ);
  }

  /** The prism with its walls, and its roof and underside, moved inwards. */
  Prism shrunk(double wallM, double roofM) {
    double[][] moved = new double[rings.length][];
    Arrays.setAll(moved, ring -> movedLeft(rings[ring], wallM));
    return new Prism(building, moved, baseZ + roofM, topZ - roofM);
  }

  private static double[] movedLeft(double[] ring, double distanceM) {
    int last = ring.length - 2;
    double[] moved = new double[ring.length];
    double inX = ring[0] - ring[last - 2];
    double inY = ring[1] - ring[last - 1];
    double inLength = Math.sqrt(inX * inX + inY * inY);
    inX /= inLength;
    inY /= inLength;
    for (int i = 0; i < last; i += 2) {
      double outX = ring[i + 2] - ring[i];
      double outY = ring[i + 3] - ring[i + 1];
      double outLength = Math.sqrt(outX * outX + outY * outY);
      outX /= outLength;
      outY /= outLength;
      double turn = Math.max(1 + inX * outX + inY * outY, 2 / (MITRE_LIMIT * MITRE_LIMIT));
      moved[i] = ring[i] - distanceM * (inY + outY) / turn;
      moved[i + 1] = ring[i + 1] + distanceM * (inX + outX) / turn;
      inX = outX;
      inY = outY;
    }
    moved[last] = moved[0];
    moved[last + 1] = moved[1];
    return moved;
  }

  /** Whether a link, given by its start and the step to its end, passes through the prism. */
  public boolean blocks(Point3 from, double dx, double dy, double dz) {
    double atBase = (baseZ - from.z()) / dz;
    double atTop = (topZ - from.z()) / dz;
    double enter = Math.max(0, Math.min(atBase, atTop));
    double leave = Math.min(1, Math.max(atBase, atTop));
    if (!(enter < leave)) {
      return false;
    }
    if (dx == 0 && dy == 0) {
      return covers(from.x(), from.y());
    }
    boolean inside = false;
    for (double[] ring : rings) {
      double ax = ring[0] - from.x();
      double ay = ring[1] - from.y();
      double aSide = dx * ay - dy * ax;
      for (int i = 2; i < ring.length; i += 2) {
        double bx = ring[i] - from.x();
        double by = ring[i + 1] - from.y();
        double bSide = dx * by - dy * bx;
        if ((aSide > 0) != (bSide > 0)) {
          double t = (ax * by - ay * bx) / (bSide - aSide);
          if (t >= enter && t <= leave) {
            return true;
          }
          inside ^= t < enter;
        }
        ax = bx;
        ay = by;
        aSide = bSide;
      }
    }
    return inside;
  }

  /** Whether the other's footprint lies within this one, clear of its walls. */
  boolean surrounds(Prism inner) {
    if (!covers(inner.rings[0][0], inner.rings[0][1])) {
      return false;
    }
    for (double[] ring : rings) {
      if (inner.covers(ring[0], ring[1])) {
        return false;
      }
      for (double[] innerRing : inner.rings) {
        if (cross(ring, innerRing)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean cross(double[] ring, double[] other) {
    for (int i = 0; i + 2 < ring.length; i += 2) {
      for (int j = 0; j + 2 < other.length; j += 2) {
        if (isLeftOf(ring, i, other, j) != isLeftOf(ring, i, other, j + 2)
            && isLeftOf(other, j, ring, i) != isLeftOf(other, j, ring, i + 2)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether corner j of one ring is to the left of wall i of another. */
  private static boolean isLeftOf(double[] walls, int i, double[] corners, int j) {
    return (walls[i + 2] - walls[i]) * (corners[j + 1] - walls[i + 1])
        > (walls[i + 3] - walls[i + 1]) * (corners[j] - walls[i]);
  }
}

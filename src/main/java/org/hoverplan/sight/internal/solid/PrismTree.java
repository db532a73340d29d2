package org.hoverplan.sight.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.jspecify.annotations.Nullable;

/**
 * Finds prisms by their bounds: a bounding volume hierarchy that is split along a Morton curve, as
 * in Lauterbach and others, "Fast BVH Construction on GPUs".
 */
public final class PrismTree {
  /** Takes the prisms of each group that it does not rule out. */
  public interface Visitor {
    /** Whether a group of prisms that lie within this box, and are no higher, may matter. */
    boolean mayMatter(double minX, double minY, double maxX, double maxY, double topZ);

    void visit(Prism prism);
  }

  private static final int LEAF_PRISMS = 4;
  private static final int AXIS_BITS = 18;
  private static final int INDEX_BITS = 63 - 2 * AXIS_BITS;

  /** A leaf has prisms, and any other node has two halves. */
  @SuppressWarnings("ArrayRecordComponent") // Nodes are never compared.
  private record Node(
      double minX,
      double minY,
      double maxX,
      double maxY,
      double topZ,
      Prism[] prisms,
      @Nullable Node low,
      @Nullable Node high,
      boolean splitsX,
      double splitM) {}

  private static final Prism[] NONE = {};
  private static final Comparator<Prism> TALLEST_FIRST = (a, b) -> Double.compare(b.topZ, a.topZ);

  private final Node root;

  public PrismTree(List<Prism> prisms) {
    Rect all = Prism.boundsOf(prisms);
    double unitsPerM = ((1 << AXIS_BITS) - 1) / Math.max(1, Math.max(all.width(), all.depth()));
    long[] keys = new long[prisms.size()];
    for (int i = 0; i < keys.length; i++) {
      Rect bounds = prisms.get(i).bounds;
      long x = spread((long) ((bounds.centreX() - all.minX()) * unitsPerM));
      long y = spread((long) ((bounds.centreY() - all.minY()) * unitsPerM));
      keys[i] = (x | y << 1) << INDEX_BITS | i;
    }
    Arrays.sort(keys);
    root = node(prisms, keys, 0, keys.length);
  }

  /** Moves bit n to bit 2n. */
  private static long spread(long value) {
    long bits = (value | value << 16) & 0x0000ffff0000ffffL;
    bits = (bits | bits << 8) & 0x00ff00ff00ff00ffL;
    bits = (bits | bits << 4) & 0x0f0f0f0f0f0f0f0fL;
    bits = (bits | bits << 2) & 0x3333333333333333L;
    return (bits | bits << 1) & 0x5555555555555555L;
  }

  private static Node node(List<Prism> prisms, long[] keys, int from, int to) {
    if (to - from <= LEAF_PRISMS) {
      Prism[] leaf = new Prism[to - from];
      double topZ = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < leaf.length; i++) {
        leaf[i] = prisms.get((int) keys[from + i] & ((1 << INDEX_BITS) - 1));
        topZ = Math.max(topZ, leaf[i].topZ);
      }
      Arrays.sort(leaf, TALLEST_FIRST);
      Rect box = Prism.boundsOf(Arrays.asList(leaf));
      return new Node(
          box.minX(), box.minY(), box.maxX(), box.maxY(), topZ, leaf, null, null, false, 0);
    }
    int bit = 63 - Long.numberOfLeadingZeros(keys[from] ^ keys[to - 1]);
    int found = Arrays.binarySearch(keys, from, to, keys[to - 1] >> bit << bit);
    int middle = found < 0 ? -found - 1 : found;
    Node low = node(prisms, keys, from, middle);
    Node high = node(prisms, keys, middle, to);
    boolean splitsX = (bit - INDEX_BITS) % 2 == 0;
    return new Node(
        Math.min(low.minX, high.minX),
        Math.min(low.minY, high.minY),
        Math.max(low.maxX, high.maxX),
        Math.max(low.maxY, high.maxY),
        Math.max(low.topZ, high.topZ),
        NONE,
        low,
        high,
        splitsX,
        splitsX ? (low.maxX + high.minX) / 2 : (low.maxY + high.minY) / 2);
  }

  /** The prisms whose bounds meet the rectangle. */
  public List<Prism> near(Rect rect) {
    List<Prism> found = new ArrayList<>();
    collect(root, rect, found);
    return found;
  }

  private static void collect(@Nullable Node node, Rect rect, List<Prism> found) {
    if (node != null
        && node.minX <= rect.maxX()
        && node.maxX >= rect.minX()
        && node.minY <= rect.maxY()
        && node.maxY >= rect.minY()) {
      for (Prism prism : node.prisms) {
        if (prism.bounds.intersects(rect)) {
          found.add(prism);
        }
      }
      collect(node.low, rect, found);
      collect(node.high, rect, found);
    }
  }

  /** Visits prisms so that, seen from a point, one mostly comes before those that it hides. */
  public void frontToBack(Point3 eye, Visitor visitor) {
    descend(root, eye, visitor);
  }

  private static void descend(Node node, Point3 eye, Visitor visitor) {
    if (!visitor.mayMatter(node.minX, node.minY, node.maxX, node.maxY, node.topZ)) {
      return;
    }
    if (node.low == null || node.high == null) {
      for (Prism prism : node.prisms) {
        visitor.visit(prism);
      }
      return;
    }
    boolean lowFirst = (node.splitsX ? eye.x() : eye.y()) < node.splitM;
    descend(lowFirst ? node.low : node.high, eye, visitor);
    descend(lowFirst ? node.high : node.low, eye, visitor);
  }
}

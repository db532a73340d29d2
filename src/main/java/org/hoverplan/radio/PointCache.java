package org.hoverplan.radio;

import java.util.function.Function;
import org.hoverplan.city.Point3;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a costly function's values at the points last asked about: a two-way set-associative
 * cache. Threads share it without locks. An entry is immutable, so a race only repeats some work.
 */
final class PointCache<T> {
  private static final int SET_BITS = 14;
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private record Entry<T>(double x, double y, double z, T value) {
    boolean isAt(Point3 point) {
      return x == point.x() && y == point.y() && z == point.z();
    }
  }

  private final Function<Point3, T> function;

  @SuppressWarnings("unchecked")
  private final @Nullable Entry<T>[] entries = (Entry<T>[]) new Entry<?>[2 << SET_BITS];

  PointCache(Function<Point3, T> function) {
    this.function = function;
  }

  T at(Point3 point) {
    long bits = Double.doubleToRawLongBits(point.x() + Math.PI * point.y() + Math.E * point.z());
    int slot = 2 * (int) ((bits * GOLDEN_RATIO) >>> (Long.SIZE - SET_BITS));
    Entry<T> newer = entries[slot];
    return newer != null && newer.isAt(point) ? newer.value() : olderOrNew(point, slot);
  }

  private T olderOrNew(Point3 point, int slot) {
    Entry<T> older = entries[slot + 1];
    if (older != null && older.isAt(point)) {
      return older.value();
    }
    T value = function.apply(point);
    entries[slot + 1] = entries[slot];
    entries[slot] = new Entry<>(point.x(), point.y(), point.z(), value);
    return value;
  }
}

package org.hoverplan.io.internal.format;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hoverplan.io.internal.source.InputLimits;
import org.locationtech.jts.geom.Geometry;

/** Reads ISO WKB and PostGIS's EWKB, with curves and polyhedra. */
final class WellKnownBinary {
  private static final int HAS_Z = 0x80000000;
  private static final int HAS_M = 0x40000000;
  private static final int HAS_SRID = 0x20000000;

  private WellKnownBinary() {}

  /** The geometry at the buffer's position; empty if the bytes are no WKB. */
  static Optional<Geometry> read(ByteBuffer bytes) {
    try {
      return Optional.of(shape(bytes, 0).toGeometry());
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** The EPSG code that EWKB carries, if it does. */
  static OptionalInt srid(byte[] ewkb) {
    ByteBuffer bytes = ByteBuffer.wrap(ewkb);
    return ewkb.length >= 9 && (header(bytes) & HAS_SRID) != 0
        ? OptionalInt.of(bytes.getInt())
        : OptionalInt.empty();
  }

  private static int header(ByteBuffer bytes) {
    return bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
  }

  private static ShapeTree shape(ByteBuffer bytes, int depth) {
    ShapeTree.requireDepth(depth);
    int header = header(bytes);
    if ((header & HAS_SRID) != 0) {
      bytes.getInt();
    }
    // ISO adds 1000 for z and 2000 for m.
    int thousands = (header & 0xffff) / 1000;
    boolean hasZ = (header & HAS_Z) != 0 || thousands % 2 == 1;
    int numbers = 2 + (hasZ ? 1 : 0) + ((header & HAS_M) != 0 || thousands >= 2 ? 1 : 0);
    ShapeTree.Type type = ShapeTree.Type.of((header & 0xffff) % 1000);
    int count = type == ShapeTree.Type.POINT ? 1 : count(bytes);
    if (type.hasPoints()) {
      return ShapeTree.ofPoints(type, points(bytes, count, numbers, hasZ));
    }
    boolean bareRings = type == ShapeTree.Type.POLYGON || type == ShapeTree.Type.TRIANGLE;
    List<ShapeTree> parts = new ArrayList<>(1);
    for (int part = 0; part < count; part++) {
      parts.add(
          bareRings
              ? ShapeTree.ofPoints(
                  ShapeTree.Type.LINESTRING, points(bytes, count(bytes), numbers, hasZ))
              : shape(bytes, depth + 1));
    }
    return ShapeTree.ofParts(type, parts);
  }

  private static int count(ByteBuffer bytes) {
    int count = bytes.getInt();
    if (count < 0 || count > bytes.remaining() / Integer.BYTES) {
      throw new BufferUnderflowException();
    }
    return count;
  }

  private static double[] points(ByteBuffer bytes, int count, int numbers, boolean hasZ) {
    InputLimits.requireVertices(count);
    double[] xyz = new double[3 * count];
    for (int i = 0; i < xyz.length; i += 3) {
      int next = bytes.position() + Double.BYTES * numbers;
      xyz[i] = bytes.getDouble();
      xyz[i + 1] = bytes.getDouble();
      xyz[i + 2] = hasZ ? bytes.getDouble() : Double.NaN;
      bytes.position(next);
    }
    return xyz;
  }
}

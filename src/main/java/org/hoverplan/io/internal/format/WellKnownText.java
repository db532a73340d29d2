package org.hoverplan.io.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.stream.DoubleStream;
import org.hoverplan.io.internal.source.InputLimits;
import org.locationtech.jts.geom.Geometry;

/** Reads ISO WKT and PostGIS's EWKT, with curves and polyhedra. */
final class WellKnownText {
  private final StringTokenizer tokens;
  private String token = "";
  private boolean thirdIsMeasure;
  private long vertices;

  private WellKnownText(String text) {
    tokens = new StringTokenizer(text.toUpperCase(Locale.ROOT), "(), \t\r\n\u00a0", true);
    advance();
  }

  /** Empty if the text is no WKT. */
  static Optional<Geometry> read(String text) {
    try {
      return Optional.of(new WellKnownText(text).shape(ShapeTree.Type.GEOMETRY, 0).toGeometry());
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private ShapeTree shape(ShapeTree.Type implied, int depth) {
    ShapeTree.requireDepth(depth);
    ShapeTree.Type type = implied;
    for (; !token.equals("(") && !token.equals("EMPTY"); advance()) {
      String name = token.replaceFirst("Z?M?$", "");
      thirdIsMeasure = token.endsWith("M") && !token.endsWith("ZM");
      type = name.isEmpty() && !token.isEmpty() ? type : ShapeTree.Type.valueOf(name);
    }
    if (take("EMPTY")) {
      return ShapeTree.ofParts(type, List.of());
    }
    advance();
    // The points of a multipoint may have brackets or not.
    if (type == ShapeTree.Type.MULTIPOINT && !token.equals("(")) {
      type = ShapeTree.Type.POINT;
    }
    DoubleStream.Builder xyz = DoubleStream.builder();
    List<ShapeTree> parts = new ArrayList<>(1);
    do {
      if (type.hasPoints()) {
        point(xyz);
      } else {
        parts.add(shape(type.ofParts(), depth + 1));
      }
    } while (take(","));
    if (!take(")")) {
      throw new IllegalArgumentException("A bracket is not closed");
    }
    return new ShapeTree(type, xyz.build().toArray(), parts);
  }

  private void point(DoubleStream.Builder xyz) {
    InputLimits.requireVertices(++vertices);
    double[] numbers = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
    for (int i = 0; i < 4 && (i < 2 || !(token.equals(",") || token.equals(")"))); i++, advance()) {
      numbers[i] = token.equals("NAN") ? Double.NaN : Double.parseDouble(token);
    }
    xyz.add(numbers[0]).add(numbers[1]).add(thirdIsMeasure ? Double.NaN : numbers[2]);
  }

  private boolean take(String wanted) {
    boolean found = token.equals(wanted);
    if (found) {
      advance();
    }
    return found;
  }

  /** Moves to the next token, which is empty at the end. */
  private void advance() {
    token = "";
    while (token.isEmpty() && tokens.hasMoreTokens()) {
      token = tokens.nextToken().replace('\u00a0', ' ').strip();
    }
  }
}

package org.hoverplan.view.internal.scene;

import com.jme3.math.Vector4f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import java.awt.Color;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;

/** Gathers vertices, attribute by attribute, and the triangles between them. */
final class MeshBuilder {
  private final Map<VertexBuffer.Type, Column> columns = new EnumMap<>(VertexBuffer.Type.class);
  private final IntStream.Builder indices = IntStream.builder();
  private int vertices;

  private static final class Column {
    float[] values = new float[64];
    int size;
    int components;
  }

  /** Starts a vertex at a point of the local frame, and returns its index. */
  int vertex(double x, double y, double z) {
    set(VertexBuffer.Type.Position, x, z, -y);
    return vertices++;
  }

  int vertex(Point3 point) {
    return vertex(point.x(), point.y(), point.z());
  }

  /** Gives the last vertex a normal, in the local frame. */
  void normal(double x, double y, double z) {
    set(VertexBuffer.Type.Normal, x, z, -y);
  }

  void colour(Color colour) {
    Vector4f parts = WorldAxes.of(colour);
    set(VertexBuffer.Type.Color, parts.x, parts.y, parts.z, parts.w);
  }

  /** Gives the last vertex the numbers that its shader reads as {@code inTexCoord}. */
  void extras(double... values) {
    set(VertexBuffer.Type.TexCoord, values);
  }

  /** Anticlockwise from the front. A shader's flat values come from the last corner. */
  void triangle(int a, int b, int c) {
    indices.add(a).add(b).add(c);
  }

  /** Anticlockwise from the front. A shader's flat values come from the first corner. */
  void quad(int a, int b, int c, int d) {
    triangle(b, c, a);
    triangle(c, d, a);
  }

  int vertexCount() {
    return vertices;
  }

  Mesh build() {
    Mesh mesh = new Mesh();
    columns.forEach(
        (type, column) ->
            mesh.setBuffer(type, column.components, Arrays.copyOf(column.values, column.size)));
    mesh.setBuffer(VertexBuffer.Type.Index, 3, indices.build().toArray());
    mesh.updateBound();
    return mesh;
  }

  private void set(VertexBuffer.Type type, double... values) {
    Column column = columns.computeIfAbsent(type, unused -> new Column());
    column.components = values.length;
    if (column.size + values.length > column.values.length) {
      column.values = Arrays.copyOf(column.values, 2 * column.values.length);
    }
    for (double value : values) {
      column.values[column.size++] = (float) value;
    }
  }
}

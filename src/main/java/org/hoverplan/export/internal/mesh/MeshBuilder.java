package org.hoverplan.export.internal.mesh;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import java.awt.Color;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;

/** Gathers vertices, attribute by attribute, and the triangles between them. */
@Door
public final class MeshBuilder {
  private final Map<VertexBuffer.Type, Column> columns = new EnumMap<>(VertexBuffer.Type.class);
  private final IntStream.Builder indices = IntStream.builder();
  private int vertices;

  private static final class Column {
    float[] values = new float[64];
    int size;
    int components;
  }

  /** Starts a vertex at a point of the local frame, and returns its index. */
  public int vertex(double x, double y, double z) {
    set(VertexBuffer.Type.Position, x, z, -y);
    return vertices++;
  }

  public int vertex(Point3 point) {
    return vertex(point.x(), point.y(), point.z());
  }

  /** Gives the last vertex a normal, in the local frame. */
  public void normal(double x, double y, double z) {
    set(VertexBuffer.Type.Normal, x, z, -y);
  }

  public void colour(Color colour) {
    float[] rgba = colour.getRGBComponents(null);
    set(VertexBuffer.Type.Color, rgba[0], rgba[1], rgba[2], rgba[3]);
  }

  /** Gives the last vertex the numbers that its shader reads as {@code inTexCoord}. */
  public void extras(double... values) {
    set(VertexBuffer.Type.TexCoord, values);
  }

  /** Anticlockwise from the front. A shader's flat values come from the last corner. */
  public void triangle(int a, int b, int c) {
    indices.add(a).add(b).add(c);
  }

  /** Anticlockwise from the front. A shader's flat values come from the first corner. */
  public void quad(int a, int b, int c, int d) {
    triangle(b, c, a);
    triangle(c, d, a);
  }

  public int vertexCount() {
    return vertices;
  }

  public Mesh build() {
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

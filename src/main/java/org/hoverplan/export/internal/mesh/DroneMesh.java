package org.hoverplan.export.internal.mesh;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Cylinder;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jme3tools.optimize.GeometryBatchFactory;

/** A quadcopter with guarded rotors and an antenna under its belly, about 2 units across. */
final class DroneMesh {
  /** Alpha 1 takes the drone's own colour. */
  private static final ColorRGBA OWN = new ColorRGBA(0, 0, 0, 1);

  private static final ColorRGBA DARK = new ColorRGBA(0.13f, 0.15f, 0.2f, 0);
  private static final ColorRGBA WHITE = new ColorRGBA(1, 1, 1, 0);
  private static final ColorRGBA ROTOR = new ColorRGBA(1, 1, 1, 0.16f);
  private static final float ARM = 0.74f;

  private final List<Geometry> parts = new ArrayList<>();

  private DroneMesh() {}

  static Mesh build() {
    DroneMesh drone = new DroneMesh();
    drone.add(new Sphere(12, 20, 1), OWN, 0, 0.03f, 0).setLocalScale(0.27f, 0.17f, 0.4f);
    drone.add(new Sphere(8, 12, 1), DARK, 0, 0.14f, 0.08f).setLocalScale(0.15f, 0.09f, 0.22f);
    drone.addLevel(new Cylinder(2, 16, 0.14f, 0.3f, true), WHITE, 0, -0.26f, 0);
    for (int arm = 0; arm < 4; arm++) {
      drone.addArm(FastMath.QUARTER_PI + arm * FastMath.HALF_PI);
    }
    Mesh mesh = new Mesh();
    GeometryBatchFactory.mergeGeometries(drone.parts, mesh);
    return mesh;
  }

  private void addArm(float angle) {
    float x = ARM * FastMath.sin(angle);
    float z = ARM * FastMath.cos(angle);
    add(new Box(0.05f, 0.035f, ARM / 2), DARK, x / 2, 0, z / 2).rotate(0, angle, 0);
    add(new Box(0.025f, 0.2f, 0.025f), DARK, 0.5f * x, -0.2f, 0.5f * z).rotate(-0.3f, angle, 0);
    addLevel(new Cylinder(2, 10, 0.07f, 0.22f, true), DARK, x, 0.05f, z);
    addLevel(new Cylinder(2, 24, 0.35f, 0.01f, true), ROTOR, x, 0.1f, z);
    addLevel(new Torus(28, 8, 0.05f, 0.37f), OWN, x, 0.1f, z);
    add(new Sphere(8, 8, 1), DARK, x, 0.13f, z)
        .rotate(0, 1.7f * angle, 0)
        .setLocalScale(0.3f, 0.015f, 0.05f);
  }

  /** Adds a shape that is made around the z axis, turned to stand around the vertical. */
  private void addLevel(Mesh shape, ColorRGBA paint, float x, float y, float z) {
    add(shape, paint, x, y, z).rotate(FastMath.HALF_PI, 0, 0);
  }

  private Geometry add(Mesh shape, ColorRGBA paint, float x, float y, float z) {
    ColorRGBA[] colours = new ColorRGBA[shape.getVertexCount()];
    Arrays.fill(colours, paint);
    shape.setBuffer(VertexBuffer.Type.Color, 4, BufferUtils.createFloatBuffer(colours));
    Geometry part = new Geometry("Part", shape);
    part.setLocalTranslation(x, y, z);
    parts.add(part);
    return part;
  }
}

package org.hoverplan.view.internal.scene;

import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.export.internal.mesh.Meshes;
import org.jspecify.annotations.Nullable;

/**
 * The sun and its shadow map. Neither it nor the city moves, so the map is drawn again only when
 * the camera needs another part of the city, or a closer look.
 */
final class Sunlight {
  private static final int TEXELS = 4096;

  /** From the south-east, 45 degrees up. */
  private static final Vector3f TO_SUN = Meshes.toWorld(new Point3(0.6, -0.37, 0.71)).normalize();

  private final City city;
  private final ViewRegion whole;
  private final Material depthOnly;
  private final Node casters = new Node("Shadow casters");
  private final List<Material> receivers = new ArrayList<>();
  private final Texture2D map = new Texture2D(TEXELS, TEXELS, Image.Format.Depth24);
  private final Camera sun = new Camera(TEXELS, TEXELS);
  private final ViewPort viewPort = new ViewPort("Shadow map", sun);
  private @Nullable ViewRegion drawn;

  Sunlight(City city, Materials materials) {
    this.city = city;
    Rect area = city.area();
    whole =
        new ViewRegion(
            city.pointAt(area.centreX(), area.centreY(), 0),
            0.56 * Math.hypot(area.width(), area.depth()) + 300);
    depthOnly = materials.opaque("Depth");
    map.setShadowCompareMode(Texture.ShadowCompareMode.LessOrEqual);
    map.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
    FrameBuffer buffer = new FrameBuffer(TEXELS, TEXELS, 1);
    buffer.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(map));
    viewPort.setOutputFrameBuffer(buffer);
    viewPort.setClearFlags(false, true, false);
    viewPort.attachScene(casters);
    sun.setParallelProjection(true);
  }

  void castBy(Mesh mesh) {
    casters.attachChild(new Geometry("Caster", mesh, depthOnly));
  }

  /** Lights a material that imports Daylight.glsllib, and returns it. */
  Material shineOn(Material material) {
    material.setTexture("ShadowMap", map);
    material.setVector3("ToSun", TO_SUN);
    Vector3f centre = Meshes.toWorld(whole.centre());
    material.setVector3("Site", new Vector3f(centre.x, centre.z, (float) whole.radiusM()));
    receivers.add(material);
    return material;
  }

  void prepare(RenderManager renderManager, Camera camera) {
    ViewRegion seen = ViewRegion.before(camera, city);
    ViewRegion region = seen.radiusM() < whole.radiusM() ? seen : whole;
    if (region.equals(drawn)) {
      return;
    }
    drawn = region;
    float radiusM = (float) region.radiusM();
    float backM = 2 * radiusM + 2000;
    sun.setFrustum(1, 2 * backM, -radiusM, radiusM, radiusM, -radiusM);
    sun.setLocation(Meshes.toWorld(region.centre()).add(TO_SUN.mult(backM)));
    sun.lookAtDirection(TO_SUN.negate(), Vector3f.UNIT_Y);
    casters.updateGeometricState();
    renderManager.renderViewPort(viewPort, 0);
    for (Material material : receivers) {
      material.setMatrix4("SunView", sun.getViewProjectionMatrix().clone());
      material.setFloat("ShadowTexelM", 2 * radiusM / TEXELS);
    }
  }
}
